package org.pumpbench.geometry.diffuser;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** A radial vaned diffuser that can be made, with its return vanes where the pump has several stages. */
public final class Diffuser implements Housing {
    /** Those without which there is none. */
    public static final List<Dimension> NEEDED = List.of(
            Dimension.DIFFUSER_VANE_COUNT,
            Dimension.DIFFUSER_INLET_DIAMETER,
            Dimension.DIFFUSER_OUTLET_DIAMETER,
            Dimension.DIFFUSER_WIDTH,
            Dimension.DIFFUSER_THROAT,
            Dimension.DIFFUSER_INLET_ANGLE,
            Dimension.DIFFUSER_OUTLET_ANGLE);

    /** A return vane ends a little beyond the radial direction, so that no swirl is left. */
    public static final double RETURN_OUTLET = Math.toRadians(95);

    /** A throat that is drawn within this share of the given one is that one. */
    private static final double DRAWN = 0.02;

    private final Sizes sizes;
    private final DiffuserChannel channel;

    private Diffuser(Sizes sizes) {
        this.sizes = sizes;
        channel = DiffuserChannel.of(
                vanes(),
                of(Dimension.DIFFUSER_INLET_DIAMETER),
                of(Dimension.DIFFUSER_OUTLET_DIAMETER),
                thickness(sizes),
                of(Dimension.DIFFUSER_INLET_ANGLE),
                of(Dimension.DIFFUSER_OUTLET_ANGLE),
                of(Dimension.DIFFUSER_THROAT));
    }

    /** Whether a pump has any dimension of one. */
    public static boolean isBegun(MachineData pump) {
        return NEEDED.stream().anyMatch(needed -> pump.dimension(needed).isPresent());
    }

    /** Of the vanes behind their noses, given or assumed. */
    public static double thickness(Sizes sizes) {
        return sizes.machine()
                .dimension(Dimension.DIFFUSER_VANE_THICKNESS)
                .orElse(0.0125 * sizes.of(Dimension.OUTER_DIAMETER));
    }

    /** Around a pump's impeller. The units are for the messages. */
    public static Diffuser of(MachineData pump, UnitSystem units) throws ImpellerShape.Impossible {
        Sizes sizes = new Sizes(pump);
        List<Flaw> flaws = new ArrayList<>();
        if (!pump.hasDiffuser()) {
            flaws.add(new Flaw(Dimension.DIFFUSER_INLET_DIAMETER, "The pump has a volute, and so no diffuser."));
        }
        Stream.concat(Stream.of(Dimension.OUTER_DIAMETER, Dimension.OUTLET_WIDTH), NEEDED.stream())
                .filter(needed -> !sizes.has(needed))
                .forEach(
                        needed -> flaws.add(new Flaw(needed, needed.label() + " is needed for the diffuser's shape.")));
        if (flaws.isEmpty()) {
            check(sizes, flaws, units);
        }
        if (!flaws.isEmpty()) {
            throw new ImpellerShape.Impossible(flaws);
        }
        Diffuser diffuser = new Diffuser(sizes);
        if (diffuser.channel.length() < diffuser.channel.throat() / 2
                || diffuser.channel.outlet() < diffuser.channel.throat() / 2) {
            boolean open = diffuser.channel.outlet() >= diffuser.channel.throat() / 2;
            throw new ImpellerShape.Impossible(List.of(new Flaw(
                    open ? Dimension.DIFFUSER_OUTLET_DIAMETER : Dimension.DIFFUSER_OUTLET_ANGLE,
                    open
                            ? "The diffuser's vanes do not overlap, and so make no channel. Use more of them, or a larger outlet diameter."
                            : "The diffuser's vanes close its outlet. Make them steeper there, or thinner.")));
        }
        return diffuser;
    }

