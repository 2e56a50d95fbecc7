/** The flow through an impeller without friction: in the meridional section, and from blade to blade. */
@NonNullByDefault
package org.pumpbench.pump.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
