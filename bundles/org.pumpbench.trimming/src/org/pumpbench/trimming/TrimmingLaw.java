package org.pumpbench.trimming;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;

/**
 * How the curves of a pump change when its impeller is cut down. It is contributed to the extension point
 * {@code org.pumpbench.trimming.laws}. One instance serves every run, on any thread, so it must keep no state.
 */
public interface TrimmingLaw {
    /** The law's own inputs, which join the form and the flags of {@code trim}. None of them may be required. */
    default List<Input<?>> inputs() {
        return List.of();
    }

    /**
     * Applies the law to one pump.
     *
     * @throws AnalysisException if too little is known of the pump; the law is then left out of comparisons
     */
    Prediction prepare(TrimBasis basis, Request request) throws AnalysisException;
}
