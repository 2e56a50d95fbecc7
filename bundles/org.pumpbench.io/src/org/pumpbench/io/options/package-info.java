/** What the user says about how a file is to be read. */
@NonNullByDefault
package org.pumpbench.io.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
