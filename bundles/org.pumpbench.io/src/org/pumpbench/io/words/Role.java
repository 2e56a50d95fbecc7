package org.pumpbench.io.words;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** What a column holds. */
public enum Role {
    FLOW(Measure.FLOW),
    HEAD(Measure.HEAD, Measure.PRESSURE),
    POWER(Measure.POWER),
    PRESSURE(Measure.PRESSURE),
    STATIC_PRESSURE(Measure.PRESSURE),
    EFFICIENCY(Measure.FRACTION),
    NPSHR(Measure.HEAD),
    DIAMETER(Measure.LENGTH),
    SPEED(Measure.SPEED),
    STAGES(Measure.NUMBER),
    VANE_ANGLE(Measure.ANGLE),
    AIR_SHARE(Measure.FRACTION),
    DENSITY(Measure.DENSITY),
    SPECIFIC_GRAVITY(Measure.NUMBER),
    VISCOSITY(Measure.VISCOSITY),
    TEMPERATURE(Measure.TEMPERATURE),
    VAPOUR_PRESSURE(Measure.PRESSURE),
    CONTOUR(Measure.FRACTION),
    VALUE(Measure.NUMBER),
    PUMP,
    FAN,
    MAKER,
    SERIES,
    SUCTION,
    CASING,
    MACHINE_KIND,
    FLUID_KIND,
    LEADING,
    RELIEF_HOLES,
    SEAL_WEAR,
    CURVE_STAGES,
    SET_STATE,
    SET_NOTE,
    QUANTITY,
    ORIGIN,
    FIT,
    ELECTRICAL_POWER(Measure.POWER),
    DURATION(Measure.DURATION, Measure.FRACTION),
    ELAPSED(Measure.DURATION),
    TIME(Measure.DURATION, Measure.FRACTION),
    INLET_PRESSURE(Measure.PRESSURE),
    OUTLET_PRESSURE(Measure.PRESSURE),
    BAROMETER(Measure.PRESSURE),
    INLET_VELOCITY(Measure.VELOCITY),
    OUTLET_VELOCITY(Measure.VELOCITY),
    GAUGE_HEIGHT(Measure.HEAD),
    /** The depth of the water below the outlet gauge, in the test of a well. */
    WATER_LEVEL(Measure.HEAD),
    TORQUE(Measure.TORQUE),
    VOLTAGE(Measure.VOLTAGE),
    CURRENT(Measure.CURRENT),
    POWER_FACTOR(Measure.NUMBER, Measure.FRACTION),
    PRESSURE_RATIO(Measure.NUMBER),
    /** What has a known word in it and yet is none of the above. */
    OTHER;

    private final List<Measure> measures;

    Role(Measure... measures) {
        this.measures = List.of(measures);
    }

    /** What its numbers may measure, the usual first; none for text. */
    public List<Measure> measures() {
        return measures;
    }

    /** The curve that it gives, if any. */
    public Optional<Quantity> quantity() {
        return this == STATIC_PRESSURE
                ? Optional.of(Quantity.PRESSURE)
                : Stream.of(Quantity.values())
                        .filter(quantity -> quantity.name().equals(name()))
                        .findFirst();
    }

    /** Whether it gives head or pressure. */
    public boolean isLift() {
        return this == HEAD || this == PRESSURE || this == STATIC_PRESSURE;
    }

    /** Whether it is what an instrument of a bench reads, and so no curve. */
    public boolean isInstrument() {
        return compareTo(INLET_PRESSURE) >= 0 && compareTo(PRESSURE_RATIO) <= 0;
    }

    /** Whether only the product's own export has such a column. */
    public boolean isOfAnExport() {
        return compareTo(MACHINE_KIND) >= 0 && compareTo(FIT) <= 0 && this != QUANTITY;
    }

    /** Its word in English. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
