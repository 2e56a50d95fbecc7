/** The shape of a radial impeller. */
@NonNullByDefault
package org.pumpbench.geometry.impeller;

import org.eclipse.jdt.annotation.NonNullByDefault;
