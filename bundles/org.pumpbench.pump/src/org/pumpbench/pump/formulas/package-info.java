/** The formulas that several calculations share. Each stands here once, with its source and range. */
@NonNullByDefault
package org.pumpbench.pump.formulas;

import org.eclipse.jdt.annotation.NonNullByDefault;
