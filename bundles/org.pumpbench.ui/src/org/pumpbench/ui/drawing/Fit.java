package org.pumpbench.ui.drawing;

import java.util.function.Function;
import org.eclipse.swt.graphics.Point;
import org.pumpbench.api.Drawing;

/**
 * A whole drawing on a canvas.
 *
 * @param shown the drawing, or only its shapes
 * @param bare whether its texts and dimensions are left out, since they would leave no room for the shapes
 */
record Fit(Drawing shown, Viewport view, boolean bare) {
    /** Texts may shrink the shapes to this share of the size that they would have alone. */
    private static final double LEAST_SHARE = 0.35;

    /** The same on a canvas of fewer than so many lines of text, where the dimensions would pile up on the shapes. */
    private static final double LEAST_SHARE_IF_LOW = 0.65;

    private static final int LOW = 13;

    static Fit of(Drawing drawing, Point size, int textHeight, Function<String, Point> extents) {
        Viewport whole = Viewport.fitting(drawing, size, textHeight);
        // Notes that have moved down need room of their own.
        int beyond = LabelPlaces.of(drawing, whole, extents).values().stream()
                .mapToInt(box -> box.y + box.height - size.y)
                .max()
                .orElse(0);
        if (beyond > 0) {
            whole = Viewport.fitting(drawing, new Point(size.x, size.y - beyond - textHeight), textHeight);
        }
        double least = size.y < LOW * textHeight ? LEAST_SHARE_IF_LOW : LEAST_SHARE;
        if (drawing.items().stream().allMatch(Fit::isShape)
                || drawing.items().stream().noneMatch(Fit::isShape)
                || whole.scale() >= least * Viewport.fitting(drawing, size, 0).scale()) {
            return new Fit(drawing, whole, false);
        }
        Drawing.Builder shapes = Drawing.builder(drawing.title());
        drawing.items().stream().filter(Fit::isShape).forEach(shapes::add);
        Drawing bare = shapes.build();
        // The last line says what is left out.
        return new Fit(bare, Viewport.fitting(bare, new Point(size.x, size.y - textHeight), 0), true);
    }

    private static boolean isShape(Drawing.Item item) {
        return !(item instanceof Drawing.Label)
                && !"DIMENSIONS".equals(item.pen().layer());
    }
}
