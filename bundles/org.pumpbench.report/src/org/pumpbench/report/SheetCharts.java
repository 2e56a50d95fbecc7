package org.pumpbench.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Inks;
import org.pumpbench.api.host.PlotRanges;
import org.pumpbench.io.cad.Svg;
import org.pumpbench.io.formats.Workbooks;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** Adds a spreadsheet's own scatter charts and drawings to a finished workbook, since fastexcel writes none. */
final class SheetCharts {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String SPACES =
            " xmlns:a=\"%1$sdrawingml/2006/main\" xmlns:c=\"%1$sdrawingml/2006/chart\" xmlns:r=\"%2$s\""
                    .formatted(SCHEMAS, RELATIONS);
    private static final int ROWS = 21;

    /** The charts by the number of their sheet. */
    private final Map<Integer, List<String>> charts = new TreeMap<>();

    /** The drawings, which stand above the charts, by the same numbers. */
    private final Map<Integer, List<Drawing>> drawings = new HashMap<>();

    void add(Workbooks.Page sheet, List<Drawing> all) {
        drawings.put(sheet.number(), List.copyOf(all));
        charts.putIfAbsent(sheet.number(), new ArrayList<>());
    }

    /** The series have two columns each from {@code firstColumn} on, with their points from the third row. */
    void add(Workbooks.Page sheet, Plot plot, Plot.Panel panel, int firstColumn, UnitSystem units) {
        StringBuilder all = new StringBuilder();
        StringBuilder unnamed = new StringBuilder();
        Set<String> names = new HashSet<>(Set.of(""));
        int count = 0;
        for (int index = 0; index < panel.series().size(); index++) {
            Series series = panel.series().get(index);
            if (series.size() == 0) {
                continue;
            }
            String name = series.name().isEmpty() ? series.tag() : series.name();
            all.append(
                    "<c:ser><c:idx val=\"%1$s\"/><c:order val=\"%1$s\"/><c:tx><c:v>%2$s</c:v></c:tx>%3$s<c:xVal>%4$s</c:xVal><c:yVal>%5$s</c:yVal><c:smooth val=\"0\"/></c:ser>"
                            .formatted(
                                    count,
                                    Svg.escape(name.isEmpty() ? panel.y().label() : name),
                                    look(series),
                                    cells(
                                            sheet,
                                            firstColumn + 2 * index,
                                            series.size(),
                                            i -> units.unit(plot.x().measure()).fromSi(series.x(i))),
                                    cells(
                                            sheet,
                                            firstColumn + 2 * index + 1,
                                            series.size(),
                                            i -> units.unit(panel.y().measure()).fromSi(series.y(i)))));
            if (!names.add(name)) {
                unnamed.append("<c:legendEntry><c:idx val=\"" + count + "\"/><c:delete val=\"1\"/></c:legendEntry>");
            }
            count++;
        }
        charts.computeIfAbsent(sheet.number(), absent -> new ArrayList<>())
                .add("<c:chartSpace" + SPACES + "><c:roundedCorners val=\"0\"/><c:chart>" + title(plot.title())
                        + "<c:plotArea><c:scatterChart><c:scatterStyle val=\"lineMarker\"/><c:varyColors val=\"0\"/>"
                        + all
                        + "<c:axId val=\"1\"/><c:axId val=\"2\"/></c:scatterChart>"
                        + axis(1, plot.x(), PlotRanges.x(plot, units), units)
                        + axis(2, panel.y(), PlotRanges.y(panel, units), units) + "</c:plotArea>"
                        + (names.size() == 1
                                ? ""
                                : "<c:legend><c:legendPos val=\"b\"/>" + unnamed + "<c:overlay val=\"0\"/></c:legend>")
                        + "<c:dispBlanksAs val=\"gap\"/></c:chart></c:chartSpace>");
    }

