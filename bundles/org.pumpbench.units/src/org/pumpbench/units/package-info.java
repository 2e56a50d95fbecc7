/** Units of measure, and numbers as people type and read them. Public API. */
@NonNullByDefault
package org.pumpbench.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
