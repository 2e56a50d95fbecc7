/** From tables as people make them to curves. */
@NonNullByDefault
package org.pumpbench.io.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
