/** The loss model, which gives curves from a geometry. */
@NonNullByDefault
package org.pumpbench.pump.losses;

import org.eclipse.jdt.annotation.NonNullByDefault;
