package org.pumpbench.testing.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.bench.SuctionSeries;
import org.pumpbench.pump.bench.TestUncertainty;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.pump.state.Plausibility;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The readings of a test as points and curves at the rated speed. */
public final class ReduceAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return BenchInputs.all();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData pump = request.machine();
        Reduction reduction = BenchInputs.reduce(request)
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        pump.part().children("test").isEmpty()
                                ? pump.name()
                                        + " has no bench readings. Import a record, or type them in the editor's tab Test."
                                : "Select the measured curves of a test."));
        if (reduction.points().isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE, "No reading has a flow and an outlet pressure yet.");
        }
        Result.Builder result = Result.builder();
        reduction.findings().forEach(result::add);
        reduction
                .rated()
                .ifPresent(speed -> result.add(Value.number("rated_speed", "Speed", Measure.SPEED, speed)
                        .term("Rated speed")
                        .basis("Q k, H k², P k³ and NPSH k², with each reading's own k")
                        .headline()));
        result.add(Value.text(
                                "efficiency_basis",
                                "Power and efficiency are",
                                reduction.isWireToWater() ? "wire-to-water" : "the pump's")
                        .term("Basis of power and efficiency"))
                .add(points(reduction))
                .add(ReductionChart.of(pump, reduction).plot("Curves"));
        reduction.curves().ifPresent(curves -> {
            result.add(pump, curves);
            result.showing(reduction.test().text("name").orElse("The test") + " as it was read"
                    + curves.diameter().stream()
                            .mapToObj(diameter -> ", at " + request.format(Measure.LENGTH, diameter))
                            .findFirst()
                            .orElse(""));
            Plausibility.of(pump, curves, request.units()).forEach(result::add);
            curves.bestEfficiency().ifPresent(best -> {
                String basis = best.atEnd()
                        ? "At the end of the readings, so the best point may lie beyond"
                        : "From the cubics through head and power";
                result.add(Value.number("best_flow", "Best flow", Measure.FLOW, best.flow())
                                .term("BEP flow")
                                .basis(basis)
                                .headline())
                        .add(Value.number("best_head", "Head", Measure.HEAD, best.head())
                                .term("BEP head")
                                .basis(basis)
                                .headline())
                        .add(Value.number("best_efficiency", "Efficiency", Measure.FRACTION, best.efficiency())
                                .term("Best efficiency")
                                .basis(basis)
                                .headline());
            });
        });
        addUncertainty(reduction, result);
        addSuction(reduction, pump.stages(), result);
        Optional<Part> saved = Tests.shown(pump);
        boolean lacksCurves = reduction.curves().isPresent()
                && Tests.curvesOf(pump, reduction.test()).isEmpty();
        if (lacksCurves
                || !saved.equals(Optional.of(reduction.test()))
                || pump.curves().stream().anyMatch(pump::isOutOfDate)) {
            result.add(ModelEdit.update("Apply", BenchInputs.applied(pump, reduction)));
        }
        return result.build();
    }

    private static DataTable points(Reduction reduction) {
        boolean wire = reduction.isWireToWater();
        DataTable.Builder table = DataTable.builder(
                        "points",
                        "The readings, reduced",
                        List.of(
                                Column.number("row", "No.", Measure.NUMBER),
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head", "Head", Measure.HEAD),
                                Column.number("power", wire ? "Electrical power" : "Shaft power", Measure.POWER),
                                Column.number("efficiency", wire ? "Wire-to-water" : "Efficiency", Measure.FRACTION),
                                Column.number("read_flow", "Flow as read", Measure.FLOW),
                                Column.number("read_head", "Head as read", Measure.HEAD),
                                Column.text("note", "Note")))
                .formula(
                        "H = (p2 − p1)/(ρg) + z2 − z1 + (v2² − v1²)/(2g); P = 2πnT, or η_motor P_el; η = ρgQH/P; each translated by its own speed");
        reduction
                .points()
                .forEach(point -> table.row(
                        point.row(),
                        point.flow(),
                        point.head(),
                        point.power(),
                        point.efficiency(),
                        point.flow() / point.ratio(),
                        point.head() / point.ratio() / point.ratio(),
                        !point.used()
                                ? "left out"
                                : reduction.isOutOfLine(point)
                                        ? "out of line"
                                        : reduction.isOnCurve(point) ? "" : "not on the curve"));
        return table.build();
    }

    private static void addUncertainty(Reduction reduction, Result.Builder result) {
        TestUncertainty errors = reduction.uncertainty();
        String basis = "At 95 %. "
                + (errors.assumed()
                        ? "Instruments that are not given are assumed at the limit of grade 1"
                        : "From your instruments")
                + (errors.repeated() ? ", with the scatter of repeats" : "; no reading is repeated");
        Map<String, Double> all = new LinkedHashMap<>();
        all.put("flow", errors.flow());
        all.put("head", errors.head());
        if (reduction.points().stream().anyMatch(point -> point.power().isPresent())) {
            all.put("power", errors.power());
            all.put("efficiency", errors.efficiency());
        }
        all.forEach((name, error) -> result.add(
                Value.number("uncertainty." + name, "Uncertainty of " + name, Measure.FRACTION, error)
                        .basis(basis),
                "efficiency".equals(name) ? "√(eQ² + eH² + eP²)" : "√(eS² + eR²), eR = t s/(mean √N)",
                "± " + Numbers.rounded(100 * error, 3) + " %"));
    }

    private static void addSuction(Reduction reduction, int stages, Result.Builder result) {
        if (reduction.series().isEmpty()) {
            return;
        }
        DataTable.Builder table = DataTable.builder(
                        "suction",
                        "Suction series",
                        List.of(
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("npsh3", "NPSH3", Measure.HEAD),
                                Column.number("read_npsh3", "NPSH3 as read", Measure.HEAD),
                                Column.number("lowest_npsh", "Lowest NPSH read", Measure.HEAD)))
                .formula(
                        "NPSH = (p1 + p_baro − pv)/(ρg) + z1 + v1²/(2g), interpolated to where the first stage has lost 3 % of its head");
        List<Series> lines = new ArrayList<>();
        for (SuctionSeries series : reduction.series()) {
            table.row(
                    series.flow(),
                    series.npsh3(stages).map(npsh -> npsh * series.factor()),
                    series.npsh3(stages),
                    series.points().get(series.points().size() - 1).npsh());
            List<CurvePoint> drop = series.points().stream()
                    .map(point -> new CurvePoint(point.npsh() * series.factor(), point.head()))
                    .toList();
            Stream.of(Series.Style.LINE, Series.Style.POINTS)
                    .forEach(style -> lines.add(
                            Series.of(style, drop).coloured(reduction.series().indexOf(series))));
        }
        result.add(table.build())
                .add(Plot.of(
                        "Suction",
                        new Plot.Axis("NPSH", Measure.HEAD, true),
                        new Plot.Axis("Head", Measure.HEAD, false),
                        lines));
    }
}
