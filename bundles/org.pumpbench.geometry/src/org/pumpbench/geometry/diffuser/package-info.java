/** The vaned diffuser with its return vanes, and the section of a stack of stages. */
@NonNullByDefault
package org.pumpbench.geometry.diffuser;

import org.eclipse.jdt.annotation.NonNullByDefault;
