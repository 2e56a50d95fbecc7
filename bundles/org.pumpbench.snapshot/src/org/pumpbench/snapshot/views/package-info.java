/** Curves and checksums of snapshots, which the model and the API share. Not API. */
@NonNullByDefault
package org.pumpbench.snapshot.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
