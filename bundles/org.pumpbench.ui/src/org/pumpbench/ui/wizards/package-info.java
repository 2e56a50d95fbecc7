/** The wizards that make a model. */
@NonNullByDefault
package org.pumpbench.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
