/** The pump as it is: the one way from a model to its curves, for every analysis and every plug-in. */
@NonNullByDefault
package org.pumpbench.pump;

import org.eclipse.jdt.annotation.NonNullByDefault;
