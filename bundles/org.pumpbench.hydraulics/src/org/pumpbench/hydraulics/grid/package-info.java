/** Values on a grid. This package is not API. */
@NonNullByDefault
package org.pumpbench.hydraulics.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
