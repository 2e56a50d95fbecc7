/** Verdicts on measured curves: acceptance grades with the cut that would pass, and the EU's efficiency index. */
@NonNullByDefault
package org.pumpbench.testing.acceptance;

import org.eclipse.jdt.annotation.NonNullByDefault;
