/** Flow simulation: writes a case for OpenFOAM, runs it as a process of its own, and reads it back. */
@NonNullByDefault
package org.pumpbench.testing.cfd;

import org.eclipse.jdt.annotation.NonNullByDefault;
