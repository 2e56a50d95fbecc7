/** Axial thrust, and its balancing by relief holes and a back seal. */
@NonNullByDefault
package org.pumpbench.design.thrust;

import org.eclipse.jdt.annotation.NonNullByDefault;
