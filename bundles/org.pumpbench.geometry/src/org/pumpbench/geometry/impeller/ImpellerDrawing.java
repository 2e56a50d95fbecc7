package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The dimensioned section and plan view of an impeller, side by side. The plan view, seen from the inlet, is at the origin. */
public final class ImpellerDrawing {
    private static final Drawing.Spot AXIS = new Drawing.Spot(0, 0);
    private static final Drawing.Pen EDGE = new Drawing.Pen("PLAN", Drawing.Stroke.OUTLINE, Series.INK);
    private static final Drawing.Pen FAINT = new Drawing.Pen("PLAN", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen HIDDEN = new Drawing.Pen("HIDDEN", Drawing.Stroke.DASHED, Series.GREY);
    private static final Drawing.Pen CENTRE = new Drawing.Pen("CENTRE", Drawing.Stroke.CENTRE, Series.GREY);
    private static final Drawing.Pen BLADE = new Drawing.Pen("BLADES", Drawing.Stroke.FILLED, 0);
    private static final Drawing.Pen TIP = new Drawing.Pen("BLADES_AT_SHROUD", Drawing.Stroke.THIN, 0);
    private static final Drawing.Pen CAMBER = new Drawing.Pen("CAMBER", Drawing.Stroke.CENTRE, 0);
    private static final Drawing.Pen HOLE = new Drawing.Pen("HOLES", Drawing.Stroke.OUTLINE, Series.INK);
    private static final Drawing.Pen SIZE = new Drawing.Pen("DIMENSIONS", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen TRIM = new Drawing.Pen("TRIM", Drawing.Stroke.DASHED, 1);
    private static final Drawing.Pen SPHERE = new Drawing.Pen("SPHERE", Drawing.Stroke.FILLED, 2);

    /** The distance between dimension lines, as a share of D2. */
    private static final double SPACING = 0.085;

    private final ImpellerShape shape;
    private final Sizes sizes;
    private final UnitSystem units;
    private final Section section;
    private final double gap;
    private final double outer;
    private final Drawing.Builder drawing = Drawing.builder("Impeller");

    /** With the section at its usual place. */
    public ImpellerDrawing(ImpellerShape shape, UnitSystem units) {
        this(shape, units, sectionOrigin(shape.sizes()));
    }

    /** With the section at a given x, so that it stands still during a drag. */
    public ImpellerDrawing(ImpellerShape shape, UnitSystem units, double sectionOrigin) {
        this.shape = shape;
        this.sizes = shape.sizes();
        this.units = units;
        this.section = new Section(sizes, sectionOrigin);
        this.outer = sizes.radius(Dimension.OUTER_DIAMETER);
        this.gap = 2 * SPACING * outer;
        drawing.view(section.at(0, 0));
        drawSection();
        drawing.view(AXIS);
        drawPlan();
    }

    /** The usual place of the section. */
    public static double sectionOrigin(Sizes sizes) {
        long lines = Stream.of(Dimension.SLEEVE_DIAMETER, Dimension.BACK_SEAL_DIAMETER)
                .filter(sizes::has)
                .count();
        return (lines == 0 && !sizes.isDouble() ? -sizes.wall() : sizes.back())
                - sizes.of(Dimension.OUTER_DIAMETER) * (0.5 + SPACING * (lines + 1.8));
    }

    /** Marks a planned trim. */
    public ImpellerDrawing trim(double diameter) {
        drawing.circle(TRIM, AXIS, diameter / 2);
        for (int side : new int[] {1, -1}) {
            drawing.line(
                    TRIM,
                    section.at(-2 * sizes.wall(), side * diameter / 2),
                    section.at(sizes.width(diameter / 2) + 2 * sizes.wall(), side * diameter / 2));
        }
        drawing.label(
                TRIM, new Drawing.Spot(0, outer + 0.5 * gap), Drawing.Anchor.MIDDLE, "Trim to Ø" + length(diameter));
        return this;
    }

    /** Shows the largest sphere that passes. */
    public ImpellerDrawing sphere(Vertex place, double diameter) {
        drawing.circle(SPHERE, new Drawing.Spot(place.x(), place.y()), diameter / 2)
                .circle(SPHERE, section.at(place.z(), -place.radius()), diameter / 2);
        return this;
    }

    /** The finished drawing. */
    public Drawing build() {
        return drawing.build();
    }

    private void drawSection() {
        section.draw(drawing, 1);
        section.draw(drawing, -1);
        double front = sizes.isOpen()
                ? Math.max(sizes.eye(), sizes.width(outer))
                : Math.max(sizes.front(), sizes.width(outer) + sizes.wall());
        double back =
                sizes.isDouble() || sizes.has(Dimension.SLEEVE_DIAMETER) || sizes.has(Dimension.BACK_SEAL_DIAMETER)
                        ? sizes.back()
                        : -sizes.wall();
        drawing.line(CENTRE, section.at(front + gap / 3, 0), section.at(back - gap / 3, 0));
        diameters(List.of(Dimension.EYE_DIAMETER, Dimension.FRONT_SEAL_DIAMETER), front, 1);
        diameters(List.of(Dimension.SLEEVE_DIAMETER, Dimension.BACK_SEAL_DIAMETER, Dimension.OUTER_DIAMETER), back, -1);
        width("b2 ", sizes.width(outer), outer, outer + 0.5 * gap);
        if (sizes.isCurved()) {
            width("", sizes.eye(), -sizes.radius(Dimension.EYE_DIAMETER), -outer - 0.5 * gap);
        } else {
            width("b1 ", sizes.width(0), -sizes.kneeRadius(), -outer - 1.1 * gap);
        }
    }

    private void diameters(List<Dimension> dimensions, double face, int direction) {
        double z = face - (direction > 0 ? 0.4 * gap : 0);
        for (Dimension dimension : dimensions.stream().filter(sizes::has).toList()) {
            z += direction * gap;
            double radius = sizes.radius(dimension);
            for (int side : new int[] {1, -1}) {
                drawing.line(
                                SIZE,
                                section.at(dimension == Dimension.OUTER_DIAMETER ? -sizes.wall() : face, side * radius),
                                section.at(z + direction * gap / 6, side * radius))
                        .arrow(SIZE, section.at(z, 0), section.at(z, side * radius), gap / 4);
            }
            drawing.label(SIZE, section.at(z, 0), Drawing.Anchor.UPRIGHT, "Ø" + length(2 * radius));
        }
    }

    private void width(String name, double width, double radius, double level) {
        for (double z : new double[] {0, width}) {
            drawing.line(SIZE, section.at(z, radius), section.at(z, level + Math.signum(level) * gap / 6))
                    .arrow(SIZE, section.at(width / 2, level), section.at(z, level), Math.min(gap / 4, width / 3));
        }
        drawing.label(
                SIZE,
                section.at(width / 2, level + (level > 0 ? gap / 6 : -gap)),
                Drawing.Anchor.MIDDLE,
                name + length(width));
    }

    private void drawPlan() {
        drawing.circle(EDGE, AXIS, sizes.radius(Dimension.BACK_SHROUD_DIAMETER));
        if (sizes.radius(Dimension.BACK_SHROUD_DIAMETER) < outer) {
            drawing.circle(CENTRE, AXIS, outer);
        }
        for (Dimension behind : List.of(Dimension.BACK_SEAL_DIAMETER, Dimension.SLEEVE_DIAMETER)) {
            if (sizes.has(behind)) {
                drawing.circle(HIDDEN, AXIS, sizes.radius(behind));
            }
        }
        new Ribs(sizes).outlines().forEach(outline -> drawing.outline(HIDDEN, outline));
        if (sizes.of(Dimension.HUB_DIAMETER) > 0) {
            drawing.circle(sizes.hubInEye() > 0 ? EDGE : HIDDEN, AXIS, sizes.radius(Dimension.HUB_DIAMETER));
        }
        shape.holeCentres()
                .forEach(centre -> drawing.circle(HOLE, centre, sizes.radius(Dimension.RELIEF_HOLES_DIAMETER)));
        shape.bladeOutlines().forEach(outline -> drawing.outline(BLADE, outline));
        drawing.add(new Drawing.Line(CAMBER, shape.camber(), false))
                .circle(FAINT, AXIS, sizes.radius(Dimension.EYE_DIAMETER));
        if (shape instanceof CurvedShape curved) {
            List<Streamline> lines = curved.blade().lines();
            curved.outlines(lines.get(lines.size() - 1)).forEach(outline -> drawing.outline(TIP, outline));
            curved.leadingEdges().forEach(edge -> drawing.add(new Drawing.Line(TIP, edge, false)));
        } else {
            drawing.circle(CENTRE, AXIS, sizes.radius(Dimension.INLET_DIAMETER));
        }
        if (sizes.has(Dimension.BORE_DIAMETER)) {
            drawing.outline(
                    HOLE,
                    new Profiles(sizes)
                            .bore().corners().stream()
                                    .map(corner -> new Drawing.Spot(corner.x(), corner.y()))
                                    .toList());
        }
        if (!sizes.isOpen() && sizes.radius(Dimension.FRONT_SHROUD_DIAMETER) < outer) {
            drawing.circle(FAINT, AXIS, sizes.radius(Dimension.FRONT_SHROUD_DIAMETER));
        }
        double reach = outer + gap / 3;
        drawing.line(CENTRE, new Drawing.Spot(-reach, 0), new Drawing.Spot(reach, 0))
                .line(CENTRE, new Drawing.Spot(0, -reach), new Drawing.Spot(0, reach));
        Drawing.Spot[] turning = IntStream.rangeClosed(0, 8)
                .mapToObj(step -> Drawing.Spot.polar(outer + gap / 2, Math.toRadians(55 - 3 * step)))
                .toArray(Drawing.Spot[]::new);
        drawing.line(SIZE, turning).arrow(SIZE, turning[7], turning[8], gap / 3);
        addNotes();
    }

    private void addNotes() {
        List<String> notes = new ArrayList<>(List.of(
                "%d × %s thick, from Ø%s"
                        .formatted(
                                sizes.blades(),
                                length(sizes.of(Dimension.BLADE_THICKNESS)),
                                units.format(
                                        Measure.LENGTH,
                                        shape instanceof CurvedShape curved
                                                ? 2 * curved.edge(0).r()
                                                : sizes.of(Dimension.INLET_DIAMETER))),
                "β1 %s, β2 %s, wrap %s"
                        .formatted(
                                angle(sizes.of(Dimension.INLET_ANGLE)),
                                angle(sizes.of(Dimension.OUTLET_ANGLE)),
                                angle(shape.wrap()))));
        if (sizes.has(Dimension.BORE_DIAMETER)) {
            notes.add("Bore Ø" + length(sizes.of(Dimension.BORE_DIAMETER))
                    + (sizes.of(Dimension.KEYWAY_WIDTH) > 0
                            ? ", keyway " + length(sizes.of(Dimension.KEYWAY_WIDTH)) + " × "
                                    + length(sizes.of(Dimension.KEYWAY_DEPTH))
                            : ""));
        }
        if (sizes.holes() > 0) {
            notes.add("%d holes Ø%s on Ø%s"
                    .formatted(
                            sizes.holes(),
                            length(sizes.of(Dimension.RELIEF_HOLES_DIAMETER)),
                            length(sizes.of(Dimension.RELIEF_HOLES_PITCH_DIAMETER))));
        }
        if (sizes.hasBackVanes()) {
            notes.add("%d back vanes to Ø%s, %s high"
                    .formatted(
                            (int) sizes.of(Dimension.BACK_VANES_COUNT),
                            length(sizes.of(Dimension.BACK_VANES_DIAMETER)),
                            length(sizes.of(Dimension.BACK_VANES_HEIGHT))));
        }
        for (int i = 0; i < notes.size(); i++) {
            drawing.label(
                    SIZE, new Drawing.Spot(0, -outer - gap * (1.3 + 0.9 * i)), Drawing.Anchor.MIDDLE, notes.get(i));
        }
    }

    private String length(double value) {
        return units.number(Measure.LENGTH, value);
    }

    private String angle(double value) {
        return units.format(Measure.ANGLE, value);
    }
}
