package org.pumpbench.ui.drawing;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.pumpbench.api.Drawing;

/**
 * Between a drawing and the pixels of a canvas.
 *
 * @param scale pixels per unit of the drawing
 * @param left the pixel of x = 0
 * @param top the pixel of y = 0
 */
record Viewport(double scale, double left, double top) {
    private static final int MARGIN = 10;

    /** The view that shows all of a drawing, its text included. */
    static Viewport fitting(Drawing drawing, Point size, int textHeight) {
        double scale = Double.POSITIVE_INFINITY;
        List<Drawing.Spot> corners = List.of();
        // The room that the text takes depends on the scale, so a few passes settle both.
        for (int pass = 0; pass < 4; pass++) {
            corners = drawing.corners(textHeight / scale);
            scale = Math.min(
                    Math.max(20, size.x - 2 * MARGIN)
                            / Math.max(1e-9, corners.get(1).x() - corners.get(0).x()),
                    Math.max(20, size.y - 2 * MARGIN)
                            / Math.max(1e-9, corners.get(1).y() - corners.get(0).y()));
        }
        return new Viewport(
                scale,
                (size.x - scale * (corners.get(0).x() + corners.get(1).x())) / 2,
                (size.y + scale * (corners.get(0).y() + corners.get(1).y())) / 2);
    }

    float x(Drawing.Spot spot) {
        return (float) (left + scale * spot.x());
    }

    float y(Drawing.Spot spot) {
        return (float) (top - scale * spot.y());
    }

    Drawing.Spot spot(int x, int y) {
        return new Drawing.Spot((x - left) / scale, (top - y) / scale);
    }

    Viewport moved(int right, int down) {
        return new Viewport(scale, left + right, top + down);
    }

    Viewport zoomed(double factor, int x, int y) {
        return new Viewport(scale * factor, x + factor * (left - x), y + factor * (top - y));
    }
}
