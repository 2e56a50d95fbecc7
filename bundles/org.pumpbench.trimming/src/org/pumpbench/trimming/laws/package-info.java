/** The trimming laws that come with the product, and those that users fit. */
@NonNullByDefault
package org.pumpbench.trimming.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
