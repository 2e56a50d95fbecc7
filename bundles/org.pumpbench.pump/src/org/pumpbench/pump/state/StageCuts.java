package org.pumpbench.pump.state;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The stages of a stack whose blades are cut further than those of the others. */
public final class StageCuts {
    private static final String STACK = "stack";
    private static final String CUT = "cut";

    private StageCuts() {}

    /** The diameter of each by its number, which counts from 1. */
    public static Map<Integer, Double> of(MachineData pump) {
        Map<Integer, Double> cuts = new TreeMap<>();
        pump.part()
                .child(STACK)
                .ifPresent(stack -> stack.children(CUT)
                        .forEach(cut -> cut.number("diameter")
                                .ifPresent(diameter -> cuts.merge(
                                        cut.number("stage").orElse(0.0).intValue(), diameter, Math::min))));
        return cuts;
    }

    /** A pump that has these, and no others. */
    public static Part into(Part pump, Map<Integer, Double> cuts) {
        return cuts.isEmpty() && pump.child(STACK).isEmpty()
                ? pump
                : pump.withChild(
                        STACK,
                        stack -> stack.withChildren(
                                CUT,
                                new TreeMap<>(cuts)
                                        .entrySet().stream()
                                                .map(cut -> Part.of(CUT)
                                                        .with("stage", cut.getKey())
                                                        .with("diameter", cut.getValue()))
                                                .toList()));
    }

    /** @param stages the curves that the pump would have if all its stages were like each */
    static void apply(MachineData pump, Trail trail, List<Performance> stages, boolean possible, UnitSystem units) {
        Performance usual = trail.curves();
        Map<Integer, Double> cuts = of(pump);
        if (!possible || cuts.keySet().stream().anyMatch(stage -> stage < 1 || stage > pump.stages())) {
            trail.add(Finding.warning(
                    possible
                            ? "A trimmed stage of " + pump.name()
                                    + " is not counted, since it needs a number from 1 to " + pump.stages() + "."
                            : "The trimmed stages of " + pump.name()
                                    + " are not counted, since its curves allow no trim."));
        }
        long count = stages.stream().filter(stage -> stage != usual).count();
        if (count == 0) {
            return;
        }
        Performance.Builder sum = usual.withoutCurves().origin(Origin.PREDICTED);
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.POWER)) {
            List<Curve> all = stages.stream()
                    .flatMap(stage -> stage.curve(quantity).stream())
                    .toList();
            if (all.size() == stages.size()) {
                sum.curve(
                        quantity,
                        new Curve(
                                all.stream().mapToDouble(Curve::minFlow).max().orElseThrow(),
                                all.stream().mapToDouble(Curve::maxFlow).min().orElseThrow(),
                                flow -> all.stream()
                                        .mapToDouble(curve -> curve.at(flow))
                                        .average()
                                        .orElseThrow()));
            }
        }
        stages.get(0).curve(Quantity.NPSHR).ifPresent(npsh -> sum.curve(Quantity.NPSHR, npsh));
        DoubleSummaryStatistics diameters = stages.stream()
                .filter(stage -> stage != usual)
                .mapToDouble(stage -> stage.diameter().orElseThrow())
                .summaryStatistics();
        String phrase = Chain.stages((int) count) + " trimmed to "
                + (diameters.getMax() > diameters.getMin()
                        ? "between " + units.number(Measure.LENGTH, diameters.getMin()) + " and "
                        : "")
                + units.format(Measure.LENGTH, diameters.getMax());
        String words = "The heads and the powers of all stages are added, with " + phrase + " by the default law.";
        trail.step("stack", phrase, words, sum.build());
        trail.add(Finding.info(words));
    }

    /** The pump as if no stage were trimmed on its own. */
    public static MachineData without(MachineData pump) {
        return pump.copy().change(part -> into(part, Map.of())).build();
    }

    /** The diameter of a stage, counted from 1, where the others have a usual one. */
    public static double diameter(MachineData pump, int stage, double usual) {
        return Math.min(usual, of(pump).getOrDefault(stage, usual));
    }
}
