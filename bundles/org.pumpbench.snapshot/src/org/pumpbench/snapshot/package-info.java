/** The immutable copy of a model, and its geometry and fluids as typed parts. Values are SI. Public API. */
@NonNullByDefault
package org.pumpbench.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
