/** The volute around an impeller: its sections, its water passage as solids, and its drawing. */
@NonNullByDefault
package org.pumpbench.geometry.volute;

import org.eclipse.jdt.annotation.NonNullByDefault;
