package org.pumpbench.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.host.Inks;
import org.pumpbench.io.cad.Svg;

/** A {@link Drawing} as one group of a spreadsheet's own shapes. */
final class SheetDrawing {
    private static final double EMU_PER_M = 36_000_000;

    private final double factor;
    private final Drawing.Spot low;
    private final Drawing.Spot high;
    private int id;

    private SheetDrawing(Drawing drawing, int firstId) {
        double scale = 0.9 * Charts.scale(drawing);
        List<Drawing.Spot> corners = drawing.corners(Charts.TEXT / scale);
        factor = scale * EMU_PER_M;
        low = corners.get(0);
        high = corners.get(1);
        id = firstId;
    }

    /** The anchor with the group, whose top is at a row. */
    static String at(int row, Drawing drawing) {
        SheetDrawing shapes = new SheetDrawing(drawing, 1000 * (row + 1));
        String size = "cx=\"" + shapes.x(shapes.high) + "\" cy=\"" + shapes.y(shapes.low) + "\"";
        return "<oneCellAnchor><from><col>0</col><colOff>180000</colOff><row>" + (row + 1)
                + "</row><rowOff>0</rowOff></from><ext " + size
                + "/><grpSp><nvGrpSpPr><cNvPr id=\"" + shapes.id + "\" name=\"" + Svg.escape(drawing.title())
                + "\"/><cNvGrpSpPr/></nvGrpSpPr><grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size
                + "/><a:chOff x=\"0\" y=\"0\"/><a:chExt " + size + "/></a:xfrm></grpSpPr>"
                + drawing.items().stream().map(shapes::shape).collect(Collectors.joining())
                + "</grpSp><clientData/></oneCellAnchor>";
    }

    private String shape(Drawing.Item item) {
        id++;
        return "<sp><nvSpPr><cNvPr id=\"" + id + "\" name=\""
                + Svg.escape(item.pen().layer()) + "\"/><cNvSpPr/></nvSpPr><spPr>"
                + (item instanceof Drawing.Label label ? text(label) : outline(item) + look(item.pen()) + "</spPr>")
                + "</sp>";
    }

    private String outline(Drawing.Item item) {
        if (item instanceof Drawing.Circle circle) {
            long radius = Math.round(factor * circle.radius());
            return box(0, x(circle.centre()) - radius, y(circle.centre()) - radius, 2 * radius, 2 * radius)
                    + "<a:prstGeom prst=\"ellipse\"/>";
        }
        Drawing.Line line = (Drawing.Line) item;
        return box(0, 0, 0, x(high), y(low)) + "<a:custGeom><a:pathLst><a:path w=\"" + x(high) + "\" h=\"" + y(low)
                + "\">"
                + IntStream.range(0, line.points().size())
                        .mapToObj(i -> "<a:%1$s><a:pt x=\"%2$s\" y=\"%3$s\"/></a:%1$s>"
                                .formatted(
                                        i == 0 ? "moveTo" : "lnTo",
                                        x(line.points().get(i)),
                                        y(line.points().get(i))))
                        .collect(Collectors.joining())
                + (line.closed() ? "<a:close/>" : "") + "</a:path></a:pathLst></a:custGeom>";
    }

    private static String look(Drawing.Pen pen) {
        return (pen.stroke() == Drawing.Stroke.FILLED
                        ? "<a:solidFill><a:srgbClr val=\"%06X\"><a:alpha val=\"25000\"/></a:srgbClr></a:solidFill>"
                                .formatted(Inks.rgb(pen.colour()))
                        : pen.stroke() == Drawing.Stroke.SOLID ? SheetCharts.fill(pen.colour()) : "<a:noFill/>")
                + "<a:ln w=\"" + (pen.stroke() == Drawing.Stroke.OUTLINE ? 11_700 : 5850) + "\">"
                + SheetCharts.fill(pen.colour()) + "<a:prstDash val=\""
                + (pen.stroke() == Drawing.Stroke.DASHED
                        ? "dash"
                        : pen.stroke() == Drawing.Stroke.CENTRE ? "lgDashDot" : "solid")
                + "\"/></a:ln>";
    }

    private String text(Drawing.Label label) {
        long height = Math.round(1.3 * Charts.TEXT * EMU_PER_M);
        long width = Math.round(0.56 * Charts.TEXT * EMU_PER_M * label.text().length());
        boolean upright = label.anchor() == Drawing.Anchor.UPRIGHT;
        int side = upright ? 1 : label.anchor().ordinal();
        return box(
                        upright ? 16_200_000 : 0,
                        x(label.at()) - width * side / 2 - (upright ? height / 2 : 0),
                        y(label.at()) - (upright ? height / 2 : height),
                        width,
                        height)
                + "<a:prstGeom prst=\"rect\"/><a:noFill/></spPr><txBody><a:bodyPr wrap=\"none\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"/><a:p><a:pPr algn=\""
                + List.of("l", "ctr", "r").get(side) + "\"/><a:r><a:rPr sz=\"750\">"
                + SheetCharts.fill(label.pen().colour()) + "</a:rPr><a:t>"
                + Svg.escape(label.text()) + "</a:t></a:r></a:p></txBody>";
    }

    /** @param turn in 60,000ths of a degree */
    private static String box(int turn, long left, long top, long width, long height) {
        return "<a:xfrm rot=\"%s\"><a:off x=\"%s\" y=\"%s\"/><a:ext cx=\"%s\" cy=\"%s\"/></a:xfrm>"
                .formatted(turn, left, top, width, height);
    }

    private long x(Drawing.Spot spot) {
        return Math.round(factor * (spot.x() - low.x()));
    }

    private long y(Drawing.Spot spot) {
        return Math.round(factor * (high.y() - spot.y()));
    }
}
