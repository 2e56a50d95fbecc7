package org.pumpbench.pages.impeller;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.flow.BladeCourse;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Changes the geometry of a pump, each change as one step of undo. */
record ShapeEdits(ModelContext context, String pump) {
    /** Where nothing tells the size. */
    private static final double USUAL_DIAMETER = 0.2;

    private static final double USUAL_SPEED = 2900 / 60.0;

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

    void set(String what, Map<Dimension, Double> values) {
        edit("Set " + what, builder -> BladeCourse.with(builder.build(), values).copy());
    }

    /** Shows values in all views, unless the shape would be impossible. Returns whether it does. */
    boolean preview(Map<Dimension, Double> values) {
        try {
            MachineData changed = BladeCourse.with(machine(), values);
            ImpellerShape.of(changed, UnitSystem.METRIC);
            if (!hasHousing(changed) && hasHousing(machine())) {
                return false;
            }
        } catch (ImpellerShape.Impossible impossible) {
            return false;
        }
        context.preview(
                pump, part -> BladeCourse.with(MachineData.of(part), values).part());
        return true;
    }

    private static boolean hasHousing(MachineData machine) {
        try {
            Housings.of(machine, UnitSystem.METRIC);
            return true;
        } catch (ImpellerShape.Impossible none) {
            return false;
        }
    }

    /** The changes of the kind of shape that apply to it now. */
    void addKinds(IMenuManager menu) {
        Sizes sizes = new Sizes(machine());
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        double eye = sizes.of(Dimension.EYE_DIAMETER);
        if (sizes.isCurved()) {
            offer(menu, "Straighten the Contours", pump -> {
                pump.without(Dimension.AXIAL_LENGTH).dimension(Dimension.INLET_DIAMETER, eye);
                Advice.unusedBy(new Sizes(pump.build())).forEach(pump::without);
                return pump;
            });
        } else {
            offer(
                    menu,
                    "Curve the Contours and Twist the Blades",
                    pump -> fill(
                            pump.without(Dimension.INLET_DIAMETER)
                                    .without(Dimension.INLET_WIDTH)
                                    .without(Dimension.WRAP_ANGLE),
                            Map.of(Dimension.AXIAL_LENGTH, 0.35 * eye, Dimension.HUB_DIAMETER, 0.3 * eye)));
        }
        if (sizes.isOpen()) {
            offer(menu, "Add the Front Shroud", pump -> pump.without(Dimension.FRONT_SHROUD_DIAMETER));
        } else {
            offer(
                    menu,
                    "Make It Semi-Open",
                    pump -> pump.dimension(Dimension.FRONT_SHROUD_DIAMETER, eye)
                            .change(part -> part.withChild(
                                    "impeller", impeller -> impeller.withChildren("frontSeal", List.of()))));
        }
        MachineData now = sizes.machine();
        if (Housings.isBegun(now)) {
            String kind = now.hasDiffuser() ? "diffuser" : "casing";
            offer(
                    menu,
                    now.hasDiffuser() ? "Remove the Diffuser" : "Remove the Volute",
                    pump -> pump.change(part -> part.withChildren(kind, List.of())));
        } else {
            offer(
                    menu,
                    "Add a Volute of Typical Sizes",
                    pump -> fill(
                            pump.diffuser(false),
                            Map.of(
                                    Dimension.CUTWATER_DIAMETER, 1.1 * outer,
                                    Dimension.VOLUTE_WIDTH, 1.5 * sizes.outlet(),
                                    Dimension.THROAT_AREA, 0.3 * Math.PI * outer * sizes.outlet())));
            typicalDiffuser(now)
                    .ifPresent(typical ->
                            offer(menu, "Add a Diffuser of Typical Sizes", pump -> fill(pump.diffuser(true), typical)));
        }
    }

    /** The one that prediction assumes for this impeller. Its shape does not depend on the speed. */
    private static Optional<Map<Dimension, Double>> typicalDiffuser(MachineData pump) {
        try {
            MachineData whole = PredictedPump.prepare(
                            pump.copy().diffuser(true).build(), pump.speed().orElse(USUAL_SPEED), UnitSystem.METRIC)
                    .housing()
                    .sizes()
                    .machine();
            return Optional.of(Stream.of(Dimension.values())
                    .filter(dimension -> "diffuser".equals(dimension.path().get(0))
                            && whole.dimension(dimension).isPresent())
                    .collect(Collectors.toMap(
                            dimension -> dimension,
                            dimension -> whole.dimension(dimension).orElseThrow())));
        } catch (AnalysisException noShape) {
            return Optional.empty();
        }
    }

    void setMaterial(UnaryOperator<MachineData.Builder> material) {
        edit("Set Material", material);
    }

    void setVelocityLaw(boolean velocity) {
        edit(
                "Set Area Law",
                pump -> pump.change(part -> part.withChild(
                        "casing",
                        casing -> velocity ? casing.with("areaLaw", "velocity") : casing.without("areaLaw"))));
    }

    private void offer(IMenuManager menu, String label, UnaryOperator<MachineData.Builder> change) {
        menu.add(Controls.action(label, () -> edit(label, change)));
    }

    /** Those that it lacks, marked as assumed. */
    private static MachineData.Builder fill(MachineData.Builder pump, Map<Dimension, Double> typical) {
        Sizes known = new Sizes(pump.build());
        typical.forEach((dimension, value) -> {
            if (known.of(dimension) == 0) {
                pump.dimension(dimension, rounded(UnitSystem.METRIC.unit(dimension.measure()), value, 3))
                        .assumed(dimension);
            }
        });
        return pump;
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
                Dimension.HUB_DIAMETER,
                0.3 * eye,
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
                                    rounded(UnitSystem.METRIC.unit(dimension.measure()), typical.get(dimension), 4))
                            .assumed(dimension));
            return builder;
        });
    }

    /** An SI value to so many digits in a unit. */
    static double rounded(Unit unit, double si, int digits) {
        return unit.toSi(Double.parseDouble(Numbers.rounded(unit.fromSi(si), digits)));
    }
}
