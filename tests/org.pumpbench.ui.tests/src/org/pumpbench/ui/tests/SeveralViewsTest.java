package org.pumpbench.ui.tests;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;

class SeveralViewsTest extends WorkbenchCase {
    @Test
    void stackedChartsLineUp() throws IOException {
        Bench.importCurves(
                folder,
                "Stacked",
                Bench.PARABOLA
                        .replace(",50,", ",50000,")
                        .replace("42.8", "42800")
                        .replace("21.2", "21200"));
        Bench.awaitIdle();
        List<Chart> panels = IntStream.range(0, 3)
                .mapToObj(index -> Bench.panel("Curve chart", index))
                .toList();
        for (double flow : new double[] {0, 120}) {
            Robot.await(
                    "the places of " + flow,
                    () -> panels.stream()
                            .mapToInt(chart -> chart.getPlotArea()
                                    .getControl()
                                    .toDisplay(chart.getAxisSet().getXAxis(0).getPixelCoordinate(flow), 0)
                                    .x)
                            .summaryStatistics(),
                    all -> all.getMax() - all.getMin() <= 1);
        }
        Bench.closeEditor();
    }

    @Test
    void aCellOfATableIsExplained() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "Explained", Bench.PARABOLA);
        Robot.enter("Trim to", "180");
        Robot.awaitNumber("diameter_mm", 180, 0);
        Robot.tab("Tables");
        Robot.choose("Table", "Curves at 180 mm");
        Table table = Robot.find(Table.class, "Result table");
        Rectangle cell = Robot.get(() -> table.getItem(1).getBounds(1));
        String head = Robot.get(() -> table.getItem(1).getText(1));
        Robot.run(() -> table.setSelection(1));
        Robot.mouse(table, SWT.MouseDown, new Point(cell.x + 3, cell.y + 3));
        Robot.send(table, SWT.DefaultSelection, event -> {});
        Robot.awaitText("Steps", "Head (m): " + head);
        Robot.awaitText("Steps", "=");
        Robot.tab("Curves");
        Bench.closeEditor();
    }
}
