/** Finds the readings of a test bench in a table. */
@NonNullByDefault
package org.pumpbench.io.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
