package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.units.Numbers;

/** Drawings in mm, on layers, as DXF R12: the version that every CAD program reads. */
public final class Dxf {
    private Dxf() {}

    /** A file of all that a drawing has. A function gives the height of each text, m. */
    public static byte[] of(Drawing drawing, ToDoubleFunction<Drawing.Item> heights) {
        double text = heights.applyAsDouble(drawing.items().get(0));
        Groups dxf = new Groups(new StringBuilder());
        List<Drawing.Spot> corners = drawing.corners(text);
        dxf.words("0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 9 $INSUNITS 70 4 9 $MEASUREMENT 70 1 9 $EXTMIN")
                .at(10, corners.get(0))
                .add(9, "$EXTMAX")
                .at(10, corners.get(1))
                .add(0, "ENDSEC");
        addTables(dxf, drawing, text);
        dxf.add(0, "SECTION", 2, "ENTITIES");
        drawing.items().forEach(item -> add(dxf, item, heights.applyAsDouble(item)));
        return dxf.add(0, "ENDSEC", 0, "EOF").text().toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static void addTables(Groups dxf, Drawing drawing, double dash) {
        dxf.words("0 SECTION 2 TABLES 0 TABLE 2 LTYPE 70 3 0 LTYPE 2 CONTINUOUS 70 0 3 Solid 72 65 73 0 40 0")
                .words("0 LTYPE 2 DASHED 70 0 3 Dashed 72 65 73 2")
                .add(40, 0.75 * dash, 49, dash / 2, 49, -dash / 4)
                .words("0 LTYPE 2 CENTER 70 0 3 Centre 72 65 73 4")
                .add(40, 1.6 * dash, 49, dash, 49, -dash / 5, 49, dash / 5, 49, -dash / 5)
                .words("0 ENDTAB");
        Map<String, Drawing.Pen> layers = new LinkedHashMap<>();
        drawing.items().forEach(item -> layers.putIfAbsent(item.pen().layer(), item.pen()));
        dxf.add(0, "TABLE", 2, "LAYER", 70, layers.size());
        layers.forEach((name, pen) -> {
            int colour = pen.colour() == Series.INK ? 7 : pen.colour() == Series.GREY ? 8 : 5;
            String type = pen.stroke() == Drawing.Stroke.DASHED
                    ? "DASHED"
                    : pen.stroke() == Drawing.Stroke.CENTRE ? "CENTER" : "CONTINUOUS";
            dxf.add(0, "LAYER", 2, name, 70, 0, 62, colour, 6, type);
        });
        dxf.words("0 ENDTAB 0 TABLE 2 STYLE 70 1 0 STYLE 2 STANDARD 70 0 40 0 3 arial.ttf 0 ENDTAB 0 ENDSEC");
    }

    private static void add(Groups dxf, Drawing.Item item, double height) {
        String layer = item.pen().layer();
        if (item instanceof Drawing.Circle circle) {
            dxf.add(0, "CIRCLE", 8, layer).at(10, circle.centre()).add(40, circle.radius());
        } else if (item instanceof Drawing.Label label) {
            boolean upright = label.anchor() == Drawing.Anchor.UPRIGHT;
            Drawing.Spot at = label.at().plus(Drawing.Spot.polar(height / 4, upright ? Math.PI : Math.PI / 2));
            dxf.add(0, "TEXT", 8, layer)
                    .at(10, at)
                    .add(
                            40,
                            height,
                            1,
                            escaped(label.text()),
                            50,
                            upright ? 90 : 0,
                            72,
                            upright ? 1 : label.anchor().ordinal())
                    .at(11, at);
        } else if (item instanceof Drawing.Line line && line.points().size() == 2) {
            dxf.add(0, "LINE", 8, layer)
                    .at(10, line.points().get(0))
                    .at(11, line.points().get(1));
        } else if (item instanceof Drawing.Line line) {
            dxf.add(0, "POLYLINE", 8, layer, 66, 1)
                    .at(10, new Drawing.Spot(0, 0))
                    .add(70, line.closed() ? 1 : 0);
            line.points().forEach(point -> dxf.add(0, "VERTEX", 8, layer).at(10, point));
            dxf.add(0, "SEQEND", 8, layer);
        }
    }

    /** What DXF would read as a command or as the end of a line is written by its code, so that a user's text stays text. */
    private static String escaped(String text) {
        return (text.contains("%%") ? text.replace("%", "%%%") : text)
                .replaceAll("%(?=[Ø°])", "% ")
                .replace("Ø", "%%c")
                .replace("°", "%%d")
                .replace("×", "x")
                .chars()
                .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
                .mapToObj(letter -> letter < 127 && letter != '\\' && letter != '^'
                        ? Character.toString(letter)
                        : "\\U+%04X".formatted(letter))
                .collect(Collectors.joining());
    }

    /** Pairs of a group code and a value. A real number is a length in m, and is written in mm. */
    private record Groups(StringBuilder text) {
        Groups add(Object... pairs) {
            for (Object each : pairs) {
                text.append(each instanceof Double length ? Numbers.fixed(1000 * length, 4) : each)
                        .append("\r\n");
            }
            return this;
        }

        Groups words(String pairs) {
            return add((Object[]) pairs.split(" "));
        }

        Groups at(int code, Drawing.Spot spot) {
            return add(code, spot.x(), code + 10, spot.y(), code + 20, 0.0);
        }
    }
}
