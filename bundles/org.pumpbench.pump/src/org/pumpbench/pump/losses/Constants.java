package org.pumpbench.pump.losses;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A value for each {@link Constant}. */
public final class Constants {
    private final double[] values;

    private Constants(double[] values) {
        this.values = values;
    }

    /** None can be negative, so that no loss is ever a gain. */
    public static Constants of(ToDoubleFunction<Constant> value) {
        return new Constants(Stream.of(Constant.values())
                .mapToDouble(value)
                .map(each -> Math.max(0, each))
                .toArray());
    }

    public double get(Constant constant) {
        return values[constant.ordinal()];
    }

    Constants plus(Constant constant, double step) {
        return of(each -> get(each) + (each == constant ? step : 0));
    }
}
