/** The editor of an impeller's geometry. */
@NonNullByDefault
package org.pumpbench.ui.impeller;

import org.eclipse.jdt.annotation.NonNullByDefault;
