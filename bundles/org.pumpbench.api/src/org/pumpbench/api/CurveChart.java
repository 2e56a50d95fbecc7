package org.pumpbench.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** Builds a {@link Plot} as a maker's catalogue has it: head, efficiency, power and NPSHr over one flow axis. */
public final class CurveChart {
    private final MachineData machine;
    private final Map<Quantity, List<Series>> panels = new EnumMap<>(Quantity.class);

    /** Starts an empty chart of a machine. */
    public CurveChart(MachineData machine) {
        this.machine = machine;
        panels.put(machine.lift(), new ArrayList<>());
    }

    /**
     * Draws the curves of a set: head (pressure for a fan), efficiency, power and NPSHr, as far as the set has them.
     *
     * @param tag a short text that is written at the end of the head or pressure curve
     * @param look gives each series its colour and name
     */
    public CurveChart curves(Performance set, Series.Style style, String tag, UnaryOperator<Series> look) {
        for (Quantity quantity : List.of(machine.lift(), Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)) {
            set.curve(quantity)
                    .ifPresent(curve -> add(
                            quantity,
                            look.apply(Series.of(style, curve).tagged(quantity == machine.lift() ? tag : ""))));
        }
        return this;
    }

    /** Marks the best efficiency point of a set, if it has one, on its head and efficiency curves. */
    public CurveChart bestEfficiency(Performance set, int colour) {
        set.bestEfficiency().ifPresent(best -> {
            add(
                    machine.lift(),
                    Series.marker(best.flow(), lift(set, best.head()))
                            .coloured(colour)
                            .tagged("BEP"));
            add(
                    Quantity.EFFICIENCY,
                    Series.marker(best.flow(), best.efficiency()).coloured(colour));
        });
        return this;
    }

    /** Marks a duty point in the panel of head or pressure. For a fan, the density of the set turns the duty's head into a pressure. */
    public CurveChart duty(Duty duty, Performance set) {
        return add(
                machine.lift(),
                Series.marker(duty.flow(), lift(set, duty.head()))
                        .coloured(Series.INK)
                        .tagged(duty.name()));
    }

    /** Adds any series to the panel of a quantity. */
    public CurveChart add(Quantity quantity, Series series) {
        panels.computeIfAbsent(quantity, absent -> new ArrayList<>()).add(series);
        return this;
    }

    /** The quantities of the panels, from the top. */
    public List<Quantity> quantities() {
        return List.copyOf(panels.keySet());
    }

    /** The finished chart. */
    public Plot plot(String title) {
        List<Plot.Panel> stacked = new ArrayList<>();
        panels.forEach((quantity, series) -> stacked.add(new Plot.Panel(
                new Plot.Axis(quantity.label(), quantity.measure(), quantity != machine.lift()), series)));
        return new Plot(title, new Plot.Axis("Flow", Measure.FLOW, true), stacked);
    }

    private double lift(Performance set, double head) {
        return machine.isFan() ? set.density() * Physics.G * head : head;
    }
}
