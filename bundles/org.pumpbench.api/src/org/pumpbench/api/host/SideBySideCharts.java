package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;

/** The charts of a {@link SideBySide}. What all members share is drawn once, in grey. Of the rest, each member keeps its main line. */
public final class SideBySideCharts {
    private final SideBySide family;

    /** @param chart the title of a chart; for a lower panel, with the name of its axis */
    public record Line(String chart, String label, Plot.Axis x, Plot.Axis y, Series series) {}

    /** One panel, with the series that each member has in it, by the member's number. */
    private record Stack(Plot.Axis y, Map<Integer, List<Series>> series) {
        boolean isShared(Series one) {
            return series.size() > 1
                    && series.values().stream().allMatch(all -> all.stream().anyMatch(one::coincidesWith));
        }

        Optional<Series> lead(int member) {
            return series.get(member).stream()
                    .filter(one -> one.style() != Series.Style.AREA && one.size() > 0)
                    .min(Comparator.comparing((Series one) -> !one.isMain())
                            .thenComparing(this::isShared)
                            .thenComparing(one -> one.style() == Series.Style.MARKER)
                            .thenComparing(one -> one.colour() == Series.GREY)
                            .thenComparing(one -> one.style() == Series.Style.THIN)
                            .thenComparing(one -> one.style() != Series.Style.LINE));
        }
    }

    /** One chart. */
    private record Chart(String title, Plot.Axis x) {}

    SideBySideCharts(SideBySide family) {
        this.family = family;
    }

    List<Plot> all() {
        List<Plot> plots = new ArrayList<>();
        charts().forEach((chart, stacks) -> plots.add(new Plot(
                chart.title(),
                chart.x(),
                stacks.stream()
                        .map(stack -> panel(stack, stack == stacks.get(0)))
                        .toList())));
        return plots;
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        charts().forEach((chart, stacks) -> stacks.forEach(stack -> {
            String title = chart.title()
                    + (stack == stacks.get(0) ? "" : ": " + stack.y().label());
            stack.series()
                    .keySet()
                    .forEach(member -> stack.lead(member)
                            .ifPresent(lead -> lines.add(new Line(title, label(member), chart.x(), stack.y(), lead))));
        }));
        return lines;
    }

    private Map<Chart, List<Stack>> charts() {
        Map<Chart, List<Stack>> charts = new LinkedHashMap<>();
        for (int member = 0; member < family.members().size(); member++) {
            for (Plot plot : family.members().get(member).result().plots()) {
                Chart chart = charts.keySet().stream()
                        .filter(known -> known.title().equals(plot.title())
                                && known.x().measure() == plot.x().measure())
                        .findFirst()
                        .orElse(new Chart(plot.title(), plot.x()));
                List<Stack> stacks = charts.computeIfAbsent(chart, absent -> new ArrayList<>());
                for (Plot.Panel panel : plot.panels()) {
                    if (stacks.stream().noneMatch(stack -> stack.y().equals(panel.y()))) {
                        stacks.add(new Stack(panel.y(), new LinkedHashMap<>()));
                    }
                    stacks.stream()
                            .filter(stack -> stack.y().equals(panel.y()))
                            .findFirst()
                            .orElseThrow()
                            .series()
                            .putIfAbsent(member, panel.series());
                }
            }
        }
        return charts;
    }

    private Plot.Panel panel(Stack stack, boolean top) {
        List<Series> first = stack.series().values().iterator().next();
        List<Series> own = new ArrayList<>();
        Set<String> names = new HashSet<>();
        stack.series()
                .forEach((member, all) -> stack.lead(member)
                        .filter(lead -> !stack.isShared(lead))
                        .ifPresent(lead -> {
                            names.add(lead.isMain() ? lead.name() : "");
                            for (Series one : all) {
                                if (one == lead
                                        || one.colour() == lead.colour()
                                                && one.style() != Series.Style.AREA
                                                && !stack.isShared(one)) {
                                    own.add(dressed(one, member, one == lead, top));
                                }
                            }
                        }));
        boolean differs = !own.isEmpty() || !top;
        Stream<Series> shared = first.stream()
                .filter(stack::isShared)
                .filter(one -> !differs || one.style() != Series.Style.AREA)
                .map(one -> differs ? asContext(one) : one);
        String about = names.size() == 1 ? names.iterator().next() : "";
        Plot.Axis y = about.isEmpty()
                ? stack.y()
                : new Plot.Axis(
                        stack.y().label() + ": " + about,
                        stack.y().measure(),
                        stack.y().fromZero());
        return new Plot.Panel(y, Stream.concat(shared, own.stream()).toList());
    }

    private Series dressed(Series one, int member, boolean lead, boolean top) {
        boolean line = one.style() == Series.Style.LINE || lead && one.style() == Series.Style.DASHED;
        Series.Style style = line && family.isDashed(member) ? Series.Style.DASHED : one.style();
        return one.styled(style)
                .coloured(family.colour(member))
                .named(lead && family.isInLegend(member) ? label(member) : "")
                .tagged(lead && top && !family.isInLegend(member) ? label(member) : "");
    }

    /** Grey lines cannot be told apart in a legend, so each has its name at its end. */
    private static Series asContext(Series one) {
        if (one.style() == Series.Style.POINTS || one.style() == Series.Style.MARKER) {
            return one.colour() == Series.INK ? one : one.coloured(Series.GREY);
        }
        return one.coloured(Series.GREY).named("").tagged(one.tag().isEmpty() ? one.name() : one.tag());
    }

    private String label(int member) {
        return family.members().get(member).label();
    }
}
