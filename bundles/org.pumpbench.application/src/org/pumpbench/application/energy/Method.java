package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * A control method, applied to a plant.
 *
 * @param id its key in the JSON
 * @param diameter that of the trimmed impeller, for the method that has one
 */
record Method(String id, String label, int colour, DoubleFunction<Run> run, Optional<Double> diameter) {
    static final String THROTTLE = "throttle";
    static final String SPEED = "speed";
    static final String TRIM = "trim";

    /** Those that need nothing but the plant: throttle, speed and bypass. */
    static List<Method> plain(Scenario scenario, Plant plant) throws AnalysisException {
        Plant.Drives drives = scenario.drives();
        return List.of(
                new Method(
                        THROTTLE,
                        scenario.machine().isFan() ? "Damper" : "Throttle",
                        1,
                        plant::throttle,
                        Optional.empty()),
                new Method(SPEED, "Speed", 0, flow -> plant.cheapest(flow, drives), Optional.empty()),
                new Method("bypass", "Bypass", 3, plant::bypass, Optional.empty()));
    }

    /** All that the model allows, with the impeller trimmed for a flow. */
    static List<Method> all(Scenario scenario, Plant plant, Optional<TrimOption> trim, double trimFlow)
            throws AnalysisException {
        List<Method> methods = new ArrayList<>(plain(scenario, plant));
        if (trim.isPresent()) {
            double diameter = trim.get().diameterFor(plant, trimFlow);
            methods.add(new Method(TRIM, "Trim", 2, trim.get().at(plant, diameter)::throttle, Optional.of(diameter)));
        }
        if (plant.members().size() == 1) {
            stepped("vanes", "Inlet vanes", 4, scenario.machine().vaneCurves().values(), scenario, plant)
                    .ifPresent(methods::add);
            stepped("air", "Air admission", 5, scenario.machine().airCurves().values(), scenario, plant)
                    .ifPresent(methods::add);
        }
        return methods;
    }

    /** The specific energy in J/m³, if the flow is served. */
    Optional<Double> specificEnergy(double flow) {
        return run.apply(flow).specificEnergy(flow);
    }

    private static Optional<Method> stepped(
            String id, String label, int colour, Collection<Performance> sets, Scenario scenario, Plant plant)
            throws AnalysisException {
        MachineSource source = scenario.sources().get(0);
        List<Group> settings = new ArrayList<>(List.of(plant.all()));
        for (Performance set : sets) {
            if (set.curve(Quantity.POWER).isPresent()) {
                settings.add(new Group(List.of(source.member(source.state().carry(set))), List.of(1), false));
            }
        }
        return settings.size() == 1
                ? Optional.empty()
                : Optional.of(new Method(
                        id,
                        label,
                        colour,
                        flow -> flow == 0 && plant.control().drivetrain().stops()
                                ? Run.OFF
                                : plant.control().between(settings, flow, plant.need(flow)),
                        Optional.empty()));
    }
}
