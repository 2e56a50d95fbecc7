package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;

/** The blade's wrap, angle and thickness against its reduced radius. */
public final class BladeChart {
    private BladeChart() {}

    /** Of a twisted blade, the angle along each line. */
    public static Plot of(ImpellerShape shape) {
        return shape instanceof CurvedShape curved
                ? Plot.of(
                        "Blade",
                        new Plot.Axis("Along the blade, in the meridian", Measure.FRACTION, true),
                        new Plot.Axis("Blade angle β", Measure.ANGLE, true),
                        curved.blade().lines().stream()
                                .map(line -> Series.of(
                                                Series.Style.LINE,
                                                CurvedShape.shares().toArray(),
                                                CurvedShape.shares()
                                                        .map(line::angle)
                                                        .toArray())
                                        .named(CurvedViews.name(line))
                                        .coloured(curved.blade().lines().indexOf(line)))
                                .toList())
                : of(((PlainShape) shape).blade());
    }

    private static Plot of(Blade blade) {
        List<Blade.Station> stations = blade.stations();
        return new Plot(
                "Blade",
                new Plot.Axis("Reduced radius (R − R1)/(R2 − R1)", Measure.NUMBER, true),
                List.of(
                        panel(stations, "Wrap θ", Measure.ANGLE, Blade.Station::wrap),
                        panel(stations, "Blade angle β", Measure.ANGLE, Blade.Station::angle),
                        panel(stations, "Thickness", Measure.LENGTH, Blade.Station::thickness)));
    }

    private static Plot.Panel panel(
            List<Blade.Station> stations, String label, Measure measure, ToDoubleFunction<Blade.Station> value) {
        return new Plot.Panel(
                new Plot.Axis(label, measure, true),
                List.of(Series.of(
                        Series.Style.LINE,
                        stations.stream()
                                .mapToDouble(Blade.Station::reducedRadius)
                                .toArray(),
                        stations.stream().mapToDouble(value).toArray())));
    }
}
