package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Puts the runs of a case into a result, as points over the predicted curves. */
record CfdReport(
        Domain domain, PredictedPump prediction, Performance predicted, Request request, Result.Builder result) {
    /** The angular momentum must match the torque this well. */
    private static final double BALANCED = 0.1;

    private static final List<Column> COLUMNS = List.of(
            Column.text("mesh", "Mesh"),
            Column.number("flow", "Flow", Measure.FLOW),
            Column.number("head", "Head", Measure.HEAD),
            Column.number("power", "Shaft power", Measure.POWER),
            Column.number("efficiency", "Efficiency", Measure.FRACTION),
            Column.flag("converged", "Settled"),
            Column.number("predicted_head", "Predicted head", Measure.HEAD),
            Column.number("predicted_power", "Predicted power", Measure.POWER),
            Column.number("euler_head", "Head from the torque", Measure.HEAD),
            Column.number("head_spread", "Spread over positions", Measure.HEAD),
            Column.number("momentum_ratio", "Angular momentum over torque", Measure.NUMBER),
            Column.number("axial_thrust", "Axial thrust", Measure.FORCE),
            Column.number("cells", "Cells", Measure.NUMBER),
            Column.number("iterations", "Iterations", Measure.NUMBER),
            Column.number("positions", "Positions", Measure.NUMBER));

    /** The runs of one flow on one mesh, at each position of the blades. */
    private record Point(List<Solution> runs) {
        double mean(ToDoubleFunction<Solution> value) {
            return runs.stream().mapToDouble(value).average().orElseThrow();
        }

        Job job() {
            return runs.get(0).job();
        }

        boolean isSettled() {
            return runs.stream().allMatch(Solution::isSettled);
        }
    }

    List<SimulatedPoint> add(List<Solution> runs) throws IOException {
        MachineData pump = domain.sizes().machine();
        double speed = predicted.speed().orElseThrow();
        FluidState fluid = predicted.fluid();
        List<SimulatedPoint> simulated = new ArrayList<>();
        List<Point> points = runs.stream()
                .collect(Collectors.groupingBy(
                        run -> new Job(run.job().mesh(), run.job().flow(), 0), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Point::new)
                .toList();
        DataTable.Builder table = DataTable.builder("points", "Simulated points", COLUMNS)
                .formula(
                        "The rise of the flow-weighted total pressure, and the torque, as means of the last 100 iterations and of the positions");
        CurveChart chart = new CurveChart(pump)
                .curves(
                        predicted
                                .withoutCurves()
                                .curve(Quantity.HEAD, predicted.head())
                                .curve(
                                        Quantity.POWER,
                                        predicted.curve(Quantity.POWER).orElseThrow())
                                .build(),
                        Series.Style.DASHED,
                        "",
                        series -> series.named("Predicted").coloured(Series.GREY));
        for (Point point : points) {
            double flow = point.job().flow();
            double head = pump.stages() * point.mean(Solution::head);
            double ofBlades = 2 * Math.PI * speed * fluid.density() * point.mean(Solution::torque);
            double power = prediction.shaftPower(flow, ofBlades, domain.hasSideGaps() ? 0 : fluid.density());
            double useful = fluid.density() * Physics.G * flow;
            DoubleSummaryStatistics heads =
                    point.runs().stream().mapToDouble(Solution::head).summaryStatistics();
            table.row(
                    point.job().mesh().id(),
                    flow,
                    head,
                    power,
                    useful * head / power,
                    point.isSettled(),
                    predicted.head().at(flow),
                    predicted.curve(Quantity.POWER).orElseThrow().at(flow),
                    pump.stages() * ofBlades / useful,
                    pump.stages() * (heads.getMax() - heads.getMin()),
                    balance(point),
                    Optional.of(pump.stages()
                                    * fluid.density()
                                    * point.mean(run -> run.axial() + run.inletPressure() * domain.dryArea()))
                            .filter(thrust -> domain.hasSideGaps()),
                    (double) Math.round(point.mean(Solution::cells)),
                    point.runs().stream().mapToInt(Solution::iterations).min().orElseThrow(),
                    point.runs().size());
            String name = "Simulated, " + point.job().mesh().id() + (point.isSettled() ? "" : ", not settled");
            Map.of(Quantity.HEAD, head, Quantity.POWER, power, Quantity.EFFICIENCY, useful * head / power)
                    .forEach((quantity, value) -> chart.add(
                            quantity,
                            Series.marker(flow, value)
                                    .named(name)
                                    .coloured(
                                            point.isSettled()
                                                    ? 2 * point.job().mesh().ordinal()
                                                    : 1)));
            addFindings(point, points);
            simulated.add(new SimulatedPoint(speed, flow, head, power, useful * head / power, point.isSettled()));
        }
        result.add(table.build()).add(chart.plot("Curves"));
        addPictures(runs);
        return simulated;
    }

    private void addPictures(List<Solution> runs) throws IOException {
        MachineData pump = domain.sizes().machine();
        Optional<Solution> shown = runs.stream()
                .max(Comparator.comparing((Solution run) -> run.job().mesh())
                        .thenComparing(run -> -Math.abs(run.job().flow() - prediction.matchedFlow())));
        if (shown.isPresent()) {
            MidPlane.of(shown.get(), predicted.density(), request.units()).forEach(result::add);
            result.add(Finding.info("A steady run with frozen blades and smooth walls is no test. Leakage"
                    + (domain.hasSideGaps() ? "" : ", disk friction")
                    + " and mechanical losses are added from the loss model."));
        }
        Sizes sizes = domain.sizes();
        if (sizes.isOpen() || sizes.holes() > 0 || pump.geometry().trimmedTo().isPresent() || pump.stages() > 1) {
            result.add(Finding.warning("One stage is simulated, closed and untrimmed, and without relief holes."));
        }
    }

    private void addFindings(Point point, List<Point> all) {
        String at = "At " + request.format(Measure.FLOW, point.job().flow()) + " on the "
                + point.job().mesh().id() + " mesh, ";
        if (!point.isSettled()) {
            result.add(Finding.warning(at + "head and torque have not settled, and still move by "
                    + Numbers.rounded(
                            100
                                    * point.runs().stream()
                                            .mapToDouble(Solution::swing)
                                            .max()
                                            .orElseThrow(),
                            2) + " %. Run it further, with more --iterations."));
        } else if (balance(point)
                .filter(ratio -> Math.abs(ratio - 1) > BALANCED)
                .isPresent()) {
            result.add(
                    Finding.warning(
                            at
                                    + "the angular momentum that the water takes up misses the torque by over 10 %. Try a finer mesh."));
        }
        if (point.runs().stream().anyMatch(Solution::hasSteppedZone)) {
            result.add(Finding.warning(at + "the turning zone has a stepped rim from an earlier release,"
                    + " which disturbs the flow. Simulate the pump again in a new folder."));
        }
        if (point.job().flow() < prediction.matchedFlow() / 2) {
            result.add(Finding.warning(at + "the flow is under half the best one, where a steady run is poor."));
        }
        all.stream()
                .filter(other -> other.job().flow() == point.job().flow()
                        && other.job().mesh().ordinal() < point.job().mesh().ordinal())
                .forEach(other -> result.add(Finding.info(at + "the head is " + change(point, other, Solution::head)
                        + " and the torque " + change(point, other, Solution::torque) + " against the "
                        + other.job().mesh().id() + " one.")));
    }

    /** What the casing takes from the water, and what leaves with it, over what the impeller gives. */
    private Optional<Double> balance(Point point) {
        return point.runs().stream().allMatch(run -> run.taken().isPresent())
                ? Optional.of(point.mean(run -> run.taken().orElseThrow()) / point.mean(Solution::torque))
                        .filter(Double::isFinite)
                : Optional.empty();
    }

    private static String change(Point point, Point from, ToDoubleFunction<Solution> value) {
        return String.format(Locale.ROOT, "%+.1f %%", 100 * (point.mean(value) / from.mean(value) - 1));
    }
}
