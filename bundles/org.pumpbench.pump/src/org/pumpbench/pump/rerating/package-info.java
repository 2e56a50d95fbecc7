/** New pumps from known ones: scaled, at another speed, or for a duty. */
@NonNullByDefault
package org.pumpbench.pump.rerating;

import org.eclipse.jdt.annotation.NonNullByDefault;
