/** The law that learns in levels: from all series, sister pumps, own diameters, and a test. */
@NonNullByDefault
package org.pumpbench.trimming.learning;

import org.eclipse.jdt.annotation.NonNullByDefault;
