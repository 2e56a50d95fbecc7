package org.pumpbench.shaft;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.prediction.Following;

/** The radial thrust, and what it and the axial thrust do to shaft, key and bearings. */
public final class ShaftAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return ShaftInputs.ALL;
    }

    @Override
    public Result run(Request asked) throws AnalysisException {
        Result.Builder result = Result.builder();
        Request request = Following.of(asked, result::add);
        new ShaftReport(Loads.of(request, result), request, result).add();
        return result.build();
    }
}
