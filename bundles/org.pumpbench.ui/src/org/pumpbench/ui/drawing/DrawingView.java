package org.pumpbench.ui.drawing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.pumpbench.api.Drawing;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.Grips;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;

/** A {@link Drawing} with zoom, pan and, if wanted, grips. */
public final class DrawingView extends Canvas implements Widgets.Sketch {
    private static final int REACH = 8;
    private static final int SLIP = 3;
    private static final double ZOOM_STEP = 1.25;
    private static final double MOST_ZOOM = 200;
    private static final int MOST_EXTENTS = 500;
    private static final String NO_ROOM = "Enlarge the view to see the dimensions and texts.";

    private final Map<String, Point> extents = new HashMap<>();
    private Drawing drawing = Drawing.builder("").build();
    private Optional<Grips> grips = Optional.empty();
    private Optional<Viewport> chosen = Optional.empty();
    private Optional<Grips.Grip> held = Optional.empty();
    private Optional<Viewport> frozen = Optional.empty();
    private Optional<Point> pressed = Optional.empty();
    private Optional<Image> backdrop = Optional.empty();
    private Consumer<Widgets.Click> clicked = click -> {};
    private boolean dragging;

    /** An empty one. */
    public DrawingView(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> {
            boolean shift = (event.stateMask & SWT.SHIFT) != 0;
            boolean click = pressed.isPresent() && !dragging;
            boolean onGrip = held.isPresent();
            release(true);
            if (click) {
                clicked.accept(new Widgets.Click(
                        viewport().spot(event.x, event.y), REACH / viewport().scale(), shift, onGrip));
            }
        });
        addListener(SWT.Dispose, event -> backdrop.ifPresent(Image::dispose));
        addListener(SWT.MouseDoubleClick, event -> resetZoom());
        addListener(SWT.MouseVerticalWheel, event -> zoom(event.count > 0, event.x, event.y));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                release(false);
            } else if (event.character == '+' || event.character == '-') {
                zoom(event.character == '+', getSize().x / 2, getSize().y / 2);
            }
        });
        Controls.contextMenu(this, menu -> {
            menu.add(Controls.action("&Reset Zoom", this::resetZoom));
            Pictures.addActions(menu, this, drawing.title());
        });
    }

    @Override
    public void setGrips(Grips newGrips) {
        grips = Optional.of(newGrips);
        setData("grips", (Function<String, Point>) name -> pixel(newGrips.grips().stream()
                .filter(grip -> grip.name().equals(name))
                .findFirst()
                .orElseThrow()
                .at()));
    }

    @Override
    public void onClick(Consumer<Widgets.Click> listener) {
        clicked = listener;
    }

    @Override
    public void setBackdrop(Image picture) {
        backdrop.ifPresent(Image::dispose);
        backdrop = Optional.of(picture);
        setData("pixels", (Function<Drawing.Spot, Point>) this::pixel);
        resetZoom();
    }

    @Override
    public void show(Drawing newDrawing) {
        drawing = newDrawing;
        redraw();
    }

    @Override
    public void resetZoom() {
        chosen = Optional.empty();
        redraw();
    }

    private Viewport viewport() {
        return shown().view();
    }

    /** A picture that is zoomed or dragged is not fitted anew. */
    private Fit shown() {
        return frozen.or(() -> chosen)
                .map(view -> new Fit(drawing, view, false))
                .orElseGet(this::fit);
    }

    private Fit fit() {
        return Fit.of(
                drawing,
                getSize(),
                Math.round(1.4f * Pictures.font().getFontData()[0].getHeight()),
                this::extent);
    }

    private Point extent(String text) {
        if (extents.size() > MOST_EXTENTS) {
            extents.clear();
        }
        return extents.computeIfAbsent(text.replaceAll("\\d", "0"), shape -> {
            GC gc = new GC(this);
            gc.setFont(Pictures.font());
            Point size = gc.textExtent(shape, 0);
            gc.dispose();
            return size;
        });
    }

    private Point pixel(Drawing.Spot spot) {
        Viewport view = viewport();
        return new Point(Math.round(view.x(spot)), Math.round(view.y(spot)));
    }

    private void paint(GC gc) {
        Palette palette = Palette.of(getParent());
        gc.setBackground(palette.background());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setFont(Pictures.font());
        Fit fit = shown();
        Viewport view = fit.view();
        backdrop.ifPresent(picture -> {
            Transform placed = new Transform(
                    getDisplay(), (float) view.scale(), 0, 0, (float) view.scale(), (float) view.left(), (float)
                            view.top());
            gc.setTransform(placed);
            gc.drawImage(picture, 0, 0);
            gc.setTransform(null);
            placed.dispose();
        });
        Map<Drawing.Label, Rectangle> places = LabelPlaces.of(fit.shown(), view, this::extent);
        setData("labels", List.copyOf(places.values()));
        fit.shown().items().forEach(new Painter(gc, view, palette, places)::paint);
        if (fit.bare()) {
            gc.setForeground(palette.muted());
            Point size = extent(NO_ROOM);
            gc.drawString(NO_ROOM, Math.max(0, (getSize().x - size.x) / 2), getSize().y - size.y - 1, true);
        }
        gc.setLineAttributes(new LineAttributes(1.5f));
        gc.setForeground(palette.series(1));
        for (Grips.Grip grip : grips.map(Grips::grips).orElse(List.of())) {
            gc.setBackground(
                    held.filter(other -> other.name().equals(grip.name())).isPresent()
                            ? palette.series(1)
                            : palette.background());
            gc.drawLine(
                    Math.round(view.x(grip.pivot())),
                    Math.round(view.y(grip.pivot())),
                    Math.round(view.x(grip.at())),
                    Math.round(view.y(grip.at())));
            gc.fillOval(Math.round(view.x(grip.at())) - 4, Math.round(view.y(grip.at())) - 4, 8, 8);
            gc.drawOval(Math.round(view.x(grip.at())) - 4, Math.round(view.y(grip.at())) - 4, 8, 8);
        }
    }

    private Optional<Grips.Grip> gripAt(Event event) {
        Viewport view = viewport();
        ToDoubleFunction<Grips.Grip> distance =
                grip -> Math.hypot(view.x(grip.at()) - event.x, view.y(grip.at()) - event.y);
        return grips.flatMap(all -> all.grips().stream().min(Comparator.comparingDouble(distance)))
                .filter(grip -> distance.applyAsDouble(grip) <= REACH);
    }

    private void press(Event event) {
        if (event.button == 1) {
            setFocus();
            held = gripAt(event);
            pressed = Optional.of(new Point(event.x, event.y));
        }
    }

    private void move(Event event) {
        if (pressed.isEmpty()) {
            Optional<Grips.Grip> under = gripAt(event);
            setCursor(under.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            setToolTipText(under.map(Grips.Grip::name).orElse(""));
            return;
        }
        int right = event.x - pressed.get().x;
        int down = event.y - pressed.get().y;
        dragging |= Math.hypot(right, down) >= SLIP;
        if (dragging && held.isPresent()) {
            // The picture must not be fitted anew under the mouse.
            frozen = Optional.of(viewport());
            grips.orElseThrow()
                    .drag(
                            held.get().name(),
                            held.get()
                                    .at()
                                    .plus(new Drawing.Spot(
                                            right / viewport().scale(),
                                            -down / viewport().scale())));
        } else if (dragging) {
            chosen = Optional.of(viewport().moved(right, down));
            pressed = Optional.of(new Point(event.x, event.y));
            redraw();
        }
    }

    private void release(boolean keep) {
        boolean dropped = dragging && held.isPresent();
        dragging = false;
        held = Optional.empty();
        pressed = Optional.empty();
        frozen = Optional.empty();
        if (dropped) {
            grips.orElseThrow().drop(keep);
        }
        redraw();
    }

    private void zoom(boolean closer, int x, int y) {
        Viewport zoomed = viewport().zoomed(closer ? ZOOM_STEP : 1 / ZOOM_STEP, x, y);
        double relative = zoomed.scale() / fit().view().scale();
        if (pressed.isEmpty() && (closer ? relative < MOST_ZOOM : relative > 0.2)) {
            chosen = Optional.of(zoomed);
            redraw();
        }
    }

    @Override
    public Control control() {
        return this;
    }
}
