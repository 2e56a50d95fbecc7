package org.pumpbench.hydraulics.liquid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * The speed law and the viscosity corrections against three measured multistage pumps. The speed law and HI's constants owe nothing to
 * them. The multistage constants are fitted again here, each time without the pump that they are then scored on.
 */
class ViscousAccuracyTest {
    private static final Path DATA = Path.of("../../../shared/data/viscous.csv");
    private static final int STAGES = 3;
    private static final List<Run> RUNS = new ArrayList<>();

    /** The curves on water for each run, at its density. They keep their best point, which takes long to find. */
    private static final Map<Run, Performance> AS_DENSE = new IdentityHashMap<>();

    /** One curve, with its readings of flow, head and power. */
    private record Run(String pump, double rpm, FluidState fluid, List<double[]> readings, Performance curves) {
        boolean isWater() {
            return !Conversion.isViscous(fluid);
        }

        Run onWater() {
            return RUNS.stream()
                    .filter(run -> run.isWater() && run.pump.equals(pump) && run.rpm == rpm)
                    .findFirst()
                    .orElseThrow();
        }

        /** The RMS error of a prediction up to 1.2 of its best flow, over the highest value of a reference. */
        double error(Performance predicted, double bestFlow, Performance reference, Quantity quantity) {
            Curve curve = predicted.curve(quantity).orElseThrow();
            return Math.sqrt(readings.stream()
                            .filter(point -> point[0] <= Math.min(1.2 * bestFlow, curve.maxFlow()))
                            .mapToDouble(point ->
                                    Math.pow(curve.at(point[0]) - point[quantity == Quantity.HEAD ? 1 : 2], 2))
                            .average()
                            .orElseThrow())
                    / reference.curve(quantity).orElseThrow().peak().value();
        }

        double error(ViscousMethod method, Quantity quantity) {
            Performance water =
                    AS_DENSE.computeIfAbsent(this, run -> onWater().curves.similar(1, 1, fluid.density()));
            Conversion conversion = new Conversion(water, STAGES, 1, 1, fluid, method);
            return error(
                    conversion.curves(),
                    conversion.correction().orElseThrow().flowFactor()
                            * water.bestEfficiency().orElseThrow().flow(),
                    water,
                    quantity);
        }
    }

    @BeforeAll
    static void read() throws IOException {
        assumeTrue(Files.exists(DATA), "The public data has no licence to be shipped, and is not at " + DATA);
        Files.readAllLines(DATA).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(cells -> cells[0] + " " + cells[3], TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rows -> RUNS.add(run(rows)));
    }

    private static Run run(List<String[]> rows) {
        IntToDoubleFunction mean = column -> rows.stream()
                .mapToDouble(cells -> Double.parseDouble(cells[column]))
                .average()
                .orElseThrow();
        FluidState fluid = new FluidState(
                FluidState.Kind.LIQUID, FluidState.ROOM, mean.applyAsDouble(7), 1e-6 * mean.applyAsDouble(8), 0);
        List<double[]> readings = rows.stream()
                .map(cells -> new double[] {
                    Double.parseDouble(cells[4]) / 3600,
                    Double.parseDouble(cells[5]),
                    1000 * Double.parseDouble(cells[6])
                })
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .toList();
        IntFunction<Fit> fit = column -> new Fit(
                readings.stream()
                        .map(point -> new CurvePoint(point[0], point[column]))
                        .toList(),
                FitMethod.AUTOMATIC);
        double rpm = mean.applyAsDouble(2);
        return new Run(
                rows.get(0)[0],
                rpm,
                fluid,
                readings,
                Performance.builder()
                        .speed(rpm / 60)
                        .fluid(fluid)
                        .fit(Quantity.HEAD, fit.apply(1))
                        .fit(Quantity.POWER, fit.apply(2))
                        .build());
    }

    private static List<Run> viscous() {
        return RUNS.stream().filter(run -> !run.isWater()).toList();
    }

    private static double mean(List<Run> runs, ToDoubleFunction<Run> error) {
        return runs.stream().mapToDouble(error).average().orElseThrow();
    }

    private static double printed(String what, double share) {
        System.out.printf(Locale.ROOT, "ACCURACY %s: %.1f %%%n", what, 100 * share);
        return share;
    }

