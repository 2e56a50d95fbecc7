package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The dimensioned middle plane of a volute, seen from the inlet, and beside it the sections of a spiral. */
public final class VoluteDrawing {
    private static final Drawing.Spot AXIS = new Drawing.Spot(0, 0);
    private static final Drawing.Pen WATER = new Drawing.Pen("VOLUTE", Drawing.Stroke.FILLED, 0);
    private static final Drawing.Pen SECTION = new Drawing.Pen("SECTIONS", Drawing.Stroke.OUTLINE, 0);
    private static final Drawing.Pen IMPELLER = new Drawing.Pen("IMPELLER", Drawing.Stroke.OUTLINE, Series.INK);
    private static final Drawing.Pen CENTRE = new Drawing.Pen("CENTRE", Drawing.Stroke.CENTRE, Series.GREY);
    private static final Drawing.Pen SIZE = new Drawing.Pen("DIMENSIONS", Drawing.Stroke.THIN, Series.INK);
    private static final int SECTIONS = 8;
    private final Volute volute;
    private final UnitSystem units;
    private final Cone cone;
    private final double reach;
    private final double gap;

    /** How far the volute with its nozzle reaches to the right of the shaft, and below it. */
    private final Drawing.Spot extent;

    private final Drawing.Builder drawing = Drawing.builder("Volute");

    /** The units are those of its numbers. */
    public VoluteDrawing(Volute volute, UnitSystem units) {
        this.volute = volute;
        this.units = units;
        cone = new Cone(volute);
        reach = volute.floor()
                + (volute.cutwaters().size() - 1) * volute.section(1).height();
        gap = 0.13 * reach;
        Vertex flange = cone.flange(0, 0);
        extent = new Drawing.Spot(Math.max(reach, flange.x() + gap), Math.max(reach, gap - flange.y()));
    }
    /** The drawing. */
    public Drawing build() {
        for (Passage.Duct duct : new Passage(volute).ducts()) {
            List<Drawing.Spot> outline = new ArrayList<>();
            int steps = 2 * duct.steps();
            for (int step = 0; step <= steps; step++) {
                outline.add(flat(duct.shape().at((double) step / steps, 0.5, 1)));
                outline.add(0, flat(duct.shape().at((double) step / steps, 0.5, 0)));
            }
            drawing.outline(WATER, outline);
        }
        drawing.circle(IMPELLER, AXIS, volute.of(Dimension.OUTER_DIAMETER) / 2)
                .line(CENTRE, new Drawing.Spot(-reach, 0), new Drawing.Spot(reach, 0))
                .line(CENTRE, new Drawing.Spot(0, -reach), new Drawing.Spot(0, reach))
                .line(CENTRE, flat(cone.start()), flat(cone.flange(0, 0)));
        double bore = volute.of(Dimension.DISCHARGE_DIAMETER);
        size(Drawing.Spot.polar(volute.floor(), 0.6), Drawing.Spot.polar(-volute.floor(), 0.6), "");
        drawing.label(
                SIZE,
                new Drawing.Spot(0.04 * volute.floor(), -0.5 * volute.floor()),
                Drawing.Anchor.START,
                "Ø" + length(2 * volute.floor()));
        Drawing.Spot lift = flat(cone.flange(0, 0).minus(cone.start()).unit().times(gap / 2));
        size(
                flat(cone.flange(-bore / 2, 0)).plus(lift),
                flat(cone.flange(bore / 2, 0)).plus(lift),
                "Ø" + length(bore));
        addSections();
        List<String> notes = List.of(
                "Throat " + units.format(Measure.AREA, volute.of(Dimension.THROAT_AREA)) + ", cutwater "
                        + length(volute.lip()) + " thick",
                "Cone " + units.format(Measure.LENGTH, volute.of(Dimension.CONE_LENGTH)) + " long; sections flare by "
                        + units.format(Measure.ANGLE, volute.of(Dimension.FLARE_ANGLE)));
        for (int line = 0; line < notes.size(); line++) {
            drawing.label(
                    SIZE,
                    new Drawing.Spot(0, -extent.y() - gap * (1 + 1.3 * line)),
                    Drawing.Anchor.MIDDLE,
                    notes.get(line));
        }
        return drawing.build();
    }
    /** Its handles. */
    public List<Housing.Lever> levers() {
        Drawing.Spot start = flat(cone.start());
        Drawing.Spot end = flat(cone.flange(0, 0));
        double height = reach - volute.floor();
        return List.of(
                new Housing.Lever(
                        Dimension.CUTWATER_DIAMETER,
                        flat(volute.at(0, volute.floor(), 0)),
                        spot -> 2 * Math.hypot(spot.x(), spot.y())),
                new Housing.Lever(
                        Dimension.THROAT_AREA,
                        flat(volute.at(0, reach, 0)),
                        spot -> volute.of(Dimension.THROAT_AREA)
                                * Math.pow(Math.max(0, Math.hypot(spot.x(), spot.y()) - volute.floor()) / height, 1.5)),
                new Housing.Lever(
                        Dimension.CONE_LENGTH, end, spot -> Math.hypot(spot.x() - start.x(), spot.y() - start.y())),
                new Housing.Lever(
                        Dimension.DISCHARGE_DIAMETER,
                        flat(cone.flange(volute.of(Dimension.DISCHARGE_DIAMETER) / 2, 0)),
                        spot -> 2 * Math.hypot(spot.x() - end.x(), spot.y() - end.y())),
                new Housing.Lever(
                        Dimension.VOLUTE_WIDTH,
                        beside(volute.section(1).at(1, 0)),
                        spot -> 2 * (spot.x() - beside(new Place(0, 0)).x())));
    }

    private void addSections() {
        double span = volute.cutwaters().get(1);
        for (int index = 1; index <= SECTIONS; index++) {
            drawing.outline(
                    SECTION,
                    volute.section((double) index / SECTIONS).outline().stream()
                            .map(this::beside)
                            .toList());
        }
        double half = volute.of(Dimension.VOLUTE_WIDTH) / 2;
        drawing.label(SIZE, beside(new Place(-1.5 * gap, 0)), Drawing.Anchor.MIDDLE, "b3 " + length(2 * half));
        size(beside(new Place(-gap / 3, -half)), beside(new Place(-gap / 3, half)), "");
        for (int quarter = 1; quarter <= 4; quarter++) {
            drawing.label(
                    SIZE,
                    beside(new Place(-gap * (2 + 1.3 * quarter), 0)),
                    Drawing.Anchor.MIDDLE,
                    Math.round(Math.toDegrees(span * quarter / 4)) + "°: R"
                            + length(volute.floor()
                                    + volute.section(quarter / 4.0).height()));
        }
    }

    private Drawing.Spot beside(Place place) {
        return new Drawing.Spot(extent.x() + 0.65 * reach + place.z(), 0.4 * reach + place.r());
    }

    private void size(Drawing.Spot from, Drawing.Spot to, String text) {
        Drawing.Spot middle = new Drawing.Spot((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
        double head = Math.min(gap / 3, Math.hypot(to.x() - from.x(), to.y() - from.y()) / 3);
        drawing.arrow(SIZE, middle, from, head).arrow(SIZE, middle, to, head);
        if (!text.isEmpty()) {
            drawing.label(SIZE, middle.plus(new Drawing.Spot(0, gap / 8)), Drawing.Anchor.MIDDLE, text);
        }
    }

    private String length(double value) {
        return units.number(Measure.LENGTH, value);
    }

    private static Drawing.Spot flat(Vertex place) {
        return new Drawing.Spot(place.x(), place.y());
    }
}
