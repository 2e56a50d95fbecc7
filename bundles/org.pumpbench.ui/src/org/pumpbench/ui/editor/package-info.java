/** The editor of a .pump file: the points of each curve as a table and as a chart. */
@NonNullByDefault
package org.pumpbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
