/** Sessions: the layout, the open files and the pins, under a name. */
@NonNullByDefault
package org.pumpbench.ui.sessions;

import org.eclipse.jdt.annotation.NonNullByDefault;
