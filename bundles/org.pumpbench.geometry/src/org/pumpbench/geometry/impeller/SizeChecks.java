package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.units.UnitSystem;

/** What makes a set of dimensions impossible, as far as numbers alone tell. */
final class SizeChecks {
    /** The least wall or gap, as a share of D2. */
    static final double SLIVER = 0.002;

    private static final int MOST_BLADES = 60;
    private static final int MOST_HOLES = 60;
    private static final double MOST_WRAP = Math.toRadians(720);

    private static final Set<Dimension> MAY_BE_ZERO = Set.of(
            Dimension.HUB_DIAMETER,
            Dimension.RELIEF_HOLES_COUNT,
            Dimension.KEYWAY_WIDTH,
            Dimension.FILLET_RADIUS,
            Dimension.SHRINKAGE_SHARE,
            Dimension.MACHINING_ALLOWANCE,
            Dimension.FLARE_ANGLE,
            Dimension.HUB_HEIGHT,
            Dimension.BACK_VANES_COUNT,
            Dimension.HUB_EDGE_SHARE,
            Dimension.SHROUD_EDGE_SHARE);

    private static final Set<Dimension> SIGNED =
            Set.of(Dimension.DISCHARGE_ANGLE, Dimension.FRONT_BEND_ANGLE, Dimension.REAR_BEND_ANGLE);

    private final Sizes sizes;
    private final UnitSystem units;
    private final double sliver;
    private final List<Flaw> flaws = new ArrayList<>();

    private SizeChecks(Sizes sizes, UnitSystem units) {
        this.sizes = sizes;
        this.units = units;
        this.sliver = SLIVER * sizes.of(Dimension.OUTER_DIAMETER);
    }

    static List<Flaw> of(Sizes sizes, UnitSystem units) {
        SizeChecks checks = new SizeChecks(sizes, units);
        // Each group means little while an earlier one fails.
        for (Runnable group : List.<Runnable>of(
                checks::signs,
                checks::slip,
                checks::main,
                checks::shrouds,
                checks::curves,
                checks::bore,
                checks::holes,
                checks::backVanes)) {
            if (checks.flaws.isEmpty()) {
                group.run();
            }
        }
        return checks.flaws;
    }

    /** An outer diameter in metres would otherwise put the blame on all other dimensions. */
    private void slip() {
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        if (outer < 0.1 * sizes.of(Dimension.EYE_DIAMETER)) {
            fail(Dimension.OUTER_DIAMETER, "is far smaller than the eye, so check its unit");
        }
    }

    private void signs() {
        for (Dimension dimension : Dimension.values()) {
            boolean mayBeZero = MAY_BE_ZERO.contains(dimension);
            if (!SIGNED.contains(dimension)
                    && sizes.has(dimension)
                    && (mayBeZero ? sizes.of(dimension) < 0 : sizes.of(dimension) <= 0)) {
                fail(dimension, "must be above zero");
            }
        }
    }

    private void main() {
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        below(Dimension.EYE_DIAMETER, outer, "the outer diameter");
        below(Dimension.INLET_DIAMETER, outer, "the outer diameter");
        if (sizes.hubInEye() > 0) {
            below(Dimension.HUB_DIAMETER, sizes.of(Dimension.EYE_DIAMETER), "the eye diameter");
        }
        within(Dimension.HUB_LENGTH, sliver, 2 * outer);
        within(Dimension.ROUGHNESS, 0, 0.01 * outer);
        within(Dimension.SHRINKAGE_SHARE, 0, 0.1);
        within(Dimension.MACHINING_ALLOWANCE, 0, 0.1 * outer);
        for (Dimension length : List.of(
                Dimension.EYE_DIAMETER,
                Dimension.INLET_DIAMETER,
                Dimension.INLET_WIDTH,
                Dimension.OUTLET_WIDTH,
                Dimension.BLADE_THICKNESS,
                Dimension.SHROUD_THICKNESS,
                Dimension.FRONT_SEAL_LENGTH,
                Dimension.BACK_SEAL_LENGTH)) {
            within(length, sliver, 2 * outer);
        }
        within(Dimension.INLET_ANGLE, Math.toRadians(2), Math.toRadians(170));
        within(Dimension.OUTLET_ANGLE, Math.toRadians(2), Math.toRadians(170));
        within(Dimension.WRAP_ANGLE, 0, MOST_WRAP);
        within(Dimension.BLADE_COUNT, 1, MOST_BLADES);
        within(Dimension.RELIEF_HOLES_COUNT, 0, MOST_HOLES);
    }

