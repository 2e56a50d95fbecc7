package org.pumpbench.testing.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.bench.Point;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.Part;
import org.pumpbench.testing.bench.ReduceAnalysis;
import org.pumpbench.units.UnitSystem;

/** Expected values are the method's check values. */
class ReductionTest {
    private static Reduction reduce(Part test) {
        return new Reduction(MachineData.builder("P").build(), test, UnitSystem.METRIC);
    }

    @Test
    void theSyntheticRecord() {
        Reduction reduction = reduce(Records.test());
        List<Point> points = reduction.points();
        assertArrayEquals(
                new double[] {0, 29.25, 58.66, 78.35, 97.12, 103.05, 117.89, 132.76},
                points.stream().mapToDouble(point -> 3600 * point.flow()).toArray(),
                0.006);
        assertArrayEquals(
                new double[] {58.00, 57.63, 55.31, 52.69, 49.38, 48.17, 44.80, 40.92},
                points.stream().mapToDouble(Point::head).toArray(),
                0.007);
        assertArrayEquals(
                new double[] {7591, 10957, 14155, 16157, 18026, 18595, 19982, 21316},
                points.stream()
                        .mapToDouble(point -> point.power().orElseThrow())
                        .toArray(),
                1.5);
        assertArrayEquals(
                new double[] {0, 41.84, 62.34, 69.48, 72.34, 72.59, 71.86, 69.29},
                points.stream()
                        .mapToDouble(point -> 100 * point.efficiency().orElseThrow())
                        .toArray(),
                0.006);
        BestEfficiencyPoint best =
                reduction.curves().orElseThrow().bestEfficiency().orElseThrow();
        assertArrayEquals(
                new double[] {104.8, 47.80, 72.61},
                new double[] {3600 * best.flow(), best.head(), 100 * best.efficiency()},
                0.06);
        assertEquals(List.of(), reduction.findings());
    }

    /** At 102 m³/h the bores and heights add 0.4 + 0.956 m. */
    @Test
    void aSuctionSeries() {
        double[] inlets = {0, -40, -55, -62, -66, -69};
        double[] heads = {50.7, 50.7, 50.5, 49.9, 48.7, 45.0};
        List<Part> readings = IntStream.range(0, 6)
                .mapToObj(row -> Records.reading(
                        102, 2955, inlets[row], inlets[row] + (heads[row] - 1.356) * 0.99704 * 9.80665, 62))
                .toList();
        Part test = Records.bench().with("barometer", 100e3).with("inletHeight", 0.15);
        Reduction reduction = reduce(test.withChildren("reading", readings));
        assertEquals(10.717, reduction.points().get(0).npsh(), 0.002);
        assertEquals(4.130, reduction.series().get(0).npsh3(1).orElseThrow(), 0.002);
        assertEquals(
                3.978,
                reduction.series().get(0).npsh3(1).orElseThrow()
                        * reduction.series().get(0).factor(),
                0.002);
        assertEquals(1, reduction.onCurve().size());
        assertTrue(reduce(test.withChildren("reading", readings.subList(0, 4)))
                .findings()
                .toString()
                .contains("below the lowest NPSH tested"));
    }

    @Test
    void electricalPowerIsThePumpsOnlyWithAMotorEfficiency() {
        Part test = Records.bench()
                .without("ratedSpeed")
                .with("powerFactor", 0.88)
                .withChildren(
                        "reading",
                        Stream.of(60, 100)
                                .map(flow -> Records.reading(flow, 2900, 0, 400, 0)
                                        .without("torque")
                                        .with("voltage", 400.0)
                                        .with("current", 33.0))
                                .toList());
        assertEquals(20_120, reduce(test).points().get(0).power().orElseThrow(), 5);
        assertTrue(reduce(test).isWireToWater()
                && reduce(test)
                        .curves()
                        .orElseThrow()
                        .curve(Quantity.EFFICIENCY)
                        .isEmpty());
        assertEquals(
                18_510,
                reduce(test.with("motorEfficiency", 0.92))
                        .curves()
                        .orElseThrow()
                        .curve(Quantity.POWER)
                        .orElseThrow()
                        .at(0.02),
                5);
    }

    @Test
    void uncertainty() {
        Part repeated = Records.bench()
                .with("flowError", 0.015)
                .withChildren(
                        "reading",
                        DoubleStream.of(100.2, 99.6, 100.5, 99.9, 100.3)
                                .mapToObj(flow -> Records.reading(flow, 2900, 0, 400, 60))
                                .toList());
        assertEquals(0.0156, reduce(repeated).uncertainty().flow(), 5e-5);
        assertEquals(
                0.0291,
                reduce(Records.test()
                                .with("flowError", 0.02)
                                .with("headError", 0.015)
                                .with("powerError", Math.hypot(0.014, 0.005)))
                        .uncertainty()
                        .efficiency(),
                5e-5);
    }

    @Test
    void absoluteGaugesGiveTheSameHead() {
        Part test = Records.bench()
                .with("inletGauge", "absolute")
                .with("barometer", 98e3)
                .plus(Records.reading(60, 2966, 102.1, 562.7, 48.7));
        assertEquals(55.31, reduce(test).points().get(0).head(), 0.007);
    }

    @Test
    void aPointOutOfLineIsFlaggedAndStaysUntilItIsLeftOut() throws AnalysisException {
        List<Part> readings = new ArrayList<>(Records.test().children("reading"));
        readings.set(4, readings.get(4).with("outletPressure", 439.3e3));
        MachineData pump = Records.pump(Records.test().withChildren("reading", readings));
        Result flagged = Records.run(new ReduceAnalysis(), pump, "");
        assertTrue(flagged.findings().toString().contains("Reading 5 is out of line"));
        assertEquals(
                8,
                flagged.curves()
                        .get(0)
                        .performance()
                        .fit(Quantity.HEAD)
                        .orElseThrow()
                        .points()
                        .size());
        MachineData without = Records.run(new ReduceAnalysis(), pump, "leave-out=5")
                .edits()
                .get(0)
                .content();
        assertEquals(49.38, without.curves().get(0).head().at(97.12 / 3600), 0.03);
        assertEquals(
                8,
                without.part().child("test").orElseThrow().children("reading").size());
        assertFalse(without.isOutOfDate(without.curves().get(0)));
        MachineData edited = MachineData.of(without.part().withChild("test", test -> test.with("gaugeHeight", 1.0)));
        assertTrue(edited.isOutOfDate(edited.curves().get(0)));
    }

    @Test
    void aPlannedCutIsNotTakenForTheTestedImpellerInSilence() throws AnalysisException {
        Part pump = Tests.with(
                Part.of("pump").with("name", "P").with("trimmedTo", 0.2),
                Records.test().without("diameter"));
        Part edited = Tests.change(pump, "b1", test -> test.with("gaugeHeight", 0.5));
        assertTrue(Records.run(new AcceptAnalysis(), MachineData.of(edited), "duty-flow=100 duty-head=45")
                .findings()
                .toString()
                .contains("pump's 200 mm is assumed"));
        Part named = Tests.change(edited, "b1", test -> test.with("diameter", 0.2));
        assertFalse(Records.run(new AcceptAnalysis(), MachineData.of(named), "duty-flow=100 duty-head=45")
                .findings()
                .toString()
                .contains("is assumed"));
    }
}
