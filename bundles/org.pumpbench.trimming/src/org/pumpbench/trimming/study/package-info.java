/** Laws scored and fitted on a catalogue. */
@NonNullByDefault
package org.pumpbench.trimming.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
