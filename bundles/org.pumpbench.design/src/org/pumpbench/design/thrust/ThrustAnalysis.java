package org.pumpbench.design.thrust;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;

/** The axial thrust of an impeller, the holes and the back seal that cancel it, and what they cost. */
public final class ThrustAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return ThrustInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        Sources sources = new Sources(request);
        Study study = Study.of(sources);
        result.about(study.operation().state().derivation());
        new UnrelievedReport(study, result).add();
        ReliefReport relief = new ReliefReport(study, result);
        relief.addProposal();
        Offer offer = new Offer(study, sources);
        offer.add(result);
        relief.addCheck();
        relief.addBearing(sources.find(ThrustInputs.BEARING, Dimension.BEARING_AXIAL_RATING));
        result.add(new PressureDrawing(study).build());
        new ThrustCharts(study).add(result);
        new PriceReport(study, result).add();
        if (study.exists()) {
            relief.addBoth();
        }
        relief.addTests();
        offer.addFacts(result);
        sources.report(result);
        return result.build();
    }
}
