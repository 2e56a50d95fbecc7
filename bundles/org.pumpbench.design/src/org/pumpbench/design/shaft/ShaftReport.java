package org.pumpbench.design.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.design.thrust.AxialLoads;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.ParallelKey;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.Bearings;
import org.pumpbench.pump.loads.OverhungRotor;
import org.pumpbench.pump.loads.RadialThrust;
import org.pumpbench.pump.loads.Rotor;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.pump.loads.SupportedRotor;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Settles the shaft from what is given, proposes the rest, and holds it against the usual limits. */
final class ShaftReport {

    private static final double HOUR = 3600;

    private static final String BEAM = "An even steel beam, without the support of the seal ring";
    private final Loads all;
    private final ShaftLoads loads;
    private final ShaftDesign design;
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

    ShaftReport(Loads all, Request request, Resolver resolver, Result.Builder result) throws AnalysisException {
        this.all = all;
        loads = all.shaft();
        this.request = request;
        this.result = result;
        this.resolver = resolver;
        given = request.find(ShaftInputs.AXIAL);
        Sizes sizes = loads.sizes();
        MachineData pump = sizes.machine();
        double mass = resolver.take(ShaftInputs.MASS, weighed(), loads.roughMass());
        double overhang =
                resolver.take(ShaftInputs.OVERHANG, pump, Dimension.SHAFT_OVERHANG, ShaftDesign.usualOverhang(sizes));
        double span =
                resolver.take(ShaftInputs.SPAN, pump, Dimension.BEARING_SPAN, ShaftDesign.usualSpan(sizes, overhang));
        seal = resolver.take(
                ShaftInputs.SEAL, pump, Dimension.SHAFT_SEAL_DISTANCE, ShaftDesign.usualSeal(sizes, overhang));
        if (!ShaftDesign.hasRoom(pump, overhang, span)) {
            result.add(Finding.warning("The impellers of this pump run between its bearings, and a span of "
                    + length(span) + " has no room for them. The usual span is taken in its place."));
            span = ShaftDesign.usualSpan(sizes, overhang);
        }
        design = new ShaftDesign(loads, overhang, span, seal, mass);
        force = design.force();
        if (seal > overhang) {
            throw AnalysisException.badInput(
                    ShaftInputs.SEAL,
                    "The seal must lie within the overhang of " + request.format(Measure.LENGTH, overhang) + ".");
        }
        gap = loads.gap();
        seat = resolver.take(
                ShaftInputs.SEAT,
                pump.dimension(Dimension.BORE_DIAMETER),
                ShaftDesign.seat(ShaftDesign.forTorque(loads.torque())));
        double proposed = design.stiffEnough(seat);
        rotor = design.rotor(resolver.take(ShaftInputs.DIAMETER, pump, Dimension.SHAFT_DIAMETER, proposed));
        double rating = resolver.take(
                ShaftInputs.RATING, pump, Dimension.BEARING_DYNAMIC_RATING, Bearings.usualRating(rotor.diameter()));
        bearings = new Bearings(
                rating,
                resolver.take(
                        ShaftInputs.STATIC_RATING,
                        pump,
                        Dimension.BEARING_STATIC_RATING,
                        Bearings.usualStaticRating(rating)));
        result.add(
                Value.number("proposed_diameter", "Thinnest shaft that is stiff enough", Measure.LENGTH, proposed)
                        .basis("In steps of 5 mm"),
                "Deflection at the seal up to 50 µm and at the wear ring up to its gap, and a critical speed of at least 1.2 times the running speed",
                request.format(Measure.LENGTH, proposed));
    }