    private void shrouds() {
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        double inlet = sizes.of(sizes.isCurved() ? Dimension.HUB_DIAMETER : Dimension.INLET_DIAMETER);
        within(Dimension.FRONT_SHROUD_DIAMETER, 0, outer);
        within(Dimension.BACK_SHROUD_DIAMETER, 0, outer);
        above(Dimension.BACK_SHROUD_DIAMETER, inlet, "the leading edges, to hold the blades");
        if (!sizes.isOpen()) {
            above(
                    Dimension.FRONT_SHROUD_DIAMETER,
                    2 * sizes.kneeRadius(),
                    "the eye and the leading edges, or else within the eye for an open impeller");
            above(Dimension.FRONT_SEAL_DIAMETER, sizes.of(Dimension.EYE_DIAMETER), "the eye diameter");
            below(
                    Dimension.FRONT_SEAL_DIAMETER,
                    sizes.of(Dimension.FRONT_SHROUD_DIAMETER),
                    "the rim of the front shroud");
        } else if (sizes.has(Dimension.FRONT_SEAL_DIAMETER)) {
            fail(Dimension.FRONT_SEAL_DIAMETER, "has no front shroud to sit on");
        }
        below(Dimension.SLEEVE_DIAMETER, sizes.of(Dimension.BACK_SHROUD_DIAMETER), "the rim of the back shroud");
        below(Dimension.BACK_SEAL_DIAMETER, sizes.of(Dimension.BACK_SHROUD_DIAMETER), "the rim of the back shroud");
        above(
                Dimension.BACK_SEAL_DIAMETER,
                sizes.of(Dimension.SLEEVE_DIAMETER) + 2 * sizes.wall(),
                "the sleeve plus the ring's own wall");
    }

    private void curves() {
        if (!sizes.isCurved()) {
            return;
        }
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        within(Dimension.HUB_DIAMETER, 10 * sliver, outer);
        above(Dimension.AXIAL_LENGTH, sizes.wall(), "the thickness of the shroud");
        within(Dimension.AXIAL_LENGTH, 0, 2 * outer);
        List.of(
                        Dimension.HUB_AXIAL_SHARE,
                        Dimension.HUB_RADIAL_SHARE,
                        Dimension.SHROUD_AXIAL_SHARE,
                        Dimension.SHROUD_RADIAL_SHARE)
                .forEach(handle -> within(handle, 0.1, 0.95));
        List.of(Dimension.HUB_EDGE_SHARE, Dimension.SHROUD_EDGE_SHARE).forEach(edge -> within(edge, 0, 0.8));
        within(Dimension.STREAMLINE_COUNT, 3, 5);
        TwistedBlade.inletAngles(5).forEach(angle -> within(angle, Streamline.FLATTEST, Math.PI / 2));
        within(Dimension.OUTLET_ANGLE, Streamline.FLATTEST, Math.PI / 2);
        within(Dimension.NOSE_LENGTH, sliver / 2, outer);
        above(
                Dimension.BACK_SEAL_DIAMETER,
                sizes.of(Dimension.HUB_DIAMETER) + 2 * sizes.wall(),
                "the hub plus the ring's own wall");
        if (!sizes.isOpen() && 2 * sizes.neckRadius() > sizes.of(Dimension.FRONT_SHROUD_DIAMETER) - sliver) {
            fail(Dimension.SHROUD_THICKNESS, "leaves no front shroud beyond the collar");
        }
    }

    private void bore() {
        if (!sizes.has(Dimension.BORE_DIAMETER)) {
            return;
        }
        within(Dimension.BORE_DIAMETER, 5 * sliver, sizes.of(Dimension.EYE_DIAMETER));
        if (sizes.of(Dimension.HUB_DIAMETER) > 0) {
            below(Dimension.BORE_DIAMETER, sizes.of(Dimension.HUB_DIAMETER), "the hub");
        }
        if (sizes.of(Dimension.KEYWAY_WIDTH) > 0.7 * sizes.of(Dimension.BORE_DIAMETER)) {
            fail(Dimension.KEYWAY_WIDTH, "must be at most 70 % of the bore");
        }
        if (!flaws.isEmpty()) {
            return;
        }
        boolean inHub = sizes.isDouble()
                || sizes.boss() > sizes.of(Dimension.SLEEVE_DIAMETER)
                || sizes.isCurved() && !sizes.has(Dimension.SLEEVE_DIAMETER);
        above(
                inHub ? Dimension.HUB_DIAMETER : Dimension.SLEEVE_DIAMETER,
                2 * new Profiles(sizes).bore().reach(),
                "the bore with the corners of its keyway");
        if (sizes.has(Dimension.BACK_SEAL_DIAMETER)) {
            above(
                    Dimension.BACK_SEAL_DIAMETER,
                    2 * new Profiles(sizes).bore().reach() + 2 * sizes.wall(),
                    "the keyway plus the ring's own wall");
        }
    }

