package org.pumpbench.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PerformanceTest {
    private static final double WEIGHT = 998.2 * 9.80665;

    private static Fit fit(DoubleUnaryOperator function, double... flows) {
        return new Fit(FitTest.points(function, flows), FitMethod.AUTOMATIC);
    }

    private static Performance.Builder pump() {
        return Performance.builder().fit(Quantity.HEAD, fit(q -> 40 + 0.02 * q - 0.0012 * q * q, 0, 80, 160));
    }

    private static Fit efficiency() {
        return fit(q -> 0.016 * q - 0.00008 * q * q, 0, 40, 120, 160);
    }

    @Test
    void findsTheVertexOfTheEfficiencyParabola() {
        BestEfficiencyPoint best = pump().fit(Quantity.EFFICIENCY, efficiency())
                .build()
                .bestEfficiency()
                .orElseThrow();
        assertEquals(100, best.flow() * 3600, 1e-4);
        assertEquals(30, best.head(), 1e-4);
        assertEquals(0.8, best.efficiency(), 1e-9);
        assertEquals(WEIGHT * 100 / 3600 * 30 / 0.8, best.power(), 0.01);
        assertFalse(best.atEnd());
    }

    /** As Q goes to 0, Q/η goes to 1/0.016 m³/h. */
    @Test
    void derivedPowerStaysAboveZeroAtShutOff() {
        Curve power = pump().fit(Quantity.EFFICIENCY, efficiency())
                .build()
                .curve(Quantity.POWER)
                .orElseThrow();
        assertEquals(WEIGHT * 40 / (0.016 * 3600), power.at(0), 0.01);
    }

    @Test
    void derivesEfficiencyWhereHeadAndPowerAreBothKnown() {
        Performance pump =
                pump().fit(Quantity.POWER, fit(q -> 5000 + 50 * q, 20, 200)).build();
        Curve efficiency = pump.curve(Quantity.EFFICIENCY).orElseThrow();
        assertEquals(WEIGHT * 100 / 3600 * 30 / 10_000, efficiency.at(100.0 / 3600), 1e-9);
        assertEquals(20, efficiency.minFlow() * 3600, 1e-9);
        assertEquals(160, efficiency.maxFlow() * 3600, 1e-9);
    }

    @Test
    void ofEfficiencyAndPowerOnlyOneLeads() {
        Performance.Builder both =
                pump().fit(Quantity.EFFICIENCY, efficiency()).fit(Quantity.POWER, fit(q -> 12_000, 0, 160));
        assertTrue(both.build().isDerived(Quantity.POWER));
        assertTrue(both.powerLeads(true).build().isDerived(Quantity.EFFICIENCY));
    }

    @Test
    void aFansEfficiencyIsPressureTimesFlowOverPower() {
        Performance fan = Performance.builder()
                .density(1.2)
                .fit(Quantity.PRESSURE, fit(q -> 1000 - 0.1 * q, 0, 7200))
                .fit(Quantity.POWER, fit(q -> 1000, 0, 7200))
                .build();
        assertEquals(0.64, fan.curve(Quantity.EFFICIENCY).orElseThrow().at(1), 1e-9);
    }

    @Test
    void specificSpeedMatchesThePublishedExample() {
        assertEquals(89.6, Physics.ns(Physics.nq(2850.0 / 60, 0.75 / 60, 30.5)), 0.05);
    }

    @Test
    void findsBothCrossingsOfADroopingCurve() {
        List<Double> roots = Solvers.roots(q -> 40 + 0.2 * q - 0.01 * q * q - 40.75, 0, 50);
        assertEquals(2, roots.size());
        assertEquals(5, roots.get(0), 1e-9);
        assertEquals(15, roots.get(1), 1e-9);
    }
}
