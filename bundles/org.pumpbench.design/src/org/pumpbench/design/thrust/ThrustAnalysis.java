package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.loads.BalanceSeals;

/** The axial thrust of an impeller, the holes, the back vanes, the drum or the opposed impellers that cancel it, and what they cost. */
public final class ThrustAnalysis implements Analysis {
    private static final Map<String, String> WAYS =
            Map.of("holes", "relief holes", "vanes", "back vanes", "drum", "a drum", "opposed", "opposed impellers");

    @Override
    public List<Input<?>> inputs() {
        return ThrustInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        Sources sources = new Sources(request);
        String way = way(request, sources.machine());
        boolean byVanes = "vanes".equals(way);
        boolean ofStack = "drum".equals(way) || "opposed".equals(way);
        sources.leaveAside(
                Stream.of(
                                "holes".equals(way) ? List.<Input<?>>of() : ThrustInputs.OF_HOLES,
                                byVanes ? List.<Input<?>>of() : ThrustInputs.OF_VANES,
                                !ofStack
                                        ? DrumInputs.OF_DRUM
                                        : "drum".equals(way) ? List.<Input<?>>of() : List.<Input<?>>of(DrumInputs.DRUM))
                        .flatMap(List::stream)
                        .toList(),
                "the thrust is balanced by " + WAYS.get(way));
        Study study = Study.of(sources);
        result.about(study.operation().state().derivation());
        UnrelievedReport unrelieved = new UnrelievedReport(study, result);
        unrelieved.add();
        if (ofStack) {
            if (study.pump().stages() == 1) {
                throw AnalysisException.badInput(
                        ThrustInputs.BALANCE,
                        "A drum and opposed impellers are for pumps of several stages, and this one has one.");
            }
            StackWays ways = new StackWays(study, sources);
            new StackReport(ways, "drum".equals(way) ? ways.drum() : ways.opposed(), sources, result).add();
            new WaysReport(ways, result).add(way);
            new Offer(study, sources).addFacts(result);
            sources.report(result);
            return result.build();
        }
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
        if (study.pump().stages() > 1) {
            new WaysReport(new StackWays(study, sources), result).add(way);
        }
        offer.addFacts(result);
        sources.report(result);
        return result.build();
    }

    /** What is asked for; or else the way that the pump has, or that suits it. */
    private static String way(Request request, MachineData pump) throws AnalysisException {
        String asked = request.get(ThrustInputs.BALANCE);
        Sizes sizes = new Sizes(pump);
        if (!"suited".equals(asked) || sizes.holes() > 0) {
            return "suited".equals(asked) ? "holes" : asked;
        }
        return BalanceSeals.of(pump, false)
                .map(own -> own.isDrum() ? "drum" : "opposed")
                .orElse(
                        sizes.hasBackVanes() || VaneStudy.isForSewage(pump)
                                ? "vanes"
                                : pump.hasDiffuser() && pump.stages() > 1 ? "drum" : "holes");
    }
}
