/** Pictures to scale. */
@NonNullByDefault
package org.pumpbench.ui.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
