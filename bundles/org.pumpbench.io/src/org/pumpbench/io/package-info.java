/** Reading curves from the files and the clipboard text that users have. */
@NonNullByDefault
package org.pumpbench.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
