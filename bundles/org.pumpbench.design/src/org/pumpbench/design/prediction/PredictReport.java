package org.pumpbench.design.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.MeanLine;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.losses.Stability;
import org.pumpbench.pump.losses.Stage;
import org.pumpbench.pump.losses.Trust;
import org.pumpbench.pump.spi.HeadLoss;
import org.pumpbench.pump.state.BestPoint;
import org.pumpbench.pump.state.ValuesAt;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Puts a prediction into a result. */
record PredictReport(PumpState state, PredictedPump prediction, Request request, Result.Builder result) {
    /** Real curves that are further than this share from the model's are suspect. */
    private static final double SUSPECT = 0.16;

    private static final String MODEL = "The loss model";
    private static final List<String> LOSSES = List.of(
            "Impeller friction",
            "Deceleration",
            "Incidence",
            "Outlet",
            "Volute mismatch",
            "Volute friction",
            "Cone",
            "Blade loading");
    private static final int POINTS = 16;

    void add() throws AnalysisException {
        MachineData pump = pump();
        Performance curves = state.curves();
        Optional<MachineData> then = Baseline.of(pump, state.source());
        Optional<Performance> known =
                state.source().origin().isEvidence() ? Optional.of(before(then)) : Optional.empty();
        String basis = known.isPresent()
                ? "The pump's own curves, changed by the loss model"
                : pump.part(state.source()).isPresent()
                        ? "The pump's estimated curves, changed by the loss model"
                        : "By " + prediction.model().name();
        double flow = request.find(PredictInputs.FLOW)
                .or(() -> pump.duty().map(Duty::flow))
                .orElse(Math.min(prediction.matchedFlow(), curves.head().maxFlow()));
        result.add(Value.number("flow", "At", Measure.FLOW, flow).term("Flow").headline());
        ValuesAt.of(curves, flow, Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)
                .forEach(value ->
                        result.add(value.basis(basis).explainedBy(MODEL).headline()));
        if (!curves.head().covers(flow)) {
            result.add(Finding.warning("The curve runs from "
                    + request.format(Measure.FLOW, curves.head().minFlow()) + " to "
                    + request.format(Measure.FLOW, curves.head().maxFlow()) + ", so there are no numbers at "
                    + request.format(Measure.FLOW, flow) + "."));
        }
        addBest(curves, basis);
        Stability.of(curves).ifPresent(this::addStability);
        Trust trust = prediction.trust();
        addChart(curves, known, trust);
        if (known.isEmpty()) {
            trust.finding(request.units()).ifPresent(result::add);
        } else if (trust.band().isEmpty() && state.has("geometry")) {
            result.add(
                    Finding.warning(
                            "The geometry is far from those that the loss model knows, so the predicted change may be wrong by more than its band."));
        }
        addLosses(flow);
        addFindings();
        result.add(pump, curves);
        if (known.isPresent()) {
            addCalibration(state.source(), then.orElse(pump), then.isPresent());
        }
    }

    private MachineData pump() {
        return state.machine();
    }

    /** The pump as it is, but with the geometry that its real curves hold for. */
    private Performance before(Optional<MachineData> then) throws AnalysisException {
        return then.isEmpty() || Baseline.isSame(then.get(), pump())
                ? state.curves()
                : PumpState.builder(then.get(), request.units())
                        .speed(state.speed().orElseThrow())
                        .build()
                        .curves();
    }

    private void addCalibration(Performance known, MachineData then, boolean marked) throws AnalysisException {
        double outer = then.geometry().outerDiameter().orElseThrow();
        int stages = pump().part(known)
                .flatMap(set -> set.number("stages"))
                .map(Double::intValue)
                .orElse(then.stages());
        PredictedPump before = PredictedPump.of(
                then.copy().stages(stages).build(),
                known.speed().orElse(state.speed().orElseThrow()),
                request.units());
        double flow = Math.max(known.head().minFlow(), Math.min(known.head().maxFlow(), before.matchedFlow()));
        double ratio = known.head().at(flow)
                / before.curves()
                        .head()
                        .scaled(
                                known.diameter().orElse(outer) / outer,
                                Math.pow(known.diameter().orElse(outer) / outer, 2))
                        .at(flow);
        result.add(
                Value.number("calibration", "Real head over the model's", Measure.NUMBER, ratio)
                        .basis("At " + request.format(Measure.FLOW, flow)),
                "H = H_real × H_model(now)/H_model(then), at flows in the ratio of the matched ones",
                Numbers.rounded(ratio, 4));
        result.add(
                Finding.info("Calibrated to the pump's " + known.origin().name().toLowerCase(Locale.ROOT) + " curves. "
                        + (marked
                                ? ""
                                : "They are taken to be of the model's geometry as it is now; press Follow geometry (--output) before you change it. ")
                        + "The band is half the predicted change, which is an assumption."));
        if (!(Math.abs(ratio - 1) < SUSPECT)) {
            result.add(Finding.warning("The real head is " + Numbers.rounded(ratio, 3)
                    + " times what this geometry should give. Check the dimensions, the stages and the speed."));
        }
    }

