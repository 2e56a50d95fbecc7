package org.pumpbench.pump.formulas;

import org.pumpbench.api.Plausible;
import org.pumpbench.units.Measure;

/** The plausible ranges of what is typed about pumps and their plant. They are wide: they catch another unit, and not a rare design. */
public final class Usual {
    /** Up to the largest fans. */
    public static final Plausible FLOW = Plausible.of(0.1, 2_000_000, Measure.FLOW, "m³/h");

    /** Of a pump's own. */
    public static final Plausible PUMP_FLOW = Plausible.of(0.1, 150_000, Measure.FLOW, "m³/h");

    public static final Plausible HEAD = Plausible.of(0.2, 5000, Measure.HEAD, "m");
    public static final Plausible STATIC_HEAD = Plausible.of(-500, 5000, Measure.HEAD, "m");
    public static final Plausible NPSH = Plausible.of(0.1, 300, Measure.HEAD, "m");
    public static final Plausible SPEED = Plausible.of(100, 40_000, Measure.SPEED, "rpm");
    public static final Plausible POWER = Plausible.of(0.005, 5000, Measure.POWER, "kW");
    public static final Plausible EFFICIENCY = new Plausible(0.05, 0.98);
    public static final Plausible SHARE = new Plausible(0.011, 1);

    /** Of an impeller or a casing. */
    public static final Plausible DIAMETER = Plausible.of(20, 4000, Measure.LENGTH, "mm");

    /** Of an eye, a seal ring, a pipe or a nozzle. */
    public static final Plausible BORE = Plausible.of(8, 4000, Measure.LENGTH, "mm");

    public static final Plausible SHAFT = Plausible.of(5, 600, Measure.LENGTH, "mm");
    public static final Plausible WIDTH = Plausible.of(1, 1000, Measure.LENGTH, "mm");

    /** Of a blade, a hole or a step of the lathe. */
    public static final Plausible DETAIL = Plausible.of(0.5, 100, Measure.LENGTH, "mm");

    public static final Plausible CLEARANCE = Plausible.of(0.03, 6, Measure.LENGTH, "mm");
    public static final Plausible ALONG_THE_SHAFT = Plausible.of(5, 5000, Measure.LENGTH, "mm");
    public static final Plausible AREA = Plausible.of(10, 5e6, Measure.AREA, "mm²");
    public static final Plausible BLADE_ANGLE = Plausible.of(5, 90, Measure.ANGLE, "°");
    public static final Plausible LIQUID_DENSITY = new Plausible(300, 3000);

    /** Of air or of a liquid. */
    public static final Plausible DENSITY = new Plausible(0.2, 3000);

    public static final Plausible METAL_DENSITY = new Plausible(850, 20_000);
    public static final Plausible VISCOSITY = Plausible.of(0.08, 20_000, Measure.VISCOSITY, "cSt");
    public static final Plausible TEMPERATURE = Plausible.of(-60, 280, Measure.TEMPERATURE, "°C");

    /** Above that of the air. */
    public static final Plausible GAUGE_PRESSURE = Plausible.of(-101.4, 20_000, Measure.LIQUID_PRESSURE, "kPa");

    public static final Plausible AIR_PRESSURE = Plausible.of(40, 400, Measure.PRESSURE, "kPa");
    public static final Plausible THRUST = Plausible.of(-2000, 2000, Measure.FORCE, "kN");
    public static final Plausible BEARING_RATING = Plausible.of(0.5, 10_000, Measure.FORCE, "kN");

    private Usual() {}
}
