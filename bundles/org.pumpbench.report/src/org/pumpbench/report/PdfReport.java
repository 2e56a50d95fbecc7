package org.pumpbench.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;

/** Sets a report on pages. */
final class PdfReport {
    private static final float WIDTH = 482;
    private static final float BOTTOM = 62;
    private static final float LEADING = 1.32f;
    private static final float PAD = 4;
    /** A table of up to so many rows is not split. */
    private static final int WHOLE_ROWS = 17;

    private static final int BLUE = 0x00558A;
    private static final int RULE = 0xDDE0E4;
    private static final PdfCanvas.Type PLAIN = new PdfCanvas.Type(9, false, 0x202428);
    private static final PdfCanvas.Type BOLD = new PdfCanvas.Type(9, true, 0x202428);
    private static final PdfCanvas.Type MUTED = new PdfCanvas.Type(8, false, 0x565D64);

    private final PdfCanvas canvas;
    private final Report report;
    private final List<Block.Heading> waiting = new ArrayList<>();
    private final float left;
    private final float top;
    /** The pages of the main headings, in their order. */
    private final List<Integer> places = new ArrayList<>();
    /** The page and the height of each line of the contents. */
    private final List<Map.Entry<Integer, Float>> entries = new ArrayList<>();

    private float y;
    private float reserved;

    private PdfReport(PdfCanvas canvas, Report report) {
        this.canvas = canvas;
        this.report = report;
        left = (canvas.paper().getWidth() - WIDTH) / 2;
        top = canvas.paper().getHeight() - 57;
        y = top;
    }

    static Format.Written write(Report report) throws IOException {
        Report shown = report;
        Iterator<Report> shorter = report.shortened().iterator();
        while (true) {
            try (PdfCanvas canvas =
                    new PdfCanvas(report.title(), report.titleBlock().isLetter())) {
                new PdfReport(canvas, shown).set();
                if (canvas.pages() <= report.mostPages() || !shorter.hasNext()) {
                    List<Finding> losses = new ArrayList<>(shown == report ? List.of() : shown.gaps());
                    if (!canvas.missing().isEmpty()) {
                        losses.add(Finding.warning("The PDF's font lacks " + String.join(" ", canvas.missing())
                                + ", which are printed as question marks. HTML and xlsx have them."));
                    }
                    return new Format.Written(canvas.bytes(), losses);
                }
            }
            shown = shorter.next();
        }
    }

    private void set() throws IOException {
        Optional<byte[]> logo = report.titleBlock().logo();
        if (logo.isPresent()) {
            canvas.picture(logo.get(), left + WIDTH, top, 130, 38);
            reserved = 140;
        }
        paragraph(report.title(), new PdfCanvas.Type(20, true, BLUE), 0);
        paragraph(report.subtitle(), new PdfCanvas.Type(9, false, MUTED.colour()), 0);
        y -= 4;
        reserved = 0;
        for (Block block : report.blocks()) {
            set(block);
        }
        for (int index = 0; index < entries.size(); index++) {
            String number = String.valueOf(places.get(places.size() - entries.size() + index));
            canvas.revisit(entries.get(index).getKey() - 1);
            canvas.text(
                    number,
                    PLAIN,
                    left + WIDTH - canvas.width(number, PLAIN),
                    entries.get(index).getValue());
        }
        for (int page = 0; page < canvas.pages(); page++) {
            canvas.revisit(page);
            String number = "Page " + (page + 1) + " of " + canvas.pages();
            canvas.fill(RULE, left, 48, WIDTH, 0.5f);
            canvas.text(
                    wrap(report.title() + " · " + report.subtitle(), MUTED, WIDTH - 70)
                            .get(0),
                    MUTED,
                    left,
                    37);
            canvas.text(number, MUTED, left + WIDTH - canvas.width(number, MUTED), 37);
        }
    }

