/** What a plug-in implements to add a trimming law, and what it calls to trim an impeller. */
@NonNullByDefault
package org.pumpbench.trimming;

import org.eclipse.jdt.annotation.NonNullByDefault;
