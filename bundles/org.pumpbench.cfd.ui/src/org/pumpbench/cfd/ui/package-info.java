/** The view of a flow simulation. */
@NonNullByDefault
package org.pumpbench.cfd.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
