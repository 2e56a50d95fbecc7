package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Turning;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The metal round a volute as one solid, with its nozzles and flanges. It is a start for CAD, and no proof of strength. */
public final class Casing {
    /** The tensile strength over the stress that the test may cause. */
    private static final double SAFETY = 3;

    /** A volute's flat sides bend, so it is stressed so much more than a tube. */
    private static final double SHAPE = 1.6;

    /** For corrosion and a core that has shifted, m. */
    private static final double EXTRA = 0.003;

    /** The nozzle is made fuller until its wall is at least this share of the wanted one. */
    private static final double NEARLY = 0.95;

    private static final int TRIES = 3;
    private static final int ROUNDS = 5;

    private final Volute volute;
    private final Sizes sizes;
    private final double pressure;
    private final UnitSystem units;
    private final Water water;
    private final Frame axis;

    /** For a test pressure, Pa. The units are for the findings. */
    public Casing(Volute volute, double pressure, UnitSystem units) {
        this.volute = volute;
        this.pressure = pressure;
        this.units = units;
        sizes = volute.sizes();
        water = new Water(volute);
        axis = new Cone(volute).frame();
    }

    /** The wall that the test pressure needs: that of a tube as wide as the volute is at its throat, in whole millimetres. */
    public static double neededWall(Volute volute, double pressure) {
        Sizes sizes = volute.sizes();
        double spirals = volute.of(Dimension.VOLUTE_COUNT);
        double across = 2 * volute.floor()
                + spirals * volute.section(1).height()
                + volute.section(spirals / 2).height();
        double wall = SAFETY * SHAPE * pressure * across / (2 * sizes.material().strength()) + EXTRA;
        return Math.ceil(1000 * Math.max(wall, sizes.of(Dimension.LEAST_WALL)) - 1e-9) / 1000;
    }

    /** The given wall, or else the needed one. */
    public double wall() {
        return sizes.machine().dimension(Dimension.CASING_WALL).orElseGet(() -> neededWall(volute, pressure));
    }

    /** Machined, or as a pattern: larger by the shrinkage, with allowances, and without bolt holes. */
    public Solid solid(boolean cast) throws Unsound {
        double wall = wall();
        double allowance = cast ? sizes.of(Dimension.MACHINING_ALLOWANCE) : 0;
        SuctionSide middle = new SuctionSide(volute, wall, allowance);
        Jacket jacket = new Jacket(volute, wall, middle.half());
        double swell = 0;
        double thinnest = thinnest(jacket, swell);
        for (int round = 0; round < ROUNDS && thinnest < NEARLY * wall; round++) {
            double more = 1.3 * (wall - thinnest);
            jacket = new Jacket(volute, wall, jacket.half() + more / 2);
            swell += more;
            thinnest = thinnest(jacket, swell);
        }
        if (thinnest < wall / 2) {
            throw new Unsound("its wall cannot follow the discharge cone. Make the cone longer");
        }
        Jacket outside = jacket;
        List<Patch> nozzle = jacket.nozzle(swell);
        Body body = Solid.first(
                TRIES,
                attempt -> body(new Shell(sizes.of(Dimension.OUTER_DIAMETER), attempt), middle, outside, nozzle, cast));
        List<Finding> findings = findings(middle, jacket, thinnest);
        if (cast) {
            findings.addAll(water.castFindings(units));
            findings.add(
                    Finding.info(
                            "An allowance of " + length(allowance)
                                    + " is added to the faces of the flanges, the opening and the seat of the seal ring. The bolt holes are left to be drilled."));
        }
        return new Solid(body, cast ? 1 + sizes.of(Dimension.SHRINKAGE_SHARE) : 1, findings);
    }

    private Body body(Shell shell, SuctionSide middle, Jacket jacket, List<Patch> outside, boolean cast)
            throws Unsound {
        double allowance = cast ? sizes.of(Dimension.MACHINING_ALLOWANCE) : 0;
        Turning shaft = shell.about(Frame.SHAFT);
        Turning nozzle = shell.about(axis);
        Scroll scroll = new Scroll(volute, shell, shaft, volute.floor(), jacket.half(), 1);
        scroll.span(jacket.spiral());
        scroll.leave(List.of(outside), nozzle.level(jacket.length(), 0, jacket.pipe()));
        water.addTo(shell, shaft, nozzle, middle.opening(), -1);

        Flange suction = Flange.of(middle.bore(), pressure);
        double widest = points(Stream.concat(Stream.of(jacket.spiral()), outside.stream()))
                .mapToDouble(Vertex::z)
                .max()
                .orElseThrow();
        double back = Math.max(middle.shortest(jacket.half()), widest) + suction.room();
        double face = roundUp(back + suction.thickness(wall()) - sizes.middle()) + sizes.middle();
        back = face - suction.thickness(wall());
        shaft.add(middle.outside(jacket.half(), radius(suction, middle.pipe()), back, face + allowance), 1);
        shaft.add(middle.room(jacket.half(), face + allowance), -1);
        if (!cast && !sizes.isDouble() && suction.clears(middle.pipe())) {
            suction.drill(shell, Frame.SHAFT, shaft, back, face);
        }

        Flange discharge = discharge();
        double centre = axis.local(new Vertex(0, 0, 0)).z();
        double behind = Math.max(
                Math.max(jacket.length(), centre + radius(suction, middle.pipe())),
                points(Stream.of(jacket.spiral()))
                        .mapToDouble(point -> axis.local(point).z())
                        .max()
                        .orElseThrow());
        double end = roundUp(behind + discharge.room() + discharge.thickness(wall()) - centre) + centre;
        double start = end - discharge.thickness(wall());
        double outer = radius(discharge, jacket.pipe());
        double bore = volute.of(Dimension.DISCHARGE_DIAMETER) / 2;
        nozzle.add(
                new Outline(0, jacket.length())
                        .to(jacket.pipe())
                        .to(jacket.pipe(), start)
                        .to(outer)
                        .to(outer, end + allowance)
                        .to(0),
                1);
        nozzle.add(
                new Outline(0, volute.of(Dimension.CONE_LENGTH))
                        .to(bore)
                        .to(bore, end + allowance)
                        .to(0),
                -1);
        if (!cast && discharge.clears(jacket.pipe())) {
            discharge.drill(shell, axis, nozzle, start, end);
        }
        return shell.sew();
    }

