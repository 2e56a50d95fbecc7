package org.pumpbench.testing.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** Some curves, held against a guarantee by one grade. */
record Verdict(Grade grade, List<Criterion> criteria) {
    /** What a curve fails by when it misses both bars of the tolerance cross. */
    static final String CROSS = "head and flow (tolerance cross)";

    /** A curve that touches a limit passes. */
    private static final double TOUCH = 1e-9;

    /**
     * One thing that is judged.
     *
     * @param deviation from the guarantee, as a share; empty where it would take an extrapolation
     * @param beyond whether that is so only for a crossing outside the limits, so that it fails all the same
     */
    record Criterion(
            String name, Optional<Double> deviation, Optional<Double> low, Optional<Double> high, boolean beyond) {
        /** To the nearer limit; negative where it fails. */
        Optional<Double> margin() {
            return deviation.map(
                    value -> Math.min(value - low.orElse(-Double.MAX_VALUE), high.orElse(Double.MAX_VALUE) - value));
        }

        boolean passes() {
            return margin().filter(margin -> margin >= -TOUCH).isPresent();
        }

        boolean isKnown() {
            return deviation.isPresent() || beyond;
        }

        boolean isBar() {
            return name.endsWith(" bar");
        }
    }

    /** @param npsh the measured NPSH3 at the guaranteed flow */
    static Verdict of(Grade grade, Guarantee promise, Performance curves, Optional<Double> npsh) {
        Curve head = curves.head();
        List<Criterion> criteria = new ArrayList<>();
        criteria.add(new Criterion(
                grade.isApi() ? "head" : "head bar",
                Optional.of(promise.headDeviation(head)).filter(value -> head.covers(promise.flow())),
                Optional.of(grade.headLow()),
                Optional.of(grade.headHigh()),
                false));
        Optional<Double> at = grade.isApi() ? Optional.of(promise.flow()) : promise.crossing(head);
        if (grade.isApi()) {
            double limit = grade.shutOff(promise.head());
            promise.shutOff()
                    .ifPresent(promised -> criteria.add(new Criterion(
                            "shut-off head",
                            read(curves, Quantity.HEAD, Optional.of(0.0), promised),
                            Optional.of(Math.max(-limit, head.at(promise.flow()) / promised - 1)),
                            Optional.of(limit),
                            false)));
        } else {
            // Without a crossing, the bar is missed only if the curve covers its end on the side where one would be.
            criteria.add(new Criterion(
                    "flow bar",
                    promise.flowDeviation(head),
                    Optional.of(grade.flowLow()),
                    Optional.of(grade.flowHigh()),
                    head.covers(promise.flow()
                            * (1 + (promise.headDeviation(head) > 0 ? grade.flowHigh() : grade.flowLow())))));
            promise.efficiency()
                    .ifPresent(promised -> criteria.add(new Criterion(
                            "efficiency",
                            read(curves, Quantity.EFFICIENCY, at, promised),
                            Optional.of(grade.efficiency()),
                            Optional.empty(),
                            false)));
        }
        promise.power()
                .ifPresent(promised -> criteria.add(new Criterion(
                        "power",
                        read(curves, Quantity.POWER, at, promised),
                        Optional.empty(),
                        Optional.of(grade.power()),
                        false)));
        promise.npsh()
                .ifPresent(promised -> criteria.add(new Criterion(
                        "NPSH3",
                        npsh.map(measured -> measured / promised - 1),
                        Optional.empty(),
                        Optional.of(0.0),
                        false)));
        return new Verdict(grade, criteria);
    }

    /** What it fails by. The cross fails only if both its bars do. */
    List<String> failures() {
        List<Criterion> bars = criteria.stream().filter(Criterion::isBar).toList();
        return Stream.concat(
                        Stream.of(CROSS)
                                .filter(cross -> !bars.isEmpty()
                                        && bars.stream().allMatch(bar -> bar.isKnown() && !bar.passes())),
                        criteria.stream()
                                .filter(each -> !each.isBar() && each.isKnown() && !each.passes())
                                .map(Criterion::name))
                .toList();
    }

    /** What the curves do not reach, where that decides. */
    List<String> unknown() {
        boolean crossed = criteria.stream().anyMatch(each -> each.isBar() && each.passes());
        return failures().isEmpty()
                ? criteria.stream()
                        .filter(each -> !each.isKnown() && !(crossed && each.isBar()))
                        .map(Criterion::name)
                        .toList()
                : List.of();
    }

    boolean passes() {
        return failures().isEmpty() && unknown().isEmpty();
    }

    String words() {
        List<String> bars = criteria.stream()
                .filter(each -> each.isBar() && each.passes())
                .map(Criterion::name)
                .toList();
        return passes()
                ? bars.size() == 1 ? "pass (" + bars.get(0) + " only)" : "pass"
                : failures().isEmpty() ? "no verdict" : "fails: " + String.join(", ", failures());
    }

    private static Optional<Double> read(
            Performance curves, Quantity quantity, Optional<Double> flow, double promised) {
        return flow.flatMap(at ->
                curves.curve(quantity).filter(curve -> curve.covers(at)).map(curve -> curve.at(at) / promised - 1));
    }
}
