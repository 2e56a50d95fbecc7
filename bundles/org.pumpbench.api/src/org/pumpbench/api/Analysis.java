package org.pumpbench.api;

import java.util.List;

/**
 * A calculation, contributed to the extension point {@code org.pumpbench.api.analyses}. Its form, view, command and JSON
 * all follow from the inputs that it declares and the result that it returns.
 *
 * <p>One instance serves every run, on any thread and on several at once, so it must keep no state.
 */
public interface Analysis {
    /** The inputs of this analysis, in the order in which the form shows them. */
    List<Input<?>> inputs();

    /**
     * Calculates the result. This method is called after every edit, off the UI thread, and only with inputs within their
     * declared ranges.
     *
     * @throws AnalysisException if the inputs are impossible together, or there is no solution
     */
    Result run(Request request) throws AnalysisException;
}
