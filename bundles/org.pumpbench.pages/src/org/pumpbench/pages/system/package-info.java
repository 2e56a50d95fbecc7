/** The editor of systems: heads, fluid, pipes and load profiles. */
@NonNullByDefault
package org.pumpbench.pages.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
