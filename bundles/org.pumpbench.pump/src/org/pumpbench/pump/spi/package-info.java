/** What a plug-in implements to put its own slip or loss formula into the loss model. */
@NonNullByDefault
package org.pumpbench.pump.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
