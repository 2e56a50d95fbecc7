/** The steps from the saved curves to those of the pump as it is. */
@NonNullByDefault
package org.pumpbench.pump.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
