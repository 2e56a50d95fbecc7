package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;

/** The dimensions of an impeller, with what applies where one is not given. Lengths are in m and angles in rad. */
public record Sizes(MachineData machine) {
    /** Those without which there is no shape. */
    public static final List<Dimension> NEEDED = List.of(
            Dimension.OUTER_DIAMETER,
            Dimension.EYE_DIAMETER,
            Dimension.INLET_DIAMETER,
            Dimension.OUTLET_WIDTH,
            Dimension.BLADE_COUNT,
            Dimension.INLET_ANGLE,
            Dimension.OUTLET_ANGLE);

    /** Assumed thicknesses, and lengths of seals, as shares of D2. */
    private static final double WALL = 0.025;

    private static final double SEAL_LENGTH = 0.06;

    /** Of a pump that may have curves of a diameter, and no outer diameter in its geometry. */
    public static Sizes withOuter(MachineData machine, double otherwise) {
        return new Sizes(
                machine.geometry().outerDiameter().isPresent()
                        ? machine
                        : machine.copy()
                                .dimension(Dimension.OUTER_DIAMETER, otherwise)
                                .build());
    }

    /** The needed dimensions that are not given. */
    public List<Dimension> missing() {
        return NEEDED.stream()
                .map(dimension ->
                        isCurved() && dimension == Dimension.INLET_DIAMETER ? Dimension.HUB_DIAMETER : dimension)
                .filter(dimension -> !has(dimension))
                .toList();
    }

    /** Whether its contours are curved and its blades twisted. */
    public boolean isCurved() {
        return has(Dimension.AXIAL_LENGTH);
    }

    /** Whether it is two halves, back to back. Its widths are then those of one half. */
    public boolean isDouble() {
        return isCurved() && machine.isDoubleSuction();
    }

    /** The z of the plane in the middle of the outlet. */
    public double middle() {
        return isDouble() ? -wall() / 2 : of(Dimension.OUTLET_WIDTH) / 2;
    }

    /** The width of the whole outlet. */
    public double outlet() {
        return isDouble() ? 2 * of(Dimension.OUTLET_WIDTH) + wall() : of(Dimension.OUTLET_WIDTH);
    }

    /** The z of the eye, where the channel begins. */
    public double eye() {
        return isCurved() ? of(Dimension.AXIAL_LENGTH) + of(Dimension.OUTLET_WIDTH) : width(0);
    }

    /** Whether a dimension is given. */
    public boolean has(Dimension dimension) {
        return machine.dimension(dimension).isPresent();
    }

    /** A dimension, given or assumed; 0 for a part that is not there. */
    public double of(Dimension dimension) {
        return machine.dimension(dimension).orElseGet(() -> switch (dimension) {
            case INLET_WIDTH -> isCurved() ? 0.0 : of(Dimension.OUTLET_WIDTH);
            case SHROUD_AXIAL_SHARE, SHROUD_RADIAL_SHARE -> 0.55;
            case HUB_AXIAL_SHARE, HUB_RADIAL_SHARE -> 0.7;
            case SHROUD_EDGE_SHARE -> 0.05;
            case HUB_EDGE_SHARE -> 0.25;
            case STREAMLINE_COUNT -> 5.0;
            case NOSE_LENGTH -> of(Dimension.BLADE_THICKNESS);
            case KEYWAY_WIDTH ->
                has(Dimension.BORE_DIAMETER)
                        ? ParallelKey.on(of(Dimension.BORE_DIAMETER)).width()
                        : 0.0;
            case KEYWAY_DEPTH ->
                has(Dimension.BORE_DIAMETER)
                        ? ParallelKey.on(of(Dimension.BORE_DIAMETER)).hubDepth()
                        : 0.0;
            case METAL_DENSITY, ROUGHNESS, LEAST_WALL, GREATEST_TIP_SPEED, SHRINKAGE_SHARE ->
                material().figure(dimension);
            case MACHINING_ALLOWANCE -> Math.max(2, Math.ceil(1 + 7 * of(Dimension.OUTER_DIAMETER))) / 1000;
            case HUB_HEIGHT -> eye();
            case HUB_LENGTH -> of(Dimension.BACK_SEAL_LENGTH);
            case BACK_VANES_THICKNESS -> hasBackVanes() ? wall() : 0.0;
            case BACK_VANES_CLEARANCE -> hasBackVanes() ? Math.max(0.001, 0.004 * of(Dimension.OUTER_DIAMETER)) : 0.0;
            case VOLUTE_COUNT -> 1.0;
            case CUTWATER_THICKNESS -> 0.02 * of(Dimension.OUTER_DIAMETER);
            case FLARE_ANGLE -> Math.toRadians(20);
            case BLADE_THICKNESS, SHROUD_THICKNESS -> WALL * of(Dimension.OUTER_DIAMETER);
            case FRONT_SHROUD_DIAMETER, BACK_SHROUD_DIAMETER -> of(Dimension.OUTER_DIAMETER);
            case FRONT_SEAL_LENGTH, BACK_SEAL_LENGTH -> SEAL_LENGTH * of(Dimension.OUTER_DIAMETER);
            default -> 0.0;
        });
    }

