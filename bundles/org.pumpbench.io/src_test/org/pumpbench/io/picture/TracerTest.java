package org.pumpbench.io.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.hydraulics.CurvePoint;

/** Charts of known curves: flow 10 to 110 across 800 pixels, and head 20 to 70 up 500. */
class TracerTest {
    private static final DoubleUnaryOperator OTHER = flow -> 28 + 0.3 * flow;

    @TempDir
    Path folder;

    private static Axes axes(boolean log) {
        return new Axes(
                new Axes.Axis(new Pixel(80, 540), 10, new Pixel(880, 540), 110, log),
                new Axes.Axis(new Pixel(80, 540), 20, new Pixel(80, 40), 70, log));
    }

    private static Point2D drawnAt(double flow, double head, boolean log) {
        return new Point2D.Double(
                80 + 800 * (log ? Math.log(flow / 10) / Math.log(11) : (flow - 10) / 100),
                540 - 500 * (log ? Math.log(head / 20) / Math.log(3.5) : (head - 20) / 50));
    }

    private static BufferedImage chart(
            DoubleUnaryOperator head, int colour, int grid, float width, boolean dashed, boolean log) {
        BufferedImage image = new BufferedImage(940, 600, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, 940, 600);
        pen.setColor(new Color(grid));
        for (int line = 0; line <= 10; line++) {
            pen.draw(new Line2D.Double(drawnAt(10 + 10 * line, 20, log), drawnAt(10 + 10 * line, 70, log)));
            pen.draw(new Line2D.Double(drawnAt(10, 20 + 5 * line, log), drawnAt(110, 20 + 5 * line, log)));
        }
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setColor(new Color(colour));
        for (DoubleUnaryOperator curve : List.of(OTHER, head)) {
            pen.setStroke(new BasicStroke(
                    width,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashed && curve == head ? new float[] {18, 7} : null,
                    0));
            Path2D path = new Path2D.Double();
            for (int flow = 12; flow < 104; flow++) {
                path.append(
                        new Line2D.Double(
                                drawnAt(flow, curve.applyAsDouble(flow), log),
                                drawnAt(flow + 1, curve.applyAsDouble(flow + 1), log)),
                        true);
            }
            pen.draw(path);
        }
        return image;
    }

    @ParameterizedTest
    @CsvSource({
        "png, 0x000000, 0x000000, 2.5, false, false",
        "png, 0x0060C0, 0xB0B0B0, 2, false, false",
        "png, 0x000000, 0x808080, 1.5, false, true",
        "jpg, 0xC02020, 0x404040, 3, false, false",
        "jpg, 0x000000, 0x000000, 3, false, true",
        "png, 0x000000, 0x000000, 2.5, true, false",
        "pdf, 0x000000, 0x000000, 2.5, false, false"
    })
    void theTraceIsWithinHalfAPercentOfTheAxis(
            String format, int colour, int grid, float width, boolean dashed, boolean log) throws Exception {
        Random random = new Random(15);
        for (int run = 0; run < ("pdf".equals(format) ? 1 : 6); run++) {
            double top = random.nextDouble(55, 66);
            double droop = random.nextDouble(0, 0.15);
            DoubleUnaryOperator head =
                    flow -> top + droop * flow - (top + 104 * droop - 25) * Math.pow(flow / 104, 2.5);
            Picture picture = Picture.read(save(chart(head, colour, grid, width, dashed, log), format), 1);
            double scale = picture.width() / 940.0;
            UnaryOperator<Axes.Axis> scaled = axis -> new Axes.Axis(
                    new Pixel(scale * axis.first().x(), scale * axis.first().y()),
                    axis.firstValue(),
                    new Pixel(scale * axis.second().x(), scale * axis.second().y()),
                    axis.secondValue(),
                    log);
            Axes axes = new Axes(
                    scaled.apply(axes(log).flow()), scaled.apply(axes(log).value()));
            double clicked = random.nextDouble(20, 55);
            Point2D at = drawnAt(clicked, head.applyAsDouble(clicked), log);
            List<CurvePoint> points = Tracer.trace(
                            picture, axes, new Pixel(scale * at.getX(), scale * at.getY() + random.nextInt(-2, 3)))
                    .stream()
                    .map(axes::at)
                    .toList();
            // The flat start of a thin curve may vanish in a grid line, and the trace then ends there.
            assertTrue(
                    points.size() > 15
                            && points.get(0).flow() < (width < 2 ? 17 : 15)
                            && points.get(points.size() - 1).flow() > 101,
                    "run " + run + ": "
                            + points.stream()
                                    .map(point -> Math.round(point.flow()))
                                    .toList());
            points.forEach(point -> assertEquals(head.applyAsDouble(point.flow()), point.value(), 0.005 * 50));
        }
    }

    @Test
    void aTurnedScanIsReadTrueAndBlankPaperGivesNothing() {
        Axes turned = new Axes(
                new Axes.Axis(new Pixel(100, 500), 10, new Pixel(900, 540), 110, false),
                new Axes.Axis(new Pixel(105, 400), 30, new Pixel(120, 100), 60, false));
        assertEquals(60, turned.at(new Pixel(510, 320)).flow(), 1e-9);
        assertEquals(40, turned.at(new Pixel(510, 320)).value(), 1e-9);
        assertEquals(510, turned.place(new CurvePoint(60, 40)).x(), 1e-9);
        assertEquals(
                List.of(),
                Tracer.trace(
                        Picture.of(chart(OTHER, 0, 0xFFFFFF, 2, false, false), 1), axes(false), new Pixel(200, 100)));
    }

    private Path save(BufferedImage image, String format) throws IOException {
        Path file = folder.resolve("chart." + format);
        if (!"pdf".equals(format)) {
            ImageIO.write(image, format, file.toFile());
            return file;
        }
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage(new PDRectangle(940, 600)));
            try (PDPageContentStream page = new PDPageContentStream(document, document.getPage(0))) {
                page.drawImage(LosslessFactory.createFromImage(document, image), 0, 0, 940, 600);
            }
            document.save(file.toFile());
        }
        return file;
    }
}
