package org.pumpbench.pages.impeller;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.Widgets;

/** The shaded impeller. The mouse or the arrow keys turn it, and the wheel zooms. */
final class SolidView extends Canvas {
    private static final Raster.Pose FIRST = new Raster.Pose(-0.9, 0.75, 1);
    private static final double PER_PIXEL = 0.01;
    private static final int PER_KEY = 10;

    private final Widgets widgets;
    private Scene scene = new Scene(List.of(), List.of(), List.of(), 0, new Vertex(0, 0, 0), List.of());
    private Raster.Pose pose = FIRST;
    private Optional<Point> pressed = Optional.empty();

    SolidView(Composite parent, Widgets widgets) {
        super(parent, SWT.NO_BACKGROUND);
        this.widgets = widgets;
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            setFocus();
            pressed = Optional.of(new Point(event.x, event.y)).filter(at -> event.button == 1);
        });
        addListener(
                SWT.MouseMove,
                event -> pressed.ifPresent(from -> {
                    pressed = Optional.of(new Point(event.x, event.y));
                    turn(event.x - from.x, event.y - from.y);
                }));
        addListener(SWT.MouseUp, event -> {
            pressed = Optional.empty();
            redraw();
        });
        addListener(
                SWT.MouseVerticalWheel,
                event -> look(new Raster.Pose(
                        pose.turn(),
                        pose.tilt(),
                        Math.max(0.5, Math.min(6, pose.zoom() * (event.count > 0 ? 1.2 : 1 / 1.2))))));
        addListener(SWT.MouseDoubleClick, event -> look(FIRST));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(
                SWT.KeyDown,
                event -> turn(step(event, SWT.ARROW_LEFT, SWT.ARROW_RIGHT), step(event, SWT.ARROW_UP, SWT.ARROW_DOWN)));
        Controls.contextMenu(this, menu -> {
            menu.add(Controls.action("&Reset View", () -> look(FIRST)));
            widgets.addPictureActions(menu, this, "Impeller");
        });
    }

    void show(Scene newScene) {
        scene = newScene;
        redraw();
    }

    private static int step(Event event, int back, int forth) {
        return event.keyCode == forth ? PER_KEY : event.keyCode == back ? -PER_KEY : 0;
    }

    private void turn(int right, int down) {
        look(new Raster.Pose(
                pose.turn() + PER_PIXEL * right,
                Math.max(0, Math.min(Math.PI, pose.tilt() - PER_PIXEL * down)),
                pose.zoom()));
    }

    private void look(Raster.Pose newPose) {
        pose = newPose;
        redraw();
    }

    /** At rest it is rendered at twice the size and scaled down, which smooths the edges. */
    private void paint(GC gc) {
        Point size = getSize();
        int fine = pressed.isPresent() ? 1 : 2;

        int[] pixels = Raster.render(scene, pose, fine * size.x, fine * size.y, widgets.paper(getParent()));
        Image image = widgets.image(size.x, size.y, fine == 1 ? pixels : Raster.halved(pixels, size.x));
        gc.drawImage(image, 0, 0);
        image.dispose();
    }
}