    private void addBest(Performance curves, String basis) {
        curves.bestEfficiency().ifPresent(best -> {
            result.add(Value.number("best_flow", "Best flow", Measure.FLOW, best.flow())
                            .basis(basis)
                            .explainedBy(MODEL))
                    .add(Value.number("best_efficiency", "Best efficiency", Measure.FRACTION, best.efficiency())
                            .basis(basis)
                            .explainedBy(MODEL));
        });
        result.add(BestPoint.table(pump(), curves));
    }

    private void addStability(Stability stability) {
        result.add(Value.number("head_rise", "Head rise to shut-off", Measure.FRACTION, stability.rise())
                        .basis("From the best point")
                        .explainedBy(MODEL))
                .add(Value.flag("stable", "Stable curve", stability.isStable())
                        .basis("The head falls from shut-off on, and by 5 % or more to the best point")
                        .explainedBy(MODEL));
        stability.warning(request.units()).ifPresent(result::add);
    }

    private void addChart(Performance curves, Optional<Performance> known, Trust trust) {
        double scale = curves.head()
                .at(Math.min(prediction.bestFlow(), 0.9 * curves.head().maxFlow()));
        boolean banded = known.isPresent() || trust.band().isPresent();
        if (known.isEmpty()) {
            trust.band()
                    .ifPresent(share ->
                            result.add(Value.number("head_band", "Band of the head, ±", Measure.FRACTION, share)
                                    .basis("Of the head at the best point, for nine of ten points")
                                    .explainedBy(MODEL)));
        }
        List<CurvePoint> band = new ArrayList<>();
        DataTable.Builder table = DataTable.builder(
                        "band",
                        "Band of the head",
                        List.of(
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head_low", "At least", Measure.HEAD),
                                Column.number("head_high", "At most", Measure.HEAD)))
                .formula(
                        known.isPresent()
                                ? "± half the predicted change"
                                : "± a share of the head at the best point; none where the model knows no such pump");
        for (CurvePoint point : banded ? curves.head().sample(POINTS) : List.<CurvePoint>of()) {
            double half = known.map(set -> Math.abs(point.value() - set.head().at(point.flow())) / 2)
                    .orElseGet(() -> trust.band().orElseThrow() * scale);
            band.add(new CurvePoint(point.flow(), point.value() + half));
            band.add(0, new CurvePoint(point.flow(), point.value() - half));
            table.row(point.flow(), point.value() - half, point.value() + half);
        }
        CurveChart chart = new CurveChart(pump());
        if (banded) {
            chart.add(
                    Quantity.HEAD, Series.of(Series.Style.AREA, band).named(known.isPresent() ? "Band" : "90 % band"));
        }
        known.ifPresent(set -> chart.curves(
                set,
                Series.Style.LINE,
                "",
                series -> series.coloured(Series.GREY).named("Real")));
        chart.curves(curves, Series.Style.DASHED, "", series -> series.named("Predicted"));
        pump().duty().ifPresent(duty -> chart.duty(duty, curves));
        result.add(chart.plot("Curves")).add(table.build());
    }

    private List<String> names() {
        return pump().hasDiffuser()
                ? LOSSES.stream()
                        .map(name -> "Cone".equals(name) ? "Channel and crossover" : name.replace("Volute", "Diffuser"))
                        .toList()
                : LOSSES;
    }

