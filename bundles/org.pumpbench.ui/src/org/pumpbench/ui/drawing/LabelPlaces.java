package org.pumpbench.ui.drawing;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.pumpbench.api.Drawing;

/** Where the texts of a drawing are written, so that none covers another. A dimension moves aside, and any other text is left out. */
final class LabelPlaces {
    private static final Set<String> MOVABLE = Set.of("DIMENSIONS", "LEGEND", "TRIM", "FORCE");
    private static final int TRIES = 12;

    private LabelPlaces() {}

    /** The box of each label that has room, in pixels. */
    static Map<Drawing.Label, Rectangle> of(Drawing drawing, Viewport view, Function<String, Point> extents) {
        Map<Drawing.Label, Rectangle> places = new IdentityHashMap<>();
        List<Point> dots = drawing.items().stream()
                .filter(item -> item instanceof Drawing.Circle && item.pen().stroke() == Drawing.Stroke.SOLID)
                .map(item -> ((Drawing.Circle) item).centre())
                .map(centre -> new Point(Math.round(view.x(centre)), Math.round(view.y(centre))))
                .toList();
        for (Drawing.Item item : drawing.items()) {
            if (item instanceof Drawing.Label label) {
                Point extent = extents.apply(label.text());
                int x = Math.round(view.x(label.at()));
                int y = Math.round(view.y(label.at()));
                boolean upright = label.anchor() == Drawing.Anchor.UPRIGHT;
                Rectangle box = upright
                        ? new Rectangle(x - extent.y, y - extent.x / 2, extent.y, extent.x)
                        : new Rectangle(x - extent.x * label.anchor().ordinal() / 2, y - extent.y, extent.x, extent.y);
                // A name gives way to a dot, such as the duty.
                box.y = dots.stream()
                        .filter(dot -> !upright && box.contains(dot))
                        .findFirst()
                        .map(dot -> dot.y - extent.y - 3)
                        .orElse(box.y);
                // An upright dimension slides along its line, to either side. A note moves down.
                IntStream.range(0, MOVABLE.contains(label.pen().layer()) ? TRIES : 1)
                        .map(step ->
                                upright ? (step + 1) / 2 * (step % 2 == 0 ? 1 : -1) * extent.y : step * extent.y / 2)
                        .mapToObj(shift -> new Rectangle(box.x, box.y + shift, box.width, box.height))
                        .filter(moved -> places.values().stream().noneMatch(inner(moved, upright)::intersects))
                        .findFirst()
                        .ifPresent(free -> places.put(label, free));
            }
        }
        return places;
    }

    /** A line of text has some air above and below it. */
    private static Rectangle inner(Rectangle box, boolean upright) {
        return upright
                ? new Rectangle(box.x + 3, box.y - 2, box.width - 6, box.height + 4)
                : new Rectangle(box.x - 2, box.y + 3, box.width + 4, box.height - 6);
    }
}
