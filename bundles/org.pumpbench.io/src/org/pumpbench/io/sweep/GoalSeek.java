package org.pumpbench.io.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;

/**
 * Finds every value of the one varied input at which an output meets a goal. The runs of the sweep bracket them, so two
 * within one step may be missed.
 */
public final class GoalSeek {
    private static final int HALVINGS = 40;

    /** What may be left of the output's change over a step. More means that it jumps. */
    private static final double MET = 1e-4;

    private final Samples samples;
    private final Steps steps;
    private final Column output;
    private final double goal;
    private final BooleanSupplier cancelled;
    private final List<Sample> found = new ArrayList<>();
    private final List<String> jumps = new ArrayList<>();

    /** Seeks. A bare number is in the units of the sweep. */
    public GoalSeek(Samples samples, Column output, String wanted, BooleanSupplier cancelled) throws AnalysisException {
        this.samples = samples;
        this.steps = samples.sweep().varied().get(0);
        this.output = output;
        this.cancelled = cancelled;
        if (samples.sweep().varied().size() > 1) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, "A goal is sought along one input, but two are varied.");
        }
        try {
            goal = samples.sweep().units().parse(output.measure().orElseThrow(), wanted);
        } catch (NumberFormatException bad) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "Goal: " + bad.getMessage() + ".");
        }
        List<Sample> all = samples.all();
        for (int i = 0; i < all.size(); i++) {
            if (miss(all.get(i)) == 0 && (i == 0 || miss(all.get(i - 1)) != 0)) {
                found.add(all.get(i));
            } else if (i > 0) {
                search(all.get(i - 1), all.get(i));
            }
        }
    }

    /** The values of the input, in SI and ascending. */
    public List<Double> solutions() {
        return found.stream().map(sample -> sample.at().get(0)).toList();
    }

    /** Where they are in the sweep's chart. */
    public List<Series> marks() {
        List<Series> marks = new ArrayList<>(List.of(
                Series.of(Series.Style.DASHED, new double[] {steps.from(), steps.to()}, new double[] {goal, goal})
                        .coloured(Series.GREY)
                        .named("Goal")));
        solutions()
                .forEach(at -> marks.add(Series.marker(at, goal)
                        .coloured(Series.INK)
                        .tagged(samples.sweep().units().format(steps.input().measure(), at))));
        return marks;
    }

    /** Why there is no solution. */
    public String whyNone() {
        DoubleSummaryStatistics range = samples.all().stream()
                .flatMap(sample -> sample.value(output).stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return output.label() + " is nowhere " + format(goal) + ". "
                + (jumps.isEmpty()
                        ? "Over this range it goes from " + format(range.getMin()) + " to " + format(range.getMax())
                                + "; widen the range."
                        : jumps.get(0));
    }

    /** Adds the solutions, and the warnings of the runs at them. */
    public void add(Result.Builder result) {
        DataTable.Builder table = DataTable.builder(
                "solutions", "Where " + output.label() + " is " + format(goal), List.of(steps.column(), output));
        found.forEach(sample -> table.row(sample.at().get(0), sample.value(output)));
        result.add(table.build());
        if (found.isEmpty()) {
            result.add(Finding.warning(whyNone()));
            return;
        }
        result.add(Value.number(
                        "solution." + steps.input().key().replace('-', '_'),
                        steps.input().label() + " for the goal",
                        steps.input().measure(),
                        solutions().get(0))
                .basis(output.label() + " is then " + format(goal))
                .headline());
        found.get(0).doubts().forEach(doubt -> result.add(Finding.warning("At the solution: " + doubt)));
        if (found.size() > 1) {
            result.add(Finding.warning(
                    "There are " + found.size() + " solutions; the lowest is shown, and all are in the table."));
        }
    }

    /** Bisects, which a jump or a run without a result cannot lead astray. */
    private void search(Sample left, Sample right) {
        if (Double.isNaN(miss(left)) != Double.isNaN(miss(right))) {
            boolean leftKnown = Double.isNaN(miss(right));
            Sample known = leftKnown ? left : right;
            Sample edge = narrow(known, leftKnown ? right : left, sample -> !Double.isNaN(miss(sample)))
                    .get(0);
            search(known, edge);
        } else if (miss(left) * miss(right) < 0) {
            List<Sample> ends = narrow(left, right, sample -> miss(sample) * miss(left) > 0);
            Sample best = Math.abs(miss(ends.get(1))) < Math.abs(miss(ends.get(0))) ? ends.get(1) : ends.get(0);
            if (Math.abs(miss(best)) <= MET * Math.abs(miss(right) - miss(left))) {
                found.add(best);
            } else {
                jumps.add("It jumps past that at "
                        + steps.describe(best.at().get(0), samples.sweep().units()) + ", where it is "
                        + format(best.value(output).orElseThrow()) + ".");
            }
        }
    }

    /** The two closest runs, between one for which a condition holds and one for which it does not. */
    private List<Sample> narrow(Sample holds, Sample fails, Predicate<Sample> condition) {
        Sample yes = holds;
        Sample no = fails;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (yes.at().get(0) + no.at().get(0)) / 2;
            List<Double> at = List.of(steps.isWhole() ? Math.floor(middle) : middle);
            if (at.equals(yes.at()) || at.equals(no.at())) {
                break;
            }
            Sample sample = samples.sweep().sample(at, cancelled, values -> {});
            if (condition.test(sample)) {
                yes = sample;
            } else {
                no = sample;
            }
        }
        return List.of(yes, no);
    }

    private double miss(Sample sample) {
        return sample.value(output)
                .map(value -> Math.abs(value - goal) <= 1e-12 * Math.abs(goal) ? 0 : value - goal)
                .orElse(Double.NaN);
    }

    private String format(double si) {
        return samples.sweep().units().format(output.measure().orElseThrow(), si);
    }
}
