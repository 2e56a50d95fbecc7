/** The editor of systems: heads, fluid, pipes and load profiles. */
@NonNullByDefault
package org.pumpbench.system.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
