package org.pumpbench.application.selection;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/** The standard ratings of motors. */
final class Motors {
    private static final double[] IEC_KW = {
        0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90,
        110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000
    };
    private static final double[] NEMA_HP = {
        0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 350,
        400, 450, 500, 600, 700, 800, 900, 1000
    };

    private Motors() {}

    /** The smallest of a series that gives a power, W. There is none above the series. */
    static Optional<Double> atLeast(double power, String series) {
        boolean nema = "nema".equals(series);
        Unit unit = Measure.POWER.unit(nema ? "hp" : "kW").orElseThrow();
        return DoubleStream.of(nema ? NEMA_HP : IEC_KW)
                .map(unit::toSi)
                .filter(rating -> rating >= power)
                .boxed()
                .findFirst();
    }
}
