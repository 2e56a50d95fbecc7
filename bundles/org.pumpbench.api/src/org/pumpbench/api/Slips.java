package org.pumpbench.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Names the unit in which a number would make sense. */
final class Slips {
    /** The units that people mix up, the most usual slip first. */
    private static final Map<Measure, List<Unit>> MIXED_UP = new EnumMap<>(Measure.class);

    static {
        add(Measure.FLOW, "m³/s", "L/s", "L/h", "L/min", "m³/h");
        add(Measure.HEAD, "ft", "m");
        add(Measure.LENGTH, "m", "in", "cm", "mm");
        add(Measure.DISTANCE, "km", "ft");
        add(Measure.SPEED, "1/s");
        add(Measure.POWER, "W", "kW");
        add(Measure.PRESSURE, "kPa", "bar", "Pa");
        add(Measure.LIQUID_PRESSURE, "Pa", "bar", "kPa");
        add(Measure.VISCOSITY, "m²/s");
        add(Measure.TEMPERATURE, "K", "°F", "°C");
        add(Measure.FRACTION, "fraction");
        add(Measure.ANGLE, "rad");
        add(Measure.FORCE, "kN", "N");
        add(Measure.AREA, "m²", "cm²", "in²", "mm²");
        add(Measure.DURATION, "min", "s");
        add(Measure.MASS, "t");
        MIXED_UP.put(Measure.DENSITY, new ArrayList<>(List.of(Unit.of("g/cm³ or kg/dm³", 1000))));
        add(Measure.DENSITY, "lb/ft³", "kg/m³");
        MIXED_UP.put(Measure.NUMBER, List.of(Unit.of("%", 0.01)));
        MIXED_UP.get(Measure.HEAD).add(Unit.of("Pa", 1 / (Physics.WATER_DENSITY * Physics.G)));
        MIXED_UP.get(Measure.DISTANCE).add(Unit.of("mm", 0.001));
        MIXED_UP.get(Measure.MASS).add(Unit.of("g", 0.001));
    }

    private Slips() {}

    /** A sentence that starts with a space; empty text if no usual slip explains the value. */
    static String otherUnit(Measure measure, double value, Plausible range, UnitSystem units) {
        Unit shown = units.unit(measure);
        double typed = shown.fromSi(value);
        return MIXED_UP.getOrDefault(measure, List.of()).stream()
                .filter(unit -> typed != 0 && range.holds(unit.toSi(typed)))
                .findFirst()
                .map(unit -> " If it is " + ("fraction".equals(unit.symbol()) ? "a " : "in ") + unit.symbol()
                        + ", give " + units.format(measure, unit.toSi(typed)) + ".")
                .orElse("");
    }

    /** The same for a slip of the decimal mark, which always has something to say. */
    static String otherSize(Measure measure, double value, Plausible range, UnitSystem units) {
        Unit shown = units.unit(measure);
        return (shown.symbol().isEmpty() ? "" : " The number is read in " + shown + ".")
                + DoubleStream.of(0.01, 0.1, 0.001, 10, 100, 1000)
                        .map(factor -> shown.toSi(factor * shown.fromSi(value)))
                        .filter(range::holds)
                        .mapToObj(meant ->
                                " If the decimal mark has slipped, it may be " + units.format(measure, meant) + ".")
                        .findFirst()
                        .orElse("");
    }

    private static void add(Measure measure, String... symbols) {
        Stream.of(symbols)
                .forEach(symbol -> MIXED_UP.computeIfAbsent(measure, absent -> new ArrayList<>())
                        .add(measure.unit(symbol).orElseThrow()));
    }
}