    /** The least distance from the water to the outside of spiral and nozzle. It is negative where the water would come through. */
    private double thinnest(Jacket jacket, double swell) {
        List<Vertex> inside = new ArrayList<>(water.points());
        double bore = volute.of(Dimension.DISCHARGE_DIAMETER) / 2;
        double cone = volute.of(Dimension.CONE_LENGTH);
        for (int step = 0; step < 8 * 24; step++) {
            inside.add(axis.at(
                    new Place(bore, cone + (jacket.length() - cone) * (step / 24) / 8), Math.PI * step / 12));
        }
        Clearance outside = new Clearance(Stream.concat(Stream.of(jacket.spiral()), jacket.nozzle(swell).stream())
                .toList());
        return outside.least(inside, wall());
    }

    private List<Finding> findings(SuctionSide middle, Jacket jacket, double thinnest) {
        Flange suction = Flange.of(middle.bore(), pressure);
        Flange discharge = discharge();
        String test = units.format(Measure.LIQUID_PRESSURE, pressure);
        List<Finding> findings = new ArrayList<>();
        findings.add(
                Finding.warning(
                        "The casing is a start for CAD, and no proof of strength. It lacks the cover with its studs, feet, ribs, drains and outer fillets."));
        String metal =
                sizes.material() == Material.OWN || Material.of(sizes.machine()).isEmpty()
                        ? "grey iron (assumed)"
                        : sizes.material().label().toLowerCase(Locale.ROOT);
        String rule = "a rule of thumb asks for " + length(neededWall(volute, pressure)) + " at a test pressure of "
                + test + " in " + metal + ".";
        findings.add(
                wall() < neededWall(volute, pressure)
                        ? Finding.warning("The wall of " + length(wall()) + " is too thin: " + rule)
                        : Finding.info("The wall is " + length(wall()) + " thick: " + rule));
        double back = middle.shortest(jacket.half()) + suction.room();
        thinner("Beside the discharge cone", thinnest).ifPresent(findings::add);
        thinner("In front of the impeller", middle.thinnest(jacket.half(), back, back + suction.thickness(wall())))
                .ifPresent(findings::add);
        findings.add(Finding.info("The flanges have the mating sizes of EN 1092: "
                + (sizes.isDouble() ? "" : suction.label() + " at the suction, and ") + discharge.label()
                + " at the discharge."));
        if (sizes.isDouble()) {
            findings.add(Finding.warning(
                    "The two inlets of a double-suction pump are not drawn. The casing is open to both sides."));
        }
        if (pressure > Flange.TESTED * 1e5 * discharge.rating() * (1 + 1e-9)
                || !discharge.isStandard()
                || !sizes.isDouble() && !suction.isStandard()) {
            findings.add(Finding.warning(
                    "The known flanges end at DN 600 and PN 40, and this pump needs more. Replace them in CAD."));
        }
        if (!discharge.clears(jacket.pipe()) || !sizes.isDouble() && !suction.clears(middle.pipe())) {
            findings.add(
                    Finding.warning("The wall leaves no room for the bolts of a flange, so its holes are left out."));
        }
        if (sizes.machine().stages() > 1) {
            findings.add(
                    Finding.warning("This is the casing of one stage. The ducts between the stages are not drawn."));
        }
        return findings;
    }

    private Optional<Finding> thinner(String where, double thinnest) {
        String text = where + " the wall is only " + length(Math.floor(1e4 * thinnest) / 1e4) + " thick.";
        return Optional.of(thinnest < 0.9 * wall() ? Finding.warning(text) : Finding.info(text))
                .filter(any -> thinnest < NEARLY * wall());
    }

    private Flange discharge() {
        return Flange.of(volute.of(Dimension.DISCHARGE_DIAMETER), pressure);
    }

    private double radius(Flange flange, double pipe) {
        return Math.max(flange.outer() / 2, pipe + wall());
    }

    /** The faces of the flanges lie at round distances from the impeller's middle. */
    private static double roundUp(double length) {
        return Math.ceil(200 * length) / 200;
    }

    private static Stream<Vertex> points(Stream<Patch> patches) {
        return patches.flatMap(patch -> patch.rows().stream()).flatMap(List::stream);
    }

    private String length(double value) {
        return units.format(Measure.LENGTH, value);
    }
}
