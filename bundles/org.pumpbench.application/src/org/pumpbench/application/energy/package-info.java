/** Operating points, control methods and the energy that pumps and fans use. */
@NonNullByDefault
package org.pumpbench.application.energy;

import org.eclipse.jdt.annotation.NonNullByDefault;
