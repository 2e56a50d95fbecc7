package org.pumpbench.ui.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swtchart.Range;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The range of an axis that shows all its data, in display units. */
final class AxisRanges {
    private AxisRanges() {}

    /** Leaves room on the right for the tags at the ends of curves. */
    static Range x(Plot.Axis axis, List<Series> series, UnitSystem units) {
        boolean tags = series.stream().anyMatch(line -> !line.tag().isEmpty() && line.style() != Series.Style.MARKER);
        return range(
                axis,
                series.stream()
                        .flatMapToDouble(line -> IntStream.range(0, line.size()).mapToDouble(line::x)),
                units,
                tags ? 0.15 : 0.04);
    }

    static Range y(Plot.Panel panel, UnitSystem units) {
        return range(
                panel.y(),
                panel.series().stream()
                        .flatMapToDouble(line -> IntStream.range(0, line.size()).mapToDouble(line::y)),
                units,
                0.1);
    }

    private static Range range(Plot.Axis axis, DoubleStream values, UnitSystem units, double room) {
        Unit unit = units.unit(axis.measure());
        DoubleSummaryStatistics extent = values.map(unit::fromSi).summaryStatistics();
        if (extent.getCount() == 0) {
            return new Range(0, 100);
        }
        double low = axis.fromZero() ? Math.min(0, extent.getMin()) : extent.getMin();
        double high = Math.max(low, extent.getMax());
        double span = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(Math.abs(high), 1);
        return new Range(axis.fromZero() && low > -1e-3 * span ? 0 : low - room * span, high + room * span);
    }
}
