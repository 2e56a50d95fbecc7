/** The tree of projects, models and their parts. */
@NonNullByDefault
package org.pumpbench.ui.navigator;

import org.eclipse.jdt.annotation.NonNullByDefault;
