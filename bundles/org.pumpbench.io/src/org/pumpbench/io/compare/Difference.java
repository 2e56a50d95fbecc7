package org.pumpbench.io.compare;

import java.util.List;
import java.util.function.DoubleFunction;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.host.Comparison;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * One thing that differs, as people read it.
 *
 * @param change of a number: the second less the first, with its unit; otherwise empty text
 * @param inResult whether it is a result, and no part of the model
 */
public record Difference(String what, String from, String to, String change, boolean inResult) {
    /** For what one side does not have. */
    static final String NONE = "–";

    /** Of two numbers, with as many digits as tell them apart. */
    static Difference of(String what, Measure measure, double from, double to, UnitSystem units, boolean inResult) {
        boolean alike = units.format(measure, from).equals(units.format(measure, to));
        DoubleFunction<String> text = value -> alike
                ? units.withUnit(measure, Numbers.rounded(units.unit(measure).fromSi(value), 9))
                : units.format(measure, value);
        return new Difference(
                what,
                text.apply(from),
                text.apply(to),
                new Comparison.Difference(Column.number("", what, measure), from, to).change(units),
                inResult);
    }

    Difference within(String place) {
        return new Difference(place + ": " + what, from, to, change, inResult);
    }

    /** All of them as the table {@code differences}. */
    static DataTable table(List<Difference> all) {
        DataTable.Builder table = DataTable.builder(
                "differences",
                "Differences",
                List.of(
                        Column.text("what", "What"),
                        Column.text("from", "From"),
                        Column.text("to", "To"),
                        Column.text("change", "Change"),
                        Column.text("in", "In the")));
        all.forEach(row -> table.row(row.what, row.from, row.to, row.change, row.inResult ? "results" : "model"));
        return table.build();
    }
}
