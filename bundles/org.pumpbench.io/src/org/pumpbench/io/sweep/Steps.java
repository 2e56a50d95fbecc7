package org.pumpbench.io.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plot;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * Some values of one input, in SI.
 *
 * @param all ascending, and each once
 */
public record Steps(Input<?> input, List<Double> all) {
    /** The number of values where none is asked for. */
    public static final int USUAL = 21;

    private static final int MOST = 1001;

    /** Whether an input can be varied. */
    public static boolean isNumeric(Input<?> input) {
        return List.of(Input.Kind.NUMBER, Input.Kind.NUMBERS, Input.Kind.INTEGER)
                .contains(input.kind());
    }

    /** Reads and checks the two ends and the number of values, which may be empty text. */
    public static Steps parse(Input<?> input, String from, String to, String count, UnitSystem units)
            throws AnalysisException {
        if (!isNumeric(input)) {
            throw refusal(input, "is no number, and so cannot be varied");
        }
        if (from.isBlank() || to.isBlank()) {
            throw new AnalysisException(AnalysisException.Kind.INCOMPLETE, "Give the range of " + input.label() + ".");
        }
        String number = count.isBlank() ? String.valueOf(USUAL) : count.strip();
        if (!number.matches("\\d{1,4}") || Integer.parseInt(number) < 2 || Integer.parseInt(number) > MOST) {
            throw refusal(input, "needs from 2 to " + MOST + " steps, not " + number);
        }
        double first = end(input, from, units);
        double last = end(input, to, units);
        if (first == last) {
            throw refusal(input, "needs two different ends, but both are " + units.format(input.measure(), first));
        }
        int steps = Integer.parseInt(number);
        return of(
                input,
                IntStream.range(0, steps)
                        .mapToDouble(index -> Math.min(first, last) + Math.abs(last - first) * index / (steps - 1)));
    }

    /** Reads and checks a list of values with semicolons between them. */
    public static Steps listed(Input<?> input, String values, UnitSystem units) throws AnalysisException {
        if (!isNumeric(input)) {
            throw refusal(input, "is no number, and so cannot be varied");
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (String text :
                Stream.of(values.split(";")).filter(each -> !each.isBlank()).toList()) {
            numbers.add(end(input, text, units));
        }
        Steps steps = of(input, numbers.build());
        if (steps.all.size() < 2 || steps.all.size() > MOST) {
            throw refusal(input, "needs from 2 to " + MOST + " different values, with semicolons between them");
        }
        return steps;
    }

    private static Steps of(Input<?> input, DoubleStream values) {
        return new Steps(
                input,
                values.map(value -> input.kind() == Input.Kind.INTEGER ? Math.rint(value) : value)
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList());
    }

    /** The least value. */
    public double from() {
        return all.get(0);
    }

    /** The greatest value. */
    public double to() {
        return all.get(all.size() - 1);
    }

    /** The one number in a parsed value. */
    public static Optional<Double> number(Object value) {
        Object single = value instanceof List<?> list && list.size() == 1 ? list.get(0) : value;
        return single instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
    }

    /** The same as {@link #all}. */
    public double[] values() {
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A value as the text that a request takes. */
    public String text(double si) {
        return Numbers.rounded(UnitSystem.METRIC.unit(input.measure()).fromSi(si), 13);
    }

    boolean isWhole() {
        return input.kind() == Input.Kind.INTEGER;
    }

    Column column() {
        return Column.number("input." + input.key().replace('-', '_'), input.label(), input.measure());
    }

    Plot.Axis axis() {
        return new Plot.Axis(input.label(), input.measure(), false);
    }

    String describe(double si, UnitSystem units) {
        return input.label() + " " + units.format(input.measure(), si);
    }

    private static double end(Input<?> input, String text, UnitSystem units) throws AnalysisException {
        try {
            return number(input.parse(text, units))
                    .orElseThrow(() -> AnalysisException.noSolution(input.label() + " needs one number at each end"));
        } catch (AnalysisException bad) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, String.valueOf(bad.getMessage()));
        }
    }

    private static AnalysisException refusal(Input<?> input, String cause) {
        return new AnalysisException(AnalysisException.Kind.BAD_INPUT, input.label() + " " + cause + ".");
    }
}
