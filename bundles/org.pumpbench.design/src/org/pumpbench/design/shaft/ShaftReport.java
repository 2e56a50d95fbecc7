package org.pumpbench.design.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.design.thrust.AxialLoads;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.ParallelKey;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.Bearings;
import org.pumpbench.pump.loads.RadialThrust;
import org.pumpbench.pump.loads.Rotor;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Settles the shaft from what is given, proposes the rest, and holds it against the usual limits. */
final class ShaftReport {
    private static final double AT_THE_SEAL = 50e-6;
    private static final double ABOVE_RUNNING = 1.2;
    private static final double ON_CAST_IRON = 50e6;
    private static final double ON_STEEL = 90e6;
    private static final double HOUR = 3600;
    private static final double STEP = 0.005;
    private static final String BEAM = "An even steel beam, without the support of the seal ring";
    private final Loads loads;
    private final Request request;
    private final Result.Builder result;
    private final Resolver resolver;
    private final double force;
    private final double seal;
    private final double gap;
    private final double seat;
    private final Rotor rotor;
    private final Bearings bearings;
    private final Optional<Double> given;

    ShaftReport(Loads loads, Request request, Resolver resolver, Result.Builder result) throws AnalysisException {
        this.loads = loads;
        this.request = request;
        this.result = result;
        this.resolver = resolver;
        given = request.find(ShaftInputs.AXIAL);
        Sizes sizes = loads.sizes();
        MachineData pump = sizes.machine();
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        double mass = resolver.take(
                ShaftInputs.MASS,
                weighed(),
                1.1
                        * sizes.of(Dimension.METAL_DENSITY)
                        * Math.PI
                        * loads.diameter()
                        * loads.diameter()
                        / 4
                        * 2.5
                        * sizes.wall());
        force = loads.radial().greatest() + mass * Physics.G;
        double overhang =
                resolver.take(ShaftInputs.OVERHANG, pump, Dimension.SHAFT_OVERHANG, roundedUp(0.09 + outer / 2));
        double span = resolver.take(ShaftInputs.SPAN, pump, Dimension.BEARING_SPAN, roundedUp(0.88 * overhang));
        seal = resolver.take(ShaftInputs.SEAL, pump, Dimension.SHAFT_SEAL_DISTANCE, 0.555 * overhang);
        if (seal > overhang) {
            throw AnalysisException.badInput(
                    ShaftInputs.SEAL,
                    "The seal must lie within the overhang of " + request.format(Measure.LENGTH, overhang) + ".");
        }
        gap = sizes.machine()
                .dimension(Dimension.FRONT_SEAL_CLEARANCE)
                .orElse(SealRing.usualClearance(
                        sizes.has(Dimension.EYE_DIAMETER) ? 2 * sizes.neckRadius() : outer / 2));
        seat = resolver.take(
                ShaftInputs.SEAT,
                sizes.machine().dimension(Dimension.BORE_DIAMETER),
                Math.ceil(1000 * Math.cbrt(16 * loads.torque() / (Math.PI * 25e6))) / 1000);
        double proposed = DoubleStream.iterate(roundedUp(seat), diameter -> diameter + STEP)
                .filter(diameter -> isStiff(new Rotor(diameter, overhang, span, mass)) || diameter > overhang)
                .findFirst()
                .orElseThrow();
        rotor = new Rotor(
                resolver.take(ShaftInputs.DIAMETER, pump, Dimension.SHAFT_DIAMETER, proposed), overhang, span, mass);
        double rating = resolver.take(
                ShaftInputs.RATING, pump, Dimension.BEARING_DYNAMIC_RATING, Bearings.usualRating(rotor.diameter()));
        bearings = new Bearings(
                rating,
                resolver.take(ShaftInputs.STATIC_RATING, pump, Dimension.BEARING_STATIC_RATING, rating * 24 / 42));
        result.add(
                Value.number("proposed_diameter", "Thinnest shaft that is stiff enough", Measure.LENGTH, proposed)
                        .basis("In steps of 5 mm"),
                "Deflection at the seal up to 50 µm and at the wear ring up to its gap, and a critical speed from 1.2 n",
                request.format(Measure.LENGTH, proposed));
    }

