/** Takes curves from a picture of a chart. */
@NonNullByDefault
package org.pumpbench.pages.digitiser;

import org.eclipse.jdt.annotation.NonNullByDefault;
