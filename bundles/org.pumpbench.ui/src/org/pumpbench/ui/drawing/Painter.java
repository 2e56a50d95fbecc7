package org.pumpbench.ui.drawing;

import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.pumpbench.api.Drawing;
import org.pumpbench.ui.widgets.Palette;

/** Paints the items of a drawing. */
record Painter(GC gc, Viewport view, Palette palette, Map<Drawing.Label, Rectangle> places) {
    private static final float[] DASHES = {6, 3};
    private static final float[] CHAIN = {10, 3, 2, 3};

    void paint(Drawing.Item item) {
        Color colour = palette.series(item.pen().colour());
        gc.setForeground(colour);
        if (item instanceof Drawing.Label label) {
            write(label);
            return;
        }
        Path path = new Path(gc.getDevice());
        try {
            trace(item, path);
            Drawing.Stroke stroke = item.pen().stroke();
            if (stroke == Drawing.Stroke.FILLED || stroke == Drawing.Stroke.SOLID) {
                gc.setBackground(colour);
                gc.setAlpha(stroke == Drawing.Stroke.SOLID ? 255 : 64);
                gc.fillPath(path);
                gc.setAlpha(255);
            }
            LineAttributes line = new LineAttributes(
                    stroke == Drawing.Stroke.OUTLINE ? 1.6f : stroke == Drawing.Stroke.THIN ? 0.7f : 1,
                    SWT.CAP_FLAT,
                    SWT.JOIN_ROUND);
            if (stroke == Drawing.Stroke.DASHED || stroke == Drawing.Stroke.CENTRE) {
                line.style = SWT.LINE_CUSTOM;
                line.dash = stroke == Drawing.Stroke.DASHED ? DASHES : CHAIN;
            }
            gc.setLineAttributes(line);
            gc.drawPath(path);
        } finally {
            path.dispose();
        }
    }

    private void trace(Drawing.Item item, Path path) {
        if (item instanceof Drawing.Circle circle) {
            float radius = (float) (view.scale() * circle.radius());
            path.addArc(
                    view.x(circle.centre()) - radius, view.y(circle.centre()) - radius, 2 * radius, 2 * radius, 0, 360);
        } else if (item instanceof Drawing.Line line && !line.points().isEmpty()) {
            path.moveTo(view.x(line.points().get(0)), view.y(line.points().get(0)));
            line.points().forEach(point -> path.lineTo(view.x(point), view.y(point)));
            if (line.closed()) {
                path.close();
            }
        }
    }

    private void write(Drawing.Label label) {
        Rectangle box = places.get(label);
        if (box == null) {
            return;
        }
        if (label.anchor() != Drawing.Anchor.UPRIGHT) {
            gc.drawString(label.text(), box.x, box.y, true);
            return;
        }
        Transform upright = new Transform(gc.getDevice(), 0, -1, 1, 0, box.x, box.y + box.height);
        gc.setTransform(upright);
        gc.drawString(label.text(), 0, 0, true);
        gc.setTransform(null);
        upright.dispose();
    }
}
