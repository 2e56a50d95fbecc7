package org.pumpbench.pump.loads;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.ParallelKey;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.UnitSystem;

/**
 * A shaft under its loads, and the rules by which shaft, sleeve, hub and key are sized. Sizing, the shaft analysis and the requirements
 * all use these. Lengths are in m.
 *
 * @param overhang from the nearer bearing to the middle of the first impeller's outlet
 * @param seal from that bearing to the shaft seal
 * @param mass of one impeller
 */
public record ShaftDesign(ShaftLoads loads, double overhang, double span, double seal, double mass) {
    /** The usual limit of the deflection at the shaft seal. */
    public static final double AT_THE_SEAL = 50e-6;

    /** The least critical speed, over the running one. */
    public static final double ABOVE_RUNNING = 1.2;

    private static final double STEP = 0.005;

    private static final double SHEAR = 25e6;

    /** The seats of the usual series, in mm. Larger ones go in steps of 5 mm. */
    private static final int[] SEATS = {10, 12, 14, 16, 18, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50};

    /** With the lengths that the pump has, or else the usual ones. So it is with a span that has no room for the impellers. */
    public static ShaftDesign of(ShaftLoads loads, double mass) {
        Sizes sizes = loads.sizes();
        double overhang = sizes.machine().dimension(Dimension.SHAFT_OVERHANG).orElse(usualOverhang(sizes));
        return new ShaftDesign(
                loads,
                overhang,
                sizes.machine()
                        .dimension(Dimension.BEARING_SPAN)
                        .filter(span -> hasRoom(sizes.machine(), overhang, span))
                        .orElse(usualSpan(sizes, overhang)),
                sizes.machine().dimension(Dimension.SHAFT_SEAL_DISTANCE).orElse(usualSeal(sizes, overhang)),
                mass);
    }

    /** The same with the mass of the pump's impeller, or a rough one where that has no shape. */
    public static ShaftDesign of(ShaftLoads loads, UnitSystem units) {
        try {
            return of(
                    loads,
                    Mass.of(ImpellerShape.of(loads.sizes().machine(), units), loads.diameter())
                            .mass());
        } catch (ImpellerShape.Impossible noShape) {
            return of(loads, loads.roughMass());
        }
    }

    /** The pump's own diameter of the shaft, or else the thinnest that is stiff enough. */
    public double diameter() {
        MachineData pump = loads.sizes().machine();
        return pump.dimension(Dimension.SHAFT_DIAMETER)
                .orElseGet(() ->
                        stiffEnough(pump.dimension(Dimension.BORE_DIAMETER).orElse(seat(forTorque(loads.torque())))));
    }

    /** L10 of the pump's bearings, or of usual ones, at the greatest radial load and an axial one, s. */
    public double life(double axial) {
        MachineData pump = loads.sizes().machine();
        double diameter = diameter();
        double rating = pump.dimension(Dimension.BEARING_DYNAMIC_RATING).orElse(Bearings.usualRating(diameter));
        return new Bearings(
                        rating,
                        pump.dimension(Dimension.BEARING_STATIC_RATING).orElse(Bearings.usualStaticRating(rating)))
                .life(rotor(diameter), force(), axial, loads.speed());
    }

    /** A pump of several stages or two eyes runs between its bearings. */
    public static boolean isOverhung(MachineData pump) {
        return pump.stages() == 1 && !pump.isDoubleSuction();
    }

    /** Whether the impellers fit a span. One that was saved for an overhung shaft may be too short for a stack. */
    public static boolean hasRoom(MachineData pump, double overhang, double span) {
        return isOverhung(pump) || span >= 2 * overhang;
    }

    public static double usualOverhang(Sizes sizes) {
        return roundedUp(0.09 + sizes.radius(Dimension.OUTER_DIAMETER));
    }

    /** Between bearings, each further stage takes the length of its impeller and of its way back. */
    public static double usualSpan(Sizes sizes, double overhang) {
        double stage = DiffuserPlate.pitch(sizes);
        return roundedUp(
                isOverhung(sizes.machine())
                        ? 0.88 * overhang
                        : 2 * overhang + (sizes.machine().stages() - 1) * stage);
    }

    public static double usualSeal(Sizes sizes, double overhang) {
        return (isOverhung(sizes.machine()) ? 0.555 : 0.3) * overhang;
    }

    /** The diameter that carries a torque at a shear stress of 25 MPa. */
    public static double forTorque(double torque) {
        return Math.cbrt(16 * torque / (Math.PI * SHEAR));
    }

    /** The next standard seat. */
    public static double seat(double atLeast) {
        return IntStream.of(SEATS)
                .mapToDouble(size -> size / 1000.0)
                .filter(size -> size >= atLeast - 1e-9)
                .findFirst()
                .orElse(roundedUp(atLeast));
    }

    /** A hub that leaves a wall over the corners of the keyway: the material's least, or 15 % of the bore. */
    public static double hub(double bore, double leastWall) {
        ParallelKey key = ParallelKey.on(bore);
        return Math.ceil(1000
                        * (Math.hypot(bore + 2 * key.hubDepth(), key.width()) + 2 * Math.max(leastWall, 0.15 * bore)))
                / 1000;
    }

    /** The sleeve over a shaft. The hub bears on it, so it is no smaller than that. */
    public static double sleeve(double shaft, double hub) {
        return roundedUp(Math.max(hub, shaft + (shaft < 0.035 ? 0.005 : 0.01)));
    }

    /** To a whole 5 mm. */
    public static double roundedUp(double length) {
        return Math.ceil(length / STEP - 1e-9) * 5 / 1000;
    }

    /** The greatest radial load of an impeller, with its weight. */
    public double force() {
        return loads.radial().greatest() + mass * Physics.G;
    }

    /** Whether it is a stack of diffuser stages. The liquid in its many seals carries such a rotor once it runs. */
    public boolean isCarried() {
        return loads.radial().diffusers() > 1;
    }

    /** The load of an impeller for which the deflections are judged. A carried rotor need only hang free at rest. */
    public double bendingForce() {
        return isCarried() ? mass * Physics.G : force();
    }

    public Rotor rotor(double diameter) {
        MachineData pump = loads.sizes().machine();
        return isOverhung(pump)
                ? new OverhungRotor(diameter, overhang, span, mass)
                : new SupportedRotor(diameter, overhang, span, mass, pump.stages());
    }

    /** The thinnest shaft, from a seat on, that keeps both deflections and the critical speed. */
    public double stiffEnough(double seat) {
        return DoubleStream.iterate(roundedUp(seat), diameter -> roundedUp(diameter + STEP))
                .filter(diameter -> isStiff(rotor(diameter)) || diameter > overhang)
                .findFirst()
                .orElseThrow();
    }

    /** The pressure on the flank of a key, times its length. */
    public double flankLoad(double seat) {
        ParallelKey key = ParallelKey.on(seat);
        return 2 * loads.torque() / loads.sizes().machine().stages() / (seat * (key.height() - key.shaftDepth()));
    }

    /** The straight length that the hub's material needs. */
    public double keyLength(double seat) {
        return roundedUp(1.01 * flankLoad(seat) / loads.sizes().material().keyPressure());
    }

    private boolean isStiff(Rotor tried) {
        return tried.deflection(bendingForce(), seal) <= AT_THE_SEAL
                && tried.deflection(bendingForce(), tried.ring()) <= loads.gap()
                && (isCarried() || tried.criticalSpeed() >= ABOVE_RUNNING * loads.speed());
    }
}
