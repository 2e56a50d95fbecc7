/** What an analysis plug-in implements, is given and returns. Values are SI. Public API. */
@NonNullByDefault
package org.pumpbench.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
