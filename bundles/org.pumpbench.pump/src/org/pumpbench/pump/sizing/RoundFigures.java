package org.pumpbench.pump.sizing;

import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.snapshot.views.Tidy;

/** The figures that a drawing should have, and the standard sizes of nozzles. All is SI. */
public final class RoundFigures {
    /** Below this, a length goes in half millimetres. */
    private static final double FINE_BELOW = 0.05;

    private static final int[] NOZZLES = {
        15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500
    };

    /** A value halfway between two figures goes up, in whichever unit it was typed. */
    private static final double TIE = 1e-3;

    private RoundFigures() {}

    /** The distance between round figures of a dimension, near a value. */
    public static double step(Dimension dimension, double value) {
        return switch (dimension.measure()) {
            case ANGLE -> Math.toRadians(dimension == Dimension.WRAP_ANGLE ? 1 : 0.5);
            case FRACTION -> 0.01;
            case AREA -> Math.max(1e-6, Math.pow(10, Math.floor(Math.log10(value)) - 2));
            case LENGTH ->
                dimension.name().endsWith("CLEARANCE")
                        ? 0.00005
                        : dimension == Dimension.DIFFUSER_THROAT
                                ? 0.0001
                                : value < FINE_BELOW * (dimension == Dimension.OUTER_DIAMETER ? 2 : 1) ? 0.0005 : 0.001;
            default -> 1;
        };
    }

    public static double nearest(Dimension dimension, double value) {
        double step = step(dimension, value);
        return Tidy.value(dimension.measure(), Math.floor(value / step + 0.5 + TIE) * step);
    }

    public static double up(Dimension dimension, double value) {
        double step = step(dimension, value);
        return Tidy.value(dimension.measure(), Math.ceil(value / step - 1e-6) * step);
    }

    /** The smallest nominal size (DN) with at least this bore. From DN 500 on they go in steps of 100. */
    public static double nozzle(double atLeast) {
        return IntStream.of(NOZZLES)
                .mapToDouble(size -> size / 1000.0)
                .filter(size -> size >= atLeast - 1e-9)
                .findFirst()
                .orElse(Math.ceil(10 * atLeast - 1e-9) / 10);
    }

    /** The smallest suction nozzle for the eye or the eyes of an impeller. It may be 3 % narrower. */
    public static double suction(Sizes impeller) {
        return nozzle(0.97 * impeller.of(Dimension.EYE_DIAMETER) * (impeller.isDouble() ? Math.sqrt(2) : 1));
    }
}
