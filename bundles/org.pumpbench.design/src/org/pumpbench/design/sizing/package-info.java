/** Sizing of impellers and volutes: two blades by similarity, and 3 to 9 by calibrated one-dimensional rules. */
@NonNullByDefault
package org.pumpbench.design.sizing;

import org.eclipse.jdt.annotation.NonNullByDefault;
