/** From a law to curves, and from a duty to a diameter. */
@NonNullByDefault
package org.pumpbench.trimming.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
