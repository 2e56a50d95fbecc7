package org.pumpbench.design.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.design.requirements.Judgement;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.state.StageCuts;

/** Finds the designs that hold the duty and meet the requirements, from the most efficient one to the one that needs least NPSH. */
public final class Optimiser {
    /** The usual number of designs. */
    public static final int DESIGNS = 2000;

    /** For each run of a round, the efficiency that it gives for all of the NPSH. */
    private static final double[] WEIGHTS = {0, 0, 0, 0, 0.01, 0.04, 0.12, 0.4};

    /** How far each round looks at first. */
    private static final double[] REACHES = {0.16, 0.11, 0.07};

    private static final int MOST_SHOWN = 9;

    /** Designs are told apart by at least this share of NPSH. */
    private static final double APART = 0.015;

    private final Request request;
    private final List<Finding> notes = new ArrayList<>();

    private Optimiser(Request request) {
        this.request = request;
    }

    /**
     * @param request for the units, the systems, the progress and the cancelling
     * @throws AnalysisException with no solution, if the requirements conflict
     */
    public static Optimum run(Request request, MachineData pump, long seed, int designs, int cores)
            throws AnalysisException {
        try {
            return new Optimiser(request).search(pump, seed, designs, cores);
        } catch (ImpellerShape.Impossible impossible) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, pump.name() + ": " + impossible.getMessage());
        }
    }

    private Optimum search(MachineData pump, long seed, int designs, int cores)
            throws AnalysisException, ImpellerShape.Impossible {
        Set<Lock> locks = Lock.of(pump);
        Trials trials = new Trials(request, prepared(pump), locks);
        Design start = trials.start();
        for (Judgement verdict : start.stated()) {
            if (verdict.value().isEmpty()) {
                throw new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "A requirement cannot be judged. " + verdict.complaint(request.units()));
            }
        }
        List<ToDoubleFunction<Design>> goals = DoubleStream.of(WEIGHTS)
                .<ToDoubleFunction<Design>>mapToObj(weight -> design -> Search.PENALTY * design.shortfall()
                        + (design.shortfall() > 0 ? 0.001 : 0)
                        - design.efficiency()
                        + weight * design.npsh() / start.npsh())
                .toList();
        int each = (int) Math.ceil((double) designs / WEIGHTS.length / REACHES.length);
        try (Search search = new Search(trials, start, request, seed, cores, designs)) {
            DoubleStream.of(REACHES).forEach(reach -> search.round(goals, each, reach));
            List<Design> front = front(search.designs(), trials);
            if (front.isEmpty()) {
                Conflict conflict = new Conflict(search, start, request.units());
                conflict.explore(each);
                front = front(search.designs(), trials);
                if (front.isEmpty()) {
                    throw AnalysisException.noSolution(
                            conflict.words() + (locks.isEmpty() ? "" : " Unlocking may help too."));
                }
            }
            return new Optimum(start, front, search.evaluations(), notes);
        }
    }

    /** The pump as a new impeller: uncut, with a whole volute, and with its tested curves tied to the geometry that they hold for. */
    private MachineData prepared(MachineData pump) throws AnalysisException {

        if (pump.duty().isEmpty() || pump.speed().isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "The optimiser needs the pump's " + (pump.duty().isEmpty() ? "duty point" : "speed")
                            + ". Add it in the Navigator.");
        }
        MachineData whole = PredictedPump.prepare(
                        pump.selecting(""), pump.speed().getAsDouble(), request.units())
                .housing()
                .sizes()
                .machine();
        if (!Housings.lacking(pump).isEmpty()) {
            notes.add(Finding.warning(
                    "The pump has no whole " + Housings.name(pump) + ", so the designs start from a usual one."));
        }
        if (pump.geometry().trimmedTo().isPresent() || !StageCuts.of(pump).isEmpty()) {
            notes.add(Finding.warning(
                    "The pump is trimmed. The designs are new impellers, and start from the uncut one."));
        }
        return whole.copy()
                .change(part -> StageCuts.into(part, Map.of())
                        .without("trimmedTo")
                        .withChildren(
                                "curves",
                                part.children("curves").stream()
                                        .map(set -> Baseline.markIfGiven(set, pump))
                                        .toList()))
                .build();
    }

    /** Those that no other beats in both efficiency and NPSH, from the most efficient. */
    private static List<Design> front(List<Design> all, Trials trials) {
        List<Design> sound = all.stream()
                .filter(design -> design.shortfall() == 0)
                .sorted(Comparator.comparingDouble(Design::efficiency).reversed())
                .toList();
        double least = sound.stream().mapToDouble(Design::npsh).min().orElse(0);
        List<Design> front = new ArrayList<>();
        for (Design design : sound) {
            if (front.isEmpty()
                    || design.npsh()
                            < front.get(front.size() - 1).npsh()
                                    - Math.max(APART * least, (front.get(0).npsh() - least) / (MOST_SHOWN - 1))) {
                trials.confirmed(design)
                        .filter(confirmed -> confirmed.shortfall() == 0)
                        .ifPresent(front::add);
            }
        }
        return front;
    }
}
