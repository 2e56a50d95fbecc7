package org.pumpbench.report;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Step;
import org.pumpbench.io.cad.Svg;
import org.pumpbench.units.UnitSystem;

/** A report as one HTML file that refers to nothing outside itself. */
final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <style>
            body { font: 14px/1.45 system-ui, sans-serif; color: #202428; background: #fff; max-width: 56em; margin: 2em auto; padding: 0 1em }
            h1, h2, h3 { color: #00558a } h1 { margin-bottom: 0 } h2 { border-bottom: 1px solid; margin-top: 2em }
            h4, figcaption { margin: 1.3em 0 .3em; font-weight: bold } h2, h3, h4 { break-after: avoid }
            table { border-collapse: collapse } th { background: #eef1f4 }
            th, td { text-align: left; vertical-align: top; padding: .15em .7em; border-bottom: 1px solid #dde0e4 }
            .number { text-align: right } .value { white-space: nowrap } .muted { color: #565d64 } p { margin: .4em 0; white-space: pre-line }
            .WARNING { color: #9a5b00 } .ERROR { color: #c0211b }
            figure { margin: 0; break-inside: avoid } svg { width: 100%; height: auto; max-height: 900px } .drawing svg { max-height: 440px }
            </style>
            """;

    private HtmlReport() {}

    static String write(Report report) {
        StringBuilder html = new StringBuilder(HEAD)
                .append(element("title", "", report.title()))
                .append("\n</head>\n<body>\n")
                .append(report.titleBlock()
                        .logo()
                        .map(logo ->
                                "<img alt=\"Logo\" style=\"float: right; max-height: 50px; max-width: 180px\" src=\"data:image/"
                                        + (TitleBlock.isPng(logo) ? "png" : "jpeg") + ";base64,"
                                        + Base64.getEncoder().encodeToString(logo) + "\">")
                        .orElse(""))
                .append(element("h1", "", report.title()))
                .append(element("p", "muted", report.subtitle()));
        Map<Integer, Block.Heading> listed = report.contents();
        for (int index = 0; index < report.blocks().size(); index++) {
            Block block = report.blocks().get(index);
            html.append(listed.containsKey(index) ? "\n<a id=\"part" + index + "\"></a>" : "\n")
                    .append(block instanceof Block.Contents ? contents(listed) : html(block, report.units()));
        }
        return html.append("\n</body>\n</html>\n").toString();
    }

    private static String html(Block block, UnitSystem units) {
        if (block instanceof Block.Heading heading) {
            return element("h" + (heading.level() + 1), "", heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            return element("p", "", paragraph.text());
        } else if (block instanceof Block.Remark remark) {
            Finding.Severity severity = remark.finding().severity();
            return "<p>" + element("strong", severity.name(), severity.label() + ": ")
                    + Svg.escape(remark.finding().message()) + "</p>";
        } else if (block instanceof Block.Method method) {
            Step step = method.step();
            return "<p>" + element("strong", "", step.title())
                    + Svg.escape("\n" + step.formula() + "\n" + step.numbers() + "\n")
                    + element("span", "muted", step.source()) + "</p>";
        } else if (block instanceof Block.Chart chart) {
            return figure(Charts.drawing(chart.plot(), units), 1);
        } else if (block instanceof Block.PageChart chart) {
            return figure(Charts.filling(chart.plot(), units, 0.17), 1);
        } else if (block instanceof Block.Figure figure) {
            return "<div class=\"drawing\">" + figure(figure.drawing(), Charts.scale(figure.drawing())) + "</div>";
        }
        return table(block instanceof Block.Folded folded ? folded.halves() : (Block.Table) block);
    }

    private static String contents(Map<Integer, Block.Heading> listed) {
        return listed.entrySet().stream()
                .map(entry -> "<li><a href=\"#part" + entry.getKey() + "\">"
                        + Svg.escape(entry.getValue().text()) + "</a></li>")
                .collect(Collectors.joining("\n", "<h2>Contents</h2><ol>", "</ol>"));
    }

    private static String figure(Drawing drawing, double scale) {
        return "<figure>" + element("figcaption", "", drawing.title())
                + Svg.of(drawing, Charts.TEXT / scale).replaceFirst(" xmlns=\"[^\"]*\"", "") + "</figure>";
    }

    private static String table(Block.Table table) {
        List<String> looks = IntStream.range(0, table.columns())
                .mapToObj(column -> table.isNumeric(column) ? "number" : isShort(table, column) ? "value" : "")
                .toList();
        StringBuilder html = new StringBuilder("<table>\n");
        if (!table.header().isEmpty()) {
            html.append(row("th", table.header(), looks));
        }
        table.rows()
                .forEach(cells -> html.append(
                        row("td", cells.stream().map(Block.Cell::text).toList(), looks)));
        return html.append("</table>").toString();
    }

    /** Such a column is not wrapped, so that a number keeps its unit. */
    private static boolean isShort(Block.Table table, int column) {
        return table.rows().stream().allMatch(cells -> cells.get(column).text().length() <= 20);
    }

    private static String row(String name, List<String> cells, List<String> looks) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> element(name, looks.get(column), cells.get(column)))
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String element(String name, String look, String text) {
        return "<" + name + (look.isEmpty() ? "" : " class=\"" + look + "\"") + ">" + Svg.escape(text) + "</" + name
                + ">";
    }
}
