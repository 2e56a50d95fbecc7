/** Users' own plug-ins: making, building and loading them. */
@NonNullByDefault
package org.pumpbench.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
