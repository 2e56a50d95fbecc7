package org.pumpbench.io.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.PlotRanges;
import org.pumpbench.api.host.SideBySide;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.grid.LevelLines;
import org.pumpbench.io.formats.CsvExporter;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;

/** What a sweep has found. */
public final class Samples {
    private final Sweep sweep;
    private final List<Sample> all;
    private final List<Value> outputs;

    Samples(Sweep sweep, List<Sample> all, List<Value> outputs) {
        this.sweep = sweep;
        this.all = all;
        this.outputs = outputs;
    }

    /** Every number that some run has. */
    public List<Column> outputs() {
        return outputs.stream().map(Value::column).toList();
    }

    /** Their names in full. */
    public List<String> outputNames() {
        return outputs.stream().map(Value::term).toList();
    }

    /** Those that the analysis shows first, or else all. */
    public List<Column> mainOutputs() {
        List<Column> main =
                outputs.stream().filter(Value::isHeadline).map(Value::column).toList();
        return main.isEmpty() ? outputs() : main;
    }

    /**
     * Adds the table of some outputs, and what there is to doubt.
     *
     * @param width how many characters of a run's warnings are kept
     */
    public void addTable(Result.Builder result, List<Column> shown, int width) {
        result.add(table(shown, width));
        note(result, all.stream().filter(Sample::failed).toList(), "have no result");
        note(
                result,
                all.stream()
                        .filter(sample -> !sample.failed() && !sample.doubts().isEmpty())
                        .toList(),
                "have warnings");
    }

    /** The runs as one result, if the sweep has kept them. */
    public Optional<SideBySide> family() {
        return Optional.of(
                        all.stream().flatMap(sample -> sample.member().stream()).toList())
                .filter(members -> !members.isEmpty())
                .map(members -> new SideBySide(members, sweep.varied().size() == 1));
    }

    /** The same as {@link #addTable} beside a {@link #family}, which has the warnings of each run. */
    void addRuns(Result.Builder result, List<Column> shown) {
        result.add(table(shown, Integer.MAX_VALUE));
        note(result, all.stream().filter(Sample::failed).toList(), "have no result");
    }

    /** A line over one input, or a contour map over two. */
    public Plot plot(Column output, List<Series> marks) {
        List<Series> series = new ArrayList<>(sweep.varied().size() == 1 ? line(output) : contours(output));
        series.addAll(marks);
        return Plot.of(
                "Sweep",
                sweep.varied().get(0).axis(),
                sweep.varied().size() == 1
                        ? new Plot.Axis(output.label(), output.measure().orElseThrow(), false)
                        : sweep.varied().get(1).axis(),
                series);
    }

    /** A row for each run, in the units of the request. */
    public byte[] csv(List<Column> shown) {
        DataTable table = table(shown, Integer.MAX_VALUE);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(table.columns().stream()
                .<Object>map(column -> column.header(sweep.units()))
                .toList());
        for (List<Optional<Object>> cells : table.rows()) {
            rows.add(IntStream.range(0, cells.size())
                    .mapToObj(i -> cells.get(i).orElse("") instanceof Double si
                            ? new BigDecimal(Numbers.rounded(
                                    sweep.units()
                                            .unit(table.columns()
                                                    .get(i)
                                                    .measure()
                                                    .orElseThrow())
                                            .fromSi(si),
                                    10))
                            : cells.get(i).orElse(""))
                    .toList());
        }
        return CsvExporter.bytes(rows);
    }

    Sweep sweep() {
        return sweep;
    }

    List<Sample> all() {
        return all;
    }

    private DataTable table(List<Column> shown, int width) {
        List<Column> columns =
                new ArrayList<>(sweep.varied().stream().map(Steps::column).toList());
        columns.addAll(shown);
        columns.add(Column.text("warnings", "Warnings"));
        DataTable.Builder table = DataTable.builder("points", "The runs", columns);
        for (Sample sample : all) {
            List<Object> row = new ArrayList<>(sample.at());
            shown.forEach(output -> row.add(sample.value(output)));
            String doubts = String.join(" ", sample.doubts());
            row.add(doubts.length() > width ? doubts.substring(0, width) + "…" : doubts);
            table.row(row.toArray());
        }
        return table.build();
    }

