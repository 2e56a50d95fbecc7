package org.pumpbench.ui.tests;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** From an edit of a curve until each of four analysis views has painted its new result. */
class FourViewsBenchmark extends WorkbenchCase {
    private static final Map<String, String> HEADLINES = Map.of(
            "Trimming",
            "diameter_mm",
            "Thrust",
            "stepanoff_n",
            "Energy",
            "operating_point.flow_m3h",
            "Head margin",
            "margin_m");

    @Test
    void anEdit() throws IOException {
        Bench.importCurves(folder, "Four", Bench.PARABOLA);
        Robot.enter("Speed", "2900");
        Robot.run(() -> Robot.page()
                .setPerspective(PlatformUI.getWorkbench()
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId("org.pumpbench.ui.tests.four")));
        Robot.enter("Duty flow", "60");
        Robot.enter("Duty head", "33");
        Robot.enter("Margin flow", "60");
        Bench.giveSystem("10", "50", "15");
        Robot.tab("Editor tabs", "Curves");
        Bench.activateEditor();
        Map<Composite, String> views = new HashMap<>();
        HEADLINES.forEach((name, key) -> views.put(Bench.views(name, 1).get(0), key));
        views.forEach((view, key) -> Robot.await(
                key,
                () -> Bench.label(view, key) + Bench.label(view, "Result message"),
                text -> text.matches("\\d.*")));
        Map<Composite, Control> pictures = new HashMap<>();
        views.keySet().forEach(view -> pictures.put(view, Robot.get(() -> picture(view))));
        Table points = Robot.find(Table.class, "Points");
        Chart chart = Bench.panel("Curve chart", 0);
        Control area = chart.getPlotArea().getControl();
        Point start = Robot.get(() -> new Point(
                chart.getAxisSet().getXAxis(0).getPixelCoordinate(60),
                chart.getAxisSet().getYAxis(0).getPixelCoordinate(42.8)));

        double[] floor = Timing.of(index -> untilAllPainted(
                pictures,
                view -> true,
                () -> views.keySet().forEach(view -> Robot.descendants(view).forEach(Control::redraw))));
        Map<Composite, String> before = new HashMap<>();
        Bench.mouse(SWT.MouseDown, 60, 42.8);
        Timing.report(
                "a point dragged under four analysis views",
                Timing.of(
                        index ->
                                Robot.run(() -> views.forEach((view, key) -> before.put(view, Bench.label(view, key)))),
                        index -> untilAllPainted(
                                pictures,
                                view -> !Bench.label(view, views.get(view)).equals(before.get(view)),
                                () -> Robot.mouse(
                                        area, SWT.MouseMove, new Point(start.x, start.y + 5 + 2 * (index % 9))))),
                floor);
        Robot.mouse(area, SWT.MouseUp, start);
        Timing.report(
                "a point typed under four analysis views",
                Timing.of(
                        index -> {
                            Robot.run(() -> points.setSelection(1));
                            Robot.send(points, SWT.KeyDown, event -> event.keyCode = SWT.F2);
                            Robot.run(() -> views.forEach((view, key) -> before.put(view, Bench.label(view, key))));
                        },
                        index -> untilAllPainted(
                                pictures,
                                view -> !Bench.label(view, views.get(view)).equals(before.get(view)),
                                () -> enter(points, 55 + index % 9))),
                floor);
        Timing.reportMemory("after these edits");
        Robot.run(() -> Robot.page().closePerspective(Robot.page().getPerspective(), false, false));
        Bench.closeEditor();
    }

    private static void enter(Table points, double flow) {
        Text cell = (Text) Robot.descendants(points)
                .filter(Text.class::isInstance)
                .findFirst()
                .orElseThrow();
        cell.setText(String.valueOf(flow));
        Robot.send(cell, SWT.Traverse, event -> event.detail = SWT.TRAVERSE_RETURN);
    }

    /** The first chart or drawing that can be seen. */
    private static Control picture(Composite view) {
        Control front = Robot.descendants(view)
                .filter(CTabFolder.class::isInstance)
                .map(tabs -> ((CTabFolder) tabs).getSelection().getControl())
                .findFirst()
                .orElseThrow();
        return Robot.descendants(front)
                .filter(Chart.class::isInstance)
                .map(chart -> ((Chart) chart).getPlotArea().getControl())
                .findFirst()
                .orElse(front);
    }

    private static void untilAllPainted(Map<Composite, Control> pictures, Predicate<Composite> isNew, Runnable action) {
        Map<Control, Listener> listeners = new HashMap<>();
        List<CompletableFuture<Boolean>> painted = new ArrayList<>();
        Robot.run(() -> {
            pictures.forEach((view, picture) -> {
                CompletableFuture<Boolean> done = new CompletableFuture<>();
                painted.add(done);
                listeners.put(picture, event -> {
                    if (isNew.test(view)) {
                        done.complete(true);
                    }
                });
                picture.addListener(SWT.Paint, listeners.get(picture));
            });
            action.run();
        });
        painted.forEach(done -> done.orTimeout(30, TimeUnit.SECONDS).join());
        Robot.run(() -> listeners.forEach((picture, listener) -> picture.removeListener(SWT.Paint, listener)));
    }
}
