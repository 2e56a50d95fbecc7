/** The view of a flow simulation. */
@NonNullByDefault
package org.pumpbench.pages.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
