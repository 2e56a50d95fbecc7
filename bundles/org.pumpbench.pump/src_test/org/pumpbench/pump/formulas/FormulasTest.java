package org.pumpbench.pump.formulas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pumpbench.hydraulics.FluidState;

/** Each value is from a calculation by hand, or from a measurement that took no part in choosing a coefficient. */
class FormulasTest {
    private static final double SPEED = 2900 / 60.0;

    /** μ = 1/√(1.3 + 0.04 · 13/0.4) = 0.6202, A = 69.12 mm², and √(2g · 30 m) = 24.26 m/s. */
    @Test
    void aRingLeaksAsAnOrificeWithFriction() {
        SealRing ring = new SealRing(0.11, 0.0002, 0.013);
        assertEquals(0.6202, ring.discharge(), 5e-5);
        assertEquals(1.0397e-3, ring.leakage(30), 1e-7);
        assertEquals(0, ring.leakage(-1));
    }

    /** Kanki and Kawakami measured 4.63 L/s through a smooth seal of 200 mm, 200 mm long, with a gap of 0.5 mm, at 9.8 bar. */
    @Test
    void aRingLeaksAsAMeasuredOne() {
        assertEquals(4.63e-3, new SealRing(0.2, 0.0005, 0.2).leakage(9.8e5 / (998.2 * 9.80665)), 0.05 * 4.63e-3);
    }

    /** 0.002 · 400 mm · 0.25^0.53. */
    @Test
    void theUsualGapGrowsMoreSlowlyThanTheRing() {
        assertEquals(0.2e-3, SealRing.usualClearance(0.1), 1e-12);
        assertEquals(0.3837e-3, SealRing.usualClearance(0.4), 1e-7);
    }

    /** u2 = 30.37 m/s, and u = 16.70 m/s at 110 mm. */
    @Test
    void thePressureBesideAShroudFallsTowardsTheAxis() {
        SideRoom room = new SideRoom(SPEED, 0.2);
        assertEquals(0, room.drop(0.2));
        assertEquals(8.200, room.drop(0.11), 0.001);
        assertEquals(94.04, room.greatestHead(), 0.01);
        assertEquals(34.05, room.outletHead(50, 60), 0.01);
    }

    /** Against a sum over thin rings, each weighted by its area. */
    @Test
    void theMeanDropIsTheMeanOverTheArea() {
        SideRoom room = new SideRoom(SPEED, 0.2);
        double[] diameters = IntStream.range(0, 1000)
                .mapToDouble(ring -> 0.05 + (ring + 0.5) * 1e-4)
                .toArray();
        double mean = DoubleStream.of(diameters)
                        .map(diameter -> diameter * room.drop(diameter))
                        .sum()
                / DoubleStream.of(diameters).sum();
        assertEquals(mean, room.meanDrop(0.05, 0.15), 1e-5);
    }

    /** For 100 m³/h at 32 m, nq = 35.92 and m = 1.735. */
    @Test
    void theHydraulicEfficiency() {
        assertEquals(0.9, HydraulicEfficiency.fromOverall(0.81), 1e-12);
        assertEquals(0.9065, HydraulicEfficiency.expected(new Rating(100 / 3600.0, 32, SPEED)), 1e-4);
    }

    /** c1m = 4.197 m/s, u1 = 15.18 m/s and λw = 0.1442. */
    @Test
    void theNpshThatAnEyeNeeds() {
        assertEquals(2.812, Npsh.textbook(0.03, 0.1, 0.03, SPEED), 0.001);
    }

    /** (101 325 − 2339)/(998.2 g) − 3 + 2²/(2g). */
    @Test
    void theNpshThatAPlantOffers() {
        assertEquals(7.316, Npsh.available(101_325, FluidState.standard(false), -3, 2), 0.002);
    }
}
