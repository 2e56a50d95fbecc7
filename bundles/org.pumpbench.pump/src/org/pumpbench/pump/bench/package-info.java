/** Bench tests: from the readings to curves at the rated speed. */
@NonNullByDefault
package org.pumpbench.pump.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
