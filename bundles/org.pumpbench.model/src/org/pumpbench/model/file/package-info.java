/** Reading and writing .pump files. */
@NonNullByDefault
package org.pumpbench.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