    void add() throws AnalysisException {
        addThrust();
        addShaft();
        addKey();
        addBending();
        addBearings();
        MachineData pump = loads.sizes().machine();
        warn(
                pump.stages() > 1 || pump.isDoubleSuction(),
                "The shaft is taken as overhung, with one impeller. Such a pump usually runs between its bearings, which is not calculated.");
        warn(pump.hasDiffuser(), "The radial thrust is that of a volute. A diffuser's is far smaller.");
        warn(
                loads.radial().nq() > RadialThrust.MOST_NQ,
                "nq is above the 90 at which the coefficients of radial thrust end; those at 90 are used.");
        resolver.report(result);
    }

    private void addThrust() {
        RadialThrust radial = loads.radial();
        result.add(
                        Value.number("radial_thrust", "Radial thrust", Measure.FORCE, radial.at(0))
                                .basis("At shut-off, in a "
                                        + (radial.innerWrap().isPresent() ? "double" : "single")
                                        + " volute. Published: Gülich")
                                .headline(),
                        "F = kR ρgH d2 (b2 + 2 ts)",
                        "kR = " + Numbers.rounded(radial.coefficient(0), 4) + ", H = "
                                + request.format(Measure.HEAD, radial.head().at(0)) + ": " + newtons(radial.at(0)))
                .add(
                        Value.number("radial_load", "Greatest radial load", Measure.FORCE, force)
                                .basis("With fluctuation and weight"),
                        "(kR + 0.1) ρgH0 d2 (b2 + 2 ts) + m g",
                        newtons(radial.greatest()) + " + " + newtons(rotor.mass() * Physics.G));
        double end = 1.2 * loads.best().flow();
        List<Series> lines = new ArrayList<>(List.of(
                Series.of(Series.Style.LINE, new Curve(0, end, radial::at)).named("Gülich")));
        if (radial.innerWrap().isEmpty()) {
            lines.add(Series.of(Series.Style.DASHED, new Curve(0, end, flow -> Math.abs(radial.stepanoff(flow))))
                    .named("Stepanoff")
                    .coloured(Series.GREY));
        }
        result.add(new Plot(
                "Loads",
                new Plot.Axis("Flow", Measure.FLOW, true),
                List.of(
                        new Plot.Panel(new Plot.Axis("Radial thrust", Measure.FORCE, true), lines),
                        new Plot.Panel(
                                new Plot.Axis("Axial thrust", Measure.FORCE, true),
                                List.of(Series.of(Series.Style.LINE, thrust()).coloured(1))))));
    }

    private void addShaft() {
        double atSeal = rotor.deflection(force, seal);
        double atRing = rotor.deflection(force, rotor.overhang());
        String beam = "y = F/(E I) [a l x/3 + x² (3a − x)/6]";
        String given = "F = %s, d = %s, a = %s, l = %s"
                .formatted(newtons(force), length(rotor.diameter()), length(rotor.overhang()), length(rotor.span()));
        result.add(Value.number("shaft_diameter", "Shaft", Measure.LENGTH, rotor.diameter())
                        .term("Shaft diameter")
                        .basis(
                                request.isGiven(ShaftInputs.DIAMETER)
                                        ? "Given"
                                        : loads.sizes().has(Dimension.SHAFT_DIAMETER)
                                                ? "From the model"
                                                : "Assumed: the thinnest that is stiff enough")
                        .headline())
                .add(
                        Value.number("deflection", "Bends at seal", Measure.LENGTH, atSeal)
                                .term("Deflection at the shaft seal")
                                .basis(BEAM)
                                .headline(),
                        beam,
                        given + ", x = " + length(seal))
                .add(
                        Value.number("ring_deflection", "Bends at the wear ring", Measure.LENGTH, atRing)
                                .term("Deflection at the wear ring")
                                .basis(BEAM),
                        beam,
                        given + ", x = a")
                .add(
                        Value.number(
                                        "stress",
                                        "Stress at the bearing",
                                        Measure.STRESS,
                                        rotor.stress(force, loads.torque()))
                                .basis("No proof against fatigue"),
                        "√(σ² + 3τ²), σ = 32 F a/(π d³), τ = 16 T/(π d³)",
                        given + ", T = " + Numbers.rounded(loads.torque(), 4) + " N m")
                .add(
                        Value.number("critical_speed", "Critical speed", Measure.SPEED, rotor.criticalSpeed())
                                .basis("The first, dry, in rigid bearings")
                                .headline(),
                        "nc = √(F/(y M))/(2π), with M the impeller and a quarter of the overhang",
                        given + ", m = " + request.format(Measure.MASS, rotor.mass()));
        warn(
                atSeal > AT_THE_SEAL,
                "The shaft bends " + length(atSeal) + " at the seal, where " + length(AT_THE_SEAL)
                        + " is the limit. Make it thicker, or shorten the overhang.");
        warn(
                atRing > gap,
                "The shaft bends " + length(atRing) + " at the wear ring, whose gap is " + length(gap)
                        + ", so it may rub. Make it thicker, or use a double volute.");
        warn(
                rotor.criticalSpeed() < ABOVE_RUNNING * loads.speed(),
                "The critical speed is under 1.2 times the running speed. Make the shaft thicker or shorter.");
        warn(rotor.diameter() < seat, "The shaft is thinner than the impeller's seat of " + length(seat) + ".");
    }

