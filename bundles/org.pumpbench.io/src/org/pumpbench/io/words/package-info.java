/** The words of headings and titles in many languages, and the grammar of units. */
@NonNullByDefault
package org.pumpbench.io.words;

import org.eclipse.jdt.annotation.NonNullByDefault;