    private void note(Result.Builder result, List<Sample> some, String what) {
        some.stream()
                .findFirst()
                .ifPresent(first ->
                        result.add(Finding.warning(some.size() + " of " + all.size() + " runs " + what + ". At "
                                + IntStream.range(0, first.at().size())
                                        .mapToObj(i -> sweep.varied()
                                                .get(i)
                                                .describe(first.at().get(i), sweep.units()))
                                        .collect(Collectors.joining(", "))
                                + ": " + first.doubts().get(0))));
    }

    private List<Series> line(Column output) {
        List<Series> series = new ArrayList<>();
        List<CurvePoint> piece = new ArrayList<>();
        for (int i = 0; i <= all.size(); i++) {
            Optional<Double> value = i < all.size() ? all.get(i).value(output) : Optional.empty();
            if (value.isPresent()) {
                piece.add(new CurvePoint(all.get(i).at().get(0), value.get()));
            } else if (!piece.isEmpty()) {
                series.add(Series.of(piece.size() == 1 ? Series.Style.POINTS : Series.Style.LINE, piece));
                piece.clear();
            }
        }
        dots(
                        sample -> sample.value(output).isPresent()
                                && !sample.doubts().isEmpty(),
                        sample -> sample.value(output).orElseThrow())
                .ifPresent(dots -> series.add(dots.coloured(1).named("With warnings")));
        return series;
    }

    private List<Series> contours(Column output) {
        Unit unit = sweep.units().unit(output.measure().orElseThrow());
        double[][] xs = grid(sample -> sample.at().get(0));
        double[][] ys = grid(sample -> sample.at().get(1));
        double[][] values =
                grid(sample -> sample.value(output).map(unit::fromSi).orElse(Double.NaN));
        DoubleSummaryStatistics range = Stream.of(values)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        Steps x = sweep.varied().get(0);
        Steps y = sweep.varied().get(1);
        boolean varies = range.getMax() - range.getMin() > 1e-9 * Math.abs(range.getMax());
        List<Series> series = new ArrayList<>();
        series.add(
                Series.of(Series.Style.THIN, new double[] {x.from(), x.to(), x.to(), x.from(), x.from()}, new double[] {
                            y.from(), y.from(), y.to(), y.to(), y.from()
                        })
                        .coloured(Series.GREY)
                        .named(
                                varies
                                        ? ""
                                        : output.header(sweep.units()) + " is " + Numbers.rounded(range.getMax(), 4)
                                                + " throughout"));
        dots(sample -> sample.value(output).isEmpty(), sample -> sample.at().get(1))
                .ifPresent(dots -> series.add(dots.coloured(Series.GREY).named("No result")));
        for (double level :
                varies ? PlotRanges.ticks(new PlotRanges.Span(range.getMin(), range.getMax()), 9) : new double[0]) {
            LevelLines.of(xs, ys, values, level)
                    .forEach(line -> series.add(Series.of(Series.Style.THIN, line)
                            .named(output.header(sweep.units()))
                            .tagged(Numbers.rounded(level, 8))));
        }
        return series;
    }

    private Optional<Series> dots(Predicate<Sample> which, ToDoubleFunction<Sample> height) {
        return Optional.of(all.stream()
                        .filter(which)
                        .map(sample -> new CurvePoint(sample.at().get(0), height.applyAsDouble(sample)))
                        .toList())
                .filter(points -> !points.isEmpty())
                .map(points -> Series.of(Series.Style.POINTS, points));
    }

    private double[][] grid(ToDoubleFunction<Sample> value) {
        int columns = sweep.varied().get(0).values().length;
        return IntStream.range(0, all.size() / columns)
                .mapToObj(row -> all.subList(row * columns, (row + 1) * columns).stream()
                        .mapToDouble(value)
                        .toArray())
                .toArray(double[][]::new);
    }
}
