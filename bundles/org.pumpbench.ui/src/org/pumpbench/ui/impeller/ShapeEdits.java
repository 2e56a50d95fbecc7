package org.pumpbench.ui.impeller;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.session.Document;

/** Changes the geometry of a pump, each change as one step of undo. */
record ShapeEdits(Document document, Pump pump) {
    /** Where nothing tells the size. */
    private static final double USUAL_DIAMETER = 0.2;

    /** Sets a dimension from typed text, or returns why not. Empty text clears it. */
    Optional<String> set(Dimension dimension, String text) {
        EAttribute attribute = Dimensions.attribute(dimension);
        Optional<String> objection = document.session()
                .attributes()
                .objection(EcoreUtil.create(attribute.getEContainingClass()), attribute, text);
        if (objection.isEmpty() && text.isBlank()) {
            document.edit("Clear " + dimension.label(), pump, () -> {
                Dimensions.clear(pump, dimension);
                Dimensions.confirm(pump, dimension);
            });
        } else if (objection.isEmpty()) {
            set(dimension, document.session().units().parse(dimension.measure(), text));
        }
        return objection;
    }

    void set(Dimension dimension, double value) {
        document.edit("Set " + dimension.label(), pump, () -> {
            Dimensions.set(pump, dimension, value);
            Dimensions.confirm(pump, dimension);
        });
    }

    /** Gives what a shape lacks the proportions of an ordinary six-blade impeller, for the user to replace. */
    void fillInTypical() {
        MachineData machine = Snapshots.of(pump);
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
        document.edit(
                "Fill in typical sizes",
                pump,
                () -> new Sizes(machine)
                        .missing()
                        .forEach(dimension -> Dimensions.setTidy(pump, dimension, typical.get(dimension))));
    }
}
