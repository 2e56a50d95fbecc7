package org.pumpbench.sizing;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;

/** Sizes an impeller and its volute for a duty. */
public final class SizingAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return SizingInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        return request.get(SizingInputs.BLADES) == 2
                ? TwoBladeSizing.run(request)
                : new RadialReport(new RadialDesign(request), request).build();
    }
}
