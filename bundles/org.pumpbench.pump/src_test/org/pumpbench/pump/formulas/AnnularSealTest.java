package org.pumpbench.pump.formulas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.pumpbench.hydraulics.Physics;

/** The flow through a long gap, against a measured seal and against closed forms. */
class AnnularSealTest {
    /** Kanki and Kawakami's smooth seal of 1984 leaked 4.63 L/s. No constant of the formulas is fitted to it. */
    @Test
    void theMeasuredLongSeal() {
        SealRing seal = new SealRing(0.2, 0.0005, 0.2);
        double head = 9.8e5 / (996 * Physics.G);
        assertEquals(4.63e-3, seal.flow(head, 2000 / 60.0, 0.88e-6).leakage(), 0.06 * 4.63e-3);
        // By hand for smooth walls: Re = 19,200, λ = 0.0283, c = 16.9 m/s.
        assertEquals(5.32e-3, seal.flow(head, 2000 / 60.0, 0.88e-6, 0).leakage(), 0.03e-3);
    }

    /** Poiseuille's Q = π d s³ g H/(12 ν L). */
    @Test
    void aThickLiquidCreepsThrough() {
        assertEquals(
                1,
                new SealRing(0.1, 0.0002, 0.1).flow(100, 0, 500e-6).leakage()
                        / (Math.PI * 0.1 * 8e-12 * Physics.G * 100 / (12 * 500e-6 * 0.1)),
                0.002);
        assertEquals(0, new SealRing(0.1, 0.0002, 0.1).flow(-1, 50, 1e-6).leakage());
    }

    @Test
    void theUsualFrictionOfAShortRingAgrees() {
        SealRing ring = SealRing.proposed(0.12);
        assertEquals(1, ring.flow(25, 2900 / 60.0, 1e-6).leakage() / ring.leakage(25), 0.1);
    }
}
