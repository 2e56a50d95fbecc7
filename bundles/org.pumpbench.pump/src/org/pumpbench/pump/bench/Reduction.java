package org.pumpbench.pump.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A {@code test} of a pump as points and curves at the rated speed. */
public final class Reduction {
    private static final FitMethod CUBIC = FitMethod.polynomial(3);
    private static final int ROWS_NAMED = 30;

    private final MachineData pump;
    private final Part test;
    private final UnitSystem units;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final Optional<Double> rated;
    private final Optional<FluidState> ownWater;
    private final boolean wireToWater;
    private final List<SuctionSeries> series;
    private final List<Point> onCurve;

    /** The rows of suction series, but for the first of each. */
    private final Set<Integer> throttled;

    private final Set<Integer> flagged = new TreeSet<>();
    private final Optional<Performance> fitted;

    /** The units are those of the messages. */
    public Reduction(MachineData pump, Part test, UnitSystem units) {
        this.pump = pump;
        this.test = test;
        this.units = units;
        List<Part> readings = test.children("reading");
        Optional<Double> named =
                test.number("ratedSpeed").or(() -> pump.speed().stream().boxed().findFirst());
        double[] speeds = readings.stream()
                .flatMap(reading -> reading.number("speed").or(() -> test.number("speed")).stream())
                .mapToDouble(speed -> speed)
                .sorted()
                .toArray();
        rated = named.or(() -> Optional.of(speeds).filter(all -> all.length > 0).map(all -> all[all.length / 2]));
        if (named.isEmpty() && speeds.length > 0 && speeds[0] != speeds[speeds.length - 1]) {
            findings.add(Finding.warning("Assumed: a rated speed of " + units.format(Measure.SPEED, rated.orElseThrow())
                    + ", the middle one of the readings (--rated-speed)."));
        }
        Optional<Double> density = test.number("density");
        density.ifPresent(
                known -> findings.add(
                        Finding.info(
                                "The readings are reduced for a liquid of " + units.format(Measure.DENSITY, known)
                                        + ", and the power holds for it. Its viscosity and its vapour pressure are taken to be those of water.")));
        Rig rig = new Rig(
                test, rated, named.filter(speed -> density.isEmpty()).map(speed -> Physics.WATER_DENSITY), units);
        List<Integer> incomplete = new ArrayList<>();
        for (int row = 1; row <= readings.size(); row++) {
            Part reading = readings.get(row - 1);
            if (reading.number("flow").isPresent()
                    && reading.number("outletPressure").isPresent()) {
                points.add(rig.reduce(reading, row));
            } else {
                incomplete.add(row);
            }
        }
        ownWater = named.isPresent() || readings.isEmpty()
                ? Optional.empty()
                : Optional.of(FluidState.water(Math.round(10
                                        * readings.stream()
                                                .mapToDouble(reading ->
                                                        rig.water(reading).temperature() - 273.15)
                                                .average()
                                                .orElseThrow())
                                / 10.0
                        + 273.15));
        wireToWater = rig.isWireToWater();
        findings.addAll(rig.findings());
        List<Point> used = points.stream().filter(Point::used).toList();
        series = SuctionSeries.among(used);
        throttled = series.stream()
                .flatMap(each -> each.points().stream().skip(1))
                .map(Point::row)
                .collect(Collectors.toSet());
        onCurve = used.stream().filter(this::isOnCurve).toList();
        warn(incomplete, " has no flow or no outlet pressure, and is not used.");
        warn(
                used.stream().filter(point -> point.head() < 0).map(Point::row).toList(),
                " has a negative head, and is not in the curves. Check the signs, and whether the gauges are absolute.");
        warn(
                used.stream()
                        .filter(point -> point.efficiency().orElse(0.0) > 1)
                        .map(Point::row)
                        .toList(),
                " has an efficiency above 100 %, so there is no curve of power. Check the units.");
        warn(
                used.stream()
                        .filter(point -> Math.abs(1 / point.ratio() - 1) > 0.2)
                        .map(Point::row)
                        .toList(),
                " is over 20 % from the rated speed. Efficiency and NPSH may shift, and beyond 50 to 120 % the translation does not hold.");
        addRemarks();
        fitted = fit();
    }

    /** The test. */
    public Part test() {
        return test;
    }
    /** All complete readings, in their order. */
    public List<Point> points() {
        return List.copyOf(points);
    }
    /** Those that the curves are fitted to. */
    public List<Point> onCurve() {
        return onCurve;
    }
    /** Whether a point is one of those. */
    public boolean isOnCurve(Point point) {
        return point.used() && point.head() >= 0 && !throttled.contains(point.row());
    }

    /** The suction series among them. */
    public List<SuctionSeries> series() {
        return series;
    }
    /** Whether power and efficiency include the motor. The curves then have neither. */
    public boolean isWireToWater() {
        return wireToWater;
    }
    /** What was assumed, left out or out of line. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }
    /** Of the points. */
    public TestUncertainty uncertainty() {
        return TestUncertainty.of(test, onCurve);
    }

    public Optional<Double> rated() {
        return rated;
    }

    public boolean isOutOfLine(Point point) {
        return flagged.contains(point.row());
    }

    /** Cubics through head and shaft power, once there are two flows. */
    public Optional<Performance> curves() {
        return fitted;
    }

