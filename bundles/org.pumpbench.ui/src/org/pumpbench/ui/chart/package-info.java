/** Draws the plots of the API with SWTChart. */
@NonNullByDefault
package org.pumpbench.ui.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
