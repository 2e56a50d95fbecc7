package org.pumpbench.pump.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Against the closed forms of a beam on two supports. */
class SupportedRotorTest {
    private static final double STIFFNESS = 210e9 * Math.PI * Math.pow(0.05, 4) / 64;

    private static final double PER_METRE = 7850 * Math.PI * 0.05 * 0.05 / 4;

    @Test
    void oneImpellerInTheMiddle() {
        Rotor rotor = new SupportedRotor(0.05, 0.4, 0.8, 20, 1);
        assertEquals(
                3000 * Math.pow(0.8, 3) / (48 * STIFFNESS)
                        + 5 * PER_METRE * 9.80665 * Math.pow(0.8, 4) / (384 * STIFFNESS),
                rotor.deflection(3000, 0.4),
                1e-12);
        assertEquals(3000 + PER_METRE * 9.80665 * 0.8, rotor.onA(3000) + rotor.onB(3000), 1e-9);
        // A spring of 48 EI/l³ under the impeller and 17/35 of the shaft.
        assertEquals(
                1,
                rotor.criticalSpeed()
                        * 2
                        * Math.PI
                        / Math.sqrt(48 * STIFFNESS / Math.pow(0.8, 3) / (20 + 17.0 / 35 * PER_METRE * 0.8)),
                0.01);
    }

    @Test
    void manyImpellersActAsAnEvenLoad() {
        Rotor rotor = new SupportedRotor(0.05, 0.025, 1, 2, 20);
        double perMetre = PER_METRE + 40;
        assertEquals(1, rotor.criticalSpeed() / (Math.PI / 2 * Math.sqrt(STIFFNESS / perMetre)), 0.002);
        assertEquals(1, rotor.deflection(2 * 9.80665, 0.5) / (5 * perMetre * 9.80665 / (384 * STIFFNESS)), 0.002);
        assertEquals(1, rotor.moment(2 * 9.80665) / (perMetre * 9.80665 / 8), 0.002);
    }

    /** Its natural frequencies are (kπ/l)² √(EI/m′). */
    @Test
    void aBareShaft() {
        SupportedRotor rotor = new SupportedRotor(0.05, 0.3, 1.2, 0, 3);
        assertEquals(
                1, rotor.deflection(0, 0.6) / (5 * PER_METRE * 9.80665 * Math.pow(1.2, 4) / (384 * STIFFNESS)), 1e-9);
        for (int mode = 1; mode <= 3; mode++) {
            assertEquals(
                    1,
                    2
                            * Math.PI
                            * rotor.criticalSpeeds()[mode - 1]
                            / (Math.pow(mode * Math.PI / 1.2, 2) * Math.sqrt(STIFFNESS / PER_METRE)),
                    1e-3);
        }
    }

    /** Two weights at a from each end bend the shaft under them by F a² (3l − 4a)/(6 EI). */
    @Test
    void twoImpellersSagAtTheirPlaces() {
        double bare = new SupportedRotor(0.05, 0.2, 1, 0, 2).deflection(0, 0.2);
        assertEquals(
                10 * 9.80665 * 0.04 * (3 - 0.8) / (6 * STIFFNESS),
                new SupportedRotor(0.05, 0.2, 1, 10, 2).deflection(10 * 9.80665, 0.2) - bare,
                1e-12);
    }
}
