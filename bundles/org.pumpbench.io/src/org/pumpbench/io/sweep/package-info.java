/** Varies the inputs of any analysis, and seeks the input that gives a wanted output. */
@NonNullByDefault
package org.pumpbench.io.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
