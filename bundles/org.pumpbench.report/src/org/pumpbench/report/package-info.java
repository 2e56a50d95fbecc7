/** Results as documents. */
@NonNullByDefault
package org.pumpbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
