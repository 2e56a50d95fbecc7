/** Closed solids with exact faces, as meshes and as STEP. It knows nothing of pumps. */
@NonNullByDefault
package org.pumpbench.geometry.solid;

import org.eclipse.jdt.annotation.NonNullByDefault;
