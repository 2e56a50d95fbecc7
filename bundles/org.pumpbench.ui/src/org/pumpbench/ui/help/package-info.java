/** Shows the manual. */
@NonNullByDefault
package org.pumpbench.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
