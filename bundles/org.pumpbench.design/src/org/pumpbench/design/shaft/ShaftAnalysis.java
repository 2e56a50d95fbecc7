package org.pumpbench.design.shaft;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;

/** The radial thrust, and what it and the axial thrust do to shaft, key and bearings. */
public final class ShaftAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return ShaftInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        Resolver resolver = new Resolver(request);
        new ShaftReport(Loads.of(request, resolver, result), request, resolver, result).add();
        ShaftInputs.FACTS.offer(request).ifPresent(result::add);
        return result.build();
    }
}
