/** The editor of an impeller's geometry. */
@NonNullByDefault
package org.pumpbench.pages.impeller;

import org.eclipse.jdt.annotation.NonNullByDefault;
