package org.pumpbench.api.run;

import java.util.List;
import org.pumpbench.api.AnalysisException;

/** The failure for a name that nothing installed has. */
final class Unknown {
    private Unknown() {}

    /** The kind is a plural, such as "analyses". */
    static AnalysisException among(String kind, String name, List<String> installed) {
        return new AnalysisException(
                AnalysisException.Kind.BAD_INPUT,
                installed.isEmpty()
                        ? "The " + kind
                                + " of PumpBench are not loaded. Run this test with build-plugin, which loads them."
                        : "\"" + name + "\" is none of the " + kind + " " + String.join(", ", installed) + ".");
    }
}
