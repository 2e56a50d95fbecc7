package org.pumpbench.application.energy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Solvers;

/** Machines that run together at full speed, seen as one. In parallel their flows add at equal head, and in series their heads. */
final class Group {
    private static final double NUDGE = 1e-7;

    private final List<Member> members;
    private final List<Integer> numbers;
    private final String label;
    private final boolean series;
    private final boolean alike;
    private final Characteristic head;
    private final double highest;

    /** @param numbers of the members in their plant, counted from 1 */
    Group(List<Member> members, List<Integer> numbers, boolean series) {
        this.members = members;
        this.numbers = numbers;
        this.label = numbers.stream().map(String::valueOf).collect(Collectors.joining(" + "));
        this.series = series;
        this.alike = members.stream().distinct().count() == 1;
        this.highest = alike || series
                ? 0
                : members.stream()
                        .mapToDouble(member -> Math.max(
                                member.head().curve().peak().value(),
                                member.head().curve().at(0)))
                        .max()
                        .orElseThrow();
        this.head = members.size() == 1 ? members.get(0).head() : new Characteristic(combined());
    }

    List<Member> members() {
        return members;
    }

    List<Integer> numbers() {
        return numbers;
    }

    boolean isSeries() {
        return series;
    }

    Characteristic head() {
        return head;
    }

    String label() {
        return label;
    }

    /** The flow through each member. One that cannot reach the common head delivers nothing. */
    double[] flows(double total) {
        double[] flows = new double[members.size()];
        if (alike || series) {
            Arrays.fill(flows, series ? total : total / flows.length);
            return flows;
        }
        // At the top of a flat or drooping curve a member's flow jumps, and it takes what the others leave.
        double common = head.curve().at(total);
        double[] less = flowsAt(common + NUDGE * highest);
        double[] more = flowsAt(common - NUDGE * highest);
        double gap = DoubleStream.of(more).sum() - DoubleStream.of(less).sum();
        double share =
                gap > 0 ? Math.max(0, Math.min(1, (total - DoubleStream.of(less).sum()) / gap)) : 0;
        Arrays.setAll(flows, i -> less[i] + share * (more[i] - less[i]));
        double sum = DoubleStream.of(flows).sum();
        Arrays.setAll(flows, i -> sum > 0 ? flows[i] * total / sum : 0);
        return flows;
    }

    private double[] flowsAt(double common) {
        double[] flows = new double[members.size()];
        Arrays.setAll(flows, i -> members.get(i).head().greatestFlow(flow -> common));
        return flows;
    }

    private Curve combined() {
        List<Curve> curves =
                members.stream().map(member -> member.head().curve()).toList();
        if (alike) {
            return curves.get(0).scaled(series ? 1 : curves.size(), series ? curves.size() : 1);
        }
        if (series) {
            return new Curve(
                    0,
                    curves.stream().mapToDouble(Curve::maxFlow).min().orElseThrow(),
                    flow -> curves.stream().mapToDouble(curve -> curve.at(flow)).sum());
        }
        // The common curve ends where the first member reaches the end of its own.
        double first = curves.stream()
                        .mapToDouble(curve -> curve.at(curve.maxFlow()))
                        .max()
                        .orElseThrow()
                - NUDGE * highest;
        DoubleUnaryOperator delivered =
                common -> DoubleStream.of(flowsAt(common)).sum();
        double end = delivered.applyAsDouble(first);
        return new Curve(
                0,
                end,
                total -> total <= 0
                        ? highest
                        : total >= end
                                ? first
                                : Solvers.root(
                                        common -> delivered.applyAsDouble(common) - total,
                                        first,
                                        highest * (1 + NUDGE)));
    }
}
