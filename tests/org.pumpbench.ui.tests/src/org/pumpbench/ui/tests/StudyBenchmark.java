package org.pumpbench.ui.tests;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;

/** From a typed value until a study of ten lines has been painted with it. */
class StudyBenchmark extends WorkbenchCase {
    @Test
    void tenLines() {
        Bench.navigate("Examples", "Study of relief holes.pump", "Process 50-160", "Thrust", "Six sizes of hole");
        Robot.enter("Vary steps", "10");
        Chart chart = Bench.panel("Flow", 0);
        Robot.await("the lines", () -> chart.getSeriesSet().getSeries().length, lines -> lines == 12);
        Control area = chart.getPlotArea().getControl();
        Composite view = Bench.views("Study: Thrust", 1).get(0);
        Text field = Robot.find(Text.class, "Vary to");
        double[] floor = Timing.of(
                index -> Timing.untilPainted(area, () -> Robot.descendants(view).forEach(Control::redraw)));
        Timing.report(
                "a value typed into a study of ten lines",
                Timing.of(index -> {
                    double before = Robot.get(() -> last(chart));
                    Timing.untilPainted(
                            area,
                            () -> Timing.enter(field, 8 + index % 2 + index * 0.001),
                            () -> last(chart) != before);
                }),
                floor);
        Bench.closeViews("org.pumpbench.ui.sweep");
        Bench.closeEditor();
    }

    private static double last(Chart chart) {
        return chart.getSeriesSet().getSeries()[11].getYSeries()[0];
    }
}