    private void addLosses(double shown) {
        MachineData pump = pump();
        Stage stage = prediction.stage();
        double factor = pump.stages();
        List<MeanLine.Point> points = IntStream.range(0, POINTS)
                .mapToObj(step -> stage.model().at(prediction.end() * step / (POINTS - 1)))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.number("flow", "Flow", Measure.FLOW),
                Column.number("leakage", "Leakage", Measure.FLOW),
                Column.number("euler_head", "Euler's head", Measure.HEAD)));
        Stream.of(HeadLoss.values())
                .forEach(loss -> columns.add(Column.number(
                        loss.name().toLowerCase(Locale.ROOT), names().get(loss.ordinal()), Measure.HEAD)));
        columns.add(Column.number("recirculation", "Recirculation", Measure.HEAD));
        DataTable.Builder table = DataTable.builder("losses", "Losses of head", columns)
                .formula(
                        "Euler's head less all of these is the head from the geometry alone; recirculation is what the others miss at low flow");
        List<double[]> rows = points.stream()
                .map(point -> DoubleStream.concat(
                                DoubleStream.of(point.losses()).map(loss -> factor * loss),
                                DoubleStream.of(factor * point.head() - pump.stages() * stage.head(point.flow())))
                        .toArray())
                .toList();
        double[] flows = points.stream()
                .mapToDouble(point -> prediction.eyes() * point.flow())
                .toArray();
        IntStream.range(0, POINTS)
                .forEach(row -> table.row(DoubleStream.concat(
                                DoubleStream.of(
                                        flows[row],
                                        prediction.eyes() * points.get(row).leakage(),
                                        factor * points.get(row).theory()),
                                DoubleStream.of(rows.get(row)))
                        .boxed()
                        .toArray()));
        List<Series> stack = new ArrayList<>();
        for (int loss = 0; loss <= LOSSES.size(); loss++) {
            List<CurvePoint> outline = new ArrayList<>();
            for (int row = 0; row < POINTS; row++) {
                double below = DoubleStream.of(rows.get(row)).limit(loss).sum();
                outline.add(new CurvePoint(flows[row], below + Math.max(0, rows.get(row)[loss])));
                outline.add(0, new CurvePoint(flows[row], below));
            }
            int colour = loss < LOSSES.size() ? loss : Series.GREY;
            stack.add(Series.of(Series.Style.AREA, outline)
                    .coloured(colour)
                    .named(loss < LOSSES.size() ? names().get(loss) : "Recirculation"));
            stack.add(Series.of(Series.Style.THIN, outline.subList(POINTS, 2 * POINTS))
                    .coloured(colour));
        }
        MeanLine.Point at = stage.model().at(Math.min(prediction.end(), shown / prediction.eyes()));
        result.add(table.build())
                .add(Plot.of(
                        "Losses",
                        new Plot.Axis("Flow", Measure.FLOW, true),
                        new Plot.Axis("Head lost", Measure.HEAD, true),
                        stack))
                .add(
                        new Step(
                                MODEL,
                                "H = u2 c2u/g − Σ losses; P = ρg Hth (Q + Qs) + P0 + recirculation",
                                "For an eye and a stage: γ = %s, Hth = %s, losses %s, Qs = %s, P0 = %s"
                                        .formatted(
                                                Numbers.rounded(
                                                        stage.model().channel().slip(), 4),
                                                request.format(Measure.HEAD, at.theory()),
                                                request.format(Measure.HEAD, at.theory() - at.head()),
                                                request.format(Measure.FLOW, at.leakage()),
                                                request.format(Measure.POWER, stage.constantPower())),
                                "By " + prediction.model().name()
                                        + ". The slip γ and the losses in the impeller come from the flow through it. P0 is disk friction, bearings and seal."));
    }

    private void addFindings() {
        MachineData pump = pump();
        Sizes sizes = new Sizes(pump);

        List<String> lacking = Housings.lacking(pump).stream()
                .map(dimension -> dimension.label().toLowerCase(Locale.ROOT))
                .toList();
        if (!lacking.isEmpty()) {
            result.add(Finding.warning((pump.hasDiffuser() ? "The " : "The volute's ") + String.join(", ", lacking)
                    + " is assumed to suit the impeller. It sets the best flow, so give the real one."));
        }
        if (pump.hasDiffuser()) {
            result.add(Finding.info(
                    "The diffuser's losses are Gülich's, as other programs have them. The loss of its crossover and its head at shut-off are quoted from memory. "
                            + "No diffuser pump took part in the fit of the standard model."));
        }
        if (sizes.isOpen()) {
            result.add(Finding.warning(
                    "The impeller is taken as closed. The gap of a semi-open one costs some head and efficiency."));
        }
        if (prediction.model().formula().isPresent()) {
            result.add(Finding.info(
                    "The band is that of the standard model. Nothing has checked it for the formulas of the plug-in."));
        }
        if (Stream.of("trim", "stack", "balancing", "filing", "holes", "wear", "vanes", "liquid")
                .anyMatch(state::has)) {
            result.add(
                    Finding.info(
                            "The losses are those of the full, new impeller on water, without relief holes. The curves are those of the pump as it is."));
        }
    }
}
