/** Laws scored and fitted on a catalogue. */
@NonNullByDefault
package org.pumpbench.application.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
