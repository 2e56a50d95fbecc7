/** Small controls and helpers that several parts use. */
@NonNullByDefault
package org.pumpbench.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
