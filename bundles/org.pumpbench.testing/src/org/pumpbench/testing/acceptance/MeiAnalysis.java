package org.pumpbench.testing.acceptance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.state.Site;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.snapshot.Part;
import org.pumpbench.testing.bench.BenchInputs;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The minimum efficiency index of regulation (EU) 547/2012. */
public final class MeiAnalysis implements Analysis {
    private static final Input<String> TYPE = Input.choice(
                    "type",
                    "Type",
                    List.of(
                            new Input.Choice("ESOB", "End suction, own bearings"),
                            new Input.Choice("ESCC", "End suction, close coupled"),
                            new Input.Choice("ESCCi", "In-line"),
                            new Input.Choice("MS-V", "Vertical multistage"),
                            new Input.Choice("MSS", "Submersible multistage")))
            .required()
            .help("The regulation's type of pump.")
            .term("Pump type");
    /** C for an index of 0.10 to 0.70. */
    private static final Map<String, double[]> CONSTANTS = Map.of(
            "ESOB 1450",
            new double[] {132.58, 130.68, 129.35, 128.07, 126.97, 126.10, 124.85},
            "ESOB 2900",
            new double[] {135.60, 133.43, 131.61, 130.27, 129.18, 128.12, 127.06},
            "ESCC 1450",
            new double[] {132.74, 131.20, 129.77, 128.46, 127.38, 126.57, 125.46},
            "ESCC 2900",
            new double[] {135.93, 133.82, 132.23, 130.77, 129.86, 128.80, 127.75},
            "ESCCi 1450",
            new double[] {136.67, 134.60, 133.44, 132.30, 131.00, 130.32, 128.98},
            "ESCCi 2900",
            new double[] {139.45, 136.53, 134.91, 133.69, 132.65, 131.34, 129.83},
            "MS-V 2900",
            new double[] {138.19, 135.41, 134.89, 133.95, 133.43, 131.87, 130.37},
            "MSS 2900",
            new double[] {134.31, 132.43, 130.94, 128.79, 127.27, 125.22, 123.84});

    private static final List<String> POINTS = List.of("part load", "best point", "overload");
    private static final double[] FLOWS = {0.75, 1, 1.1};
    private static final double[] FACTORS = {0.947, 1, 0.985};

