/** What a page of the editor is. */
@NonNullByDefault
package org.pumpbench.ui.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
