package org.pumpbench.report;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.host.Inks;

/** Text and lines on the pages of a PDF, in points. */
final class PdfCanvas implements Closeable {
    static final float POINTS_PER_M = 72 / 0.0254f;

    /** PDFBox's own font has Latin, Greek and Cyrillic letters. It has no bold, for which the outlines are stroked. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final Map<String, String> STAND_INS = Map.of("∝", "~", "⌀", "Ø", "⁻", "-");
    private static final int PIECES_OF_A_CIRCLE = 72;

    private final PDDocument document = new PDDocument();
    private final PDType0Font font;
    private PDRectangle paper;
    private final PDExtendedGraphicsState tint = new PDExtendedGraphicsState();
    private final Map<Integer, String> printable = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();
    private PDPageContentStream page;

    /** How text looks; the colour is 0xRRGGBB. */
    record Type(float size, boolean bold, int colour) {}

    PdfCanvas(String title, boolean letter) throws IOException {
        this(title, letter ? PDRectangle.LETTER : PDRectangle.A4);
    }

    PdfCanvas(String title, PDRectangle paper) throws IOException {
        this.paper = paper;
        try (InputStream stream = PDDocument.class.getResourceAsStream(FONT)) {
            font = PDType0Font.load(document, stream);
        }
        tint.setNonStrokingAlphaConstant(0.25f);
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("PumpBench");
        page = added();
    }

    /** From this page on, the paper has another size. */
    void newPage(PDRectangle size) throws IOException {
        paper = size;
        newPage();
    }

    void newPage() throws IOException {
        page.close();
        page = added();
    }

    /** Goes back to a page, counted from 0. */
    void revisit(int index) throws IOException {
        page.close();
        page = new PDPageContentStream(document, document.getPage(index), PDPageContentStream.AppendMode.APPEND, true);
    }

    PDRectangle paper() {
        return paper;
    }

    /** As large as fits in a box, in its top right corner. */
    void picture(byte[] file, float right, float top, float width, float height) throws IOException {
        PDImageXObject image = PDImageXObject.createFromByteArray(document, file, "logo");
        float scale = Math.min(width / image.getWidth(), height / image.getHeight());
        page.drawImage(
                image,
                right - scale * image.getWidth(),
                top - scale * image.getHeight(),
                scale * image.getWidth(),
                scale * image.getHeight());
    }

    int pages() {
        return document.getNumberOfPages();
    }

    /** The characters that were printed as question marks. */
    Set<String> missing() {
        return missing;
    }

    float width(String text, Type type) throws IOException {
        return font.getStringWidth(printable(text)) * type.size() / 1000;
    }

    void text(String text, Type type, float x, float y) throws IOException {
        text(text, type, Matrix.getTranslateInstance(x, y));
    }

    void fill(int colour, float x, float y, float width, float height) throws IOException {
        page.saveGraphicsState();
        colour(colour);
        page.addRect(x, y, width, height);
        page.fill();
        page.restoreGraphicsState();
    }

    /** With the drawing's origin at a place, and text of the charts' size. */
    void draw(Drawing drawing, double scale, float x, float y) throws IOException {
        draw(drawing.items(), scale, x, y, Charts.TEXT);
    }

    /** The same with text of a height, m. */
    void draw(List<Drawing.Item> items, double scale, float x, float y, double text) throws IOException {
        float factor = (float) scale * POINTS_PER_M;
        float size = (float) text * POINTS_PER_M;
        for (Drawing.Item item : items) {
            if (item instanceof Drawing.Label label) {
                Type type = new Type(size, false, Inks.rgb(item.pen().colour()));
                boolean upright = label.anchor() == Drawing.Anchor.UPRIGHT;
                Matrix place = Matrix.getRotateInstance(
                        upright ? Math.PI / 2 : 0,
                        x + factor * (float) label.at().x(),
                        y + factor * (float) label.at().y());
                place.translate(
                        -width(label.text(), type)
                                * (upright ? 1 : label.anchor().ordinal())
                                / 2,
                        size / 4);
                text(label.text(), type, place);
                continue;
            }
            Drawing.Line line = item instanceof Drawing.Circle circle ? outline(circle, factor) : (Drawing.Line) item;
            if (line.points().size() > 1) {
                page.saveGraphicsState();
                pen(item.pen(), size / 16);
                page.moveTo(
                        x + factor * (float) line.points().get(0).x(),
                        y + factor * (float) line.points().get(0).y());
                for (Drawing.Spot spot : line.points().subList(1, line.points().size())) {
                    page.lineTo(x + factor * (float) spot.x(), y + factor * (float) spot.y());
                }
                finish(line);
                page.restoreGraphicsState();
            }
        }
    }

    byte[] bytes() throws IOException {
        page.close();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void finish(Drawing.Line line) throws IOException {
        if (line.pen().stroke() == Drawing.Stroke.FILLED || line.pen().stroke() == Drawing.Stroke.SOLID) {
            page.closeAndFillAndStroke();
        } else if (line.closed()) {
            page.closeAndStroke();
        } else {
            page.stroke();
        }
    }

    private static Drawing.Line outline(Drawing.Circle circle, float factor) {
        int pieces = circle.radius() * factor < 3 ? PIECES_OF_A_CIRCLE / 6 : PIECES_OF_A_CIRCLE;
        return new Drawing.Line(
                circle.pen(),
                IntStream.range(0, pieces)
                        .mapToObj(i ->
                                circle.centre().plus(Drawing.Spot.polar(circle.radius(), 2 * Math.PI * i / pieces)))
                        .toList(),
                true);
    }

    private void pen(Drawing.Pen pen, float thin) throws IOException {
        colour(Inks.rgb(pen.colour()));
        page.setLineJoinStyle(1);
        page.setLineWidth(
                thin * (pen.stroke() == Drawing.Stroke.OUTLINE ? 2 : pen.stroke() == Drawing.Stroke.DASHED ? 1.5f : 1));
        if (pen.stroke() == Drawing.Stroke.DASHED) {
            page.setLineDashPattern(new float[] {8 * thin, 4 * thin}, 0);
        } else if (pen.stroke() == Drawing.Stroke.CENTRE) {
            page.setLineDashPattern(new float[] {14 * thin, 3 * thin, 2 * thin, 3 * thin}, 0);
        } else if (pen.stroke() == Drawing.Stroke.FILLED) {
            page.setGraphicsStateParameters(tint);
        }
    }

    private void text(String text, Type type, Matrix place) throws IOException {
        page.saveGraphicsState();
        colour(type.colour());
        page.setLineWidth(type.size() / 30);
        page.beginText();
        page.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        page.setFont(font, type.size());
        page.setTextMatrix(place);
        page.showText(printable(text));
        page.endText();
        page.restoreGraphicsState();
    }

    private void colour(int rgb) throws IOException {
        page.setStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
        page.setNonStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
    }

    private String printable(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(letter -> printable.computeIfAbsent(letter, this::standIn))
                .collect(Collectors.joining());
    }

    private String standIn(int codePoint) {
        String letter = Character.isISOControl(codePoint) ? " " : Character.toString(codePoint);
        for (String candidate :
                List.of(letter, STAND_INS.getOrDefault(letter, Normalizer.normalize(letter, Normalizer.Form.NFKC)))) {
            try {
                font.encode(candidate);
                return candidate;
            } catch (IOException | IllegalArgumentException absent) {
                continue;
            }
        }
        missing.add(letter);
        return "?";
    }

    private PDPageContentStream added() throws IOException {
        PDPage sheet = new PDPage(paper);
        document.addPage(sheet);
        return new PDPageContentStream(document, sheet);
    }
}
