/** Curves from pictures of charts. */
@NonNullByDefault
package org.pumpbench.io.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
