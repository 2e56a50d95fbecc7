/** The editor of systems: heads, fluid, pipes and load profiles. */
@NonNullByDefault
package org.pumpbench.ui.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
