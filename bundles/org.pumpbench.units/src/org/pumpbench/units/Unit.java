package org.pumpbench.units;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit of measure: SI value = value × numerator / denominator + offset. The factor is kept as a fraction so that
 * 25 m³/h is the double nearest to 25/3600.
 */
public final class Unit {
    private static final Pattern NOISE = Pattern.compile("[\\s^.·*]");

    private final String symbol;
    private final double numerator;
    private final double denominator;
    private final double offset;
    private final List<String> spellings;

    Unit(String symbol, double numerator, double denominator, String... aliases) {
        this(symbol, numerator, denominator, 0, aliases);
    }

    Unit(String symbol, double numerator, double denominator, double offset, String... aliases) {
        this.symbol = symbol;
        this.numerator = numerator;
        this.denominator = denominator;
        this.offset = offset;
        this.spellings = Stream.concat(Stream.of(symbol), Stream.of(aliases))
                .map(Unit::plain)
                .toList();
    }

    /** Creates a unit that no {@link Measure} lists. {@code size} is the SI value of 1 of this unit, such as 0.001 for mm. */
    public static Unit of(String symbol, double size) {
        return new Unit(symbol, size, 1);
    }

    /** The symbol as it is printed, such as {@code m³/h}; empty for a pure number. */
    public String symbol() {
        return symbol;
    }

    /** Converts a value in this unit to SI. */
    public double toSi(double value) {
        return value * numerator / denominator + offset;
    }

    /** Converts an SI value to this unit. */
    public double fromSi(double si) {
        return (si - offset) * denominator / numerator;
    }

    /** A label with this unit in brackets, as in a column header: {@code Flow (m³/h)}. */
    public String label(String name) {
        return symbol.isEmpty() ? name : name + " (" + symbol + ")";
    }

    List<String> spellings() {
        return spellings;
    }

    /** Folds case, superscripts and spacing, so that {@code M^3 / h} equals {@code m³/h}. */
    static String plain(String text) {
        return NOISE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    @Override
    public String toString() {
        return symbol;
    }
}
