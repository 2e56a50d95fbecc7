/** Sizing of two-blade impellers by similarity. */
@NonNullByDefault
package org.pumpbench.twoblade;

import org.eclipse.jdt.annotation.NonNullByDefault;
