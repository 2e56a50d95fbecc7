/** What the workbench and the command line share in order to run analyses. Not API. */
@NonNullByDefault
package org.pumpbench.api.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
