package org.pumpbench.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluidTest {
    /** Steam tables at one atmosphere, and at saturation for 150 °C. */
    @ParameterizedTest
    @CsvSource({
        "4, 999.97, 1567.3, 813.5",
        "20, 998.21, 1001.6, 2339.3",
        "60, 983.20, 466.0, 19946",
        "150, 917.01, 182.6, 476160"
    })
    void water(double celsius, double density, double microPascalSeconds, double vapourPressure) {
        FluidState water = FluidState.water(273.15 + celsius);
        assertEquals(density, water.density(), 0.05);
        assertEquals(microPascalSeconds, 1e6 * water.viscosity() * water.density(), 0.001 * microPascalSeconds);
        assertEquals(vapourPressure, water.vapourPressure(), 0.0003 * vapourPressure);
    }

    /** The first check value of the 2008 release. */
    @Test
    void viscosityOfTheRelease() {
        assertEquals(889.735100e-6, Water.viscosity(298.15, 998), 1e-11);
    }

    /** The standard atmosphere; and saturated air at 30 °C from a psychrometric table. */
    @Test
    void air() {
        assertEquals(1.225, FluidState.air(288.15, 101_325, 0).density(), 0.0005);
        assertEquals(1.461e-5, FluidState.air(288.15, 101_325, 0).viscosity(), 1e-8);
        assertEquals(1.146, FluidState.air(303.15, 101_325, 1).density(), 0.001);
    }

    @Test
    void frictionSolvesColebrooksEquation() {
        Random random = new Random(6);
        for (int run = 0; run < 500; run++) {
            double reynolds = Math.pow(10, random.nextDouble(3.61, 8));
            double roughness = run % 10 == 0 ? 0 : Math.pow(10, random.nextDouble(-7, -1));
            double root = Math.sqrt(PipeRun.friction(reynolds, roughness));
            assertEquals(1 / root, -2 * Math.log10(roughness / 3.7 + 2.51 / (reynolds * root)), 1e-9);
        }
        assertEquals(0.064, PipeRun.friction(1000, 0.01), 1e-15);
    }
}
