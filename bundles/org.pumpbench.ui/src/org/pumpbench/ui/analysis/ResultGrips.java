package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Result;
import org.pumpbench.ui.api.Grips;
import org.pumpbench.ui.drawing.DrawingView;

/** Lets the user drag the handles that a result has in its first drawing. */
final class ResultGrips implements Grips {
    private final DrawingView view;
    private final Result result;
    private final Consumer<Cure> change;
    private Optional<Grip> held = Optional.empty();

    ResultGrips(DrawingView view, Result result, Consumer<Cure> change) {
        this.view = view;
        this.result = result;
        this.change = change;
    }

    @Override
    public List<Grip> grips() {
        return result.links().handles().entrySet().stream()
                .map(handle -> held.filter(grip -> grip.name().equals(handle.getKey()))
                        .orElse(new Grip(handle.getKey(), handle.getValue(), handle.getValue())))
                .toList();
    }

    @Override
    public void drag(String name, Drawing.Spot to) {
        if (result.links().handles().containsKey(name)) {
            held = Optional.of(new Grip(name, to, to));
            result.links().dragged(name, to).ifPresent(view::show);
        }
    }

    /** What is kept stays in sight until the new result comes. */
    @Override
    public void drop(boolean keep) {
        Optional<Cure> dropped =
                held.filter(grip -> keep).flatMap(grip -> result.links().dropped(grip.name(), grip.at()));
        if (dropped.isPresent()) {
            change.accept(dropped.get());
        } else {
            held = Optional.empty();
            view.show(result.drawings().get(0));
        }
    }
}
