package org.pumpbench.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A system of units in which the user types and reads numbers. The choice never affects a stored value. */
public enum UnitSystem {
    /** Metric units such as m³/h, m, mm and kW. Files, JSON and the command line use these units. */
    METRIC,
    /** SI units such as m³/s, m and W. Speed is still shown in rpm, angles in degrees and shares in %. */
    SI,
    /** US units such as gpm, ft, in and hp. */
    US;

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+−]?[\\d.,]+(?:[ \\u00a0\\u202f]\\d{3}(?:[.,]\\d+)?)*(?:[eE][-+]?\\d+)?)\\s*(.*)");

    /** The unit of a measure in this system. */
    public Unit unit(Measure measure) {
        return measure.unitIn(this);
    }

    /** Writes an SI value in this system's unit, with the symbol: {@code 193.4 mm}. It has four significant digits, or three for a share. */
    public String format(Measure measure, double si) {
        return withUnit(measure, number(measure, si));
    }

    /** Writes an SI value in this system's unit, without the symbol. It has four significant digits, or three for a share. */
    public String number(Measure measure, double si) {
        return Numbers.rounded(unit(measure).fromSi(si), measure == Measure.FRACTION ? 3 : 4);
    }

    /** Appends the symbol of this system's unit for a measure to a number that is already text. */
    public String withUnit(Measure measure, String number) {
        String symbol = unit(measure).symbol();
        return symbol.isEmpty() || "°".equals(symbol) ? number + symbol : number + " " + symbol;
    }

    /**
     * Reads {@code 12.5}, {@code 12,5} or {@code 200 gpm}. A bare number is in this system's unit.
     *
     * @return the value in SI, always finite
     * @throws NumberFormatException with a message for the user
     */
    public double parse(Measure measure, String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip());
        if (!parts.matches()) {
            throw Numbers.notANumber(text);
        }
        String symbol = parts.group(2);
        Unit unit = symbol.isEmpty()
                ? unit(measure)
                : measure.unit(symbol).orElseThrow(() -> unknownUnit(measure, text, symbol));
        return unit.toSi(Numbers.parse(parts.group(1)));
    }

    private static NumberFormatException unknownUnit(Measure measure, String text, String symbol) {
        if (measure == Measure.NUMBER) {
            return Numbers.notANumber(text);
        }
        String known = measure.units().stream().map(Unit::symbol).collect(Collectors.joining(", "));
        return new NumberFormatException(
                "\"" + text.strip() + "\" has the unknown unit \"" + symbol + "\"; use " + known);
    }
}
