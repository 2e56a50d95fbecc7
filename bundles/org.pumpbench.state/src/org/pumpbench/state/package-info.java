/** A pump as it is: trimmed, with relief holes or worn, at its speed and in its fluid. Not API. */
@NonNullByDefault
package org.pumpbench.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
