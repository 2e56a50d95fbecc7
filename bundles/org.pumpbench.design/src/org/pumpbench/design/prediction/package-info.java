/** Curves from the geometry, by a mean-line loss model. */
@NonNullByDefault
package org.pumpbench.design.prediction;

import org.eclipse.jdt.annotation.NonNullByDefault;