    @Override
    public List<Input<?>> inputs() {
        return Stream.<Input<?>>concat(Stream.of(TYPE), BenchInputs.all().stream())
                .toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        String type = request.get(TYPE);
        MachineData pump = request.machine();
        Performance own = curves(request, result);
        double speed = own.speed()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE, "The index needs the speed of the curves."));
        int nominal = 60 * speed < 2100 ? 1450 : 2900;
        double[] row = CONSTANTS.get(type + " " + (type.startsWith("MS") ? 2900 : nominal));
        Performance curves = own.similar((type.startsWith("MS") ? 2900 : nominal) / (60 * speed), 1, own.density());
        BestEfficiencyPoint best = curves.bestEfficiency()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "The index needs the pump's own efficiency or shaft power."));
        Curve efficiency = curves.curve(Quantity.EFFICIENCY).orElseThrow();
        if (!efficiency.covers(0.75 * best.flow()) || !efficiency.covers(1.1 * best.flow() * (1 - 1e-4))) {
            throw AnalysisException.noSolution(
                    "There is no index: the efficiency must be known from 75 to 110 % of the best flow of "
                            + request.format(Measure.FLOW, best.flow()) + ".");
        }
        double ns = Physics.nq(curves.speed().orElseThrow(), best.flow(), best.head() / pump.stages());
        double x = Math.log(ns);
        double y = Math.log(3600 * best.flow());
        double surface = 88.59 * x + 13.46 * y - 11.48 * x * x - 0.85 * y * y - 0.38 * x * y;
        double[] real = DoubleStream.of(FLOWS)
                .map(share -> efficiency.at(share * best.flow()))
                .toArray();
        double[] constants = IntStream.range(0, 3)
                .mapToDouble(point -> surface - 100 * real[point] / FACTORS[point])
                .toArray();
        int governing = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(point -> constants[point]))
                .orElseThrow();
        double index = index(row, constants[governing]);
        result.add(
                        Value.number("mei", "Minimum efficiency index", Measure.NUMBER, index)
                                .basis("Rounded down; 0 stands for below 0.10, and 0.70 for that or more"),
                        "F = 88.59 x + 13.46 y − 11.48 x² − 0.85 y² − 0.38 x y, x = ln ns, y = ln Q; C is the largest of F − η/k",
                        "ns = %s, F = %s, C = %s"
                                .formatted(
                                        Numbers.rounded(ns, 4),
                                        Numbers.rounded(surface, 6),
                                        Numbers.rounded(constants[governing], 6)))
                .add(Value.text(
                                "rating",
                                "MEI",
                                index < 0.1 ? "below 0.10" : (index >= 0.7 ? "≥ " : "") + Numbers.fixed(index, 2))
                        .basis("The EU asks for 0.40")
                        .headline())
                .add(Value.text("governs", "Weakest point", POINTS.get(governing))
                        .term("Governing point")
                        .headline())
                .add(Value.number("ns", "Specific speed", Measure.NUMBER, ns).basis("For a stage, in rpm, m³/s and m"))
                .add(Value.number("c", "C", Measure.NUMBER, constants[governing])
                        .explainedBy("Minimum efficiency index"));
        addPoints(surface, row, efficiency, best, result);
        addScope(type, pump, 60 * speed, best, ns, result);

        return result.build();
    }

    private static void addPoints(
            double surface, double[] row, Curve efficiency, BestEfficiencyPoint best, Result.Builder result) {
        double[] real = DoubleStream.of(FLOWS)
                .map(share -> efficiency.at(share * best.flow()))
                .toArray();
        DataTable.Builder table = DataTable.builder(
                        "points",
                        "The three points",
                        List.of(
                                Column.text("point", "Point"),
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.number("needed_040", "0.40 needs", Measure.FRACTION),
                                Column.number("needed_070", "0.70 needs", Measure.FRACTION)))
                .formula("η ≥ k (F − C), with k = 0.947, 1 and 0.985");
        IntStream.range(0, 3)
                .forEach(point -> table.row(
                        POINTS.get(point),
                        FLOWS[point] * best.flow(),
                        real[point],
                        FACTORS[point] * (surface - row[3]) / 100,
                        FACTORS[point] * (surface - row[6]) / 100));
        List<Series> lines = new ArrayList<>(List.of(Series.of(
                        Series.Style.LINE,
                        new Curve(
                                Math.max(efficiency.minFlow(), 0.5 * best.flow()),
                                Math.min(efficiency.maxFlow(), 1.3 * best.flow()),
                                efficiency::at))
                .named("Pump")));
        for (int level : new int[] {4, 7}) {
            double[] needed = DoubleStream.of(FACTORS)
                    .map(factor -> factor * (surface - row[level - 1]) / 100)
                    .toArray();
            result.add(Value.number(
                            "missing_0" + level + "0",
                            "Short of 0." + level + "0",
                            Measure.FRACTION,
                            Math.max(
                                    0,
                                    IntStream.range(0, 3)
                                            .mapToDouble(point -> needed[point] - real[point])
                                            .max()
                                            .orElseThrow()))
                    .basis("Points of efficiency, at the worst of the three")
                    .headline());
            Stream.of(Series.Style.THIN, Series.Style.POINTS)
                    .forEach(style -> lines.add(Series.of(
                                    style,
                                    DoubleStream.of(FLOWS)
                                            .map(share -> share * best.flow())
                                            .toArray(),
                                    needed)
                            .coloured(level == 4 ? 1 : 2)
                            .named("MEI 0." + level + "0")));
        }
        result.add(table.build())
                .add(Plot.of(
                        "Efficiency",
                        new Plot.Axis("Flow", Measure.FLOW, false),
                        new Plot.Axis("Efficiency", Measure.FRACTION, false),
                        lines));
    }

    /** The regulation rates a new pump with its full impeller, on cold water. Its relief holes are part of it. */
    private static Performance curves(Request request, Result.Builder result) throws AnalysisException {
        MachineData pump = request.machine().selecting("");
        Optional<Performance> source = pump.curves().isEmpty()
                ? Optional.empty()
                : Optional.of(asRated(pump, request).source());
        Optional<Reduction> test = BenchInputs.reduce(
                request.selecting(source.flatMap(pump::part).map(Part::id).orElse("")));
        test.ifPresent(known -> known.findings().forEach(result::add));
        PumpState state =
                asRated(test.map(known -> BenchInputs.applied(pump, known)).orElse(pump), request);
        result.about(state.derivation());
        if (!state.source().origin().isEvidence()) {
            result.add(
                    Finding.warning(
                            "The curves are not measured. Three points of efficiency, which is their usual error, move the index by about 0.2."));
        }
        pump.geometry()
                .outerDiameter()
                .filter(outer -> outer > state.diameter().orElse(outer) * (1 + KnownSets.SAME))
                .ifPresent(outer -> result.add(
                        Finding.warning("The index is for the full impeller of " + request.format(Measure.LENGTH, outer)
                                + ", and there are no curves of that size. Test it uncut.")));
        Geometry shape = pump.geometry();
        if (shape.trimmedTo().isPresent()
                || shape.frontSeal().wornClearance().isPresent()
                || shape.backSeal().wornClearance().isPresent()
                || Site.of(pump, request.units()).fluid().state().kind() != FluidState.Kind.WATER) {
            result.add(
                    Finding.info(
                            "The index is that of the new pump with its full impeller on water, whatever its trim, its wear and its liquid."));
        }
        return state.curves();
    }

    private static PumpState asRated(MachineData pump, Request request) throws AnalysisException {
        return PumpState.builder(pump, request.units())
                .fullImpeller()
                .withoutWear()
                .fluid(FluidSpec.of(FluidState.standard(false)))
                .build();
    }

    static double index(double[] row, double constant) {
        int above =
                (int) DoubleStream.of(row).filter(limit -> constant <= limit).count();
        return above == 0 || above == row.length
                ? above / 10.0
                : Math.floor(10 * (above + (row[above - 1] - constant) / (row[above - 1] - row[above])) + 1e-9) / 100;
    }

    private static void addScope(
            String type, MachineData pump, double rpm, BestEfficiencyPoint best, double ns, Result.Builder result) {
        boolean multistage = type.startsWith("MS");
        double nominal = multistage || rpm >= 2100 ? 2900 : 1450;
        Map<String, Boolean> limits = new LinkedHashMap<>();
        limits.put(
                "a speed near " + (multistage ? "2900" : "1450 or 2900") + " rpm", Math.abs(rpm / nominal - 1) <= 0.1);
        limits.put(
                multistage ? "several stages" : "one stage and one eye",
                multistage ? pump.stages() > 1 : pump.stages() == 1 && !pump.isDoubleSuction());
        limits.put("a specific speed of 6 to 80", multistage || ns >= 6 && ns <= 80);
        limits.put(
                "at least 6 m³/h and at most 150 kW", multistage || 3600 * best.flow() >= 6 && best.power() <= 150e3);
        limits.put(
                "at most " + (nominal == 1450 ? 90 : 140) + " m",
                multistage || best.head() <= (nominal == 1450 ? 90 : 140));
        limits.put(
                "at most 100 m³/h and 25 bar", !"MS-V".equals(type) || 3600 * best.flow() <= 100 && best.head() <= 255);
        limits.put(
                "clean water",
                pump.fluid()
                                .map(fluid -> fluid.kind() == FluidState.Kind.WATER
                                        && fluid.temperature() <= ("MSS".equals(type) ? 363.15 : 393.15))
                                .orElse(true)
                        && pump.geometry().blades().count().orElse(3) > 2);
        List<String> missed =
                limits.keySet().stream().filter(limit -> !limits.get(limit)).toList();
        result.add(Value.flag("in_scope", "Within the regulation's scope", missed.isEmpty())
                .basis("As far as the model tells"));
        if (!missed.isEmpty()) {
            result.add(Finding.warning("The pump is outside the regulation's scope, which for this type is "
                    + String.join(", and ", missed) + ". The index is only a comparison."));
        }
        int rated = "MSS".equals(type) ? 9 : 3;
        if (multistage && pump.stages() != rated) {
            result.add(Finding.warning(
                    "This type is rated with " + rated + " stages, and the pump has " + pump.stages() + "."));
        }
        result.add(
                Finding.info(
                        "The curves are taken at " + (int) nominal
                                + " rpm. Fire-fighting and self-priming pumps are exempt. Our constants for indices other than 0.10 and 0.40, and the factors for part load and overload, are not checked against the regulation's text."));
    }
}
