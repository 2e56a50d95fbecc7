/** The editor of an impeller's geometry. */
@NonNullByDefault
package org.pumpbench.impeller.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
