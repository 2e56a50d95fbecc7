/** Takes curves from a picture of a chart. */
@NonNullByDefault
package org.pumpbench.ui.digitiser;

import org.eclipse.jdt.annotation.NonNullByDefault;
