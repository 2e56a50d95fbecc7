package org.pumpbench.io.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plot;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** Evenly spaced values of one input, in SI. */
public record Steps(Input<?> input, double from, double to, int count) {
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
        return new Steps(input, Math.min(first, last), Math.max(first, last), Integer.parseInt(number));
    }

    /** The one number in a parsed value. */
    public static Optional<Double> number(Object value) {
        Object single = value instanceof List<?> list && list.size() == 1 ? list.get(0) : value;
        return single instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
    }

    /** Ascending. A whole number takes each value once. */
    public double[] values() {
        return IntStream.range(0, count)
                .mapToDouble(index -> from + (to - from) * index / (count - 1))
                .map(value -> isWhole() ? Math.rint(value) : value)
                .distinct()
                .toArray();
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
