/** What the generated model means: labels, units, bounds, validation and the step to hydraulics. */
@NonNullByDefault
package org.pumpbench.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
