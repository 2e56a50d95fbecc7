/** The analysis that plans a range of pumps for a field of flow and head. */
@NonNullByDefault
package org.pumpbench.application.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
