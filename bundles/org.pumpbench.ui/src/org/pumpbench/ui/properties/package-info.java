/** The Properties view of any part of a model, derived from the .ecore. */
@NonNullByDefault
package org.pumpbench.ui.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
