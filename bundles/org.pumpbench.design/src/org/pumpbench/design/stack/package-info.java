/** The analysis of the stages of a multistage pump. */
@NonNullByDefault
package org.pumpbench.design.stack;

import org.eclipse.jdt.annotation.NonNullByDefault;