    private void set(Block block) throws IOException {
        if (block instanceof Block.Heading heading) {
            waiting.add(heading);
        } else if (block instanceof Block.Paragraph paragraph) {
            room(waiting.isEmpty() ? 12 : 170);
            paragraph(paragraph.text(), PLAIN, 0);
            y -= 3;
        } else if (block instanceof Block.Remark remark) {
            Finding.Severity severity = remark.finding().severity();
            room(26);
            y -= 2;
            int colour = severity == Finding.Severity.INFO
                    ? MUTED.colour()
                    : severity == Finding.Severity.ERROR ? 0xC0211B : 0x9A5B00;
            canvas.text(severity.label(), new PdfCanvas.Type(PLAIN.size(), true, colour), left, y - PLAIN.size());
            paragraph(remark.finding().message(), PLAIN, 44);
        } else if (block instanceof Block.Method method) {
            room(50);
            paragraph(method.step().title(), BOLD, 0);
            paragraph(method.step().formula() + "\n" + method.step().numbers(), PLAIN, 10);
            paragraph(method.step().source(), MUTED, 10);
            y -= 4;
        } else if (block instanceof Block.Chart chart) {
            figure(Charts.drawing(chart.plot(), report.units()), 1);
        } else if (block instanceof Block.PageChart chart) {
            figure(Charts.filling(chart.plot(), report.units(), (y - BOTTOM - 30) / PdfCanvas.POINTS_PER_M), 1);
        } else if (block instanceof Block.Contents) {
            contents();
        } else if (block instanceof Block.Figure figure) {
            figure(figure.drawing(), Charts.scale(figure.drawing()));
        } else {
            table(block instanceof Block.Folded folded ? folded.halves() : (Block.Table) block);
        }
    }

    /** The page numbers are put in at the end. */
    private void contents() throws IOException {
        waiting.add(new Block.Heading(1, "Contents"));
        for (Block.Heading heading : report.contents().values()) {
            room(entries.isEmpty() ? 60 : 14);
            canvas.text(wrap(heading.text(), PLAIN, WIDTH - 30).get(0), PLAIN, left, y - PLAIN.size());
            entries.add(Map.entry(canvas.pages(), y - PLAIN.size()));
            y -= 13;
            canvas.fill(RULE, left, y, WIDTH, 0.4f);
        }
    }

    /** Starts a page unless so much still fits, and only then sets the headings, so that none ends a page. */
    private void room(float height) throws IOException {
        if (y
                                - height
                                - waiting.stream()
                                        .mapToInt(heading -> heading.level() < 3 ? 42 : 24)
                                        .sum()
                        < BOTTOM
                && y < top) {
            canvas.newPage();
            y = top;
        }
        List<Block.Heading> headings = List.copyOf(waiting);
        waiting.clear();
        for (Block.Heading heading : headings) {
            y -= y == top ? 0 : heading.level() < 3 ? 16 : 8;
            paragraph(
                    heading.text(),
                    heading.level() < 3
                            ? new PdfCanvas.Type(16 - 2 * heading.level(), true, BLUE)
                            : new PdfCanvas.Type(10, true, PLAIN.colour()),
                    0);
            if (heading.level() == 1) {
                places.add(canvas.pages());
            }
            if (heading.level() < 3) {
                canvas.fill(BLUE, left, y, WIDTH, heading.level() == 1 ? 0.8f : 0.3f);
                y -= 3;
            }
            y -= 2;
        }
    }

    private void paragraph(String text, PdfCanvas.Type type, float indent) throws IOException {
        for (String line : wrap(text, type, WIDTH - indent - reserved)) {
            room(type.size() * LEADING);
            canvas.text(line, type, left + indent, y - type.size());
            y -= type.size() * LEADING;
        }
    }

    private void figure(Drawing drawing, double wanted) throws IOException {
        List<Drawing.Spot> corners = drawing.corners(Charts.TEXT / wanted);
        double tall = corners.get(1).y() - corners.get(0).y();
        double scale = Math.min(wanted, (top - BOTTOM - 80) / PdfCanvas.POINTS_PER_M / tall);
        float factor = (float) scale * PdfCanvas.POINTS_PER_M;
        waiting.add(new Block.Heading(3, drawing.title()));
        room(factor * (float) tall + 4);
        y -= 2;
        canvas.draw(
                drawing,
                scale,
                left
                        + WIDTH / 2
                        - factor * (float) (corners.get(0).x() + corners.get(1).x()) / 2,
                y - factor * (float) corners.get(1).y());
        y -= factor * (float) tall + 2;
    }

