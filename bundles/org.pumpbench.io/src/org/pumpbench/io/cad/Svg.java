package org.pumpbench.io.cad;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.host.Inks;
import org.pumpbench.units.Numbers;

/** A {@link Drawing} as an SVG element, in which one unit of the drawing is 1000 mm. */
public final class Svg {
    private Svg() {}

    /** With text of this height, in the drawing's units. Lines are as thick as suits that text. */
    public static String of(Drawing drawing, double textHeight) {
        List<Drawing.Spot> corners = drawing.corners(textHeight);
        Drawing.Spot low = corners.get(0).plus(new Drawing.Spot(-textHeight, -textHeight));
        Drawing.Spot high = corners.get(1).plus(new Drawing.Spot(textHeight, textHeight));
        String width = mm(high.x() - low.x());
        String height = mm(high.y() - low.y());
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%smm\" height=\"%smm\" viewBox=\"%s %s %s %s\" font-family=\"sans-serif\" font-size=\"%s\" stroke-linejoin=\"round\">\n<title>%s</title>\n"
                        .formatted(
                                width,
                                height,
                                mm(low.x()),
                                mm(-high.y()),
                                width,
                                height,
                                mm(textHeight),
                                escape(drawing.title())));
        drawing.items().forEach(item -> svg.append(element(item, textHeight)).append('\n'));
        return svg.append("</svg>\n").toString();
    }

    /** Users' text, as the content of an element or an attribute in XML or HTML. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    private static String element(Drawing.Item item, double textHeight) {
        String colour = "#%06X".formatted(Inks.rgb(item.pen().colour()));
        if (item instanceof Drawing.Label label) {
            boolean upright = label.anchor() == Drawing.Anchor.UPRIGHT;
            return "<text transform=\"translate(%s)%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>"
                    .formatted(
                            at(label.at()),
                            upright ? " rotate(-90)" : "",
                            mm(-0.25 * textHeight),
                            upright ? "middle" : label.anchor().name().toLowerCase(Locale.ROOT),
                            colour,
                            escape(label.text()));
        }
        Drawing.Stroke stroke = item.pen().stroke();
        double thin = textHeight / 16;
        String look = "class=\"%s\" stroke=\"%s\" stroke-width=\"%s\" "
                        .formatted(
                                escape(item.pen().layer()),
                                colour,
                                mm(stroke == Drawing.Stroke.OUTLINE ? 2 * thin : thin))
                + switch (stroke) {
                    case FILLED -> "fill=\"" + colour + "\" fill-opacity=\"0.25\"";
                    case SOLID -> "fill=\"" + colour + "\"";
                    case DASHED -> "fill=\"none\" stroke-dasharray=\"" + mm(8 * thin) + " " + mm(4 * thin) + "\"";
                    case CENTRE ->
                        "fill=\"none\" stroke-dasharray=\"" + mm(14 * thin) + " " + mm(3 * thin) + " " + mm(2 * thin)
                                + " " + mm(3 * thin) + "\"";
                    default -> "fill=\"none\"";
                };
        if (item instanceof Drawing.Circle circle) {
            return "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>"
                    .formatted(mm(circle.centre().x()), mm(-circle.centre().y()), mm(circle.radius()), look);
        }
        Drawing.Line line = (Drawing.Line) item;
        return "<%s points=\"%s\" %s/>"
                .formatted(
                        line.closed() ? "polygon" : "polyline",
                        line.points().stream().map(Svg::at).collect(Collectors.joining(" ")),
                        look);
    }

    private static String at(Drawing.Spot spot) {
        return mm(spot.x()) + "," + mm(-spot.y());
    }

    private static String mm(double length) {
        return Numbers.fixed(1000 * length, 3);
    }
}
