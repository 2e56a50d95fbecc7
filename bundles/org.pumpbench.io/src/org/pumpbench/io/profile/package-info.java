/** Load profiles and logs. */
@NonNullByDefault
package org.pumpbench.io.profile;

import org.eclipse.jdt.annotation.NonNullByDefault;