    /** Half a diameter. */
    public double radius(Dimension diameter) {
        return of(diameter) / 2;
    }

    /** The number of blades. */
    public int blades() {
        return (int) of(Dimension.BLADE_COUNT);
    }

    /** The number of relief holes. */
    public int holes() {
        return (int) of(Dimension.RELIEF_HOLES_COUNT);
    }

    /** The thickness of the shrouds and of the back seal ring. */
    public double wall() {
        return of(Dimension.SHROUD_THICKNESS);
    }

    /** Whether there is no front shroud, because it ends within the eye. */
    public boolean isOpen() {
        return of(Dimension.FRONT_SHROUD_DIAMETER) <= of(Dimension.EYE_DIAMETER);
    }

    /** The outside of the collar around the eye, which carries the front seal. */
    public double neckRadius() {
        return has(Dimension.FRONT_SEAL_DIAMETER)
                ? radius(Dimension.FRONT_SEAL_DIAMETER)
                : Math.min(radius(Dimension.EYE_DIAMETER) + wall(), radius(Dimension.FRONT_SHROUD_DIAMETER));
    }

    /** The inside of the back seal ring. */
    public double ringBore() {
        return radius(Dimension.BACK_SEAL_DIAMETER) - wall();
    }

    /** Where the front shroud starts to lean from b1 to b2: at the eye or at the leading edges, whichever is further out. */
    public double kneeRadius() {
        return Math.max(radius(Dimension.EYE_DIAMETER), radius(Dimension.INLET_DIAMETER));
    }

    /** The width between straight shrouds; between curved ones, that at the outlet. */
    public double width(double radius) {
        if (isCurved()) {
            return of(Dimension.OUTLET_WIDTH);
        }
        double share = Math.max(0, (radius - kneeRadius()) / (radius(Dimension.OUTER_DIAMETER) - kneeRadius()));
        return of(Dimension.INLET_WIDTH) + share * (of(Dimension.OUTLET_WIDTH) - of(Dimension.INLET_WIDTH));
    }

    /** The height z of the collar's face. z runs from the inside of the back shroud towards the inlet. */
    public double front() {
        return (isCurved() ? eye() : Math.max(width(0), width(neckRadius())) + wall())
                + of(Dimension.FRONT_SEAL_LENGTH);
    }

    /** The z of what reaches furthest back. */
    public double back() {
        return isDouble()
                ? -wall() - front()
                : Math.min(Math.min(ringEnd(), hubEnd()), -wall() - of(Dimension.BACK_VANES_HEIGHT));
    }

    /** The z of the end of the back seal ring. */
    public double ringEnd() {
        return -wall() - of(Dimension.BACK_SEAL_LENGTH);
    }

    /** The z of the back end of the hub, on which the sleeve bears. */
    public double hubEnd() {
        return -wall() - of(Dimension.HUB_LENGTH);
    }

    /** The z of the front end of the hub. */
    public double hubTop() {
        return isCurved() ? eye() : Math.min(eye(), of(Dimension.HUB_HEIGHT));
    }

    /** The diameter of the hub where the liquid flows past it; 0 for a hub that lies behind the back shroud. */
    public double hubInEye() {
        return hubTop() > 0 ? of(Dimension.HUB_DIAMETER) : 0;
    }

    /** The diameter of the hub behind the back shroud. */
    public double boss() {
        return Math.max(of(Dimension.SLEEVE_DIAMETER), hubTop() > 0 ? 0 : of(Dimension.HUB_DIAMETER));
    }

    /** The length of the bore, which is the room for the key. */
    public double boreLength() {
        return isDouble() ? 2 * eye() + wall() : (hubInEye() > 0 ? hubTop() : 0) - (boss() > 0 ? hubEnd() : -wall());
    }

    /** The least metal between the corners of the keyway and the outside of the hub, if there are a bore and a hub. */
    public Optional<Double> overTheKey() {
        double reach = new Profiles(this).bore().reach();
        return DoubleStream.of(hubInEye(), isDouble() ? 0 : boss())
                .filter(diameter -> diameter > 0 && reach > 0)
                .map(diameter -> diameter / 2 - reach)
                .boxed()
                .min(Double::compare);
    }

    /** Whether there are ribs on the back shroud. */
    public boolean hasBackVanes() {
        return of(Dimension.BACK_VANES_COUNT) > 0;
    }

    /** The material that it names, or else grey iron. */
    public Material material() {
        return Material.of(machine).orElse(Material.GREY_IRON);
    }
}
