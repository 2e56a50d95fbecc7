/** The search for the most efficient geometry that holds the duty and meets the requirements. */
@NonNullByDefault
package org.pumpbench.design.optimise;

import org.eclipse.jdt.annotation.NonNullByDefault;
