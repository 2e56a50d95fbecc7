package org.pumpbench.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.units.Measure;

/** The charts of a load profile. */
public final class ProfileCharts {
    private static final Plot.Axis FLOW = new Plot.Axis("Flow", Measure.FLOW, true);
    private static final int CLASSES = 100;

    private ProfileCharts() {}

    /** A chart that shows for how long each flow of a profile is reached or exceeded. */
    public static Plot duration(Profile profile) {
        List<CurvePoint> stairs = new ArrayList<>();
        double time = 0;
        for (Profile.Load load : profile.inClasses(CLASSES).loads().stream()
                .sorted(Comparator.comparingDouble(Profile.Load::flow).reversed())
                .toList()) {
            stairs.add(new CurvePoint(time, load.flow()));
            time += load.duration();
            stairs.add(new CurvePoint(time, load.flow()));
        }
        return Plot.of(
                "Load",
                new Plot.Axis("Time at or above the flow", Measure.DURATION, true),
                FLOW,
                List.of(Series.of(Series.Style.LINE, stairs)));
    }

    /** A chart of the least and the greatest flow over the time of a log. Gaps in the log are left empty. */
    public static Plot overTime(Profile.Log log) {
        List<Series> series = new ArrayList<>();
        Deque<CurvePoint> outline = new ArrayDeque<>();
        double width = log.span() / log.slices().size();
        for (int at = 0; at <= log.slices().size(); at++) {
            Optional<Profile.Slice> slice =
                    at < log.slices().size() ? log.slices().get(at) : Optional.empty();
            if (slice.isPresent()) {
                // A band of no height would not show.
                outline.addLast(
                        new CurvePoint((at + 0.5) * width, 1.004 * slice.get().greatest()));
                outline.addFirst(
                        new CurvePoint((at + 0.5) * width, 0.996 * slice.get().least()));
            } else if (!outline.isEmpty()) {
                series.add(Series.of(Series.Style.AREA, List.copyOf(outline)).named("Least to greatest"));
                outline.clear();
            }
        }
        return Plot.of("Log", new Plot.Axis("Time from " + log.start(), Measure.DURATION, true), FLOW, series);
    }
}
