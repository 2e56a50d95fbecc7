/** The view that every analysis gets: a form from its inputs, and a display of its result. */
@NonNullByDefault
package org.pumpbench.ui.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