    byte[] into(byte[] workbook) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        Workbooks.parts(workbook).forEach((name, bytes) -> parts.put(name, new String(bytes, StandardCharsets.UTF_8)));
        StringBuilder types = new StringBuilder();
        charts.forEach((sheet, all) -> {
            StringBuilder anchors = new StringBuilder();
            StringBuilder links = new StringBuilder();
            List<Drawing> above = drawings.getOrDefault(sheet, List.of());
            IntStream.range(0, above.size())
                    .forEach(index -> anchors.append(SheetDrawing.at(ROWS * index, above.get(index))));
            for (int index = 0; index < all.size(); index++) {
                String chart = "charts/chart" + sheet + "_" + index + ".xml";
                parts.put("xl/" + chart, all.get(index));
                types.append(type(chart, "drawingml.chart"));
                links.append(link(index, "chart", chart));
                anchors.append(anchor(index, ROWS * (above.size() + index)));
            }
            String drawing = "drawings/drawing" + sheet + ".xml";
            parts.put(
                    "xl/" + drawing,
                    "<wsDr xmlns=\"" + SCHEMAS + "drawingml/2006/spreadsheetDrawing\"" + SPACES + ">" + anchors
                            + "</wsDr>");
            parts.put("xl/drawings/_rels/drawing" + sheet + ".xml.rels", links(links.toString()));
            parts.put("xl/worksheets/_rels/sheet" + sheet + ".xml.rels", links(link(0, "drawing", drawing)));
            types.append(type(drawing, "drawing"));
            parts.compute(
                    "xl/worksheets/sheet" + sheet + ".xml",
                    (name, xml) -> xml.replace(
                            "</worksheet>", "<drawing xmlns:r=\"" + RELATIONS + "\" r:id=\"rId1\"/></worksheet>"));
        });
        parts.compute("[Content_Types].xml", (name, xml) -> xml.replace("</Types>", types + "</Types>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String look(Series series) {
        String colour = fill(series.colour());
        return switch (series.style()) {
            case POINTS, MARKER ->
                "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:marker><c:symbol val=\"%s\"/><c:size val=\"%s\"/><c:spPr>%s</c:spPr></c:marker>"
                        .formatted(
                                series.style() == Series.Style.MARKER ? "diamond" : "circle",
                                series.style() == Series.Style.MARKER ? 9 : 4,
                                colour);
            default ->
                "<c:spPr><a:ln w=\"%s\">%s<a:prstDash val=\"%s\"/></a:ln></c:spPr><c:marker><c:symbol val=\"none\"/></c:marker>"
                        .formatted(
                                series.style() == Series.Style.LINE ? 19_050 : 9525,
                                colour,
                                series.style() == Series.Style.DASHED
                                        ? "dash"
                                        : series.style() == Series.Style.AREA ? "sysDot" : "solid");
        };
    }

    static String fill(int colour) {
        return "<a:solidFill><a:srgbClr val=\"%06X\"/></a:solidFill>".formatted(Inks.rgb(colour));
    }

    /** With a copy of the numbers, for viewers that do not read the cells. */
    private static String cells(Workbooks.Page sheet, int column, int count, IntToDoubleFunction value) {
        String letters = "";
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters = (char) ('A' + (rest - 1) % 26) + letters;
        }
        return "<c:numRef><c:f>'" + Svg.escape(sheet.name()) + "'!$" + letters + "$3:$" + letters + "$" + (count + 2)
                + "</c:f><c:numCache><c:ptCount val=\"" + count + "\"/>"
                + IntStream.range(0, count)
                        .mapToObj(i -> "<c:pt idx=\"" + i + "\"><c:v>" + Numbers.rounded(value.applyAsDouble(i), 6)
                                + "</c:v></c:pt>")
                        .collect(Collectors.joining())
                + "</c:numCache></c:numRef>";
    }

    private static String axis(int id, Plot.Axis axis, PlotRanges.Span span, UnitSystem units) {
        double[] ticks = PlotRanges.ticks(span, 8);
        double step = ticks[1] - ticks[0];
        return "<c:valAx><c:axId val=\"" + id + "\"/><c:scaling><c:min val=\""
                + Numbers.rounded(Math.floor(span.low() / step + 1e-9) * step, 8)
                + "\"/></c:scaling><c:delete val=\"0\"/><c:axPos val=\"" + (id == 1 ? "b" : "l")
                + "\"/><c:majorGridlines><c:spPr><a:ln>" + fill(Inks.GRID) + "</a:ln></c:spPr></c:majorGridlines>"
                + title(units.unit(axis.measure()).label(axis.label()))
                + "<c:numFmt formatCode=\"General\" sourceLinked=\"0\"/><c:majorTickMark val=\"out\"/><c:minorTickMark val=\"none\"/><c:tickLblPos val=\"low\"/><c:crossAx val=\""
                + (3 - id) + "\"/><c:crosses val=\"min\"/></c:valAx>";
    }

    private static String title(String text) {
        return "<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz=\"1000\"/><a:t>" + Svg.escape(text)
                + "</a:t></a:r></a:p></c:rich></c:tx><c:overlay val=\"0\"/></c:title>";
    }

    private static String anchor(int index, int row) {
        String corner = "<%1$s><col>%2$d</col><colOff>0</colOff><row>%3$d</row><rowOff>0</rowOff></%1$s>";
        return "<twoCellAnchor>" + String.format(Locale.ROOT, corner, "from", 0, row)
                + String.format(Locale.ROOT, corner, "to", 9, row + ROWS - 1)
                + "<graphicFrame><nvGraphicFramePr><cNvPr id=\"" + (index + 2) + "\" name=\"Chart " + (index + 1)
                + "\"/><cNvGraphicFramePr/></nvGraphicFramePr><xfrm/>"
                + "<a:graphic><a:graphicData uri=\"" + SCHEMAS + "drawingml/2006/chart\"><c:chart r:id=\"rId"
                + (index + 1)
                + "\"/></a:graphicData></a:graphic></graphicFrame><clientData/></twoCellAnchor>";
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part + "\" ContentType=\"application/vnd.openxmlformats-officedocument."
                + kind + "+xml\"/>";
    }

    private static String link(int index, String kind, String part) {
        return "<Relationship Id=\"rId" + (index + 1) + "\" Type=\"" + RELATIONS + "/" + kind + "\" Target=\"../" + part
                + "\"/>";
    }

    private static String links(String links) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + links + "</Relationships>";
    }
}
