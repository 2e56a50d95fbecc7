package org.pumpbench.model.file;

import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Numbers as a file holds them: with a unit that people read, and exact to the last bit. */
public final class StoredNumbers {
    private static final int[] DIGITS = {12, 15, 17};

    private StoredNumbers() {}

    /** The value in its metric unit; or in SI, where no decimal in the metric unit reads back as the same value. */
    public static String write(Measure measure, double si) {
        Unit metric = UnitSystem.METRIC.unit(measure);
        for (int digits : DIGITS) {
            String text = Numbers.rounded(metric.fromSi(si), digits);
            if (metric.toSi(Double.parseDouble(text)) == si) {
                return join(text, metric);
            }
        }
        Unit exact = measure.units().stream()
                .filter(unit -> unit.toSi(0) == 0 && unit.toSi(1) == 1)
                .findFirst()
                .orElseThrow();
        return join(Numbers.rounded(si, 17), exact);
    }

    /**
     * Reads a number with a decimal point, a space and a unit.
     *
     * @throws NumberFormatException with a message for the user
     */
    static double read(Measure measure, String text) {
        String stripped = text.strip();
        int space = stripped.indexOf(' ');
        String[] parts = space < 0
                ? new String[] {stripped}
                : new String[] {stripped.substring(0, space), stripped.substring(space + 1)};
        if (parts[0].contains(",")) {
            throw new NumberFormatException("\"" + text + "\" must have a decimal point and no comma");
        }
        double number = Numbers.parse(parts[0], '.');
        return measure.unit(parts.length > 1 ? parts[1] : "")
                .orElseThrow(() -> new NumberFormatException(
                        "\"" + text + "\" needs a unit such as " + UnitSystem.METRIC.unit(measure)))
                .toSi(number);
    }

    private static String join(String number, Unit unit) {
        return (number + " " + unit.symbol().replace('³', '3').replace('²', '2')).strip();
    }
}
