/** The choice of a pump from a range, and the range's coverage chart. */
@NonNullByDefault
package org.pumpbench.application.selection;

import org.eclipse.jdt.annotation.NonNullByDefault;
