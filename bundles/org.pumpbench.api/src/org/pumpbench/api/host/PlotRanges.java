package org.pumpbench.api.host;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The ranges of the axes that show all of a plot, in display units. */
public final class PlotRanges {
    /** From the low end to the high one. */
    public record Span(double low, double high) {}

    private PlotRanges() {}

    /** Leaves room on the right for the tags at the ends of curves. */
    public static Span x(Plot plot, UnitSystem units) {
        List<Series> series =
                plot.panels().stream().flatMap(panel -> panel.series().stream()).toList();
        boolean tags = series.stream().anyMatch(line -> !line.tag().isEmpty() && line.style() != Series.Style.MARKER);
        return span(
                plot.x(),
                series.stream()
                        .flatMapToDouble(line -> IntStream.range(0, line.size()).mapToDouble(line::x)),
                units,
                tags ? 0.15 : 0.04);
    }

    /** Of one panel. */
    public static Span y(Plot.Panel panel, UnitSystem units) {
        return span(
                panel.y(),
                panel.series().stream()
                        .flatMapToDouble(line -> IntStream.range(0, line.size()).mapToDouble(line::y)),
                units,
                0.1);
    }

    /** Round numbers within a span, about so many. */
    public static double[] ticks(Span span, int count) {
        double rough = (span.high - span.low) / count;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(round -> 1.4 * round >= rough / power)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(span.low / step), (long) Math.floor(span.high / step))
                .mapToDouble(index -> index * step)
                .toArray();
    }

    private static Span span(Plot.Axis axis, DoubleStream values, UnitSystem units, double room) {
        Unit unit = units.unit(axis.measure());
        DoubleSummaryStatistics extent = values.map(unit::fromSi).summaryStatistics();
        if (extent.getCount() == 0) {
            return new Span(0, 100);
        }
        double low = axis.fromZero() ? Math.min(0, extent.getMin()) : extent.getMin();
        double high = Math.max(low, extent.getMax());
        double span = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(Math.abs(high), 1);
        return new Span(axis.fromZero() && low > -1e-3 * span ? 0 : low - room * span, high + room * span);
    }
}
