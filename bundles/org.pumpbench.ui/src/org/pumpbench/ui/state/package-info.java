/** The line that says which pump a view shows, and the window behind it. */
@NonNullByDefault
package org.pumpbench.ui.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
