/** Radial thrust, and what the loads do to the shaft, the key and the bearings. */
@NonNullByDefault
package org.pumpbench.design.shaft;

import org.eclipse.jdt.annotation.NonNullByDefault;