    private void addKey() throws AnalysisException {
        ParallelKey key = ParallelKey.on(seat);
        double flank = 2 * loads.torque() / (seat * (key.height() - key.shaftDepth()));
        double keyLength = resolver.take(
                ShaftInputs.KEY, loads.sizes().machine(), Dimension.KEY_LENGTH, roundedUp(1.01 * flank / ON_CAST_IRON));
        result.add(Value.text("key", "Key", length(key.width()) + " × " + length(key.height()))
                        .basis("DIN 6885"))
                .add(
                        Value.number("key_pressure", "Pressure on the key", Measure.STRESS, flank / keyLength)
                                .basis("Up to 50 MPa in cast iron, and 90 MPa in steel"),
                        "2T/(d (h − t1) lk)",
                        "d = " + length(seat) + ", lk = " + length(keyLength));
        warn(
                flank / keyLength > ON_CAST_IRON,
                "The key presses with " + Math.round(flank / keyLength / 1e6) + " MPa, too much for "
                        + (flank / keyLength > ON_STEEL ? "any hub" : "a hub of cast iron") + ". Make it "
                        + length(roundedUp(flank / ON_CAST_IRON)) + " long.");
    }

    private void addBending() {
        double[] along = IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> rotor.overhang() * step / 20)
                .toArray();
        result.add(Plot.of(
                "Bending",
                new Plot.Axis("From the bearing to the impeller", Measure.LENGTH, true),
                new Plot.Axis("Deflection", Measure.LENGTH, true),
                List.of(
                        Series.of(
                                        Series.Style.LINE,
                                        along,
                                        DoubleStream.of(along)
                                                .map(at -> rotor.deflection(force, at))
                                                .toArray())
                                .named("Shaft"),
                        Series.marker(seal, AT_THE_SEAL)
                                .coloured(1)
                                .named("Limit")
                                .tagged("Seal"),
                        Series.marker(rotor.overhang(), gap)
                                .coloured(1)
                                .named("Limit")
                                .tagged("Ring"))));
    }

    private void addBearings() throws AnalysisException {
        double flow = loads.best().flow();
        double working = loads.radial().working(flow) + rotor.mass() * Physics.G;
        double axial = Loads.largest(thrust());
        double worst = bearings.life(rotor, force, axial, loads.speed());
        double rated = bearings.life(rotor, working, thrust().at(flow), loads.speed());
        String formula = "L10 = (C/P)³ 10⁶/n; both together (Σ L10^−1.5)^(−2/3)";
        result.add(Value.number("axial_thrust", "Greatest axial thrust", Measure.FORCE, axial)
                        .basis(
                                request.isGiven(ShaftInputs.AXIAL)
                                        ? "Given"
                                        : "Of the pump as it is, by the formulas of Thrust"))
                .add(
                        Value.number("l10", "Bearing life", Measure.DURATION, worst)
                                .basis("L10 of both, at the greatest loads")
                                .headline(),
                        formula,
                        "C = " + newtons(bearings.rating()) + ", PA = " + newtons(rotor.onA(force)) + ", PB = "
                                + newtons(bearings.equivalent(rotor.onB(force), axial)))
                .add(
                        Value.number("rated_l10", "Bearing life at the best point", Measure.DURATION, rated)
                                .basis("L10 of both"),
                        formula,
                        "Radial " + newtons(working) + ", axial " + newtons(thrust().at(flow)));
        warn(
                worst < 16_000 * HOUR || rated < 25_000 * HOUR,
                "The bearings last " + request.format(Measure.DURATION, worst) + " at the greatest loads and "
                        + request.format(Measure.DURATION, rated)
                        + " at the best point; API 610 asks for 16,000 and 25,000 h. Take larger ones, or relieve the axial thrust.");
        if (loads.axial().isEmpty()) {
            return;
        }
        AxialLoads known = loads.axial().get();
        // The curves of a drilled pump have the losses of its holes in them already.
        double efficiency = loads.best().efficiency() + (known.drilled() ? known.efficiencyLoss() : 0);
        double power = loads.best().power() * loads.best().efficiency() / efficiency;
        double more = power * (efficiency / Math.max(efficiency / 2, efficiency - known.efficiencyLoss()) - 1);
        DataTable.Builder table = DataTable.builder(
                        "relief",
                        "What relief holes do",
                        List.of(
                                Column.text("state", "Impeller"),
                                Column.number("axial_thrust", "Axial thrust", Measure.FORCE),
                                Column.number("l10", "Bearing life", Measure.DURATION),
                                Column.number("power", "Power", Measure.POWER),
                                Column.number("energy", "A year", Measure.ENERGY)))
                .formula(
                        "The life at the greatest loads; the power for the flow and head of the best point, at the efficiency that is left");
        double hours = request.get(ShaftInputs.HOURS);
        double without = bearings.life(rotor, force, Loads.largest(known.plain()), loads.speed());
        double with = bearings.life(rotor, force, Loads.largest(known.relieved()), loads.speed());
        result.add(table.row("without holes", Loads.largest(known.plain()), without, power, power * hours)
                        .row(
                                known.drilled() ? "with its holes" : "with the proposed holes",
                                Loads.largest(known.relieved()),
                                with,
                                power + more,
                                (power + more) * hours)
                        .build())
                .add(Finding.info("Relief holes take the bearings from " + request.format(Measure.DURATION, without)
                        + " to " + request.format(Measure.DURATION, with) + ", for "
                        + request.format(Measure.ENERGY, more * hours) + " a year."));
        known.findings()
                .forEach(finding ->
                        result.add(new Finding(finding.severity(), "For the axial thrust: " + finding.message())));
    }

    private Curve thrust() {
        return given.map(fixed -> new Curve(0, 1.2 * loads.best().flow(), flow -> fixed))
                .orElseGet(loads::thrust);
    }

    private Optional<Double> weighed() {
        try {
            return request.isGiven(ShaftInputs.MASS)
                    ? Optional.empty()
                    : Optional.of(Mass.of(
                                    ImpellerShape.of(request),
                                    loads.sizes()
                                            .machine()
                                            .geometry()
                                            .trimmedTo()
                                            .or(() -> request.machines()
                                                    .get(0)
                                                    .selectedCurves()
                                                    .map(set -> loads.diameter()))
                                            .orElse(Double.POSITIVE_INFINITY))
                            .mass());
        } catch (AnalysisException noShape) {
            result.add(new Finding(
                    noShape.kind() == AnalysisException.Kind.INCOMPLETE
                            ? Finding.Severity.INFO
                            : Finding.Severity.WARNING,
                    "The impeller's mass is estimated from its diameter. " + noShape.getMessage()));
            return Optional.empty();
        }
    }

    private boolean isStiff(Rotor tried) {
        return tried.deflection(force, seal) <= AT_THE_SEAL
                && tried.deflection(force, tried.overhang()) <= gap
                && tried.criticalSpeed() >= ABOVE_RUNNING * loads.speed();
    }

    private static double roundedUp(double length) {
        return Math.ceil(length / STEP - 1e-9) * STEP;
    }

    private void warn(boolean applies, String message) {
        if (applies) {
            result.add(Finding.warning(message));
        }
    }

    private String newtons(double value) {
        return request.format(Measure.FORCE, value);
    }

    private String length(double value) {
        return request.format(Measure.LENGTH, value);
    }
}
