package org.pumpbench.design.thrust;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Sizes;

/** The axial thrust of an impeller, the holes and the back seal or the back vanes that cancel it, and what they cost. */
public final class ThrustAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return ThrustInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        Sources sources = new Sources(request);
        boolean byVanes = byVanes(request, sources.machine());
        sources.leaveAside(
                byVanes ? ThrustInputs.OF_HOLES : ThrustInputs.OF_VANES,
                "the thrust is balanced by " + (byVanes ? "back vanes" : "relief holes"));
        Study study = Study.of(sources);
        result.about(study.operation().state().derivation());
        UnrelievedReport unrelieved = new UnrelievedReport(study, result);
        unrelieved.add();
        VaneStudy vanes = VaneStudy.of(study, sources);
        if (byVanes) {
            new VaneReport(vanes, sources, result).add();
            new Offer(study, sources).addFacts(result);
            sources.report(result);
            return result.build();
        }
        unrelieved.addTerms();
        new VaneReport(vanes, sources, result).addBesideHoles();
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

    private static boolean byVanes(Request request, MachineData pump) throws AnalysisException {
        Sizes sizes = new Sizes(pump);
        return switch (request.get(ThrustInputs.BALANCE)) {
            case "vanes" -> true;
            case "holes" -> false;
            default -> sizes.holes() == 0 && (sizes.hasBackVanes() || VaneStudy.isForSewage(pump));
        };
    }
}
