package org.pumpbench.design.optimise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.design.requirements.Judgement;
import org.pumpbench.units.UnitSystem;

/** Finds out which requirements leave no design, and how far each must give if all others stay. */
record Conflict(Search search, Design start, UnitSystem units) {
    /** The other requirements weigh this much more than the one that gives. */
    private static final double HELD = 5;

    private static final int RUNS = 8;

    /** Lets each requirement give in turn, as little as it can. Where there are few, several runs try the same one. */
    void explore(int designsEach) {
        int count = start.stated().size();
        List<ToDoubleFunction<Design>> goals = IntStream.range(0, Math.max(RUNS, count))
                .<ToDoubleFunction<Design>>mapToObj(run -> count == 0
                        ? Design::shortfall
                        : design -> {
                            double others = others(design, run % count);
                            return design.stated().get(run % count).shortfall()
                                    + HELD * others
                                    + (others > 0 ? 0.01 : 0);
                        })
                .toList();
        DoubleStream.of(0.12, 0.06).forEach(reach -> search.round(goals, designsEach, reach));
    }

    /** What the user is told. */
    String words() {
        List<Design> designs = search.designs();
        List<Judgement> alone = IntStream.range(0, start.stated().size())
                .boxed()
                .flatMap(index -> designs.stream()
                        .filter(design -> others(design, index) == 0)
                        .map(design -> design.stated().get(index))
                        .min(Comparator.comparingDouble(Judgement::shortfall))
                        .stream())
                .toList();
        String none = "None of " + search.evaluations() + " designs meets all requirements. ";
        if (!alone.isEmpty()) {
            return none
                    + (alone.size() == 1
                            ? "This one must give: "
                            : "These conflict, and it is enough if one of them gives: ")
                    + listed(alone) + ".";
        }
        Optional<Design> nearest = designs.stream()
                .filter(design -> design.guards().isEmpty())
                .min(Comparator.comparingDouble(Design::shortfall));
        return none
                + nearest.map(design -> "These must give together: "
                                + listed(design.stated().stream()
                                        .filter(verdict -> !verdict.isMet())
                                        .toList()) + ".")
                        .orElseGet(() -> "Even without them, the nearest design misses "
                                + String.join(
                                        ", and ",
                                        designs.stream()
                                                .min(Comparator.comparingDouble(design -> design.shortfall()
                                                        - design.stated().stream()
                                                                .mapToDouble(Judgement::shortfall)
                                                                .sum()))
                                                .orElseThrow()
                                                .guards()
                                                .keySet())
                                + ".");
    }

    private String listed(List<Judgement> verdicts) {
        return verdicts.stream()
                .map(verdict -> verdict.name()
                        + verdict.value()
                                .filter(any -> verdict.beside() <= 0)
                                .map(value -> ", from " + verdict.bound(units) + " to "
                                        + units.format(verdict.measure(), value))
                                .orElse(": " + verdict.note().replaceFirst("\\.$", "")))
                .collect(Collectors.joining("; "));
    }

    private static double others(Design design, int index) {
        return design.guards().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()
                + IntStream.range(0, design.stated().size())
                        .filter(other -> other != index)
                        .mapToDouble(other -> design.stated().get(other).shortfall())
                        .sum();
    }
}
