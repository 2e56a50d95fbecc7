package org.pumpbench.design.sizing;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.sizing.RadialDesign;

/** Sizes an impeller and its volute for a duty. */
public final class SizingAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return SizingInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        try {
            return request.get(SizingInputs.BLADES) == 2
                    ? TwoBladeSizing.run(request)
                    : new RadialReport(new RadialDesign(SizingInputs.brief(request), request.units()), request).build();
        } catch (ImpellerShape.Impossible impossible) {
            throw SizingInputs.refusal(impossible, request);
        }
    }
}
