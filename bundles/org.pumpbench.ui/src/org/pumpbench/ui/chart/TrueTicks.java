package org.pumpbench.ui.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.internal.ChartLayout;
import org.eclipse.swtchart.internal.axis.AxisSet;
import org.eclipse.swtchart.internal.axis.AxisTick;

/**
 * SWTChart's layout, with the vertical ticks spaced for the final height. Where the horizontal ticks are hidden, SWTChart
 * 1.1 spaces them for a plot area that it then makes five pixels lower, so that a curve would read too low.
 */
@NonNullByDefault({})
final class TrueTicks extends ChartLayout {
    @Override
    protected void layout(Composite composite, boolean flushCache) {
        super.layout(composite, flushCache);
        Chart chart = (Chart) composite;
        // The axes otherwise miss a layout that SWT has deferred.
        ((AxisSet) chart.getAxisSet()).refresh();
        ((AxisTick) chart.getAxisSet().getYAxis(0).getTick())
                .updateTick(chart.getPlotArea().getSize().y);
    }
}
