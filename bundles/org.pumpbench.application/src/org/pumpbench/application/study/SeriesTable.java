package org.pumpbench.application.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** The score of each series at each level of knowledge, and their means. */
final class SeriesTable {
    private static final List<Figure> FIGURES = List.of(
            new Figure("head_error", "Head error", scores -> scores.head().error()),
            new Figure("covered", "Points covered", scores -> scores.head().coverage()),
            new Figure("in_band", "In the band", scores -> scores.head().shareInBand()),
            new Figure("duty_error", "Error at a duty", Scores::dutyError),
            new Figure("duty_in_band", "Duties in the band", Scores::dutyInBand),
            new Figure("first_cut_safe", "First cut safe", Scores::safe),
            new Figure(
                    "power_error",
                    "Power error",
                    scores -> scores.of(Quantity.POWER).error()),
            new Figure(
                    "power_in_band",
                    "Power in its band",
                    scores -> scores.of(Quantity.POWER).shareInBand()),
            new Figure(
                    "efficiency_in_band",
                    "Efficiency in its band",
                    scores -> scores.of(Quantity.EFFICIENCY).shareInBand()));

    private record Figure(String key, String label, Function<Scores, Optional<Double>> of) {}

    private SeriesTable() {}

    static void add(CrossValidation validation, Result.Builder result) {
        DataTable.Builder table = DataTable.builder(
                        "series",
                        validation.isOneSeries()
                                ? "The product's law on this series"
                                : "Each series, by a law that was fitted without it",
                        Stream.concat(
                                        Stream.of(
                                                Column.text("known", "Known"),
                                                Column.text("series", "Series"),
                                                Column.number("curves", "Curves", Measure.NUMBER)),
                                        FIGURES.stream()
                                                .map(figure ->
                                                        Column.number(figure.key, figure.label, Measure.FRACTION)))
                                .toList())
                .formula(
                        "Error = the mean over the curves of RMS(predicted − real)/highest value; the others are shares of the points or the duties");
        for (Level level : Level.values()) {
            for (Range range : validation.ranges()) {
                row(
                        table,
                        level,
                        range.name() + (range.weak() ? " (weak)" : ""),
                        List.of(validation.scores(level, range)));
            }
            if (!validation.isOneSeries()) {
                row(table, level, "Mean", validation.scores(level));
            }
        }
        result.add(table.build());
        if (validation.isOneSeries()) {
            result.add(
                    Finding.warning(
                            "All pumps count as one series, so none can be left out. The figures flatter the product's law if this series is in its fit, and a refit holds for this series only. If there are several, give the pumps their series or maker."));
        }
    }

    private static void row(DataTable.Builder table, Level level, String name, List<Scores> series) {
        int curves = series.stream()
                .mapToInt(scores -> scores.head().errors().size())
                .sum();
        if (curves > 0) {
            table.row(Stream.<Object>concat(
                            Stream.of(level.label(), name, curves),
                            FIGURES.stream().map(figure -> Scores.mean(series, figure.of)))
                    .toArray());
        }
    }
}
