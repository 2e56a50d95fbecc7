/** The limits that a pump must keep, and whether it does. */
@NonNullByDefault
package org.pumpbench.design.requirements;

import org.eclipse.jdt.annotation.NonNullByDefault;
