package org.pumpbench.design.sizing;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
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
            if (SizingInputs.blades(request) > 2) {
                return new RadialReport(new RadialDesign(SizingInputs.brief(request), request.units()), request)
                        .build();
            }
            Result result = TwoBladeSizing.run(request);
            return request.isGiven(SizingInputs.KIND) || request.isGiven(SizingInputs.BLADES)
                    ? result
                    : result.copy()
                            .add(Finding.info("No kind of pump is given, so this is a sewage impeller with two blades. "
                                    + "One for a clean liquid is more efficient (--kind clean)."))
                            .build();
        } catch (ImpellerShape.Impossible impossible) {
            throw SizingInputs.refusal(impossible, request);
        }
    }
}
