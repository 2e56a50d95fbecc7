package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Where a possible impeller leaves the recommended ranges. */
public final class Advice {
    private static final String TWO_BLADE = "that two-blade impellers have";
    private static final String USUAL = "that is usual";

    /** How far the flow area may be from a straight course. */
    static final double EVEN_AREA = 0.12;

    private final Sizes sizes;
    private final UnitSystem units;
    private final List<Flaw> flaws = new ArrayList<>();

    private Advice(Sizes sizes, UnitSystem units) {
        this.sizes = sizes;
        this.units = units;
    }

    /** For two blades the ranges are the sizing method's; for other counts they are rules of thumb. */
    public static List<Flaw> on(ImpellerShape shape, UnitSystem units) {
        Sizes sizes = shape.sizes();
        Advice advice = new Advice(sizes, units);
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        double width = sizes.of(Dimension.OUTLET_WIDTH);
        if (sizes.blades() == 2) {
            advice.range(Dimension.INLET_ANGLE, Math.toRadians(10), Math.toRadians(18), TWO_BLADE);
            advice.range(Dimension.OUTLET_ANGLE, Math.toRadians(28), Math.toRadians(36), TWO_BLADE);
            advice.range(Dimension.WRAP_ANGLE, Math.toRadians(140), Math.toRadians(170), TWO_BLADE);
            advice.range(Dimension.BLADE_THICKNESS, 0.03 * outer, 0.13 * outer, TWO_BLADE);
            advice.range(Dimension.INLET_WIDTH, 1.05 * width, 1.10 * width, TWO_BLADE);
        } else {
            advice.range(Dimension.INLET_ANGLE, Math.toRadians(10), Math.toRadians(40), USUAL);
            advice.range(Dimension.OUTLET_ANGLE, Math.toRadians(15), Math.toRadians(45), USUAL);
        }
        advice.range(Dimension.EYE_DIAMETER, 0.15 * outer, 0.8 * outer, USUAL);
        if (sizes.holes() > 0) {
            advice.range(Dimension.RELIEF_HOLES_COUNT, 4, 8, USUAL);
        }
        if (shape.coversHoles()) {
            advice.flaws.add(
                    new Flaw(
                            Dimension.RELIEF_HOLES_PITCH_DIAMETER,
                            "A blade covers part of a relief hole. Change the pitch circle, or use a multiple of the number of blades."));
        }
        advice.addUnused();
        if (shape instanceof CurvedShape curved) {
            advice.addArea(curved.contour());
        }
        DoubleSummaryStatistics angles = shape.angles();
        double least = Math.min(sizes.of(Dimension.INLET_ANGLE), sizes.of(Dimension.OUTLET_ANGLE));
        double most = Math.max(
                shape instanceof CurvedShape curved
                        ? curved.blade().lines().get(0).angle(0)
                        : sizes.of(Dimension.INLET_ANGLE),
                sizes.of(Dimension.OUTLET_ANGLE));
        boolean steep = angles.getMax() > most + Math.toRadians(10);
        if (steep || angles.getMin() < 0.6 * least) {
            advice.flaws.add(new Flaw(
                    Dimension.WRAP_ANGLE,
                    "To meet this wrap the blade angle swings to "
                            + units.format(Measure.ANGLE, steep ? angles.getMax() : angles.getMin())
                            + (shape instanceof CurvedShape ? " somewhere between hub and shroud" : " on the way")
                            + ". Choose a " + (steep ? "larger" : "smaller") + " wrap."));
        }
        return advice.flaws;
    }

    /** The dimensions that belong to the other kind of contours, or to a line that the blade lacks. */
    public static List<Dimension> unusedBy(Sizes sizes) {
        Stream<Dimension> angles = TwistedBlade.inletAngles(5).subList(0, 4).stream();
        return (sizes.isCurved()
                        ? Stream.concat(
                                Stream.of(Dimension.INLET_DIAMETER, Dimension.INLET_WIDTH, Dimension.HUB_HEIGHT),
                                angles.filter(
                                        angle -> !TwistedBlade.inletAngles((int) sizes.of(Dimension.STREAMLINE_COUNT))
                                                .contains(angle)))
                        : Stream.concat(
                                angles,
                                Stream.of(Dimension.values())
                                        .filter(dimension -> dimension.measure() == Measure.FRACTION
                                                || dimension == Dimension.STREAMLINE_COUNT
                                                || dimension == Dimension.NOSE_LENGTH)))
                .toList();
    }

    private void addUnused() {
        unused(
                unusedBy(sizes).stream(),
                sizes.isCurved()
                        ? "the contours, the leading edge and the " + (int) sizes.of(Dimension.STREAMLINE_COUNT)
                                + " streamlines settle it"
                        : "without an axial length, contours and blades are straight");
        if (sizes.isDouble()) {
            unused(
                    Stream.of(Dimension.BACK_SEAL_DIAMETER, Dimension.SLEEVE_DIAMETER, Dimension.HUB_LENGTH),
                    "a double-suction impeller has an eye on that side");
        } else if (sizes.machine().isDoubleSuction()) {
            flaws.add(
                    new Flaw(
                            Dimension.AXIAL_LENGTH,
                            "The pump has double suction, but a straight impeller is drawn with one eye. Curve the contours to get both."));
        }
        if (!sizes.has(Dimension.BACK_VANES_COUNT)) {
            unused(
                    Stream.of(
                            Dimension.BACK_VANES_DIAMETER,
                            Dimension.BACK_VANES_HEIGHT,
                            Dimension.BACK_VANES_THICKNESS,
                            Dimension.BACK_VANES_CLEARANCE),
                    "the number of back vanes is not given");
        }
        if (!sizes.has(Dimension.BORE_DIAMETER)) {
            unused(Stream.of(Dimension.KEYWAY_WIDTH, Dimension.KEYWAY_DEPTH), "there is no bore");
        }
    }

    private void unused(Stream<Dimension> dimensions, String reason) {
        dimensions
                .filter(sizes::has)
                .forEach(dimension -> flaws.add(
                        new Flaw(dimension, dimension.label() + " has no part in the shape: " + reason + ".")));
    }

    private void addArea(Contour contour) {
        double inlet = contour.area(0);
        double outlet = contour.area(1);
        double worst = CurvedShape.shares()
                .map(station -> contour.area(station) / (inlet + (outlet - inlet) * station) - 1)
                .reduce(0, (one, other) -> Math.abs(one) > Math.abs(other) ? one : other);
        if (Math.abs(worst) > EVEN_AREA) {
            flaws.add(new Flaw(
                    Dimension.AXIAL_LENGTH,
                    "The flow area is up to %s %s an even course from the eye to the outlet; 12 %% is usual. %s the handles of the hub."
                            .formatted(
                                    units.format(Measure.FRACTION, Math.round(100 * Math.abs(worst)) / 100.0),
                                    worst > 0 ? "above" : "below",
                                    worst > 0 ? "Shorten" : "Lengthen")));
        }
    }

    private void range(Dimension dimension, double least, double most, String whose) {
        double value = sizes.of(dimension);
        if (sizes.has(dimension) && (value < least * (1 - 1e-5) || value > most * (1 + 1e-5))) {
            Measure measure = dimension.measure();
            flaws.add(new Flaw(
                    dimension,
                    "%s of %s is outside the %s to %s %s."
                            .formatted(
                                    dimension.label(),
                                    units.format(measure, value),
                                    units.number(measure, least),
                                    units.format(measure, most),
                                    whose)));
        }
    }
}
