/** Runs the pages, views and tools that plug-ins contribute, so that a fault in one spoils only itself. */
@NonNullByDefault
package org.pumpbench.ui.hosting;

import org.eclipse.jdt.annotation.NonNullByDefault;
