/** The page of bench readings. */
@NonNullByDefault
package org.pumpbench.pages.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
