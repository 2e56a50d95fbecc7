/** Impeller trimming. */
@NonNullByDefault
package org.pumpbench.trimming;

import org.eclipse.jdt.annotation.NonNullByDefault;
