/** The view and the command that show the pump as it is. */
@NonNullByDefault
package org.pumpbench.application.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
