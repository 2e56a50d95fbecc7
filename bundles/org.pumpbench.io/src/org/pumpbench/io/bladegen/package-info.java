/** Impellers of BladeGen. */
@NonNullByDefault
package org.pumpbench.io.bladegen;

import org.eclipse.jdt.annotation.NonNullByDefault;
