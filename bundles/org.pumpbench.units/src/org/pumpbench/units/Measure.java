package org.pumpbench.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a number measures. Values are SI everywhere: rotational speed in 1/s, angles in radians, and efficiencies and
 * other shares as fractions. Later releases may add constants.
 */
public enum Measure {
    /** Volume flow, m³/s. */
    FLOW(
            "m3h",
            "m³/h",
            "m³/s",
            "gpm",
            new Unit(
                    "m³/h", 1, 3600, "m3/hr", "m3h", "m3ph", "m3/std", "m3/godz", "m3/hora", "m3/hour", "cbm/h", "cmh",
                    "м3/ч", "м3/h"),
            new Unit("m³/s", 1, 1, "m3s", "m3ps", "m3/sec", "cms", "м3/с", "м3/s"),
            new Unit("m³/min", 1, 60, "m3min"),
            new Unit("L/s", 1, 1000, "lps", "ls", "l/sec", "l/seg", "л/s", "dm3/s", "л/с"),
            new Unit("L/min", 1, 60_000, "lpm", "lmin", "л/мин"),
            new Unit("L/h", 1, 3_600_000, "lph", "л/ч"),
            new Unit("m³/d", 1, 86_400, "m3/day", "cmd"),
            new Unit("ML/d", 1000, 86_400, "mld"),
            new Unit("Igpm", 4.54609, 60_000, "impgpm", "ukgpm"),
            new Unit("MGD", 3785.411784, 86_400),
            new Unit("IMGD", 4546.09, 86_400),
            new Unit("AFD", 1233.48183754752, 86_400),
            new Unit("cfs", 0.028316846592, 1, "ft3/s"),
            new Unit("gpm", 3.785411784, 60_000, "usgpm", "gal/min"),
            new Unit("cfm", 0.028316846592, 60, "ft3/min")),
    /** Head of the pumped liquid, m. */
    HEAD(
            "m",
            "m",
            "m",
            "ft",
            new Unit("m", 1, 1, "mlc", "м", "mca", "mcl", "mws", "mwc", "mH2O", "metres", "meters", "meter", "metros"),
            new Unit("ft", 0.3048, 1, "feet")),
    /** A dimension of a machine or a bore, m. */
    LENGTH(
            "mm",
            "mm",
            "m",
            "in",
            new Unit("mm", 1, 1000, "мм"),
            new Unit("cm", 1, 100),
            new Unit("m", 1, 1),
            new Unit("in", 254, 10_000, "inch", "inches", "\"")),
    /** The length of a pipe, m. */
    DISTANCE("m", "m", "m", "ft", new Unit("m", 1, 1), new Unit("km", 1000, 1), new Unit("ft", 0.3048, 1)),
    /** Rotational speed, 1/s. */
    SPEED(
            "rpm",
            "rpm",
            "rpm",
            "rpm",
            new Unit(
                    "rpm", 1, 60, "1/min", "min-1", "min−1", "r/min", "U/min", "rev/min", "obr/min", "об/мин", "мин-1",
                    "мин−1", "/min"),
            new Unit("1/s", 1, 1)),
    /** Power, W. The horsepower is the mechanical one; PS is the metric one. */
    POWER(
            "kw",
            "kW",
            "W",
            "hp",
            new Unit("kW", 1000, 1, "кВт"),
            new Unit("W", 1, 1, "watt", "watts", "wattios", "vatios", "Вт"),
            new Unit("hp", 745.69987158227, 1, "bhp"),
            new Unit("PS", 735.49875, 1, "cv", "KM", "кс")),
    /** Pressure, Pa. */
    PRESSURE(
            "pa",
            "Pa",
            "Pa",
            "inH₂O",
            new Unit("Pa", 1, 1, "Па"),
            new Unit("kPa", 1000, 1, "кПа"),
            new Unit("MPa", 1e6, 1, "МПа"),
            new Unit("mbar", 100, 1, "hPa"),
            new Unit("bar", 100_000, 1, "бар"),
            new Unit("mmH₂O", 9.80665, 1, "mmws", "mmca", "mmwg", "mmwc"),
            new Unit("kgf/cm²", 98_066.5, 1, "kg/cm2"),
            new Unit("psi", 6894.757293168, 1),
            new Unit("inH₂O", 249.08891, 1, "inwg", "inwc")),
    /** The pressure of a liquid, Pa. It is a measure of its own because people read it in larger units. */
    LIQUID_PRESSURE(
            "kpa",
            "kPa",
            "Pa",
            "psi",
            new Unit("kPa", 1000, 1),
            new Unit("Pa", 1, 1),
            new Unit("MPa", 1e6, 1),
            new Unit("bar", 100_000, 1),
            new Unit("psi", 6894.757293168, 1)),
    /** A share such as an efficiency: a fraction inside, a percentage for people. */
    FRACTION("pct", "%", "%", "%", new Unit("%", 1, 100, "pct", "percent"), new Unit("fraction", 1, 1)),
    /** An angle, rad. */
    ANGLE("deg", "°", "°", "°", new Unit("°", Math.PI, 180, "deg"), new Unit("rad", 1, 1)),
    /** Density, kg/m³. */
    DENSITY(
            "kg_m3",
            "kg/m³",
            "kg/m³",
            "lb/ft³",
            new Unit("kg/m³", 1, 1),
            new Unit("lb/ft³", 0.45359237, 0.028316846592)),
    /** Temperature, K. */
    TEMPERATURE(
            "c",
            "°C",
            "K",
            "°F",
            new Unit("°C", 1, 1, 273.15, "C", "degC"),
            new Unit("K", 1, 1),
            new Unit("°F", 5, 9, 273.15 - 160.0 / 9, "F", "degF")),
    /** Kinematic viscosity, m²/s. */
    VISCOSITY("cst", "cSt", "m²/s", "cSt", new Unit("cSt", 1, 1e6, "mm2/s"), new Unit("m²/s", 1, 1)),
    /** A length of time, s. */
    DURATION(
            "h",
            "h",
            "h",
            "h",
            new Unit("h", 3600, 1, "hours", "hr", "hrs", "std", "godz", "horas", "ч", "h/a", "h/year", "h/yr"),
            new Unit("min", 60, 1),
            new Unit("s", 1, 1, "sec"),
            new Unit("d", 86_400, 1, "days")),
    /** Velocity, m/s. */
    VELOCITY("m_s", "m/s", "m/s", "ft/s", new Unit("m/s", 1, 1), new Unit("ft/s", 0.3048, 1)),
    /** Force, N. */
    FORCE(
            "n",
            "N",
            "N",
            "lbf",
            new Unit("N", 1, 1),
            new Unit("kN", 1000, 1),
            new Unit("lbf", 4.4482216152605, 1),
            new Unit("kgf", 9.80665, 1, "kp")),
    /** Area, m². */
    AREA(
            "mm2",
            "mm²",
            "m²",
            "in²",
            new Unit("mm²", 1, 1e6),
            new Unit("cm²", 1, 1e4),
            new Unit("m²", 1, 1),
            new Unit("in²", 64_516, 1e8)),
    /** Energy, J. */
    ENERGY("kwh", "kWh", "kWh", "kWh", new Unit("kWh", 3.6e6, 1), new Unit("MWh", 3.6e9, 1), new Unit("J", 1, 1)),
    /** Energy per volume delivered, J/m³. */
    SPECIFIC_ENERGY(
            "kwh_m3",
            "kWh/m³",
            "kWh/m³",
            "kWh/kgal",
            new Unit("kWh/m³", 3.6e6, 1),
            new Unit("kWh/kgal", 3.6e6, 3.785411784),
            new Unit("J/m³", 1, 1)),
    /** Mass, kg. */
    MASS("kg", "kg", "kg", "lb", new Unit("kg", 1, 1), new Unit("t", 1000, 1), new Unit("lb", 0.45359237, 1)),
    /** A pure number. */
    NUMBER("", "", "", "", new Unit("", 1, 1)),
    /** Moment of inertia, kg m². */
    INERTIA(
            "kg_m2",
            "kg·m²",
            "kg·m²",
            "lb·ft²",
            new Unit("kg·m²", 1, 1, "kgm2"),
            new Unit("lb·ft²", 0.45359237 * 0.09290304, 1, "lbft2")),
    /** Stress in a solid, Pa. */
    STRESS(
            "mpa",
            "MPa",
            "MPa",
            "ksi",
            new Unit("MPa", 1e6, 1, "N/mm2"),
            new Unit("Pa", 1, 1),
            new Unit("ksi", 6_894_757.293168, 1)),
    /** Torque, N m. */
    TORQUE(
            "nm",
            "N·m",
            "N·m",
            "lbf·ft",
            new Unit("N·m", 1, 1, "Nm", "N-m"),
            new Unit("kN·m", 1000, 1, "kNm"),
            new Unit("lbf·ft", 1.3558179483314, 1, "lbfft", "lbft", "lb-ft", "ft-lb", "ftlb", "ft-lbf", "lbf-ft"),
            new Unit("lbf·in", 0.1129848290276, 1, "lb-in", "in-lb", "lbf-in"),
            new Unit("kgf·m", 9.80665, 1, "kgfm", "kpm")),
    /** Voltage, V. */
    VOLTAGE("v", "V", "V", "V", new Unit("V", 1, 1, "volts"), new Unit("kV", 1000, 1)),
    /** Electric current, A. */
    CURRENT("a", "A", "A", "A", new Unit("A", 1, 1, "amps"));