    private Optional<Performance> fit() {
        List<CurvePoint> heads =
                List.copyOf(values(point -> Optional.of(point.head())).values());
        if (!Fit.isPossible(heads)) {
            return Optional.empty();
        }
        Performance.Builder curves = Performance.builder()
                .origin(Origin.MEASURED)
                .fit(Quantity.HEAD, new Fit(heads, CUBIC))
                .powerLeads(true);
        List<CurvePoint> powers = List.copyOf(values(Point::power).values());
        if (!wireToWater
                && Fit.isPossible(powers)
                && onCurve.stream().allMatch(point -> point.efficiency().orElse(0.0) <= 1)) {
            curves.fit(Quantity.POWER, new Fit(powers, CUBIC));
        }
        List<CurvePoint> npsh = series.stream()
                .flatMap(each ->
                        each
                                .npsh3(pump.stages())
                                .map(value -> new CurvePoint(each.flow(), value * each.factor()))
                                .stream())
                .filter(point -> point.value() > 0)
                .toList();
        if (Fit.isPossible(npsh)) {
            curves.fit(Quantity.NPSHR, new Fit(npsh, FitMethod.SPLINE));
        }
        rated.ifPresent(curves::speed);
        ownWater.ifPresent(curves::fluid);
        test.number("density")
                .ifPresent(density ->
                        curves.fluid(ownWater.orElse(FluidState.standard(false)).withDensity(density)));
        test.number("diameter")
                .or(() -> Tests.curvesOf(pump, test).flatMap(set -> set.number("diameter")))
                .or(() -> Tests.ownDiameter(pump))
                .ifPresent(curves::diameter);
        return Optional.of(curves.build());
    }

    public static String rows(List<Integer> rows) {
        return (rows.size() == 1 ? "reading " : "readings ")
                + rows.stream().limit(ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (rows.size() > ROWS_NAMED ? " and " + (rows.size() - ROWS_NAMED) + " more" : "");
    }

    private void addRemarks() {
        Tests.ownDiameter(pump)
                .filter(own ->
                        Tests.withDiameter(pump.part(), test).number("diameter").isEmpty())
                .ifPresent(own -> findings.add(0, Tests.diameterAssumed(own, units)));
        List<Integer> out =
                points.stream().filter(point -> !point.used()).map(Point::row).toList();
        if (!out.isEmpty()) {
            findings.add(Finding.info("Left out by you: " + rows(out) + "."));
        }
        if (wireToWater) {
            findings.add(
                    Finding.warning(
                            "Power and efficiency are wire-to-water, with the motor's losses, and not the pump's. So only the head becomes a curve. Give the motor's efficiency (--motor-efficiency)."));
        }
        flag("head", Measure.HEAD, point -> Optional.of(point.head()));
        flag("power", Measure.POWER, Point::power);
        for (SuctionSeries each : series) {
            String which = "The suction series of "
                    + rows(each.points().stream().map(Point::row).toList());
            findings.add(
                    each.npsh3(pump.stages()).isPresent()
                            ? Finding.info(which + " gives NPSH3, and only its first reading is used in the curves.")
                            : Finding.warning(which
                                    + " does not lose 3 % of its head, so NPSH3 is below the lowest NPSH tested, "
                                    + units.format(
                                            Measure.HEAD,
                                            each.points()
                                                    .get(each.points().size() - 1)
                                                    .npsh()) + "."));
        }
        List<String> lacking = Stream.of("barometer", "inletHeight", "inletBore")
                .filter(name -> !series.isEmpty() && test.number(name).isEmpty())
                .map(Map.of(
                        "barometer",
                        "air at sea level (--barometer)",
                        "inletHeight",
                        "the inlet gauge at the height of the eye (--inlet-height)",
                        "inletBore",
                        "only the velocities that are read (--inlet-bore)")::get)
                .toList();
        if (!lacking.isEmpty()) {
            findings.add(Finding.warning("Assumed for NPSH: " + String.join("; ", lacking) + "."));
        }
    }

    private void flag(String what, Measure measure, Function<Point, Optional<Double>> value) {
        Map<Integer, Double> found = Outliers.among(values(value));
        if (found.size() == Outliers.MOST_FOUND) {
            findings.add(Finding.warning("More readings may be out of line in " + what + "; only the worst "
                    + found.size() + " are named. Was the flow steady while they were taken?"));
        }
        found.forEach((row, miss) -> {
            flagged.add(row);
            findings.add(Finding.warning("Reading " + row + " is out of line: its " + what + " lies "
                    + units.format(measure, Math.abs(miss)) + (miss < 0 ? " below" : " above")
                    + " the curve of the others. It is used as it stands; correct it, or leave it out (--leave-out "
                    + row + ")."));
        });
    }

    private Map<Integer, CurvePoint> values(Function<Point, Optional<Double>> value) {
        Map<Integer, CurvePoint> values = new TreeMap<>();
        onCurve.forEach(point ->
                value.apply(point).ifPresent(known -> values.put(point.row(), new CurvePoint(point.flow(), known))));
        return values;
    }

    private void warn(List<Integer> rows, String what) {
        if (!rows.isEmpty()) {
            findings.add(Finding.warning(
                    (rows.size() == 1 ? "Reading " + rows.get(0) : "Each of the " + rows(rows)) + what));
        }
    }
}
