package org.pumpbench.io.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Collects the lines that a page of a PDF strokes, in the pixels of its rendering. */
@NonNullByDefault({})
final class PdfPaths extends PDFGraphicsStreamEngine {
    /** Beyond so many points a page is a map or a hatching, and is traced as a picture. */
    private static final int MOST_POINTS = 2_000_000;

    private static final double FLATNESS = 0.1;

    private final AffineTransform toPixels = new AffineTransform();
    private final List<Strokes.@NonNull Stroke> strokes = new ArrayList<>();
    private final Path2D path = new Path2D.Double();
    private int clipRule = -1;
    private int points;

    private PdfPaths(PDPage page, double scale) {
        super(page);
        PDRectangle box = page.getCropBox();
        int quarters = page.getRotation() / 90;
        toPixels.scale(scale, scale);
        toPixels.translate(
                quarters == 1 ? box.getHeight() : quarters == 2 ? box.getWidth() : 0,
                quarters == 2 ? box.getHeight() : quarters == 3 ? box.getWidth() : 0);
        toPixels.quadrantRotate(quarters);
        toPixels.concatenate(new AffineTransform(1, 0, 0, -1, -box.getLowerLeftX(), box.getUpperRightY()));
    }

    static @NonNull Strokes of(PDPage page, double scale) throws IOException {
        PdfPaths paths = new PdfPaths(page, scale);
        paths.processPage(page);
        return new Strokes(paths.points > MOST_POINTS ? List.of() : paths.strokes);
    }

    @Override
    public void strokePath() {
        PDGraphicsState state = getGraphicsState();
        String pen = Arrays.toString(state.getStrokingColor().getComponents()) + state.getLineWidth();
        Rectangle2D clip = state.getCurrentClippingPaths().stream()
                .map(each -> toPixels.createTransformedShape(each).getBounds2D())
                .reduce(Rectangle2D::createIntersection)
                .orElseThrow();
        clip.setRect(clip.getX() - 1, clip.getY() - 1, clip.getWidth() + 2, clip.getHeight() + 2);
        List<@NonNull Pixel> line = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator each = path.getPathIterator(toPixels, FLATNESS);
                !each.isDone() && points++ <= MOST_POINTS;
                each.next()) {
            int kind = each.currentSegment(at);
            if (kind == PathIterator.SEG_MOVETO) {
                keep(line, pen, clip);
            }
            line.add(kind == PathIterator.SEG_CLOSE && !line.isEmpty() ? line.get(0) : new Pixel(at[0], at[1]));
        }
        keep(line, pen, clip);
        endPath();
    }

    private void keep(List<@NonNull Pixel> line, String pen, Rectangle2D clip) {
        if (line.size() > 1) {
            strokes.add(new Strokes.Stroke(List.copyOf(line), pen, pixel -> clip.contains(pixel.x(), pixel.y())));
        }
        line.clear();
    }

    @Override
    public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
        path.moveTo(first.getX(), first.getY());
        Stream.of(second, third, fourth).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        path.closePath();
    }

    @Override
    public void moveTo(float x, float y) {
        path.moveTo(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        path.lineTo(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        path.curveTo(x1, y1, x2, y2, x3, y3);
    }

    @Override
    public Point2D getCurrentPoint() {
        return path.getCurrentPoint();
    }

    @Override
    public void closePath() {
        path.closePath();
    }

    @Override
    public void clip(int rule) {
        clipRule = rule;
    }

    @Override
    public void endPath() {
        if (clipRule >= 0 && path.getCurrentPoint() != null) {
            getGraphicsState().intersectClippingPath(new GeneralPath(path.getBounds2D()));
        }
        clipRule = -1;
        path.reset();
    }

    @Override
    public void fillPath(int rule) {
        endPath();
    }

    @Override
    public void fillAndStrokePath(int rule) {
        strokePath();
    }

    @Override
    public void drawImage(PDImage image) {
        // An image has no paths.
    }

    @Override
    public void shadingFill(COSName name) {
        // Nor has a shading.
    }
}