    private final String keySuffix;
    private final List<Unit> units;
    private final List<Unit> bySystem;
    private final Map<String, Unit> bySpelling = new HashMap<>();

    /** The symbols as files have them, which spares most look-ups the folding of their spelling. */
    private final Map<String, Unit> bySymbol = new HashMap<>();

    Measure(String keySuffix, String metric, String si, String us, Unit... units) {
        this.keySuffix = keySuffix;
        this.units = List.of(units);
        for (Unit unit : units) {
            unit.spellings().forEach(spelling -> bySpelling.putIfAbsent(spelling, unit));
            bySymbol.put(unit.symbol().replace('³', '3').replace('²', '2'), unit);
        }
        this.bySystem = Stream.of(metric, si, us)
                .map(symbol -> unit(symbol).orElseThrow())
                .toList();
    }

    /** Every unit that is understood for this measure. */
    public List<Unit> units() {
        return units;
    }

    /** Finds a unit of this measure by its symbol or a usual spelling, in any letter case; empty if the measure has no such unit. */
    public Optional<Unit> unit(String spelling) {
        return Optional.ofNullable(bySymbol.get(spelling))
                .or(() -> Optional.ofNullable(bySpelling.get(Unit.plain(spelling))));
    }

    /** The JSON key for a value of this measure, which carries its metric unit: {@code flow} gives {@code flow_m3h}. */
    public String key(String name) {
        return keySuffix.isEmpty() ? name : name + "_" + keySuffix;
    }

    Unit unitIn(UnitSystem system) {
        return bySystem.get(system.ordinal());
    }
}
