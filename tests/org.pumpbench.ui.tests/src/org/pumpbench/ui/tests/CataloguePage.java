package org.pumpbench.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.pumpbench.api.Drawing;

/**
 * A synthetic page in a maker's style, on A4 in points. With r = D/200 mm and x = Q/r² in m³/h, H = (50 − 0.002 x²) r² m
 * and η = (1.6 x − 0.008 x²)(0.7 + 0.3 r) %.
 */
final class CataloguePage {
    static final List<Integer> DIAMETERS = List.of(200, 190, 180, 170, 160);

    /** The efficiency of each contour, negative for the branch beyond the best point. */
    static final List<Integer> CONTOURS = List.of(50, 60, 70, 74, 78, -74, -70);

    /** The pixels of the rendering to a point. */
    static final double SCALE = 3000 / 842.0;

    private CataloguePage() {}

    static double head(double ratio, double x) {
        return (50 - 0.002 * x * x) * ratio * ratio;
    }

    static double efficiency(double ratio, double x) {
        return (1.6 * x - 0.008 * x * x) * (0.7 + 0.3 * ratio);
    }

    /** In kW. */
    static double power(double ratio, double x) {
        return 998.2 * 9.80665 * ratio * ratio / 36_000 * head(ratio, x) / ((1.6 - 0.008 * x) * (0.7 + 0.3 * ratio));
    }

    /** Where a contour meets a diameter. */
    static double meeting(int contour, double ratio) {
        return 100
                - Math.signum(contour) * Math.sqrt(Math.max(0, 80 - Math.abs(contour) / (0.7 + 0.3 * ratio)) / 0.008);
    }

    static Drawing.Spot inHeads(double flow, double head) {
        return new Drawing.Spot(70 + 3 * flow, 400 + 6.5 * head);
    }

    static Drawing.Spot inPowers(double flow, double power) {
        return new Drawing.Spot(70 + 3 * flow, 120 + 20 * power);
    }

    /** As a vector PDF, or by any other ending as a PNG of that. */
    static Path write(Path file) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage(new PDRectangle(595, 842)));
            try (PDPageContentStream page = new PDPageContentStream(document, document.getPage(0))) {
                text(page, new Drawing.Spot(70, 790), 16, "SYN 80-200    2900 rpm    (synthetic)");
                grid(page, CataloguePage::inHeads, 55, 5, "H [m]");
                grid(page, CataloguePage::inPowers, 12, 1, "P [kW]");
                curves(page);
            }
            if (file.toString().endsWith(".pdf")) {
                document.save(file.toFile());
            } else {
                ImageIO.write(new PDFRenderer(document).renderImage(0, (float) SCALE), "png", file.toFile());
            }
        }
        return file;
    }

    private static void grid(
            PDPageContentStream page,
            BiFunction<Double, Double, Drawing.Spot> place,
            double top,
            double step,
            String title)
            throws IOException {
        page.setStrokingColor(0.6f);
        page.setLineWidth(0.3f);
        for (double flow = 0; flow <= 160; flow += 10) {
            line(page, List.of(place.apply(flow, 0.0), place.apply(flow, top)));
            text(page, place.apply(flow, 0.0).plus(new Drawing.Spot(-6, -12)), 8, String.valueOf((int) flow));
        }
        for (double value = 0; value <= top; value += step) {
            line(page, List.of(place.apply(0.0, value), place.apply(160.0, value)));
            text(page, place.apply(0.0, value).plus(new Drawing.Spot(-16, -3)), 8, String.valueOf((int) value));
        }
        text(page, place.apply(0.0, top).plus(new Drawing.Spot(-30, 10)), 9, title);
        text(page, place.apply(145.0, 0.0).plus(new Drawing.Spot(0, -26)), 9, "Q [m³/h]");
    }

    private static void curves(PDPageContentStream page) throws IOException {
        page.setStrokingColor(0f);
        page.setLineWidth(0.6f);
        for (int contour : CONTOURS) {
            double least = Math.max(0.785, (Math.abs(contour) / 80.0 - 0.7) / 0.3);
            DoubleFunction<Stream<Drawing.Spot>> branch = side -> IntStream.rangeClosed(0, 40)
                    .mapToDouble(step ->
                            least + (1.015 - least) * Math.pow(side > 0 ? 1 - step / 40.0 : step / 40.0, 2))
                    .mapToObj(r -> inHeads(
                            r * r * meeting((int) side * contour, r), head(r, meeting((int) side * contour, r))));
            List<Drawing.Spot> points = Stream.concat(
                            branch.apply(1), least > 0.785 ? branch.apply(-1).skip(1) : Stream.empty())
                    .toList();
            line(page, points);
            text(page, points.get(0).plus(new Drawing.Spot(0, 5)), 7, Math.abs(contour) + "%");
        }
        page.setStrokingColor(0f, 0.2f, 0.6f);
        page.setLineWidth(1.2f);
        for (int diameter : DIAMETERS) {
            double r = diameter / 200.0;
            // As some programs write it: in pieces.
            for (int from : List.of(0, 70)) {
                line(
                        page,
                        IntStream.rangeClosed(from, from + 70)
                                .mapToObj(x -> inHeads(r * r * x, head(r, x)))
                                .toList());
            }
            line(
                    page,
                    IntStream.rangeClosed(0, 140)
                            .mapToObj(x -> inPowers(r * r * x, power(r, x)))
                            .toList());
            text(page, inHeads(2, head(r, 0)).plus(new Drawing.Spot(0, 4)), 8, "Ø" + diameter);
            text(page, inPowers(r * r * 140, power(r, 140)).plus(new Drawing.Spot(8, 2)), 8, "Ø" + diameter);
        }
    }

    private static void line(PDPageContentStream page, List<Drawing.Spot> points) throws IOException {
        page.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Drawing.Spot point : points.subList(1, points.size())) {
            page.lineTo((float) point.x(), (float) point.y());
        }
        page.stroke();
    }

    private static void text(PDPageContentStream page, Drawing.Spot at, float size, String text) throws IOException {
        page.beginText();
        page.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), size);
        page.newLineAtOffset((float) at.x(), (float) at.y());
        page.showText(text);
        page.endText();
    }
}
