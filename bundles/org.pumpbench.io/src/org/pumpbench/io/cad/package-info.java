/** Exporters of the impeller. */
@NonNullByDefault
package org.pumpbench.io.cad;

import org.eclipse.jdt.annotation.NonNullByDefault;
