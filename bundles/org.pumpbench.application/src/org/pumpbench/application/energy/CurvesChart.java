package org.pumpbench.application.energy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** The machines' curves over the system's, with the slowed and the trimmed curve for the wanted flow. */
record CurvesChart(Scenario scenario, Demand demand) {
    Plot plot(List<Method> methods, Optional<TrimOption> trim) throws AnalysisException {
        Plant plant = scenario.plant();
        CurveChart chart = new CurveChart(scenario.machine());
        Quantity lift = scenario.machine().lift();
        addCrossings(chart, plant, lift);
        Run slowed = plant.cheapest(demand.flow(), Plant.Drives.ALL);
        plant.combinations().stream()
                .filter(group -> slowed.isServed()
                        && Math.abs(slowed.speed() - 1) > 1e-4
                        && group.label().equals(slowed.running()))
                .forEach(group -> chart.add(
                        lift,
                        line(
                                        Series.Style.LINE,
                                        group.head().curve().scaled(slowed.speed(), slowed.speed() * slowed.speed()))
                                .named("At " + scenario.request().format(Measure.FRACTION, slowed.speed())
                                        + " speed")));
        methods.stream()
                .flatMap(method -> method.diameter().stream())
                .forEach(diameter -> chart.add(
                        lift,
                        line(
                                        Series.Style.DASHED,
                                        trim.orElseThrow()
                                                .at(plant, diameter)
                                                .all()
                                                .head()
                                                .curve())
                                .named("Trimmed to " + scenario.request().format(Measure.LENGTH, diameter))
                                .coloured(2)));
        for (Performance set : Stream.concat(
                        scenario.machine().vaneCurves().values().stream(),
                        scenario.machine().airCurves().values().stream())
                .toList()) {
            chart.add(
                    lift,
                    line(
                                    Series.Style.THIN,
                                    scenario.sources().get(0).state().carry(set).head())
                            .named("Other settings")
                            .coloured(4));
        }
        chart.add(
                lift,
                Series.marker(demand.flow(), scenario.liftPerHead() * plant.need(demand.flow()))
                        .tagged(demand.single() ? "Wanted" : "Mean"));
        if (plant.members().size() == 1) {
            addLowerPanels(
                    chart,
                    plant.members().get(0).curves(),
                    plant.all().head().curve().maxFlow());
        }
        return chart.plot("Curves");
    }

    /** The curves at full speed, the system's, and where they meet. */
    private void addCrossings(CurveChart chart, Plant plant, Quantity lift) {
        Curve all = plant.all().head().curve();
        for (Group group : plant.combinations()) {
            chart.add(
                    lift,
                    line(
                                    group == plant.all() ? Series.Style.LINE : Series.Style.THIN,
                                    group.head().curve())
                            .coloured(Series.INK)
                            .tagged(plant.members().size() == 1 ? "" : group.label()));
        }
        double end = Math.min(plant.all().head().reach(), 1.1 * Math.max(demand.flow(), plant.capacity(plant.all())));
        chart.add(
                lift,
                line(Series.Style.LINE, new Curve(0, end, plant::need))
                        .named("System")
                        .coloured(1));
        for (double flow : plant.crossings()) {
            if (flow > all.maxFlow()) {
                chart.add(
                        lift,
                        line(Series.Style.DASHED, new Curve(all.maxFlow(), flow, all::at))
                                .coloured(Series.INK)
                                .named("Extrapolated"));
            }
            chart.add(
                    lift,
                    Series.marker(flow, scenario.liftPerHead() * plant.need(flow))
                            .coloured(Series.INK));
        }
    }

    private void addLowerPanels(CurveChart chart, Performance curves, double end) {
        Stream.of(Quantity.EFFICIENCY, Quantity.POWER)
                .forEach(quantity -> curves.curve(quantity)
                        .ifPresent(curve -> chart.add(
                                quantity, Series.of(Series.Style.LINE, curve).coloured(Series.INK))));
        scenario.surroundings()
                .npsh(scenario.plant().capacity(scenario.plant().all()))
                .ifPresent(available -> {
                    curves.curve(Quantity.NPSHR)
                            .ifPresent(curve -> chart.add(
                                    Quantity.NPSHR,
                                    Series.of(Series.Style.LINE, curve).coloured(Series.INK)));
                    chart.add(
                            Quantity.NPSHR,
                            Series.of(Series.Style.LINE, new Curve(0, end, available))
                                    .coloured(1)
                                    .tagged("Available"));
                });
    }

    private Series line(Series.Style style, Curve head) {
        return Series.of(style, head.scaled(1, scenario.liftPerHead()).sample(41));
    }
}
