/** Takes curves from a picture of a chart. */
@NonNullByDefault
package org.pumpbench.digitiser.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
