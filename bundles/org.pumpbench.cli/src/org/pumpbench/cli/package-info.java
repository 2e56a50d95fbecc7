/** The command line. */
@NonNullByDefault
package org.pumpbench.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
