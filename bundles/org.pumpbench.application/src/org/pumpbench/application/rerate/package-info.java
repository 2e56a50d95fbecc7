/** The analysis that makes a new pump from a known one. */
@NonNullByDefault
package org.pumpbench.application.rerate;

import org.eclipse.jdt.annotation.NonNullByDefault;
