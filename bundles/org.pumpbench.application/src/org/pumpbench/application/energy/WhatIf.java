package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** How the specific energy moves with the water's temperature, the air's density, and the wear of the seals. */
record WhatIf(Scenario scenario, Demand demand, Result.Builder result) {
    private static final double MOST_WEAR = 0.15;

    void add() throws AnalysisException {
        Surroundings around = scenario.surroundings();
        FluidState fluid = around.fluid();
        if (fluid.kind() == FluidState.Kind.AIR) {
            add(
                    "air_density",
                    "Density",
                    new Plot.Axis("Density of the air", Measure.DENSITY, false),
                    BrokenLines.steps(Math.min(1.0, fluid.density()), Math.max(1.35, fluid.density()), 8),
                    fluid.density(),
                    density -> scenario.plantIn(around.filledWith(fluid.withDensity(density))));
            return;
        }
        if (fluid.kind() == FluidState.Kind.WATER) {
            String what = around.system().pipes().isEmpty()
                    ? "Temperature; without pipes only the density changes"
                    : "Temperature of the water";
            double share =
                    fluid.density() / FluidState.water(fluid.temperature()).density();
            add(
                    "water_temperature",
                    "Temperature",
                    new Plot.Axis(what, Measure.TEMPERATURE, false),
                    temperatures(fluid),
                    fluid.temperature(),
                    temperature -> scenario.plantIn(around.filledWith(FluidState.water(temperature)
                            .withDensity(share * FluidState.water(temperature).density()))));
        }
        add(
                "seal_wear",
                "Wear",
                new Plot.Axis("Added leakage, as a share of the best flow", Measure.FRACTION, true),
                BrokenLines.steps(0, MOST_WEAR, 6),
                0,
                share -> scenario.plant().with(member -> member.worn(share)));
    }

    private void add(
            String key, String title, Plot.Axis axis, double[] values, double baseline, DoubleFunction<Plant> variant)
            throws AnalysisException {
        List<String> names = List.of("Uncontrolled", scenario.machine().isFan() ? "Damper" : "Throttle", "Speed");
        int[] colours = {Series.INK, 1, 0};
        List<Optional<Double>> base = energies(scenario.plant());
        List<List<Optional<Double>>> rows = new ArrayList<>();
        DataTable.Builder table = DataTable.builder(
                        "what_if." + key,
                        "What if: " + key.replace('_', ' ') + "; specific energy",
                        List.of(
                                Column.number("value", "Value", axis.measure()),
                                Column.number("uncontrolled", names.get(0), Measure.SPECIFIC_ENERGY),
                                Column.number("throttle", names.get(1), Measure.SPECIFIC_ENERGY),
                                Column.number("speed", names.get(2), Measure.SPECIFIC_ENERGY)))
                .formula("The specific energy P/Q at the wanted flow, with this one value changed");
        for (double value : values) {
            scenario.request().checkCancelled();
            List<Optional<Double>> row = energies(variant.apply(value));
            rows.add(row);
            table.row(value, row.get(0), row.get(1), row.get(2));
        }
        List<Series> energy = new ArrayList<>();
        List<Series> change = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            int which = index;
            energy.addAll(BrokenLines.of(
                    values, i -> rows.get(i).get(which), Series.Style.LINE, names.get(which), colours[which]));
            base.get(which).ifPresent(known -> {
                energy.add(
                        Series.marker(baseline, known).coloured(colours[which]).named("Baseline"));
                change.addAll(BrokenLines.of(
                        values,
                        i -> rows.get(i).get(which).map(each -> each / known - 1),
                        Series.Style.LINE,
                        "",
                        colours[which]));
            });
        }
        result.add(table.build())
                .add(new Plot(
                        title,
                        axis,
                        List.of(
                                new Plot.Panel(scenario.energyAxis(), energy),
                                new Plot.Panel(
                                        new Plot.Axis("Against the baseline", Measure.FRACTION, true), change))));
    }

    private List<Optional<Double>> energies(Plant plant) throws AnalysisException {
        double flow = demand.flow();
        return List.of(
                plant.crossings().stream()
                        .reduce((lower, higher) -> higher)
                        .flatMap(free ->
                                plant.control().at(plant.all(), free, 1, false).specificEnergy(free)),
                plant.throttle(flow).specificEnergy(flow),
                plant.cheapest(flow, scenario.drives()).specificEnergy(flow));
    }

    /** From 5 °C in steps of 10, or from 40 °F in steps of 20. */
    private double[] temperatures(FluidState fluid) {
        Unit unit = scenario.request().units().unit(Measure.TEMPERATURE);
        boolean us = scenario.request().units() == UnitSystem.US;
        return BrokenLines.steps(
                us ? unit.toSi(40) : 278.15, Math.max(us ? unit.toSi(200) : 358.15, fluid.temperature()), 9);
    }
}
