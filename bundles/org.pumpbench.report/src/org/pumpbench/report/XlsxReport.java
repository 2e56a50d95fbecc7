package org.pumpbench.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.io.formats.Workbooks;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** A report as a workbook: a sheet for each machine and case, and behind it one with its drawings, charts and their points. */
final class XlsxReport {
    /** The columns that the charts cover. */
    private static final int BESIDE_CHARTS = 10;

    private final Workbooks book = new Workbooks();
    private final SheetCharts charts = new SheetCharts();
    private final List<Plot> waiting = new ArrayList<>();
    private final List<Drawing> figures = new ArrayList<>();
    private final UnitSystem units;
    private Workbooks.Page page;
    private String section = "Report";

    XlsxReport(Report report) {
        units = report.units();
        boolean named = report.blocks().get(0) instanceof Block.Heading;
        section = named ? ((Block.Heading) report.blocks().get(0)).text() : section;
        page = book.sheet(section).title(report.title()).text(report.subtitle()).text("");
        report.blocks().subList(named ? 1 : 0, report.blocks().size()).forEach(this::add);
        addCharts();
    }

    byte[] bytes() throws IOException {
        return charts.into(book.bytes());
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            if (heading.level() < 3) {
                addCharts();
                section = heading.text();
                page = book.sheet(section);
            }
            page.title(heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            page.text(paragraph.text());
        } else if (block instanceof Block.Remark remark) {
            page.text(remark.finding().severity().label() + ": "
                    + remark.finding().message());
        } else if (block instanceof Block.Method method) {
            Step step = method.step();
            Stream.of(step.title(), step.formula(), step.numbers(), step.source())
                    .flatMap(String::lines)
                    .forEach(page::text);
            page.text("");
        } else if (block instanceof Block.Chart chart) {
            waiting.add(chart.plot());
        } else if (block instanceof Block.PageChart chart) {
            waiting.add(chart.plot());
        } else if (block instanceof Block.Figure figure) {
            figures.add(figure.drawing());
        } else if (block instanceof Block.Folded folded) {
            add(folded.list());
        } else if (block instanceof Block.Table table) {
            page.table(
                    table.header(),
                    table.rows().stream()
                            .map(row -> cells(row, table.header().isEmpty()))
                            .toList());
        }
    }

    /** In a list of facts, the unit gets a cell behind its number. */
    private static List<Object> cells(List<Block.Cell> row, boolean facts) {
        List<Object> cells = new ArrayList<>();
        row.forEach(
                cell -> cells.add(cell.number().<Object>map(XlsxReport::tidy).orElse(cell.text())));
        if (facts) {
            cells.add(2, row.get(1).unit());
        }
        return cells;
    }

    private void addCharts() {
        if (waiting.isEmpty() && figures.isEmpty()) {
            return;
        }
        Workbooks.Page sheet = book.sheet("Charts of " + section);
        charts.add(sheet, figures);
        figures.clear();
        int column = BESIDE_CHARTS;
        for (Plot plot : waiting) {
            Unit x = units.unit(plot.x().measure());
            for (Plot.Panel panel : plot.panels()) {
                Unit y = units.unit(panel.y().measure());
                for (Series series : panel.series()) {
                    sheet.column(
                            column++,
                            column(plot.title(), x.label(plot.x().label()), series.size(), i -> x.fromSi(series.x(i))));
                    sheet.column(
                            column++,
                            column(
                                    series.name().isEmpty() ? series.tag() : series.name(),
                                    y.label(panel.y().label()),
                                    series.size(),
                                    i -> y.fromSi(series.y(i))));
                }
                charts.add(sheet, plot, panel, column - 2 * panel.series().size(), units);
            }
        }
        waiting.clear();
    }

    private static List<Object> column(String name, String header, int size, IntToDoubleFunction value) {
        return Stream.<Object>concat(
                        Stream.of(name, header), IntStream.range(0, size).mapToObj(i -> tidy(value.applyAsDouble(i))))
                .toList();
    }

    private static BigDecimal tidy(double number) {
        return new BigDecimal(Numbers.rounded(number, 6));
    }
}
