package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Bore;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** An impeller as one solid with fillets: machined, trimmed or cast, or the core that it is cast round. */
public final class ImpellerSolid {
    private static final int TRIES = 4;

    /** A solid is refused if its triangles enclose a volume that is further than this from that of its pieces. */
    private static final double CHECK = 0.03;

    private final ImpellerShape shape;
    private final Sizes sizes;
    private final UnitSystem units;

    private interface Making {
        Body make(Assembly assembly, double fillet) throws Unsound;
    }

    /** The units are for the findings. */
    public ImpellerSolid(ImpellerShape shape, UnitSystem units) {
        this.shape = shape;
        this.units = units;
        sizes = shape.sizes();
    }

    /** With its bore and its holes, and turned down to a diameter. One beyond its own cuts nothing. */
    public Solid machined(double diameter) throws Unsound {
        checkTrim(diameter);
        List<Finding> findings = new ArrayList<>();
        double volume = Mass.of(shape, diameter).mass() / sizes.of(Dimension.METAL_DENSITY);
        Body body = filleted(new Profiles(sizes, diameter / 2, 0), findings, (assembly, fillet) -> {
            Body made = assembly.metal(fillet, true, true);
            if (fillet > 0 && Math.abs(made.mesh().volume() / volume - 1) > CHECK) {
                throw new Unsound("its faces do not enclose the volume of its parts");
            }
            return made;
        });
        if (diameter < sizes.of(Dimension.OUTER_DIAMETER)) {
            findings.add(
                    0,
                    Finding.info(
                            "Blades and shrouds are turned down to " + length(diameter) + ", as the model has it."));
        }
        Bore bore = new Profiles(sizes).bore();
        if (bore.keyWidth() > 0 && bore.keyEnd() < sizes.hubTop()) {
            findings.add(Finding.warning(
                    "The keyway does not run through, since it would break out of the hub in the eye. A hub of "
                            + length(2 * bore.reach() + 2 * sizes.of(Dimension.LEAST_WALL)) + " has room for it."));
        }
        if (shape.coversHoles()) {
            findings.add(Finding.warning(
                    "A blade covers part of a relief hole. In the solid the hole ends under that blade."));
        }
        return new Solid(body, 1, findings);
    }

    /** The machined one without its front shroud, for a look at the blades. */
    public Body opened() throws Unsound {
        return filleted(
                new Profiles(sizes), new ArrayList<>(), (assembly, fillet) -> assembly.metal(fillet, true, false));
    }

    /** The pattern: larger by the shrinkage, with the allowance on the machined faces, and without bore and holes. */
    public Solid casting() throws Unsound {
        return cast(
                (assembly, fillet) -> assembly.metal(fillet, false, true),
                " is added to the rim, the seal rings, the ends of the hub and the edges of open blades and of back vanes. Bore, keyway and relief holes are left to be machined.");
    }

    /** The water passage of the casting, for the core box. */
    public Solid core() throws Unsound {
        return cast(
                Assembly::core,
                " is added where the casting has it. The core has a print in front of the eye and a ring round the outlet.");
    }

    private Solid cast(Making making, String allowed) throws Unsound {
        double allowance = sizes.of(Dimension.MACHINING_ALLOWANCE);
        List<Finding> findings = new ArrayList<>(List.of(
                Foundry.shrinkage(sizes, units),
                Finding.info("An allowance of " + length(allowance)
                        + (sizes.has(Dimension.MACHINING_ALLOWANCE) ? "" : " (assumed)") + allowed)));
        Body body = filleted(new Profiles(sizes, Double.POSITIVE_INFINITY, allowance), findings, making);
        findings.addAll(Foundry.warnings(shape, units));
        return new Solid(body, 1 + sizes.of(Dimension.SHRINKAGE_SHARE), findings);
    }

    /** With the fillets if they can be made, and else without them. */
    private Body filleted(Profiles profiles, List<Finding> findings, Making making) throws Unsound {
        double radius = shape.fillet();
        double wanted = sizes.machine().dimension(Dimension.FILLET_RADIUS).orElse(Double.NaN);
        String reason = "there is no room for them between the blades and the shrouds";
        if (radius > 0) {
            try {
                // An edge that just touches another can spoil a try, so the next has a radius that differs by a hair.
                Body body = Solid.first(
                        TRIES,
                        attempt -> making.make(new Assembly(shape, profiles, attempt), radius * (1 - 0.015 * attempt)));
                findings.add(
                        wanted > radius
                                ? Finding.warning("The fillets have a radius of " + length(radius)
                                        + ", since there is no room for " + length(wanted) + ".")
                                : Finding.info("The fillets have a radius of " + length(radius)
                                        + (Double.isNaN(wanted) ? " (assumed)." : ".")));
                return body;
            } catch (Unsound unsound) {
                reason = "with a radius of " + length(radius) + ", " + unsound.getMessage();
            }
        }
        Body body = Solid.first(TRIES, attempt -> making.make(new Assembly(shape, profiles, attempt), 0));
        if (wanted != 0) {
            findings.add(Finding.warning(
                    "The solid has no fillets: " + reason + ". Add them in CAD, or give another radius."));
        }
        return body;
    }

    private void checkTrim(double diameter) throws Unsound {
        double inside = Math.max(
                sizes.isOpen()
                        ? sizes.of(Dimension.EYE_DIAMETER)
                        : 2 * Math.max(sizes.neckRadius(), sizes.kneeRadius()),
                Math.max(
                        sizes.of(Dimension.BACK_SEAL_DIAMETER),
                        sizes.holes() == 0
                                ? 0
                                : sizes.of(Dimension.RELIEF_HOLES_PITCH_DIAMETER)
                                        + sizes.of(Dimension.RELIEF_HOLES_DIAMETER)));
        if (diameter < sizes.of(Dimension.OUTER_DIAMETER) && diameter < 1.005 * inside) {
            throw new Unsound("a trim to " + length(diameter)
                    + " cuts into its eye, a seal ring or the relief holes, which reach to " + length(inside));
        }
    }

    private String length(double value) {
        return units.format(Measure.LENGTH, value);
    }
}
