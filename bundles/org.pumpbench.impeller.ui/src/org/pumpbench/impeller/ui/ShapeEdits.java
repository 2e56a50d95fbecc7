package org.pumpbench.impeller.ui;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Changes the geometry of a pump, each change as one step of undo. */
record ShapeEdits(ModelContext context, String pump) {
    /** Where nothing tells the size. */
    private static final double USUAL_DIAMETER = 0.2;

    /** Sets a dimension from typed text, or returns why not. Empty text clears it. */
    Optional<String> set(Dimension dimension, String text) {
        Optional<String> objection = Attribute.of(dimension).objection(text, context.units());
        if (objection.isEmpty() && text.isBlank()) {
            edit("Clear " + dimension.label(), builder -> builder.without(dimension));
        } else if (objection.isEmpty()) {
            set(dimension, context.units().parse(dimension.measure(), text));
        }
        return objection;
    }

    void set(Dimension dimension, double value) {
        edit("Set " + dimension.label(), builder -> given(builder, dimension, value));
    }

    /** Shows a value in all views, unless the shape would be impossible. Returns whether it does. */
    boolean preview(Dimension dimension, double value) {
        try {
            ImpellerShape.of(machine().copy().dimension(dimension, value).build(), UnitSystem.METRIC);
        } catch (ImpellerShape.Impossible impossible) {
            return false;
        }
        context.preview(
                pump,
                part -> given(MachineData.of(part).copy(), dimension, value)
                        .build()
                        .part());
        return true;
    }

    private MachineData machine() {
        return MachineData.of(context.part(pump).orElseThrow());
    }

    /** A value that the user gives is no longer assumed, even if it is the same. */
    private static MachineData.Builder given(MachineData.Builder builder, Dimension dimension, double value) {
        return builder.without(dimension).dimension(dimension, value);
    }

    private void edit(String label, UnaryOperator<MachineData.Builder> change) {
        context.edit(
                label,
                pump,
                part -> change.apply(MachineData.of(part).copy()).build().part());
    }

    /** Gives what a shape lacks the proportions of an ordinary six-blade impeller, for the user to replace. */
    void fillInTypical() {
        MachineData machine = machine();
        double outer = machine.dimension(Dimension.OUTER_DIAMETER)
                .orElse(machine.curves().stream()
                        .flatMapToDouble(set -> set.diameter().stream())
                        .max()
                        .orElse(USUAL_DIAMETER));
        double eye = machine.dimension(Dimension.EYE_DIAMETER).orElse(0.42 * outer);
        Map<Dimension, Double> typical = Map.of(
                Dimension.OUTER_DIAMETER,
                outer,
                Dimension.EYE_DIAMETER,
                eye,
                Dimension.INLET_DIAMETER,
                0.95 * eye,
                Dimension.OUTLET_WIDTH,
                0.08 * outer,
                Dimension.BLADE_COUNT,
                6.0,
                Dimension.INLET_ANGLE,
                Math.toRadians(20),
                Dimension.OUTLET_ANGLE,
                Math.toRadians(25));
        edit("Fill in typical sizes", builder -> {
            new Sizes(machine)
                    .missing()
                    .forEach(dimension -> builder.dimension(
                            dimension,
                            rounded(UnitSystem.METRIC.unit(dimension.measure()), typical.get(dimension), 4)));
            return builder;
        });
    }

    /** An SI value to so many digits in a unit. */
    static double rounded(Unit unit, double si, int digits) {
        return unit.toSi(Double.parseDouble(Numbers.rounded(unit.fromSi(si), digits)));
    }
}
