package org.pumpbench.api.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/**
 * A variant beside its baseline.
 *
 * @param name of the baseline's case
 */
public record Comparison(String name, Result baseline, Result variant) {
    /** A number that both have, in SI. */
    public record Difference(Column column, double baseline, double variant) {
        /** The variant less the baseline, with its sign and its unit. */
        public String change(UnitSystem units) {
            Measure measure = column.measure().orElseThrow();
            Unit unit = units.unit(measure);
            double change = unit.fromSi(variant) - unit.fromSi(baseline);
            return isSame() ? "same" : units.withUnit(measure, signed(change));
        }

        boolean isSame() {
            return Math.abs(variant - baseline) <= 1e-9 * Math.abs(baseline);
        }
    }

    /** In the order of the variant's values. */
    public List<Difference> differences() {
        return variant.values().stream()
                .flatMap(value -> difference(value).stream())
                .toList();
    }

    /** Of one of the variant's values, if it is a number that the baseline has too. */
    public Optional<Difference> difference(Value value) {
        return value.content() instanceof Double own
                ? baseline.number(value.column().key()).map(other -> new Difference(value.column(), other, own))
                : Optional.empty();
    }

    /** The variant's charts, each with the lines and marks of the baseline's behind it in grey. */
    List<Plot> plots() {
        return variant.plots().stream()
                .map(plot -> baseline.plots().stream()
                        .filter(other ->
                                other.title().equals(plot.title()) && other.x().equals(plot.x()))
                        .findFirst()
                        .map(other -> new Plot(
                                plot.title(),
                                plot.x(),
                                plot.panels().stream()
                                        .map(panel -> overlay(panel, other))
                                        .toList()))
                        .orElse(plot))
                .toList();
    }

    /** The inputs and the results that differ. */
    DataTable table(List<Input<?>> inputs, Request before, Request after) throws AnalysisException {
        UnitSystem units = after.units();
        DataTable.Builder table = DataTable.builder(
                "",
                "Differences from " + name,
                Stream.of("What", "Baseline", "Variant", "Change", "Relative")
                        .map(label -> Column.text("", label))
                        .toList());
        for (Input<?> input : inputs) {
            if (!before.find(input).equals(after.find(input))) {
                table.row("Input: " + input.label(), InputTexts.of(input, before), InputTexts.of(input, after), "", "");
            }
        }
        Map<String, Value> others = new LinkedHashMap<>();
        baseline.values().forEach(value -> others.put(value.column().key(), value));
        for (Value value : variant.values()) {
            Optional<Value> other =
                    Optional.ofNullable(others.remove(value.column().key()));
            Optional<Difference> difference = difference(value);
            if (difference
                    .map(Difference::isSame)
                    .orElse(other.map(Value::content).equals(Optional.of(value.content())))) {
                continue;
            }
            table.row(
                    value.column().label(),
                    other.map(each -> each.format(units)).orElse("–"),
                    value.format(units),
                    difference.map(each -> each.change(units)),
                    difference
                            .filter(each -> each.baseline() != 0)
                            .map(each -> signed(100 * (each.variant() - each.baseline()) / Math.abs(each.baseline()))
                                    + " %"));
        }
        others.values().forEach(value -> table.row(value.column().label(), value.format(units), "–", "", ""));
        return table.build();
    }

    private Plot.Panel overlay(Plot.Panel panel, Plot other) {
        Stream<Series> behind = other.panels().stream()
                .filter(each -> each.y().equals(panel.y()))
                .limit(1)
                .flatMap(each -> each.series().stream())
                .filter(series -> series.style() != Series.Style.AREA && series.style() != Series.Style.THIN)
                .filter(series -> series.isMain() || panel.series().stream().noneMatch(Series::isMain))
                .filter(series -> panel.series().stream().noneMatch(series::coincidesWith))
                .map(series -> (series.style() == Series.Style.LINE ? series.styled(Series.Style.DASHED) : series)
                        .tagged("")
                        .coloured(Series.GREY)
                        .named(series.style() == Series.Style.MARKER ? "" : "Baseline: " + name));
        return new Plot.Panel(
                panel.y(), Stream.concat(behind, panel.series().stream()).toList());
    }

    static String signed(double number) {
        return (number > 0 ? "+" : "−") + Numbers.rounded(Math.abs(number), 3);
    }
}
