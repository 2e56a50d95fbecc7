/** What the inputs of several analyses share. */
@NonNullByDefault
package org.pumpbench.design.inputs;

import org.eclipse.jdt.annotation.NonNullByDefault;
