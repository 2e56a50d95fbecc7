/** The trimming view and command. */
@NonNullByDefault
package org.pumpbench.trimming.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
