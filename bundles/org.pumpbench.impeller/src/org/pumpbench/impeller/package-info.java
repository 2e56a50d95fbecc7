/** The shape of a radial impeller. */
@NonNullByDefault
package org.pumpbench.impeller;

import org.eclipse.jdt.annotation.NonNullByDefault;
