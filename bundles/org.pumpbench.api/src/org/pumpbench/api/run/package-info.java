/** Lets a plug-in run other analyses and exports, and put results side by side. */
@NonNullByDefault
package org.pumpbench.api.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
