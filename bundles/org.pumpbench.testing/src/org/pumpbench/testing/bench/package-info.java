/** From the readings of a test bench to measured curves. */
@NonNullByDefault
package org.pumpbench.testing.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
