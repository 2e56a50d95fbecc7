/** The state that all parts of the workbench share: open documents, the focus, and the display units. */
@NonNullByDefault
package org.pumpbench.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