    void add() throws AnalysisException {
        addThrust();
        addShaft();
        if (rotor instanceof SupportedRotor supported) {
            new RingsReport(supported, force, gap).addTo(result);
        }
        addKey();
        addBending();
        addBearings();
        MachineData pump = loads.sizes().machine();
        if (!ShaftDesign.isOverhung(pump)) {
            result.add(Finding.info("The shaft runs between its bearings, which are " + length(design.span())
                    + " apart."
                    + (pump.stages() > 1 && !pump.hasDiffuser()
                            ? " The volutes of neighbouring stages are taken to face opposite ways."
                            : "")
                    + " The liquid in the seal rings stiffens such a shaft, which is not counted, so the dry critical speed is a lower bound."
                    + (design.isCarried() ? " Its deflections are judged at rest, under its weight." : "")));
        }
        pump.dimension(Dimension.SLEEVE_DIAMETER)
                .filter(sleeve -> sleeve < rotor.diameter())
                .ifPresent(sleeve -> result.add(
                        Finding.warning("The sleeve of " + length(sleeve) + " is thinner than the shaft of "
                                + length(rotor.diameter()) + "."),
                        Optional.of(Cure.making(ModelEdit.update(
                                "Fit the sleeve to the shaft",
                                pump.copy()
                                        .dimension(Dimension.SHAFT_DIAMETER, rotor.diameter())
                                        .dimension(Dimension.SLEEVE_DIAMETER, ShaftDesign.sleeve(rotor.diameter(), 0))
                                        .build())))));

        warn(
                !pump.hasDiffuser() && loads.radial().nq() > RadialThrust.MOST_NQ,
                "nq is above the 90 at which the coefficients of radial thrust end; those at 90 are used.");
        resolver.report(result);
    }

    private void addThrust() {
        RadialThrust radial = loads.radial();
        result.add(
                        Value.number("radial_thrust", "Radial thrust", Measure.FORCE, radial.at(0))
                                .basis(
                                        radial.diffusers() > 0
                                                ? "At shut-off, of all diffusers. Gülich's rule, quoted from memory and not checked"
                                                : "At shut-off, in a "
                                                        + (radial.innerWrap().isPresent() ? "double" : "single")
                                                        + " volute. Published: Gülich")
                                .headline(),
                        "F = kR ρgH d2 (b2 + 2 ts)",
                        "kR = " + Numbers.rounded(radial.coefficient(0), 4) + ", H = "
                                + request.format(Measure.HEAD, radial.head().at(0)) + ": " + newtons(radial.at(0)))
                .add(
                        Value.number("radial_load", "Greatest radial load", Measure.FORCE, force)
                                .basis("With fluctuation and weight"),
                        (radial.diffusers() > 0 ? "kR" : "(kR + 0.1)") + " ρgH0 d2 (b2 + 2 ts) + m g",
                        newtons(radial.greatest()) + " + " + newtons(rotor.mass() * Physics.G));
        double end = 1.2 * loads.best().flow();
        List<Series> lines = new ArrayList<>(List.of(
                Series.of(Series.Style.LINE, new Curve(0, end, radial::at)).named("Gülich")));
        if (radial.innerWrap().isEmpty() && radial.diffusers() == 0) {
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
        double atSeal = rotor.deflection(design.bendingForce(), seal);
        double atRing = rotor.deflection(design.bendingForce(), rotor.ring());
        boolean overhung = rotor instanceof OverhungRotor;
        String beam = overhung
                ? "y = F/(E I) [a l x/3 + x² (3a − x)/6]"
                : "Beam elements, with each impeller's weight at its place"
                        + (design.isCarried() ? "" : ", and the radial thrust in the middle");
        String given = "F = %s, d = %s, a = %s, l = %s"
                .formatted(newtons(force), length(rotor.diameter()), length(design.overhang()), length(design.span()));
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
                        Value.number("deflection", "Deflection", Measure.LENGTH, atSeal)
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
                        given + ", x = " + length(rotor.ring()))
                .add(
                        Value.number(
                                        "stress",
                                        overhung ? "Stress at the bearing" : "Stress in the middle",
                                        Measure.STRESS,
                                        rotor.stress(force, loads.torque()))
                                .basis("No proof against fatigue"),
                        "√(σ² + 3τ²), σ = 32 M/(π d³) for the greatest moment M, τ = 16 T/(π d³)",
                        given + ", T = " + Numbers.rounded(loads.torque(), 4) + " N m")
                .add(
                        Value.number("critical_speed", "Critical speed", Measure.SPEED, rotor.criticalSpeed())
                                .basis("The first, dry, in rigid bearings")
                                .headline(),
                        overhung
                                ? "nc = √(F/(y M))/(2π), with M the impeller and a quarter of the overhang"
                                : "The lowest natural frequency of the beam elements, with the shaft and all impellers",
                        given + ", m = " + request.format(Measure.MASS, rotor.mass()));
        warn(
                atSeal > ShaftDesign.AT_THE_SEAL,
                "The shaft bends " + length(atSeal) + " at the seal, where " + length(ShaftDesign.AT_THE_SEAL)
                        + " is the limit. Make it thicker, or shorten the overhang.");
        warn(
                atRing > gap,
                "The shaft bends " + length(atRing) + " at the wear ring, whose gap is " + length(gap)
                        + ", so it may rub. Make it thicker, or use a double volute.");
        warn(
                rotor.criticalSpeed() < ShaftDesign.ABOVE_RUNNING * loads.speed(),
                design.isCarried()
                        ? "Dry, the critical speed is under 1.2 times the running speed. The liquid in the seals raises it greatly, as in most multistage pumps, "
                                + "but less once they are worn. Have that checked, and never run the pump dry."
                        : "The critical speed is under 1.2 times the running speed. Make the shaft thicker or shorter.");
        warn(rotor.diameter() < seat, "The shaft is thinner than the impeller's seat of " + length(seat) + ".");
    }

