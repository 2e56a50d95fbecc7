/** The trimming view and command. */
@NonNullByDefault
package org.pumpbench.application.trim;

import org.eclipse.jdt.annotation.NonNullByDefault;
