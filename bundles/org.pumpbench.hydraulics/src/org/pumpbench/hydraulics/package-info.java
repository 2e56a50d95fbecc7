/** Curves, fits and the performance of one impeller. Immutable and SI. Public API. */
@NonNullByDefault
package org.pumpbench.hydraulics;

import org.eclipse.jdt.annotation.NonNullByDefault;