    /** The same for an exporter or an analysis. */
    public static Diffuser of(Request request) throws AnalysisException {
        try {
            return of(request.machine(), request.units());
        } catch (ImpellerShape.Impossible impossible) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, request.machine().name() + ": " + impossible.getMessage());
        }
    }

    @Override
    public Sizes sizes() {
        return sizes;
    }

    @Override
    public double of(Dimension dimension) {
        return sizes.machine().dimension(dimension).orElseGet(() -> switch (dimension) {
            case DIFFUSER_VANE_THICKNESS -> thickness(sizes);
            case RETURN_VANE_COUNT -> (double) vanes();
            case RETURN_WIDTH -> of(Dimension.DIFFUSER_WIDTH);
            case RETURN_INLET_ANGLE -> of(Dimension.DIFFUSER_OUTLET_ANGLE);
            case CROSSOVER_LOSS_SHARE -> 1.0;
            default -> sizes.of(dimension);
        });
    }

    /** The number of its vanes. */
    public int vanes() {
        return (int) sizes.of(Dimension.DIFFUSER_VANE_COUNT);
    }

    /** Between two of them. */
    public DiffuserChannel channel() {
        return channel;
    }

    /** Of all channels, as they are drawn. */
    public double throatArea() {
        return vanes() * channel.throat() * of(Dimension.DIFFUSER_WIDTH);
    }

    /** One of those that lead to the eye of the next stage, if one follows. It starts just inside the diffuser's rim. */
    public Optional<Vane> returnVane() {
        double first = of(Dimension.RETURN_INLET_ANGLE);
        return Optional.of(sizes)
                .filter(known -> known.machine().stages() > 1 && known.has(Dimension.EYE_DIAMETER))
                .map(known -> new Vane(
                        sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER) - thickness(sizes),
                        sizes.radius(Dimension.EYE_DIAMETER),
                        thickness(sizes),
                        share -> first + (RETURN_OUTLET - first) * share));
    }

    @Override
    public double passage() {
        return Math.min(channel.throat(), Math.min(of(Dimension.DIFFUSER_WIDTH), of(Dimension.RETURN_WIDTH)));
    }

    @Override
    public Optional<Flaw> misfit(UnitSystem units) {
        return Optional.of(channel.throat())
                .filter(drawn -> Math.abs(drawn / of(Dimension.DIFFUSER_THROAT) - 1) > DRAWN)
                .map(drawn -> new Flaw(
                        Dimension.DIFFUSER_THROAT,
                        "With these angles, the diffuser's throat is " + units.format(Measure.LENGTH, drawn)
                                + " and not "
                                + units.format(Measure.LENGTH, of(Dimension.DIFFUSER_THROAT))
                                + ". Make the inlet angle "
                                + (drawn < of(Dimension.DIFFUSER_THROAT) ? "steeper." : "flatter.")));
    }

    @Override
    public List<Flaw> advice(UnitSystem units) {
        List<Flaw> flaws = new ArrayList<>();
        Pulsation pulsation = new Pulsation(sizes.blades(), vanes());
        if (!pulsation.pulsing().isEmpty()) {
            flaws.add(new Flaw(
                    Dimension.DIFFUSER_VANE_COUNT,
                    "Blades and vanes meet all at once, which makes strong pulsation: "
                            + pulsation.pulsing().get(0) + ". Take another number of vanes."));
        } else if (!pulsation.isCalm()) {
            flaws.add(new Flaw(
                    Dimension.DIFFUSER_VANE_COUNT,
                    "Blades and vanes shake the rotor sideways: " + String.join("; ", pulsation.shaking())
                            + ". Take another number of vanes."));
        }
        if (of(Dimension.DIFFUSER_INLET_DIAMETER) < 1.0149 * of(Dimension.OUTER_DIAMETER)) {
            flaws.add(new Flaw(
                    Dimension.DIFFUSER_INLET_DIAMETER,
                    "The diffuser is within 1.5 % of the impeller, which makes noise and pulsation."));
        }
        double width = of(Dimension.DIFFUSER_WIDTH);
        double slender = channel.slenderness(width);
        double opening = Math.atan((Math.sqrt(channel.areaRatio()) - 1) / slender);
        double stall = Math.toRadians(16.5) / Math.sqrt(slender);
        if (opening > stall) {
            flaws.add(new Flaw(
                    Dimension.DIFFUSER_OUTLET_ANGLE,
                    "The diffuser's channels open like a cone of " + units.format(Measure.ANGLE, opening)
                            + " a side, and stall from " + units.format(Measure.ANGLE, stall)
                            + ". Make the vanes longer, or flatter at their end."));
        }
        if (width < 0.8 * channel.throat() || width > 2 * channel.throat()) {
            flaws.add(new Flaw(
                    Dimension.DIFFUSER_WIDTH,
                    "The diffuser is " + Numbers.rounded(width / channel.throat(), 3)
                            + " times as wide as its throat; usual is 0.8 to 2."));
        }
        return flaws;
    }

    @Override
    public Drawing drawing(UnitSystem units) {
        return new DiffuserDrawing(this).build(units);
    }

    @Override
    public List<Lever> levers() {
        return new DiffuserDrawing(this).levers();
    }

    /** It is open towards the inlet, where the casing of the stage covers it. */
    @Override
    public List<Mesh.Facet> surface(boolean whole) throws Unsound {
        return new DiffuserPlate(this).solid(false, UnitSystem.METRIC).mesh().facets();
    }

    private static void check(Sizes sizes, List<Flaw> flaws, UnitSystem units) {
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        double inlet = sizes.of(Dimension.DIFFUSER_INLET_DIAMETER);
        double pitch = Math.PI * inlet / sizes.of(Dimension.DIFFUSER_VANE_COUNT);
        Map<Dimension, double[]> ranges = new EnumMap<>(Map.of(
                Dimension.DIFFUSER_VANE_COUNT, new double[] {3, 40},
                Dimension.DIFFUSER_INLET_DIAMETER, new double[] {1.003 * outer, 2 * outer},
                Dimension.DIFFUSER_OUTLET_DIAMETER, new double[] {1.03 * inlet, 4 * outer},
                Dimension.DIFFUSER_WIDTH, new double[] {sizes.outlet(), outer},
                Dimension.DIFFUSER_THROAT, new double[] {0.002 * outer, pitch},
                Dimension.DIFFUSER_INLET_ANGLE, new double[] {Math.toRadians(2), Math.toRadians(60)},
                Dimension.DIFFUSER_OUTLET_ANGLE, new double[] {Math.toRadians(2), Math.toRadians(90)},
                Dimension.DIFFUSER_VANE_THICKNESS, new double[] {0.002 * outer, pitch / 3},
                Dimension.RETURN_VANE_COUNT, new double[] {3, 40},
                Dimension.RETURN_INLET_ANGLE, new double[] {Math.toRadians(3), Math.toRadians(90)}));
        ranges.forEach((dimension, range) -> sizes.machine()
                .dimension(dimension)
                .filter(value -> flaws.isEmpty())
                .flatMap(value -> Flaw.outside(dimension, value, range, "for this impeller", units))
                .ifPresent(flaws::add));
    }
}
