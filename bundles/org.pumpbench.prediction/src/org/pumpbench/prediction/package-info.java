/** Curves from the geometry, by a mean-line loss model. */
@NonNullByDefault
package org.pumpbench.prediction;

import org.eclipse.jdt.annotation.NonNullByDefault;