    private void table(Block.Table table) throws IOException {
        float size = table.columns() > 7 ? 7.5f : 8.5f;
        PdfCanvas.Type type = new PdfCanvas.Type(size, false, PLAIN.colour());
        float[] widths = widths(table, type);
        List<Boolean> numeric =
                IntStream.range(0, table.columns()).mapToObj(table::isNumeric).toList();
        room((table.rows().size() <= WHOLE_ROWS ? table.rows().size() + 2 : 5) * (size * LEADING + 2.5f));
        int headed = -1;
        for (List<Block.Cell> cells : table.rows()) {
            List<List<String>> lines =
                    lines(cells.stream().map(Block.Cell::text).toList(), widths, type);
            room(height(lines, type));
            if (headed != canvas.pages() && !table.header().isEmpty()) {
                row(
                        lines(table.header(), widths, type),
                        widths,
                        numeric,
                        new PdfCanvas.Type(size, true, PLAIN.colour()));
                headed = canvas.pages();
            }
            row(lines, widths, numeric, type);
        }
        y -= 3;
    }

    private void row(List<List<String>> cells, float[] widths, List<Boolean> numeric, PdfCanvas.Type type)
            throws IOException {
        float height = height(cells, type);
        float x = left;
        for (int column = 0; column < cells.size(); column++) {
            if (type.bold()) {
                canvas.fill(0xEEF1F4, x, y - height, widths[column] + 0.3f, height);
            }
            for (int line = 0; line < cells.get(column).size(); line++) {
                String text = cells.get(column).get(line);
                canvas.text(
                        text,
                        type,
                        numeric.get(column) ? x + widths[column] - PAD - canvas.width(text, type) : x + PAD,
                        y - 1 - type.size() * (1 + line * LEADING));
            }
            x += widths[column];
        }
        y -= height;
        canvas.fill(RULE, left, y, x - left, 0.4f);
    }

    /** Each column gets its longest word, and the rest of the room goes to the narrow columns first. */
    private float[] widths(Block.Table table, PdfCanvas.Type type) throws IOException {
        float[] least = new float[table.columns()];
        float[] most = new float[table.columns()];
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        table.rows()
                .forEach(cells -> rows.add(cells.stream().map(Block.Cell::text).toList()));
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                most[column] = Math.max(most[column], canvas.width(row.get(column), type) + 2 * PAD + 1);
                for (String word : row.get(column).split(" ")) {
                    least[column] =
                            Math.max(least[column], Math.min(WIDTH / 3, canvas.width(word, type) + 2 * PAD + 1));
                }
            }
        }
        if (table.header().isEmpty()) {
            most[0] = Math.max(most[0], 140);
            most[1] = Math.max(most[1], 80);
        }
        float[] widths = new float[least.length];
        float total = Float.MAX_VALUE;
        for (float cap = WIDTH; total > WIDTH && cap > 0; cap--) {
            total = 0;
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(least[column], Math.min(most[column], cap));
                total += widths[column];
            }
        }
        for (int column = 0; column < widths.length; column++) {
            if (total > WIDTH || !table.header().isEmpty() && total > 0.6f * WIDTH) {
                widths[column] *= WIDTH / total;
            } else if (table.header().isEmpty() && column == widths.length - 1) {
                widths[column] += WIDTH - total;
            }
        }
        return widths;
    }

    private List<List<String>> lines(List<String> cells, float[] widths, PdfCanvas.Type type) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            lines.add(wrap(cells.get(column), type, widths[column] - 2 * PAD));
        }
        return lines;
    }

    private static float height(List<List<String>> cells, PdfCanvas.Type type) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * type.size() * LEADING + 2.5f;
    }

    /** Breaks at spaces, and within a word that is too long for a line. */
    private List<String> wrap(String text, PdfCanvas.Type type, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String given : text.split("\\R", -1)) {
            int start = 0;
            int at = 0;
            float filled = 0;
            while (at < given.length()) {
                int next = given.offsetByCodePoints(at, 1);
                filled += canvas.width(given.substring(at, next), type);
                if (filled > width && at > start) {
                    int space = given.lastIndexOf(' ', at);
                    lines.add(given.substring(start, space > start ? space : at));
                    start = space > start ? space + 1 : at;
                    next = start;
                    filled = 0;
                }
                at = next;
            }
            lines.add(given.substring(start));
        }
        return lines;
    }
}