    @Test
    void theSpeedLawHoldsWithinTwoPerCent() {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (Run slow :
                RUNS.stream().filter(run -> run.isWater() && run.rpm < 3500).toList()) {
            Run fast = new Run(slow.pump, 3500, slow.fluid, List.of(), slow.curves).onWater();
            Performance similar =
                    new Conversion(fast.curves, STAGES, slow.rpm / 3500, 1, slow.fluid, ViscousMethod.HI).curves();
            errors.accept(
                    slow.error(similar, similar.bestEfficiency().orElseThrow().flow(), similar, Quantity.HEAD));
        }
        assertEquals(9, errors.getCount());
        printed("speed law, mean", errors.getAverage());
        assertTrue(printed("speed law, worst", errors.getMax()) < 0.02);
    }

    @Test
    void hiIsTooKindAndTheFitIsNot() {
        assertTrue(printed("HI, head", mean(viscous(), run -> run.error(ViscousMethod.HI, Quantity.HEAD))) > 0.1);
        assertTrue(printed(
                        "multistage, head", mean(viscous(), run -> run.error(ViscousMethod.MULTISTAGE, Quantity.HEAD)))
                < 0.05);
        assertTrue(printed(
                        "multistage, power",
                        mean(viscous(), run -> run.error(ViscousMethod.MULTISTAGE, Quantity.POWER)))
                < printed("HI, power", mean(viscous(), run -> run.error(ViscousMethod.HI, Quantity.POWER))));
    }

    @Test
    void aPumpThatIsLeftOutOfTheFitIsWithinFivePerCent() {
        Map<String, ViscousMethod> without = new TreeMap<>();
        for (String pump : List.of("P47", "P100", "HC10000")) {
            List<Run> others =
                    viscous().stream().filter(run -> !run.pump.equals(pump)).toList();
            DoubleFunction<ViscousMethod> withFlow = flow -> new ViscousMethod(
                    flow,
                    least(head -> mean(
                            others,
                            run -> run.error(new ViscousMethod(flow, head, OptionalDouble.empty()), Quantity.HEAD))),
                    OptionalDouble.empty());
            ViscousMethod heads =
                    withFlow.apply(least(flow -> mean(others, run -> run.error(withFlow.apply(flow), Quantity.HEAD))));
            DoubleFunction<ViscousMethod> withDrag =
                    drag -> new ViscousMethod(heads.flow(), heads.head(), OptionalDouble.of(drag / 4));
            without.put(
                    pump,
                    withDrag.apply(least(
                            drag -> mean(others, run -> run.error(withDrag.apply(drag), Quantity.POWER)))));
        }
        printed(
                "left out, power",
                mean(viscous(), run -> run.error(without.getOrDefault(run.pump, ViscousMethod.HI), Quantity.POWER)));
        assertTrue(printed(
                        "left out, head",
                        mean(
                                viscous(),
                                run -> run.error(without.getOrDefault(run.pump, ViscousMethod.HI), Quantity.HEAD)))
                < 0.05);
    }

    /** One test of each pump gives the constants, and its other tests the score. */
    @Test
    void oneTestOfAPumpServesForItsOtherLiquids() {
        Map<Run, ViscousMethod> fitted = new HashMap<>();
        for (Run own : viscous()) {
            if (own.rpm == 3000
                    && own.fluid.viscosity() > 150e-6
                    && fitted.keySet().stream().noneMatch(run -> run.pump.equals(own.pump))
                    && own.fluid.viscosity() < 300e-6) {
                fitted.put(
                        own,
                        ViscousFit.of(own.onWater().curves, own.curves, STAGES, ViscousMethod.HI)
                                .orElseThrow());
            }
        }
        assertEquals(3, fitted.size());
        Map<String, ViscousMethod> byPump = new HashMap<>();
        fitted.forEach((run, method) -> byPump.put(run.pump, method));
        List<Run> others =
                viscous().stream().filter(run -> !fitted.containsKey(run)).toList();
        printed(
                "own test, power",
                mean(others, run -> run.error(byPump.getOrDefault(run.pump, ViscousMethod.HI), Quantity.POWER)));
        assertTrue(printed(
                        "own test, head",
                        mean(others, run -> run.error(byPump.getOrDefault(run.pump, ViscousMethod.HI), Quantity.HEAD)))
                < 0.05);
    }

    /** By golden section, from 0.1 to 0.5. */
    private static double least(DoubleUnaryOperator error) {
        double low = 0.1;
        double high = 0.5;
        while (high - low > 0.01) {
            double step = 0.382 * (high - low);
            if (error.applyAsDouble(low + step) < error.applyAsDouble(high - step)) {
                high -= step;
            } else {
                low += step;
            }
        }
        return (low + high) / 2;
    }
}
