package org.pumpbench.geometry.diffuser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The vanes of a diffuser seen from the inlet, with the return vanes behind them dashed, and beside that its section. */
record DiffuserDrawing(Diffuser diffuser) {
    private static final Drawing.Spot AXIS = new Drawing.Spot(0, 0);
    private static final Drawing.Pen VANES = new Drawing.Pen("VANES", Drawing.Stroke.FILLED, 2);
    private static final Drawing.Pen BEHIND = new Drawing.Pen("RETURN_VANES", Drawing.Stroke.DASHED, Series.GREY);
    private static final Drawing.Pen CENTRE = new Drawing.Pen("CENTRE", Drawing.Stroke.CENTRE, Series.GREY);
    private static final Drawing.Pen SIZE = new Drawing.Pen("DIMENSIONS", Drawing.Stroke.THIN, Series.INK);

    /** The vane that has the handles starts at the top. */
    private static final double TOP = Math.PI / 2;

    /** The length of the levers that turn a vane's ends, as a share of d4. */
    private static final double LEVER = 0.1;

    Drawing build(UnitSystem units) {
        Drawing.Builder drawing = Drawing.builder("Diffuser");
        double rim = radius(Dimension.DIFFUSER_OUTLET_DIAMETER);
        diffuser.returnVane()
                .ifPresent(vane -> addAll(drawing, BEHIND, vane, (int) diffuser.of(Dimension.RETURN_VANE_COUNT)));
        addAll(drawing, VANES, diffuser.channel().vane(), diffuser.vanes());
        drawing.circle(
                        new Drawing.Pen("IMPELLER", Drawing.Stroke.OUTLINE, Series.INK),
                        AXIS,
                        radius(Dimension.OUTER_DIAMETER))
                .circle(CENTRE, AXIS, rim)
                .line(CENTRE, new Drawing.Spot(-rim, 0), new Drawing.Spot(rim, 0))
                .line(CENTRE, new Drawing.Spot(0, -rim), new Drawing.Spot(0, rim))
                .line(new Drawing.Pen("DIMENSIONS", Drawing.Stroke.OUTLINE, 1), nextNose(), throat());
        List<String> notes = new ArrayList<>(List.of(
                diffuser.vanes() + " vanes from Ø" + length(Dimension.DIFFUSER_INLET_DIAMETER, units) + " to Ø"
                        + length(Dimension.DIFFUSER_OUTLET_DIAMETER, units),
                "a3 " + units.number(Measure.LENGTH, diffuser.channel().throat()) + ", b3 "
                        + length(Dimension.DIFFUSER_WIDTH, units) + " "
                        + units.unit(Measure.LENGTH).symbol()
                        + ", α3 " + units.format(Measure.ANGLE, diffuser.of(Dimension.DIFFUSER_INLET_ANGLE))
                        + ", α4 " + units.format(Measure.ANGLE, diffuser.of(Dimension.DIFFUSER_OUTLET_ANGLE))));
        diffuser.returnVane()
                .ifPresent(vane -> notes.add((int) diffuser.of(Dimension.RETURN_VANE_COUNT) + " return vanes, "
                        + length(Dimension.RETURN_WIDTH, units) + " wide"));
        for (int line = 0; line < notes.size(); line++) {
            drawing.label(
                    SIZE, new Drawing.Spot(0, -rim * (1.2 + 0.16 * line)), Drawing.Anchor.MIDDLE, notes.get(line));
        }
        Section section = section();
        for (int side : new int[] {1, -1}) {
            new DiffuserPlate(diffuser).draw(drawing, section, side, true);
            if (diffuser.sizes().missing().isEmpty()) {
                section.draw(drawing, side);
            }
        }
        return drawing.build();
    }

    List<Housing.Lever> levers() {
        ToDoubleFunction<Drawing.Spot> across = spot -> 2 * Math.hypot(spot.x(), spot.y());
        Drawing.Spot nose = nextNose();
        Section section = section();
        double middle = diffuser.sizes().middle();
        return List.of(
                new Housing.Lever(
                        Dimension.DIFFUSER_INLET_DIAMETER,
                        new Drawing.Spot(-radius(Dimension.DIFFUSER_INLET_DIAMETER), 0),
                        across),
                new Housing.Lever(
                        Dimension.DIFFUSER_OUTLET_DIAMETER,
                        new Drawing.Spot(0, -radius(Dimension.DIFFUSER_OUTLET_DIAMETER)),
                        across),
                new Housing.Lever(
                        Dimension.DIFFUSER_THROAT,
                        throat(),
                        spot -> Math.hypot(spot.x() - nose.x(), spot.y() - nose.y())),
                turning(Dimension.DIFFUSER_INLET_ANGLE, 0, -1),
                turning(Dimension.DIFFUSER_OUTLET_ANGLE, 1, 1),
                new Housing.Lever(
                        Dimension.DIFFUSER_WIDTH,
                        section.at(
                                middle + diffuser.of(Dimension.DIFFUSER_WIDTH) / 2,
                                radius(Dimension.DIFFUSER_OUTLET_DIAMETER)),
                        spot -> 2 * (section.origin() - spot.x() - middle)));
    }

    /** On the tangent at an end of the vane: ahead of it for 1, and behind it for −1. */
    private Housing.Lever turning(Dimension angle, double share, int way) {
        Drawing.Spot end = Vane.turned(diffuser.channel().vane().at(share, 0.5), TOP);
        double round = Math.atan2(end.y(), end.x()) - Math.PI / 2;
        return new Housing.Lever(
                angle,
                end.plus(Drawing.Spot.polar(
                        way * LEVER * diffuser.of(Dimension.DIFFUSER_OUTLET_DIAMETER), round + diffuser.of(angle))),
                end,
                spot -> Math.IEEEremainder(
                        Math.atan2(way * (spot.y() - end.y()), way * (spot.x() - end.x())) - round, 2 * Math.PI));
    }

    /** It stands by the impeller's diameter, so that it does not move while a handle does. */
    private Section section() {
        double outer = diffuser.of(Dimension.OUTER_DIAMETER);
        return new Section(
                diffuser.sizes(), -Math.max(1.15 * outer, radius(Dimension.DIFFUSER_OUTLET_DIAMETER) + 0.35 * outer));
    }

    private Drawing.Spot nextNose() {
        return Drawing.Spot.polar(radius(Dimension.DIFFUSER_INLET_DIAMETER), TOP - 2 * Math.PI / diffuser.vanes());
    }

    private Drawing.Spot throat() {
        return Vane.turned(diffuser.channel().vane().at(diffuser.channel().throatShare(), 0), TOP);
    }

    private static void addAll(Drawing.Builder drawing, Drawing.Pen pen, Vane vane, int count) {
        IntStream.range(0, count)
                .forEach(index -> drawing.outline(pen, vane.outline(TOP + 2 * Math.PI * index / count)));
    }

    private double radius(Dimension diameter) {
        return diffuser.of(diameter) / 2;
    }

    private String length(Dimension dimension, UnitSystem units) {
        return units.number(Measure.LENGTH, diffuser.of(dimension));
    }
}
