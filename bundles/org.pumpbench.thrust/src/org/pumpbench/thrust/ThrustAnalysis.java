package org.pumpbench.thrust;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.prediction.Following;
import org.pumpbench.state.PumpState;

/** The axial thrust of an impeller, the holes and the back seal that cancel it, and what they cost. */
public final class ThrustAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return ThrustInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        Sources sources = new Sources(Following.of(request, result::add));
        Study study = Study.of(sources);
        result.showing(study.pump()
                .state()
                .flatMap(PumpState::bareLabel)
                .orElse(study.length(study.pump().diameter())));
        Optional<PumpState> state = study.pump().state();
        if (state.isPresent()) {
            state.get().explain(study.pump().curves().fluid(), result);
        }
        new UnrelievedReport(study, result).add();
        ReliefReport relief = new ReliefReport(study, result);
        relief.addProposal();
        new Offer(study, sources).add(result);
        relief.addCheck();
        relief.addBearing();
        result.add(new PressureDrawing(study).build());
        new ThrustCharts(study).add(result);
        new PriceReport(study, result).add();
        sources.report(result);
        return result.build();
    }
}