    private void addKey() throws AnalysisException {
        ParallelKey key = ParallelKey.on(seat);
        double flank = design.flankLoad(seat);
        Material material = loads.sizes().material();
        double keyLength =
                resolver.take(ShaftInputs.KEY, loads.sizes().machine(), Dimension.KEY_LENGTH, design.keyLength(seat));
        result.add(Value.text("key", "Key", length(key.width()) + " × " + length(key.height()))
                        .basis("DIN 6885"))
                .add(
                        Value.number("key_pressure", "Pressure on the key", Measure.STRESS, flank / keyLength)
                                .basis("Up to " + request.format(Measure.STRESS, material.keyPressure())
                                        + " in this material"),
                        "2T/(d (h − t1) lk)",
                        "d = " + length(seat) + ", lk = " + length(keyLength));
        warn(
                flank / keyLength > material.keyPressure(),
                "The key presses with " + Math.round(flank / keyLength / 1e6) + " MPa, too much for a hub of "
                        + material.label().toLowerCase(Locale.ROOT) + ". Make it " + length(design.keyLength(seat))
                        + " long.");
    }

    private void addBending() {
        double[] along = IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> (rotor instanceof SupportedRotor ? design.span() : rotor.ring()) * step / 20)
                .toArray();
        result.add(Plot.of(
                "Bending",
                new Plot.Axis(
                        rotor instanceof SupportedRotor
                                ? "From bearing to bearing"
                                : "From the bearing to the impeller",
                        Measure.LENGTH,
                        true),
                new Plot.Axis("Deflection", Measure.LENGTH, true),
                List.of(
                        Series.of(
                                        Series.Style.LINE,
                                        along,
                                        DoubleStream.of(along)
                                                .map(at -> rotor.deflection(design.bendingForce(), at))
                                                .toArray())
                                .named("Shaft"),
                        Series.marker(seal, ShaftDesign.AT_THE_SEAL)
                                .coloured(1)
                                .named("Limit")
                                .tagged("Seal"),
                        Series.marker(rotor.ring(), gap)
                                .coloured(1)
                                .named("Limit")
                                .tagged("Ring"))));
    }

    private void addBearings() throws AnalysisException {
        double flow = loads.best().flow();
        double working = loads.radial().working(flow) + rotor.mass() * Physics.G;
        double axial = AxialLoads.largest(thrust());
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
                        + " at the best point; API 610 asks for 16000 h and 25000 h. Take larger ones, or relieve the axial thrust.");
        all.axial()
                .ifPresent(known -> known.findings()
                        .forEach(finding -> result.add(
                                new Finding(finding.severity(), "For the axial thrust: " + finding.message()))));
        if (all.axial().isEmpty() || BalanceSeals.isNamed(loads.sizes().machine())) {
            return;
        }
        new ReliefTable(loads, all.axial().get(), thrust -> bearings.life(rotor, force, thrust, loads.speed()))
                .addTo(result, request);
    }

    private Curve thrust() {
        return given.map(fixed -> new Curve(0, 1.2 * loads.best().flow(), flow -> fixed))
                .orElseGet(all::thrust);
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
