/** Importers and exporters of curves. */
@NonNullByDefault
package org.pumpbench.io.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
