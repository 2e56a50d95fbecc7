/** The application, its window and its menus. */
@NonNullByDefault
package org.pumpbench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
