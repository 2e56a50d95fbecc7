package org.pumpbench.pages.impeller;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.ui.api.Grips;

/** The handles of the drawing. A drag shows in the model at once, stops short of an impossible shape, and is one step of undo. */
final class Dragging implements Grips {
    private final Supplier<Optional<ShapeEdits>> edits;
    private List<Pull> handles = List.of();
    private Optional<ImpellerShape> shape = Optional.empty();
    private Optional<Held> held = Optional.empty();
    private Optional<Map<Dimension, Double>> dragged = Optional.empty();
    private double sectionOrigin;

    /** The handle as it was when it was picked up. */
    private record Held(Pull handle, ShapeEdits edits) {}

    Dragging(Supplier<Optional<ShapeEdits>> edits) {
        this.edits = edits;
    }

    /** Where the section of a shape is to be drawn. It stands still during a drag. */
    double origin(Sizes sizes) {
        sectionOrigin = held.isEmpty() ? ImpellerDrawing.sectionOrigin(sizes) : sectionOrigin;
        return sectionOrigin;
    }

    /** Takes the handles of the picture in front. */
    void place(List<Handle> shown) {
        handles = shown.stream().map(Pull::of).toList();
    }

    /** The same for handles that start from the shape as it is now. */
    void place(List<Pull> shown, ImpellerShape now) {
        handles = shown;
        shape = Optional.of(now);
    }

    boolean isHeld() {
        return held.isPresent();
    }

    @Override
    public List<Grip> grips() {
        return handles.stream()
                .map(handle -> new Grip(handle.name(), handle.at(), handle.pivot()))
                .toList();
    }

    @Override
    public void drag(String name, Drawing.Spot to) {
        if (held.isEmpty()) {
            held = edits.get()
                    .flatMap(current -> handles.stream()
                            .filter(handle -> handle.name().equals(name))
                            .findFirst()
                            .map(handle -> new Held(handle, current)));
        }
        held.ifPresent(grip -> grip.handle().effect().of(to, shape).ifPresent(exact -> {
            Map<Dimension, Double> values = new EnumMap<>(exact);
            values.replaceAll((dimension, value) -> ShapeEdits.rounded(
                    grip.edits().context().units().unit(dimension.measure()),
                    value,
                    grip.handle().digits()));
            if (grip.edits().preview(values)) {
                dragged = Optional.of(values);
            }
        }));
    }

    @Override
    public void drop(boolean keep) {
        Optional<Held> dropped = held;
        held = Optional.empty();
        Optional<Map<Dimension, Double>> end = dragged.filter(value -> keep);
        dragged = Optional.empty();
        dropped.ifPresent(grip -> end.ifPresentOrElse(
                value -> grip.edits().set(grip.handle().name(), value),
                grip.edits().context()::endPreview));
    }
}
