/** Lets a plug-in run other analyses, and put their results side by side. */
@NonNullByDefault
package org.pumpbench.api.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
