package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The pictures that only a curved impeller has. */
public final class CurvedViews {
    private static final Drawing.Pen LINE = new Drawing.Pen("STREAMLINES", Drawing.Stroke.CENTRE, 0);
    private static final Drawing.Pen AXIS = new Drawing.Pen("CENTRE", Drawing.Stroke.CENTRE, Series.GREY);
    private static final Drawing.Pen TEXT = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);

    private CurvedViews() {}
    /** Half the section, with the streamlines. */
    public static Drawing meridian(CurvedShape shape) {
        Sizes sizes = shape.sizes();
        Section section = new Section(sizes, 0);
        Drawing.Builder drawing = Drawing.builder("Meridian");
        section.draw(drawing, 1);
        List<Streamline> lines = shape.blade().lines();
        for (Streamline line : lines.subList(1, lines.size() - 1)) {
            drawing.add(new Drawing.Line(
                    LINE,
                    CurvedShape.shares()
                            .mapToObj(station -> shape.contour().at(line.flowShare(), station))
                            .map(place -> section.at(place.z(), place.r()))
                            .toList(),
                    false));
        }
        return drawing.line(AXIS, section.at(sizes.front(), 0), section.at(sizes.back(), 0))
                .build();
    }
    /** The flow area from the eye to the outlet, in the band around an even course. */
    public static Plot area(Contour contour) {
        double inlet = contour.area(0);
        double outlet = contour.area(1);
        double low = 1 - Advice.EVEN_AREA;
        double high = 1 + Advice.EVEN_AREA;
        return Plot.of(
                "Flow area",
                new Plot.Axis("From the eye to the outlet", Measure.FRACTION, true),
                new Plot.Axis("Flow area", Measure.AREA, false),
                List.of(
                        Series.of(Series.Style.AREA, new double[] {0, 1, 1, 0}, new double[] {
                            low * inlet, low * outlet, high * outlet, high * inlet
                        }),
                        Series.of(
                                Series.Style.LINE,
                                CurvedShape.shares().toArray(),
                                CurvedShape.shares().map(contour::area).toArray())));
    }
    /** Each line with θ to the right and μ = ∫ dm/r upwards, to one scale, so that all blade angles are true. */
    public static Drawing conformalMap(CurvedShape shape, UnitSystem units) {
        Drawing.Builder drawing = Drawing.builder("Conformal map");
        List<Streamline> lines = shape.blade().lines();
        double wrap = shape.wrap();
        for (Streamline line : lines) {
            int colour = lines.indexOf(line);
            List<Drawing.Spot> outline = new ArrayList<>();
            CurvedShape.shares().forEach(share -> {
                Drawing.Spot middle = new Drawing.Spot(line.wrap(share), -line.mapped(share));
                double half = shape.sizes().of(Dimension.BLADE_THICKNESS)
                        / 2
                        / line.place(share).r();
                outline.add(middle.plus(Drawing.Spot.polar(half, line.angle(share) + Math.PI / 2)));
                outline.add(0, middle.plus(Drawing.Spot.polar(half, line.angle(share) - Math.PI / 2)));
            });
            drawing.outline(new Drawing.Pen("BLADES", Drawing.Stroke.FILLED, colour), outline)
                    .label(
                            new Drawing.Pen("TEXT", Drawing.Stroke.THIN, colour),
                            new Drawing.Spot(-0.02 * wrap, -line.mapped(0) - 0.01 * wrap),
                            Drawing.Anchor.END,
                            name(line) + " " + Numbers.fixed(Math.toDegrees(line.angle(0)), 1) + "°");
        }
        return drawing.line(
                        AXIS,
                        new Drawing.Spot(0, -lines.get(0).mapped(0)),
                        new Drawing.Spot(0, 0),
                        new Drawing.Spot(wrap, 0))
                .label(
                        TEXT,
                        new Drawing.Spot(wrap / 2, 0.02 * wrap),
                        Drawing.Anchor.MIDDLE,
                        "Wrap " + units.format(Measure.ANGLE, wrap) + " on D2")
                .build();
    }
    /** As people read it. */
    public static String name(Streamline line) {
        return line.flowShare() == 0
                ? "Hub"
                : line.flowShare() == 1 ? "Shroud" : Math.round(100 * line.flowShare()) + " %";
    }
}
