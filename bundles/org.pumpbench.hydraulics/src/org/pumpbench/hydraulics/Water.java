package org.pumpbench.hydraulics;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/** Water after the IAPWS releases on saturation properties (1992) and on viscosity (2008). Temperatures are in K. */
final class Water {
    private static final double CRITICAL_TEMPERATURE = 647.096;
    private static final double CRITICAL_DENSITY = 322;
    private static final double CRITICAL_PRESSURE = 22.064e6;

    /** Between saturation and the atmosphere a mean value is good to a millionth of the density; 1/Pa. */
    private static final double COMPRESSIBILITY = 4.6e-10;

    private static final double[] PRESSURE_TERMS = {
        -7.85951783, 1.84408259, -11.7866497, 22.6807411, -15.9618719, 1.80122502
    };
    private static final double[] PRESSURE_POWERS = {1, 1.5, 3, 3.5, 4, 7.5};
    private static final double[] DENSITY_TERMS = {
        1.99274064, 1.09965342, -0.510839303, -1.75493479, -45.5170352, -6.74694450e5
    };
    private static final double[] DENSITY_POWERS = {1, 2, 5, 16, 43, 110};
    private static final double[] DILUTE = {1.67752, 2.20462, 0.6366564, -0.241605};
    private static final double[][] DENSE = {
        {5.20094e-1, 2.22531e-1, -2.81378e-1, 1.61913e-1, -3.25372e-2},
        {8.50895e-2, 9.99115e-1, -9.06851e-1, 2.57399e-1},
        {-1.08374, 1.88797, -7.72479e-1},
        {-2.89555e-1, 1.26613, -4.89837e-1, 0, 6.98452e-2, 0, -4.35673e-3},
        {0, 0, -2.57040e-1, 0, 0, 8.72102e-3},
        {0, 1.20573e-1, 0, 0, 0, 0, -5.93264e-4}
    };

    private Water() {}

    static double vapourPressure(double temperature) {
        return CRITICAL_PRESSURE
                * Math.exp(CRITICAL_TEMPERATURE
                        / temperature
                        * series(PRESSURE_TERMS, PRESSURE_POWERS, 1 - temperature / CRITICAL_TEMPERATURE));
    }

    static double density(double temperature) {
        double saturated = CRITICAL_DENSITY
                * (1 + series(DENSITY_TERMS, DENSITY_POWERS, Math.cbrt(1 - temperature / CRITICAL_TEMPERATURE)));
        return saturated * (1 + COMPRESSIBILITY * Math.max(0, FluidState.ATMOSPHERE - vapourPressure(temperature)));
    }

    /** Dynamic, Pa s. */
    static double viscosity(double temperature, double density) {
        double inverse = CRITICAL_TEMPERATURE / temperature;
        double reduced = density / CRITICAL_DENSITY;
        double[] rows = Stream.of(DENSE)
                .mapToDouble(row -> new PolynomialFunction(row).value(reduced - 1))
                .toArray();
        return 1e-4
                / Math.sqrt(inverse)
                / new PolynomialFunction(DILUTE).value(inverse)
                * Math.exp(reduced * new PolynomialFunction(rows).value(inverse - 1));
    }

    private static double series(double[] terms, double[] powers, double base) {
        return IntStream.range(0, terms.length)
                .mapToDouble(i -> terms[i] * Math.pow(base, powers[i]))
                .sum();
    }
}
