package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** The bands of head, power and efficiency along each predicted curve. */
final class BandTable {
    private static final int ROWS = 11;

    private BandTable() {}

    static void add(TrimJob job, Result.Builder result) {
        if (job.trimmer().band(Quantity.HEAD, job.first().ratio()).isEmpty()) {
            result.add(
                    Finding.info(
                            "This law has no measured band of uncertainty, and so no cautious first cut. The laws fitted and calibrated have."));
            return;
        }
        List<Quantity> quantities = Stream.of(Quantity.HEAD, Quantity.POWER, Quantity.EFFICIENCY)
                .filter(quantity ->
                        job.trimmer().band(quantity, job.first().ratio()).isPresent())
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.number("diameter", "Diameter", Measure.LENGTH), Column.number("flow", "Flow", Measure.FLOW)));
        for (Quantity quantity : quantities) {
            String name = quantity.name().toLowerCase(Locale.ROOT);
            columns.add(Column.number(name + "_low", "Lowest " + name, quantity.measure()));
            columns.add(Column.number(name + "_high", "Highest " + name, quantity.measure()));
        }
        DataTable.Builder table = DataTable.builder("band", "The band that holds 90 % of real points", columns)
                .formula("The predicted value ± the half width of its band");
        for (TrimJob.Cut cut : job.cuts()) {
            List<Optional<Curve>> edges = quantities.stream()
                    .flatMap(quantity -> Stream.of(edge(job, cut, quantity, -1), edge(job, cut, quantity, 1)))
                    .toList();
            for (CurvePoint point : cut.curves().head().sample(ROWS)) {
                table.row(Stream.<Object>concat(
                                Stream.of(cut.diameter(), point.flow()),
                                edges.stream()
                                        .map(edge -> edge.filter(curve -> curve.covers(point.flow()))
                                                .map(curve -> curve.at(point.flow()))))
                        .toArray());
            }
        }
        result.add(table.build());
    }

    /** The lower edge of a band for −1, and the upper for +1. */
    static Optional<Curve> edge(TrimJob job, TrimJob.Cut cut, Quantity quantity, int side) {
        return job.trimmer()
                .band(quantity, cut.ratio())
                .flatMap(band -> cut.curves()
                        .curve(quantity)
                        .map(curve -> new Curve(
                                curve.minFlow(),
                                curve.maxFlow(),
                                flow -> Math.max(0, curve.at(flow) + side * band.at(flow)))));
    }
}
