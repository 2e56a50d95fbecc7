/** What differs between two pumps or two versions, in the model and in its results. */
@NonNullByDefault
package org.pumpbench.io.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
