package org.pumpbench.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.pumpbench.hydraulics.CurvePoint;

/** The mouse in one panel: read-out, zoom with the wheel, panning, and the dragging of points. */
final class PlotMouse {
    private static final int GRIP = 8;
    /** A click that slips by less than this must not move a measured point. */
    private static final int SLIP = 3;

    private static final double ZOOM_STEP = 1.25;

    private final PlotView view;
    private final PlotPanel panel;
    private final int index;
    private State state = State.IDLE;
    private Point last = new Point(0, 0);

    /** What the left button is doing. */
    private enum State {
        IDLE,
        PRESSED_ON_POINT,
        DRAGGING,
        PRESSED_ELSEWHERE,
        PANNING
    }

    PlotMouse(PlotView view, PlotPanel panel, int index) {
        this.view = view;
        this.panel = panel;
        this.index = index;
        Control area = panel.area();
        area.addListener(SWT.MouseDown, this::press);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, event -> release(true));
        area.addListener(SWT.MouseExit, event -> {
            panel.point(Optional.empty());
            view.setCursor(OptionalDouble.empty());
        });
        area.addListener(SWT.MouseDoubleClick, this::doubleClick);
        area.addListener(SWT.MouseVerticalWheel, this::zoom);
        area.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                release(false);
            }
        });
    }

    private void press(Event event) {
        if (event.button == 1) {
            panel.area().setFocus();
            last = new Point(event.x, event.y);
            OptionalInt handle = handleAt(event);
            state = handle.isPresent() ? State.PRESSED_ON_POINT : State.PRESSED_ELSEWHERE;
            handle.ifPresent(point -> view.handler().orElseThrow().pick(index, point));
        }
    }

    private void move(Event event) {
        boolean moved = Math.hypot(event.x - last.x, event.y - last.y) >= SLIP;
        if (state == State.DRAGGING || state == State.PRESSED_ON_POINT && moved) {
            state = State.DRAGGING;
            view.freeze(true);
            view.handler().orElseThrow().drag(panel.data(event.x, event.y));
        } else if (state == State.PANNING || state == State.PRESSED_ELSEWHERE && moved) {
            state = State.PANNING;
            view.zoom(panel, shifted(panel.xAxis(), last.x, event.x), shifted(panel.yAxis(), last.y, event.y));
            last = new Point(event.x, event.y);
        } else {
            Optional<Overlay.Pointed> pointed = panel.machineAt(event.x, event.y, GRIP);
            panel.point(pointed);
            panel.area()
                    .setCursor(
                            pointed.isPresent() || handleAt(event).isPresent()
                                    ? event.display.getSystemCursor(SWT.CURSOR_HAND)
                                    : null);
        }
        view.setCursor(OptionalDouble.of(panel.xAxis().getDataCoordinate(event.x)));
    }

    private void release(boolean keep) {
        boolean clicked = keep && state == State.PRESSED_ELSEWHERE;
        boolean dragged = state == State.DRAGGING;
        state = State.IDLE;
        if (clicked) {
            panel.machineAt(last.x, last.y, GRIP).ifPresent(pointed -> view.pick(pointed.machine()));
        }
        if (dragged) {
            view.freeze(false);
            view.handler().orElseThrow().drop(keep);
        }
    }

    private void doubleClick(Event event) {
        if (event.button == 1 && handleAt(event).isEmpty()) {
            state = State.IDLE;
            view.handler()
                    .ifPresentOrElse(handler -> handler.add(index, panel.data(event.x, event.y)), view::resetZoom);
        }
    }

    private void zoom(Event event) {
        double factor = event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP;
        Range x = panel.xAxis().getRange();
        boolean room = event.count < 0 ? x.upper - x.lower < 1e9 : x.upper - x.lower > 1e-4 * Math.abs(x.upper);
        if (event.count != 0 && room && state == State.IDLE) {
            view.zoom(panel, scaled(panel.xAxis(), event.x, factor), scaled(panel.yAxis(), event.y, factor));
        }
    }

    private static Range shifted(IAxis axis, int from, int to) {
        double shift = axis.getDataCoordinate(from) - axis.getDataCoordinate(to);
        return new Range(axis.getRange().lower + shift, axis.getRange().upper + shift);
    }

    private static Range scaled(IAxis axis, int pixel, double factor) {
        double centre = axis.getDataCoordinate(pixel);
        return new Range(
                centre + factor * (axis.getRange().lower - centre), centre + factor * (axis.getRange().upper - centre));
    }

    private OptionalInt handleAt(Event event) {
        List<CurvePoint> handles =
                view.handler().map(handler -> handler.handles(index)).orElse(List.of());
        OptionalInt nearest = OptionalInt.empty();
        double least = GRIP;
        for (int i = 0; i < handles.size(); i++) {
            Point at = panel.pixel(handles.get(i).flow(), handles.get(i).value());
            double distance = Math.hypot(at.x - event.x, at.y - event.y);
            if (distance <= least) {
                least = distance;
                nearest = OptionalInt.of(i);
            }
        }
        return nearest;
    }
}
