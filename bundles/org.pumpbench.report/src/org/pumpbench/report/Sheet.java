package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Series;

/** One sheet of a drawing, with its frame, its title block and its notes. Places on it are in m from the lower left corner of the paper. */
final class Sheet {
    /** The height of text, and the room that a letter takes at most on average, as a share of that. */
    static final double TEXT = 0.0032;

    static final double LETTER = 0.58;
    static final double LINE = 0.005;

    static final Drawing.Pen THIN = new Drawing.Pen("TABLES", Drawing.Stroke.THIN, Series.INK);

    private static final Drawing.Pen FRAME = new Drawing.Pen("FRAME", Drawing.Stroke.OUTLINE, Series.INK);
    private static final Drawing.Pen NOTE = new Drawing.Pen("NOTES", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen BLOCK = new Drawing.Pen("TITLE_BLOCK", Drawing.Stroke.THIN, Series.INK);

    private static final double MARGIN = 0.01;
    private static final double BLOCK_WIDTH = 0.18;
    private static final double ROW = 0.011;
    private static final double FOOT = 5 * ROW;
    private static final double LOGO = 0.04;

    /** The scales of ISO 5455. */
    private static final double[] SCALES = {10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005};

    private final String title;
    private final Drawing.Spot paper;
    private final double scale;
    private final List<Drawing.Item> items = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private Drawing.Spot datum = new Drawing.Spot(0, 0);

    /** On A3 or else A2; with letter paper, on ANSI B or else C. */
    Sheet(String title, boolean letter, boolean large, double scale) {
        this.title = title;
        this.scale = scale;
        paper = large
                ? new Drawing.Spot(letter ? 0.5588 : 0.594, letter ? 0.4318 : 0.42)
                : new Drawing.Spot(letter ? 0.4318 : 0.42, letter ? 0.2794 : 0.297);
        box(FRAME, 2 * MARGIN, MARGIN, paper.x() - MARGIN, paper.y() - MARGIN);
    }

    /**
     * At the largest standard scale at which something fits. The larger paper is taken where the smaller would stay half empty.
     *
     * @param size its width and height, m
     * @param besides what it needs in addition on the paper
     */
    static Sheet fitting(String title, boolean letter, Drawing.Spot size, Drawing.Spot besides) {
        Sheet small = new Sheet(title, letter, false, 1);
        double most = small.most(size, besides);
        double scale = standard(most);
        double larger = standard(new Sheet(title, letter, true, 1).most(size, besides));
        boolean large = scale < 0.68 * most && scale < 1 && larger > scale;
        return new Sheet(title, letter, large, large ? larger : scale);
    }

    double scale() {
        return scale;
    }

    Drawing.Spot paper() {
        return paper;
    }

    /** The lower left corner of the room above the notes and the title block. */
    Drawing.Spot low() {
        return new Drawing.Spot(2.5 * MARGIN, 1.5 * MARGIN + FOOT);
    }

    /** Its upper right corner. */
    Drawing.Spot high() {
        return new Drawing.Spot(paper.x() - 1.5 * MARGIN, paper.y() - 1.5 * MARGIN);
    }

    /** Where the shaft is in its main view. */
    Drawing.Spot datum() {
        return datum;
    }

    /** The upper right corner of the logo, which fits in {@link #logoRoom}. */
    Drawing.Spot logo() {
        return new Drawing.Spot(paper.x() - MARGIN - 0.002, MARGIN + FOOT - 0.002);
    }

    static Drawing.Spot logoRoom() {
        return new Drawing.Spot(LOGO - 0.004, 2 * ROW - 0.004);
    }

    List<Drawing.Item> items() {
        return items;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Adds a view at the sheet's scale, with its origin at a place. The last one is the main view. */
    void place(List<Drawing.Item> view, Drawing.Spot origin) {
        datum = origin;
        view.forEach(item -> items.add(moved(item, scale, origin)));
    }

    /** Larger by a factor about the origin, and then shifted. */
    static Drawing.Item moved(Drawing.Item item, double factor, Drawing.Spot shift) {
        UnaryOperator<Drawing.Spot> move = spot -> new Drawing.Spot(factor * spot.x(), factor * spot.y()).plus(shift);
        if (item instanceof Drawing.Line line) {
            return new Drawing.Line(line.pen(), line.points().stream().map(move).toList(), line.closed());
        }
        if (item instanceof Drawing.Circle circle) {
            return new Drawing.Circle(circle.pen(), move.apply(circle.centre()), factor * circle.radius());
        }
        Drawing.Label label = (Drawing.Label) item;
        return new Drawing.Label(label.pen(), move.apply(label.at()), label.anchor(), label.text());
    }

    /** A table under a heading, from its upper left corner on. The first rows name the columns. */
    void table(String heading, Drawing.Spot corner, double column, List<List<String>> rows) {
        double width = column * rows.get(0).size();
        double top = corner.y() - LINE;
        text(THIN, corner.x(), top + 0.0005, heading);
        box(THIN, corner.x(), top - LINE * rows.size(), corner.x() + width, top);
        items.add(new Drawing.Line(
                THIN,
                List.of(
                        new Drawing.Spot(corner.x(), top - 2 * LINE),
                        new Drawing.Spot(corner.x() + width, top - 2 * LINE)),
                false));
        for (int row = 0; row < rows.size(); row++) {
            for (int cell = 0; cell < rows.get(row).size(); cell++) {
                Drawing.Spot at =
                        new Drawing.Spot(corner.x() + column * (cell + 1) - 0.001, top - LINE * (row + 1) + 0.0005);
                if (!rows.get(row).get(cell).isEmpty()) {
                    items.add(new Drawing.Label(
                            THIN, at, Drawing.Anchor.END, rows.get(row).get(cell)));
                }
            }
        }
    }

    /** Up to eleven lines, beside the title block. */
    void notes(List<String> lines) {
        for (int line = 0; line < lines.size(); line++) {
            text(NOTE, 2.3 * MARGIN, MARGIN + 0.001 + LINE * (lines.size() - 1 - line), lines.get(line));
        }
    }

    /** Fills the title block, as one of so many sheets. */
    void sign(TitleBlock block, String pump, String material, String mass, int number, int sheets) {
        double right = paper.x() - MARGIN;
        double left = right - BLOCK_WIDTH;
        box(FRAME, left, MARGIN, right, MARGIN + FOOT);
        String ratio = datum.equals(new Drawing.Spot(0, 0))
                ? "none"
                : scale >= 1 ? Math.round(scale) + ":1" : "1:" + Math.round(1 / scale);
        cells(left, 4, BLOCK_WIDTH - LOGO, "Pump", pump);
        cells(left, 3, BLOCK_WIDTH - LOGO, "Drawing", title, "Company", block.get("company"));
        cells(left, 2, BLOCK_WIDTH, "Customer", block.get("customer"), "Project", block.get("project"));
        cells(left, 1, BLOCK_WIDTH, "Material", material, "Mass", mass);
        cells(
                left,
                0,
                BLOCK_WIDTH,
                "Scale",
                ratio + ", in mm",
                "Revision",
                block.get("revision"),
                "Date",
                block.date(),
                "Sheet",
                number + " of " + sheets);
    }

    /** A row of the title block, from pairs of a name and a text. */
    private void cells(double left, int row, double width, String... pairs) {
        double each = 2 * width / pairs.length;
        int room = (int) ((each - 0.002) / (LETTER * TEXT));
        for (int index = 0; index < pairs.length; index += 2) {
            double x = left + each * index / 2;
            double y = MARGIN + ROW * row;
            String value = pairs[index + 1];
            box(BLOCK, x, y, x + each, y + ROW);
            text(
                    new Drawing.Pen("TITLE_NAMES", Drawing.Stroke.THIN, Series.GREY),
                    x + 0.001,
                    y + ROW / 2 + 0.0005,
                    pairs[index]);
            if (value.codePointCount(0, value.length()) > room) {
                findings.add(Finding.warning("The title block has room for " + room + " letters under " + pairs[index]
                        + ", so its text is cut short."));
                value = value.substring(0, value.offsetByCodePoints(0, room - 1)) + "…";
            }
            text(BLOCK, x + 0.001, y + 0.0007, value);
        }
    }

    private void text(Drawing.Pen pen, double x, double y, String text) {
        if (!text.isEmpty()) {
            items.add(new Drawing.Label(pen, new Drawing.Spot(x, y), Drawing.Anchor.START, text));
        }
    }

    private void box(Drawing.Pen pen, double left, double bottom, double right, double top) {
        items.add(new Drawing.Line(
                pen,
                List.of(
                        new Drawing.Spot(left, bottom),
                        new Drawing.Spot(right, bottom),
                        new Drawing.Spot(right, top),
                        new Drawing.Spot(left, top)),
                true));
    }

    private double most(Drawing.Spot size, Drawing.Spot besides) {
        return Math.min(
                (high().x() - low().x() - besides.x()) / size.x(), (high().y() - low().y() - besides.y()) / size.y());
    }

    private static double standard(double most) {
        return DoubleStream.of(SCALES)
                .filter(scale -> scale <= most)
                .findFirst()
                .orElse(SCALES[SCALES.length - 1]);
    }
}
