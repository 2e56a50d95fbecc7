package org.pumpbench.design.prediction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.flow.BladeFlow;
import org.pumpbench.pump.flow.FlowPictures;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/**
 * Puts the flow through an impeller into a result.
 *
 * @param flow what the whole pump delivers
 */
record FlowReport(
        PumpState state,
        PredictedPump prediction,
        ImpellerFlow solved,
        double flow,
        Request request,
        Result.Builder result) {
    /** Below this share of its greatest velocity, the flow is likely to leave the suction face. */
    private static final double LEAST_DECELERATION = 0.5;

    /** The loading at which the liquid stands still on the pressure face. */
    private static final double STANDSTILL = 2;

    /** Above this multiple of the flow, the shockless one is more than the usual incidence explains. */
    private static final double FAR_FROM_SHOCKLESS = 1.4;

    private static final String METHOD = "The flow without friction";
    private static final int POINTS = 41;
    private static final Plot.Axis ALONG = new Plot.Axis("Along the blade, from the nose", Measure.FRACTION, true);

    void add() throws AnalysisException {
        double inner = prediction.throughBlades(flow);
        addValues(inner);
        FlowPictures pictures = new FlowPictures(shape(), solved, inner, speed(), request.units());
        result.add(pictures.blade("Velocity", FlowPictures.Field.VELOCITY, true))
                .add(pictures.blade("Pressure", FlowPictures.Field.PRESSURE, true));
        if (shape() instanceof CurvedShape curved) {
            result.add(pictures.meridian(curved));
        }
        result.add(loading(inner))
                .add(new Plot(
                        "Faces",
                        ALONG,
                        Stream.of(FlowPictures.Field.values())
                                .map(field -> faces(field, inner))
                                .toList()))
                .add(cavitation())
                .add(table(inner));
        addFindings(inner);
    }

    private ImpellerShape shape() {
        return prediction.stage().model().channel().shape();
    }

    private double speed() {
        return prediction.stage().model().speed();
    }

    /** The flow of the pump at which so much goes through the blades of one eye. */
    private double delivered(double inner) {
        double guess = Math.min(prediction.end(), inner);
        return prediction.eyes()
                * Math.max(
                        0,
                        inner
                                - prediction
                                        .stage()
                                        .model()
                                        .at(Math.max(0, guess))
                                        .leakage());
    }

    private void addValues(double inner) {
        int stages = state.machine().stages();
        double density = state.curves().density();
        BladeFlow middle = solved.middle();
        String onMiddle = solved.lines().size() > 1 ? "On the middle surface" : "Behind the nose";
        double torque = density * stages * prediction.eyes() * solved.mean(line -> line.torque(inner, speed()));
        result.add(Value.number("flow", "At", Measure.FLOW, flow).term("Flow").headline());
        add(
                Value.number("euler_head", "Euler's head", Measure.HEAD, stages * solved.head(inner, speed()))
                        .headline(),
                "Before all losses, for all stages");
        add(loadingValue(middle.loading(inner, speed())), onMiddle + "; the customary limit is 0.7 to 1");
        add(
                Value.number("shockless_flow", "Shockless at", Measure.FLOW, delivered(middle.shockless(speed())))
                        .term("Shockless flow")
                        .headline(),
                onMiddle.replace("Behind the nose", "The flow divides on the nose"));
        add(
                Value.number(
                                "npsh_inception",
                                "First bubbles",
                                Measure.HEAD,
                                solved.most(line -> line.inception(inner, speed())))
                        .term("NPSH of the first bubbles")
                        .headline(),
                "From the lowest pressure on any surface; well above NPSH3");
        add(
                Value.number("deceleration", "Deceleration", Measure.NUMBER, deceleration(inner)),
                "w at the outlet over the greatest on the suction face, on the worst surface");
        add(
                Value.number("reverse_flow", "Reverse flow below", Measure.FLOW, delivered(middle.reversing(speed()))),
                onMiddle + "; the liquid then runs backwards on the pressure face");
        add(
                Value.number("impeller_flow", "Flow through the impeller", Measure.FLOW, prediction.eyes() * inner),
                "With the leakage of the new front seal");
        add(
                Value.number("blade_torque", "Torque of the blades", Measure.TORQUE, torque),
                "From the pressures on the faces");
        add(
                Value.number(
                        "torque_balance",
                        "That torque over the swirl's",
                        Measure.FRACTION,
                        torque
                                / (density
                                        * stages
                                        * prediction.eyes()
                                        * inner
                                        * solved.swirl().at(inner, speed()))),
                "A check of the solution");
        if (state.curves().head().covers(flow)) {
            result.add(Value.number(
                            "head",
                            "Head of the pump",
                            Measure.HEAD,
                            state.curves().head().at(flow))
                    .basis("From the curves of the pump as it is"));
        }
        result.add(
                new Step(
                        METHOD,
                        "r2 c2u = z Γ/2π; Hth = ω r2 c2u/g; p/ρ + w²/2 − u²/2 is constant; loading = (w_suction − w_pressure)/w_mean",
                        "For an eye: QL = " + request.format(Measure.FLOW, inner) + ", c2u = "
                                + request.format(
                                        Measure.VELOCITY,
                                        solved.swirl().at(inner, speed())
                                                / middle.place(1).r()),
                        "Vortex panels on each stream surface. It knows no boundary layer, and is good for what a change of shape does."));
    }

    private static Value loadingValue(double loading) {
        Value value = Value.number("max_loading", "Loading", Measure.NUMBER, loading)
                .term("Greatest blade loading")
                .headline();
        return loading >= STANDSTILL ? value.alarm() : value;
    }

    private void add(Value value, String basis) {
        result.add(value.basis(basis).explainedBy(METHOD));
    }

    private double deceleration(double inner) {
        return -solved.most(line ->
                -line.leaving(inner, speed()) / Math.max(line.leaving(inner, speed()), line.fastest(inner, speed())));
    }

    private String name(BladeFlow line) {
        return line == solved.middle() ? "Middle" : line.flowShare() == 0 ? "Hub" : "Shroud";
    }

    private Series styled(BladeFlow line, Series series) {
        Series named = series.named(name(line)).coloured(line == solved.middle() ? 0 : 1 + (int) line.flowShare());
        return line == solved.middle() ? named.main() : named;
    }

    private Plot loading(double inner) {
        List<Series> series = new ArrayList<>();
        series.add(Series.of(Series.Style.DASHED, new double[] {0, 1}, new double[] {
                    BladeFlow.MOST_LOADING, BladeFlow.MOST_LOADING
                })
                .coloured(Series.GREY)
                .named("Customary limit"));
        solved.lines()
                .forEach(line -> series.add(styled(
                        line,
                        Series.of(
                                line == solved.middle() ? Series.Style.LINE : Series.Style.THIN,
                                line.stations().stream()
                                        .mapToDouble(BladeFlow.Station::along)
                                        .toArray(),
                                line.stations().stream()
                                        .mapToDouble(station -> station.loading(inner, speed()))
                                        .toArray()))));
        return Plot.of("Loading", ALONG, new Plot.Axis("Loading", Measure.NUMBER, true), series);
    }

    /** One loop for each surface: from the tail along the pressure face, round the nose, and along the suction face. */
    private Plot.Panel faces(FlowPictures.Field field, double inner) {
        return new Plot.Panel(
                field.axis(),
                solved.lines().stream()
                        .map(line -> {
                            List<BladeFlow.Panel> loop = new ArrayList<>(line.pressure());
                            Collections.reverse(loop);
                            loop.addAll(line.suction());
                            return styled(
                                    line,
                                    Series.of(
                                            line == solved.middle() ? Series.Style.LINE : Series.Style.THIN,
                                            loop.stream()
                                                    .mapToDouble(BladeFlow.Panel::along)
                                                    .toArray(),
                                            loop.stream()
                                                    .mapToDouble(panel -> field.of(panel, inner, speed()))
                                                    .toArray()));
                        })
                        .toList());
    }

    private Plot cavitation() {
        double last = Math.max(1.1 * flow, prediction.eyes() * prediction.end());
        double[] flows = IntStream.range(0, POINTS)
                .mapToDouble(step -> last * (0.3 + 0.7 * step / (POINTS - 1)))
                .toArray();
        double[] inner = DoubleStream.of(flows).map(prediction::throughBlades).toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.of(
                        Series.Style.LINE,
                        flows,
                        DoubleStream.of(inner)
                                .map(each -> solved.most(line -> line.inception(each, speed())))
                                .toArray())
                .named("First bubbles")
                .main());
        solved.lines().stream()
                .filter(line -> line != solved.middle())
                .forEach(line -> series.add(styled(
                        line,
                        Series.of(
                                Series.Style.THIN,
                                flows,
                                DoubleStream.of(inner)
                                        .map(each -> line.inception(each, speed()))
                                        .toArray()))));
        state.curves()
                .curve(Quantity.NPSHR)
                .ifPresent(curve -> series.add(Series.of(Series.Style.DASHED, curve)
                        .coloured(Series.GREY)
                        .named("NPSH3")));
        if (state.npshAvailable(flow).isPresent()) {
            series.add(Series.of(
                            Series.Style.DASHED,
                            flows,
                            DoubleStream.of(flows)
                                    .map(each -> state.npshAvailable(each).orElse(0.0))
                                    .toArray())
                    .coloured(3)
                    .named("Available"));
        }
        series.add(Series.marker(flow, solved.most(line -> line.inception(prediction.throughBlades(flow), speed()))));
        return Plot.of(
                "Cavitation",
                new Plot.Axis("Flow", Measure.FLOW, true),
                new Plot.Axis("NPSH", Measure.HEAD, true),
                series);
    }

    private DataTable table(double inner) {
        DataTable.Builder table = DataTable.builder(
                        "streamlines",
                        "Each stream surface",
                        List.of(
                                Column.text("line", "Surface"),
                                Column.number("inflow", "cm at the edge", Measure.VELOCITY),
                                Column.number("euler_head", "Euler's head", Measure.HEAD),
                                Column.number("max_loading", "Loading", Measure.NUMBER),
                                Column.number("deceleration", "Deceleration", Measure.NUMBER),
                                Column.number("shockless_flow", "Shockless", Measure.FLOW),
                                Column.number("reverse_flow", "Reverse flow below", Measure.FLOW),
                                Column.number("npsh_inception", "First bubbles", Measure.HEAD),
                                Column.number("length", "Blade length", Measure.LENGTH)))
                .formula("The flow from blade to blade on that surface; the head is that of one stage");
        solved.lines()
                .forEach(line -> table.row(
                        name(line),
                        line.inflow(inner),
                        2 * Math.PI * speed() * line.swirl().at(inner, speed()) / Physics.G,
                        line.loading(inner, speed()),
                        line.leaving(inner, speed())
                                / Math.max(line.leaving(inner, speed()), line.fastest(inner, speed())),
                        delivered(line.shockless(speed())),
                        delivered(line.reversing(speed())),
                        line.inception(inner, speed()),
                        line.length()));
        return table.build();
    }

    /** A sentence on hub or shroud, where that bears more than both the middle and the limit. */
    private String besideTheMiddle(double inner) {
        BladeFlow worst =
                Collections.max(solved.lines(), Comparator.comparingDouble(line -> line.loading(inner, speed())));
        double most = worst.loading(inner, speed());
        return most > Math.max(BladeFlow.MOST_LOADING, solved.middle().loading(inner, speed()))
                ? " At the " + name(worst).toLowerCase(Locale.ROOT) + " it is " + Numbers.rounded(most, 3)
                        + (most >= STANDSTILL ? ", with reverse flow." : ".")
                : "";
    }

    private void addFindings(double inner) throws AnalysisException {
        double loading = solved.middle().loading(inner, speed());
        String beside = besideTheMiddle(inner);
        if (inner < solved.middle().reversing(speed())) {
            result.add(Finding.warning(
                    "The loading is so high that, without friction, the liquid runs backwards on the pressure face. That is usual with few blades or a low specific speed. "
                            + "More blades, a longer wrap or a narrower outlet lessen it." + beside));
        } else if (loading > BladeFlow.MOST_LOADING) {
            result.add(Finding.warning("The loading of " + Numbers.rounded(loading, 3)
                    + " is above the customary limit of 0.7 to 1. Drag its peak down in the editor's tab Impeller, under Flow. If that is not enough, add a blade."
                    + beside));
        } else if (!beside.isEmpty()) {
            result.add(Finding.warning("On the middle surface the loading is within the customary limit." + beside));
        }
        double shockless = delivered(solved.middle().shockless(speed()));
        if (request.find(FlowAnalysis.FLOW).isEmpty() && shockless > FAR_FROM_SHOCKLESS * flow) {
            result.add(Finding.warning("The blades are shockless only at " + request.format(Measure.FLOW, shockless)
                    + ", far above this flow. Flatter blades near the nose bring that down."));
        }
        if (deceleration(inner) < LEAST_DECELERATION) {
            result.add(
                    Finding.warning("On the suction face the flow slows to " + Numbers.rounded(deceleration(inner), 2)
                            + " of its greatest velocity, and is likely to separate below 0.5."));
        }
        if (!state.curves().head().covers(flow)) {
            result.add(Finding.warning("The pump's curve does not reach this flow."));
        }
        if (shape().sizes().isOpen()) {
            result.add(Finding.info("The flow over the tips of a semi-open impeller is left out."));
        }
        if (Stream.of("holes", "wear", "liquid").anyMatch(state::has)) {
            result.add(
                    Finding.info(
                            "The leakage is that of the new front seal in water, and the flow has no friction. Only the torque follows the density."));
        }
    }
}
