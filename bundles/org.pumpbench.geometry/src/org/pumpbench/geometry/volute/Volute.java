package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A single or a double volute that can be made. Its angle φ runs clockwise from the cutwater, which is on the left until the whole is {@link #turn}ed. */
public final class Volute implements Housing {
    /** Those without which there is none. */
    public static final List<Dimension> NEEDED =
            List.of(Dimension.CUTWATER_DIAMETER, Dimension.VOLUTE_WIDTH, Dimension.THROAT_AREA);
    /** The largest throat, over the square of the impeller's diameter. */
    public static final double LARGEST_THROAT = 3;

    /** The wall starts this share of the cutwater's thickness from the circle, so that no section is empty. */
    private static final double FIRST_STEP = 0.05;

    /** The angle over which the spiral's first rise is measured. */
    private static final double RISE = 0.35;

    private final Sizes sizes;
    private final Trapezoid trapezoid;

    /** It is found when it is first needed, since a search makes many volutes that nobody draws. */
    private double turn = Double.NaN;

    private Volute(Sizes sizes) {
        this.sizes = sizes;
        trapezoid = trapezoid(sizes);
    }
    /** The sections that the sizes of a cutwater give. */
    public static Trapezoid trapezoid(Sizes sizes) {
        return new Trapezoid(
                sizes.radius(Dimension.CUTWATER_DIAMETER) + sizes.of(Dimension.CUTWATER_THICKNESS) / 2,
                sizes.of(Dimension.VOLUTE_WIDTH),
                Math.tan(sizes.of(Dimension.FLARE_ANGLE)));
    }
    /** Whether a pump has more of a volute than its throat. */
    public static boolean isBegun(MachineData pump) {
        return pump.dimension(Dimension.CUTWATER_DIAMETER)
                .or(() -> pump.dimension(Dimension.VOLUTE_WIDTH))
                .isPresent();
    }
    /** Around a pump's impeller. The units are for the messages. */
    public static Volute of(MachineData pump, UnitSystem units) throws ImpellerShape.Impossible {
        Sizes sizes = new Sizes(pump);
        List<Flaw> flaws = new ArrayList<>();
        Stream.concat(Stream.of(Dimension.OUTER_DIAMETER, Dimension.OUTLET_WIDTH), NEEDED.stream())
                .filter(needed -> !sizes.has(needed))
                .forEach(needed -> flaws.add(new Flaw(needed, needed.label() + " is needed for the volute's shape.")));
        if (pump.hasDiffuser()) {
            flaws.add(0, new Flaw(Dimension.CUTWATER_DIAMETER, "The pump has a diffuser, and so no volute."));
        }
        Volute volute = new Volute(sizes);
        if (flaws.isEmpty()) {
            volute.check(flaws, units);
        }
        if (!flaws.isEmpty()) {
            throw new ImpellerShape.Impossible(flaws);
        }
        return volute;
    }
    /** The same for an exporter or an analysis. */
    public static Volute of(Request request) throws AnalysisException {
        try {
            return of(request.machine(), request.units());
        } catch (ImpellerShape.Impossible impossible) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, request.machine().name() + ": " + impossible.getMessage());
        }
    }
    /** A cone is four radii of the throat long, and opens at 0.85 of the angle at which it would stall. */
    public static double usualConeLength(double throatArea) {
        return 4 * Math.sqrt(throatArea / Math.PI);
    }
    /** The shortest cone, from the usual one on, that opens to a bore no faster than the usual one does. */
    public static double coneLengthFor(double throatArea, double discharge) {
        double usual = usualConeLength(throatArea);
        return usualDischarge(throatArea, usual) >= discharge
                ? usual
                : Solvers.root(length -> usualDischarge(throatArea, length) - discharge, usual, 1e4 * discharge);
    }

    /** The bore at its end. */
    public static double usualDischarge(double throatArea, double length) {
        double radius = Math.sqrt(throatArea / Math.PI);
        return 2 * (radius + length * Math.tan(0.85 * stallAngle(radius, length)));
    }

    private static double stallAngle(double radius, double length) {
        return Math.toRadians(Math.min(45, 16.5 * Math.sqrt(radius / length)));
    }

    @Override
    public Drawing drawing(UnitSystem units) {
        return new VoluteDrawing(this, units).build();
    }

    @Override
    public List<Lever> levers() {
        return new VoluteDrawing(this, UnitSystem.METRIC).levers();
    }

    /** The walls of the passage; opened, only those behind the middle plane. */
    @Override
    public List<Mesh.Facet> surface(boolean whole) throws Unsound {
        double middle = sizes.middle() + 1e-6;
        double inlet = 1.0001 * sizes.radius(Dimension.OUTER_DIAMETER);
        Frame nozzle = new Cone(this).frame();
        double flange = 0.9999 * of(Dimension.CONE_LENGTH);
        return new Water(this)
                .solid(false, UnitSystem.METRIC).mesh().facets().stream()
                        .filter(facet -> facet.corners().stream().anyMatch(corner -> corner.radius() > inlet))
                        .filter(facet -> facet.corners().stream()
                                .anyMatch(
                                        corner -> Math.abs(nozzle.local(corner).z() / flange - 1) > 2e-4))
                        .filter(facet -> whole
                                || facet.a().z() + facet.b().z() + facet.c().z() < 3 * middle)
                        .toList();
    }

    @Override
    public Sizes sizes() {
        return sizes;
    }

    @Override
    public double of(Dimension dimension) {
        double throat = sizes.of(Dimension.THROAT_AREA);
        return sizes.machine().dimension(dimension).orElseGet(() -> switch (dimension) {
            case CONE_LENGTH -> usualConeLength(throat);
            case DISCHARGE_DIAMETER -> usualDischarge(throat, of(Dimension.CONE_LENGTH));
            default -> sizes.of(dimension);
        });
    }
    /** The angles at which each spiral starts, and last 2π. With an even number of blades, the inner of two spans 170°, so that no two blades pass the cutwaters at once. */
    public List<Double> cutwaters() {
        return of(Dimension.VOLUTE_COUNT) == 1
                ? List.of(0.0, 2 * Math.PI)
                : List.of(0.0, Math.toRadians(sizes.blades() % 2 == 0 ? 170 : 180), 2 * Math.PI);
    }
    /** The area of a spiral at a share of its way. */
    public double area(double share) {
        double throat = of(Dimension.THROAT_AREA) / of(Dimension.VOLUTE_COUNT);
        return share >= 1 || sizes.machine().geometry().casing().hasConstantVelocity()
                ? share * throat
                : trapezoid.area(trapezoid.heightFor(share * trapezoid.capacity(trapezoid.height(throat))));
    }
    /**
     * A section of a spiral, for a drawing.
     *
     * @param roof the largest radius
     * @param shoulder the radius at which the straight sides end, and at which it has the width
     */
    public record Station(double angle, double roof, double shoulder, double width, double area) {}

    /** Eight of the first spiral, up to its throat. */
    public List<Station> stations() {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(index -> {
                    CrossSection section = section(index / 8.0);
                    return new Station(
                            cutwaters().get(1) * index / 8,
                            floor() + section.height(),
                            floor() + section.side(),
                            2 * section.at(1, 1).z(),
                            section.area());
                })
                .toList();
    }

    /** The half angle of the cone. */
    public double coneAngle() {
        return Math.atan2(
                of(Dimension.DISCHARGE_DIAMETER) / 2 - Math.sqrt(of(Dimension.THROAT_AREA) / Math.PI),
                of(Dimension.CONE_LENGTH));
    }
    /** The largest sphere that gets in from the impeller, and through the throat and the nozzles. */
    @Override
    public double passage() {
        double nozzles = Math.min(
                of(Dimension.DISCHARGE_DIAMETER) / of(Dimension.VOLUTE_COUNT),
                sizes.machine().dimension(Dimension.SUCTION_DIAMETER).orElse(Double.POSITIVE_INFINITY));
        return Math.min(nozzles, Math.min(of(Dimension.VOLUTE_WIDTH), throat().height()));
    }

    /** The least area of all throats that lets a sphere through. */
    public double throatFor(double sphere) {
        double one = Solvers.root(
                area -> CrossSection.of(trapezoid.width() / 2, trapezoid.flare(), lip(), area)
                                .above(lip())
                                .height()
                        - sphere,
                0,
                100 * sphere * (sphere + trapezoid.width()));
        return one * of(Dimension.VOLUTE_COUNT);
    }

    /** The angle by which the cone leans outwards from the tangent, to clear the start of the spiral. */
    double lean() {
        double half = (of(Dimension.VOLUTE_COUNT) * section(1).height() - lip()) / 2;
        return Math.max(
                0,
                Math.min(
                        Math.PI / 4,
                        Math.atan2(section(RISE / cutwaters().get(1)).height() - lip() / 2, RISE * floor())
                                + Math.atan2(of(Dimension.DISCHARGE_DIAMETER) / 2 - half, of(Dimension.CONE_LENGTH))));
    }

    /** The angle by which the whole volute is turned anticlockwise, so that its nozzle points where it should. */
    double turn() {
        if (Double.isNaN(turn)) {
            turn = sizes.machine()
                    .dimension(Dimension.DISCHARGE_ANGLE)
                    .map(angle -> -angle - lean())
                    .orElse(0.0);
        }
        return turn;
    }
    /** The error of a sewage pump whose impeller is wider than its volute. Its curves can still be predicted. */
    @Override
    public Optional<Flaw> misfit(UnitSystem units) {
        double whole = sizes.outlet() + (sizes.isOpen() ? 1 : 2) * sizes.wall();
        return Optional.of(whole)
                .filter(width ->
                        sizes.blades() > 0 && sizes.blades() <= 2 && width > of(Dimension.VOLUTE_WIDTH) * (1 + 1e-9))
                .map(width -> new Flaw(
                        Dimension.VOLUTE_WIDTH,
                        "The impeller is " + units.format(Measure.LENGTH, width)
                                + " wide over its shrouds, and the volute only "
                                + units.format(Measure.LENGTH, of(Dimension.VOLUTE_WIDTH))
                                + ". Solids would jam between the two. Widen the volute."));
    }

    @Override
    public List<Flaw> advice(UnitSystem units) {
        List<Flaw> flaws = new ArrayList<>();
        double stall = stallAngle(Math.sqrt(of(Dimension.THROAT_AREA) / Math.PI), of(Dimension.CONE_LENGTH));
        if (coneAngle() > stall) {
            flaws.add(new Flaw(
                    Dimension.DISCHARGE_DIAMETER,
                    "The cone opens by " + units.format(Measure.ANGLE, coneAngle()) + " a side, and stalls from "
                            + units.format(Measure.ANGLE, stall) + ". Make it longer."));
        }
        if (sizes.has(Dimension.SUCTION_DIAMETER)
                && of(Dimension.DISCHARGE_DIAMETER) > of(Dimension.SUCTION_DIAMETER)) {
            flaws.add(new Flaw(
                    Dimension.DISCHARGE_DIAMETER,
                    "The discharge nozzle is larger than the suction nozzle of "
                            + units.format(Measure.LENGTH, of(Dimension.SUCTION_DIAMETER)) + "."));
        }
        if (sizes.has(Dimension.TEST_PRESSURE) && of(Dimension.TEST_PRESSURE) < 2e5) {
            flaws.add(new Flaw(
                    Dimension.TEST_PRESSURE,
                    "A test pressure of " + units.format(Measure.LIQUID_PRESSURE, of(Dimension.TEST_PRESSURE))
                            + " is very low. If you mean bar, type the unit too, as in 24 bar."));
        }
        if (of(Dimension.CUTWATER_DIAMETER) < 1.03 * of(Dimension.OUTER_DIAMETER)) {
            flaws.add(new Flaw(
                    Dimension.CUTWATER_DIAMETER,
                    "The cutwater is within 3 % of the impeller, which makes noise and pulsation."));
        }
        return flaws;
    }
    /** The radius of the floor of the spirals. */
    public double floor() {
        return sizes.radius(Dimension.CUTWATER_DIAMETER);
    }

    double lip() {
        return of(Dimension.CUTWATER_THICKNESS);
    }

    CrossSection section(double share) {
        return CrossSection.of(
                trapezoid.width() / 2,
                trapezoid.flare(),
                lip() * (share + FIRST_STEP * (1 - share)),
                area(share) + (1 - share) * FIRST_STEP * lip() * trapezoid.width());
    }
    /** Of one spiral, outside the cutwater. */
    CrossSection throat() {
        return section(1).above(lip());
    }
    /** A place at an angle φ, given by its radius and its distance from the middle plane. */
    public Vertex at(double angle, double radius, double aside) {
        return Vertex.polar(radius, Math.PI + turn() - angle, sizes.middle() + aside);
    }

    /** The angle φ of a place, from −π to π. */
    double angleOf(Vertex place) {
        return Math.IEEEremainder(Math.PI + turn() - Math.atan2(place.y(), place.x()), 2 * Math.PI);
    }

    private void check(List<Flaw> flaws, UnitSystem units) {
        double outer = of(Dimension.OUTER_DIAMETER);
        double round = 2 * Math.sqrt(of(Dimension.THROAT_AREA) / Math.PI);
        Map<Dimension, double[]> ranges = new EnumMap<>(Map.of(
                Dimension.CUTWATER_DIAMETER, new double[] {1.005 * outer, 3 * outer},
                Dimension.VOLUTE_WIDTH, new double[] {sizes.outlet(), 3 * outer},
                Dimension.THROAT_AREA, new double[] {5e-5 * outer * outer, LARGEST_THROAT * outer * outer},
                Dimension.CUTWATER_THICKNESS, new double[] {0.002 * outer, 0.2 * outer},
                Dimension.FLARE_ANGLE, new double[] {0, Math.toRadians(45)},
                Dimension.VOLUTE_COUNT, new double[] {1, 2},
                Dimension.CONE_LENGTH, new double[] {round / 2, 20 * outer},
                Dimension.DISCHARGE_DIAMETER, new double[] {0.7 * round, 5 * round}));
        ranges.forEach((dimension, range) -> {
            if (flaws.isEmpty()) {
                Flaw.outside(dimension, of(dimension), range, "for this impeller and throat", units)
                        .ifPresent(flaws::add);
            }
        });
    }
}
