package org.pumpbench.ui.impeller;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.impeller.ImpellerDrawing;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Section;
import org.pumpbench.ui.drawing.Grips;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The handles of the drawing. A drag shows in the model at once, stops short of an impossible shape, and is one step of undo. */
final class Dragging implements Grips {
    private final Supplier<Optional<ShapeEdits>> edits;
    private List<Handle> handles = List.of();
    private Optional<Held> held = Optional.empty();
    private double sectionOrigin;

    /** The handle as it was when it was picked up, and its dimension then. */
    private record Held(Handle handle, ShapeEdits edits, Optional<Double> before) {
        void restore() {
            before.ifPresentOrElse(
                    value -> Dimensions.set(edits.pump(), handle.dimension(), value),
                    () -> Dimensions.clear(edits.pump(), handle.dimension()));
        }
    }

    Dragging(Supplier<Optional<ShapeEdits>> edits) {
        this.edits = edits;
    }

    /** Puts the handles on a shape, and returns where its section is to be drawn. */
    double place(Optional<ImpellerShape> shape) {
        if (held.isEmpty()) {
            shape.ifPresent(known -> sectionOrigin = ImpellerDrawing.sectionOrigin(known.sizes()));
        }
        handles = shape.map(known -> Handle.of(known, new Section(known.sizes(), sectionOrigin)))
                .orElse(List.of());
        return sectionOrigin;
    }

    @Override
    public List<Grip> grips() {
        return handles.stream()
                .map(handle -> new Grip(handle.dimension().label(), handle.at(), handle.pivot()))
                .toList();
    }

    @Override
    public void drag(String name, Drawing.Spot to) {
        if (held.isEmpty()) {
            held = edits.get()
                    .flatMap(current -> handles.stream()
                            .filter(handle -> handle.dimension().label().equals(name))
                            .findFirst()
                            .map(handle ->
                                    new Held(handle, current, Dimensions.get(current.pump(), handle.dimension()))));
        }
        held.ifPresent(grip -> {
            Dimension dimension = grip.handle().dimension();
            Unit unit = grip.edits().document().session().units().unit(dimension.measure());
            double value = unit.toSi(Double.parseDouble(
                    Numbers.rounded(unit.fromSi(grip.handle().value().applyAsDouble(to)), 3)));
            if (isPossible(Snapshots.of(grip.edits().pump())
                    .copy()
                    .dimension(dimension, value)
                    .build())) {
                grip.edits()
                        .document()
                        .preview(() -> Dimensions.set(grip.edits().pump(), dimension, value));
            }
        });
    }

    @Override
    public void drop(boolean keep) {
        Optional<Held> dropped = held;
        held = Optional.empty();
        dropped.ifPresent(grip -> {
            Optional<Double> end =
                    Dimensions.get(grip.edits().pump(), grip.handle().dimension());
            if (keep && !end.equals(grip.before())) {
                grip.restore();
                grip.edits().set(grip.handle().dimension(), end.orElseThrow());
            } else {
                grip.edits().document().preview(grip::restore);
            }
        });
    }

    private static boolean isPossible(MachineData machine) {
        try {
            ImpellerShape.of(machine, UnitSystem.METRIC);
            return true;
        } catch (ImpellerShape.Impossible impossible) {
            return false;
        }
    }
}
