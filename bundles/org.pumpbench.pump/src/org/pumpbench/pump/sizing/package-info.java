/** The dimensions of an impeller and its volute for a duty. */
@NonNullByDefault
package org.pumpbench.pump.sizing;

import org.eclipse.jdt.annotation.NonNullByDefault;
