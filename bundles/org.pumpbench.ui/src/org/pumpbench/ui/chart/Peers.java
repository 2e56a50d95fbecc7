package org.pumpbench.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** The charts of a window that are tied together: those of one pump share a cursor on flow, and those of one kind their axes. */
final class Peers {
    private static final String KEY = Peers.class.getName();

    private final List<PlotView> views = new ArrayList<>();

    private Peers() {}

    static Peers of(Display display) {
        if (display.getData(KEY) == null) {
            display.setData(KEY, new Peers());
        }
        return (Peers) display.getData(KEY);
    }

    void add(PlotView view) {
        views.add(view);
        view.addListener(SWT.Dispose, event -> {
            views.remove(view);
            event.display.asyncExec(
                    () -> views.stream().filter(PlotView::sharesAxes).toList().forEach(PlotView::draw));
        });
    }

    /** The others in sight that show the same pump against flow. */
    List<PlotView> onSameFlow(PlotView view) {
        Optional<?> pump = view.isAgainstFlow() ? view.subject() : Optional.empty();
        return others(view)
                .filter(other -> pump.isPresent()
                        && other.isAgainstFlow()
                        && other.subject().equals(pump))
                .toList();
    }

    /** The others in sight that show the same chart, of whichever pump or case. */
    List<PlotView> compared(PlotView view) {
        return others(view)
                .filter(other -> view.kind().isPresent() && other.kind().equals(view.kind()))
                .toList();
    }

    private Stream<PlotView> others(PlotView view) {
        return views.stream().filter(other -> other != view && other.isVisible());
    }
}
