/** What a plug-in needs for an editor page, a view or a tool of its own. All of it lives on the UI thread. */
@NonNullByDefault
package org.pumpbench.ui.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
