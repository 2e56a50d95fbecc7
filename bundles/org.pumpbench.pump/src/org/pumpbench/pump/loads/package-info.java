/** The forces on an impeller, their relief, and what they do to shaft and bearings. */
@NonNullByDefault
package org.pumpbench.pump.loads;

import org.eclipse.jdt.annotation.NonNullByDefault;
