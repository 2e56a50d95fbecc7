/** What the public Trimming needs of the laws, which themselves rest on its package. Not API. */
@NonNullByDefault
package org.pumpbench.trimming.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