    private void holes() {
        if (sizes.holes() == 0) {
            return;
        }
        for (Dimension needed : List.of(Dimension.RELIEF_HOLES_DIAMETER, Dimension.RELIEF_HOLES_PITCH_DIAMETER)) {
            if (!sizes.has(needed)) {
                flaws.add(new Flaw(needed, needed.label() + " is needed for the holes."));
                return;
            }
        }
        double drill = sizes.of(Dimension.RELIEF_HOLES_DIAMETER);
        double pitch = sizes.of(Dimension.RELIEF_HOLES_PITCH_DIAMETER);
        within(Dimension.RELIEF_HOLES_DIAMETER, 2 * sliver, sizes.of(Dimension.OUTER_DIAMETER));
        above(
                Dimension.RELIEF_HOLES_PITCH_DIAMETER,
                Math.max(
                                2 * new Profiles(sizes).bore().reach(),
                                Math.max(sizes.of(Dimension.HUB_DIAMETER), sizes.of(Dimension.SLEEVE_DIAMETER)))
                        + drill,
                "where the holes would cut into the hub or the sleeve");
        boolean ring = sizes.has(Dimension.BACK_SEAL_DIAMETER);
        below(
                Dimension.RELIEF_HOLES_PITCH_DIAMETER,
                (ring ? 2 * sizes.ringBore() : sizes.of(Dimension.BACK_SHROUD_DIAMETER)) - drill,
                "where the holes would go through the " + (ring ? "back seal ring" : "rim of the back shroud"));
        if (sizes.holes() > 1) {
            below(
                    Dimension.RELIEF_HOLES_DIAMETER,
                    pitch * Math.sin(Math.PI / sizes.holes()),
                    "where neighbouring holes would meet");
        }
    }

    private void backVanes() {
        if (!sizes.hasBackVanes()) {
            return;
        }
        if (sizes.isDouble()) {
            fail(Dimension.BACK_VANES_COUNT, "must be 0, since a double-suction impeller has no back");
        }
        Stream.of(Dimension.BACK_VANES_DIAMETER, Dimension.BACK_VANES_HEIGHT)
                .filter(needed -> !sizes.has(needed))
                .forEach(needed -> flaws.add(new Flaw(needed, needed.label() + " is needed for the back vanes.")));
        within(Dimension.BACK_VANES_COUNT, 0, MOST_BLADES);
        within(Dimension.BACK_VANES_HEIGHT, sliver, sizes.radius(Dimension.OUTER_DIAMETER));
        within(Dimension.BACK_VANES_THICKNESS, sliver, sizes.radius(Dimension.OUTER_DIAMETER));
        within(Dimension.BACK_VANES_DIAMETER, 0, sizes.of(Dimension.BACK_SHROUD_DIAMETER));
        above(
                Dimension.BACK_VANES_DIAMETER,
                2 * new Ribs(sizes).inner(),
                "where they start, clear of the hub and of each other");
    }

    private void below(Dimension dimension, double limit, String what) {
        if (sizes.has(dimension) && sizes.of(dimension) > limit - sliver) {
            fail(dimension, "must be clearly below " + format(dimension, limit) + " (" + what + ")");
        }
    }

    private void above(Dimension dimension, double limit, String what) {
        if (sizes.has(dimension) && sizes.of(dimension) < limit + sliver) {
            fail(dimension, "must be clearly above " + format(dimension, limit) + " (" + what + ")");
        }
    }

    private void within(Dimension dimension, double least, double most) {
        if (sizes.has(dimension) && (sizes.of(dimension) < least || sizes.of(dimension) > most)) {
            fail(
                    dimension,
                    sizes.of(dimension) < least
                            ? "must be at least " + format(dimension, least)
                            : "must be at most " + format(dimension, most));
        }
    }

    private void fail(Dimension dimension, String rule) {
        flaws.add(new Flaw(
                dimension, dimension.label() + " of " + format(dimension, sizes.of(dimension)) + " " + rule + "."));
    }

    private String format(Dimension dimension, double value) {
        return units.format(dimension.measure(), value);
    }
}
