/** The page of bench readings. */
@NonNullByDefault
package org.pumpbench.bench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
