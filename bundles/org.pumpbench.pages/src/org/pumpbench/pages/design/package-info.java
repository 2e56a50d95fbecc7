/** The editor's tab Requirements, and the view of the optimiser. */
@NonNullByDefault
package org.pumpbench.pages.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
