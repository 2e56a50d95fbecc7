package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;

/** The specific energy of each method against the flow, and against the share of static head. */
record EnergyCharts(Scenario scenario, Demand demand, double capacity, Result.Builder result) {
    /** Towards zero flow the specific energy grows without bound, so the chart starts at this share of the capacity. */
    private static final double LEAST_SHARE = 0.25;

    /** The trim is for each flow by itself here. */
    void addAgainstFlow(List<Method> methods, Optional<TrimOption> trim) {
        Plant plant = scenario.plant();
        double[] flows = BrokenLines.steps(
                Math.min(LEAST_SHARE * capacity / plant.members().size(), demand.flow()),
                capacity,
                plant.members().size() == 1 ? 31 : 61);
        List<Series> series = new ArrayList<>();
        for (Method method : methods) {
            series.addAll(BrokenLines.of(
                    flows,
                    i -> method.specificEnergy(flows[i]),
                    Series.Style.LINE,
                    method.label()
                            + method.diameter()
                                    .map(diameter -> " to " + scenario.request().format(Measure.LENGTH, diameter))
                                    .orElse(""),
                    method.colour()));
            method.specificEnergy(demand.flow())
                    .ifPresent(energy ->
                            series.add(Series.marker(demand.flow(), energy).coloured(method.colour())));
        }
        trim.ifPresent(option -> {
            double[] few = BrokenLines.steps(flows[0], capacity, 7);
            series.addAll(BrokenLines.of(
                    few, i -> trimmed(option, plant, few[i]), Series.Style.DASHED, "Trim to each flow", 2));
        });
        result.add(Plot.of("By flow", new Plot.Axis("Flow", Measure.FLOW, true), scenario.energyAxis(), series));
    }

    /** Each system passes through the present operating point. */
    void addAgainstStaticHead(Optional<TrimOption> trim) throws AnalysisException {
        Plant plant = scenario.plant();
        double head = plant.need(capacity);
        if (head <= 0) {
            return;
        }
        double flow = demand.flow() < 0.99 * capacity ? demand.flow() : 0.7 * capacity;
        double[] shares = BrokenLines.steps(0, 1, 6);
        List<List<Method>> variants = new ArrayList<>();
        for (double share : shares) {
            variants.add(Method.all(
                    scenario,
                    plant.against(at -> head * (share + (1 - share) * Math.pow(at / capacity, 2))),
                    trim,
                    flow));
        }
        List<Series> series = new ArrayList<>();
        for (int index = 0; index < variants.get(0).size(); index++) {
            int which = index;
            Method method = variants.get(0).get(which);
            series.addAll(BrokenLines.of(
                    shares,
                    i -> variants.get(i).get(which).specificEnergy(flow),
                    Series.Style.LINE,
                    method.label(),
                    method.colour()));
        }
        plant.cheapest(flow, scenario.drives())
                .specificEnergy(flow)
                .ifPresent(energy -> series.add(Series.marker(plant.need(0) / head, energy)
                        .coloured(Series.INK)
                        .tagged("This system")));
        result.add(Plot.of(
                "By static",
                new Plot.Axis(
                        "Static share at the operating point; for " + scenario.flow(flow), Measure.FRACTION, true),
                scenario.energyAxis(),
                series));
    }

    private static Optional<Double> trimmed(TrimOption option, Plant plant, double flow) {
        return option.at(plant, option.diameterFor(plant, flow)).throttle(flow).specificEnergy(flow);
    }
}
