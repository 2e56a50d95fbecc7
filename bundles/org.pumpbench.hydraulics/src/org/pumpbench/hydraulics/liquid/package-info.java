/** Carries curves from one fluid to another. Not API. */
@NonNullByDefault
package org.pumpbench.hydraulics.liquid;

import org.eclipse.jdt.annotation.NonNullByDefault;
