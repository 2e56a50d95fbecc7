package org.pumpbench.application.energy;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** The NPSH available against that required, wherever a pump passes the most. */
record CavitationReport(Scenario scenario, Suction suction, Result.Builder result) {
    private static final double MARGIN = 0.5;

    static void add(Scenario scenario, List<Method> methods, Demand demand, Result.Builder result) {
        Optional<Suction> suction = scenario.surroundings().suction();
        if (suction.isPresent()) {
            new CavitationReport(scenario, suction.get(), result).add(methods, demand);
        } else if (scenario.plant().members().stream()
                .anyMatch(member -> member.curves().curve(Quantity.NPSHR).isPresent())) {
            result.add(Finding.info("Cavitation is not checked. That needs the suction level (--suction-head)."));
        }
    }

    private void add(List<Method> methods, Demand demand) {
        Plant plant = scenario.plant();
        double flow = plant.capacity(plant.all());
        suction.findings().forEach(result::add);
        result.add(
                Value.number("npsh_available", "NPSH available", Measure.HEAD, available(flow))
                        .basis("At " + scenario.flow(flow))
                        .headline(),
                "(p − pv)/(ρg) + level − suction losses",
                "(%s − %s)/(ρg) + %s − %s = %s"
                        .formatted(
                                pressure(suction.side().pressure()),
                                pressure(suction.side().fluid().vapourPressure()),
                                scenario.lift(suction.side().level()),
                                scenario.lift(available(0) - available(flow)),
                                scenario.lift(available(flow))));
        Optional<Double> required = required(plant.all(), flow, 1);
        required.ifPresentOrElse(
                needed -> result.add(
                        Value.number("npsh_required", "NPSH required", Measure.HEAD, needed)
                                .basis("At " + scenario.flow(flow)),
                        "NPSHr(Q), of the machine that needs the most",
                        scenario.lift(needed)),
                () -> result.add(
                        available(flow) > MARGIN
                                ? Finding.info("There is no NPSHr curve to hold the NPSH available against.")
                                : Finding.warning("The NPSH available of " + scenario.lift(available(flow))
                                        + " is too little for any pump. Raise the suction level.")));
        if (!suction.knowsVapourPressure()) {
            double limit = suction.side().fluid().vapourPressure()
                    + (available(flow) - required.orElse(0.0) - MARGIN)
                            * suction.side().fluid().density()
                            * Physics.G;
            result.add(Finding.warning("The vapour pressure of this liquid is not known, and "
                    + pressure(suction.side().fluid().vapourPressure())
                    + " stands in for it, so the NPSH available may be too high."
                    + (limit > 0 ? " The margin is gone at " + pressure(limit) + "." : "")
                    + " Give the vapour pressure (--vapour-pressure)."));
        }
        // With fewer pumps in parallel, each runs further out on its curve.
        plant.combinations()
                .forEach(group -> check(
                        group == plant.all() ? "Uncontrolled" : "With only " + group.label() + " running",
                        group,
                        plant.capacity(group),
                        1));
        DoubleSummaryStatistics flows = demand.profile().loads().stream()
                .mapToDouble(Profile.Load::flow)
                .summaryStatistics();
        for (Method method : methods) {
            boolean bypass = "bypass".equals(method.id());
            Run run = method.run().apply(bypass ? flows.getMin() : flows.getMax());
            if (run.isServed() && (bypass || Method.SPEED.equals(method.id()) && run.speed() > 1)) {
                plant.combinations().stream()
                        .filter(group -> group.label().equals(run.running()))
                        .forEach(group -> check(
                                bypass ? "Under bypass" : "Above the full speed", group, run.flow(), run.speed()));
            }
        }
    }

    private void check(String when, Group group, double flow, double speed) {
        if (flow <= 0) {
            return;
        }
        required(group, flow, speed)
                .filter(needed -> available(flow) < needed + MARGIN)
                .ifPresent(needed ->
                        result.add(Finding.warning(when + ", at " + scenario.flow(flow) + ", the NPSH available of "
                                + scenario.lift(available(flow)) + " is not 0.5 m above the required "
                                + scenario.lift(needed) + ". Raise the suction level, or widen the suction pipe.")));
        double[] flows = group.flows(flow / speed);
        for (int i = 0; i < drawing(group); i++) {
            double own = flows[i];
            group.members()
                    .get(i)
                    .curves()
                    .curve(Quantity.NPSHR)
                    .filter(curve -> own > curve.maxFlow() && !curve.covers(own))
                    .ifPresent(curve -> result.add(Finding.warning(when
                            + ", a pump runs beyond the end of its NPSHr curve at " + scenario.flow(curve.maxFlow())
                            + ", where the real one rises faster than this straight extension. Add points to it.")));
        }
    }

    /** NPSHr goes with the square of the speed. */
    private static Optional<Double> required(Group group, double flow, double speed) {
        double[] flows = group.flows(flow / speed);
        return IntStream.range(0, drawing(group))
                .boxed()
                .flatMap(i -> group
                        .members()
                        .get(i)
                        .curves()
                        .curve(Quantity.NPSHR)
                        .map(curve -> speed * speed * curve.at(flows[i]))
                        .stream())
                .max(Comparator.naturalOrder());
    }

    /** In series only the first machine draws from the suction side. */
    private static int drawing(Group group) {
        return group.isSeries() ? 1 : group.members().size();
    }

    private double available(double flow) {
        return suction.side().available(flow, operatingFlow());
    }

    private double operatingFlow() {
        return scenario.plant().capacity(scenario.plant().all());
    }

    private String pressure(double pascals) {
        return scenario.request().format(Measure.LIQUID_PRESSURE, pascals);
    }
}
