package org.pumpbench.api;

import java.util.List;
import org.pumpbench.units.Measure;

/**
 * A chart: one or more panels, stacked over one horizontal axis.
 *
 * @param title a few words, for its tab
 */
public record Plot(String title, Axis x, List<Panel> panels) {
    /** Creates a chart, with its own copy of the list of panels. */
    public Plot {
        panels = List.copyOf(panels);
    }

    /**
     * An axis of a chart.
     *
     * @param label the axis's name, without the unit
     * @param fromZero whether the axis reaches down to zero even where the data do not
     */
    public record Axis(String label, Measure measure, boolean fromZero) {}

    /** One vertical axis with its series. A first panel of head or pressure is drawn tallest. */
    public record Panel(Axis y, List<Series> series) {
        /** Creates a panel, with its own copy of the list of series. */
        public Panel {
            series = List.copyOf(series);
        }
    }

    /** A chart with one panel. */
    public static Plot of(String title, Axis x, Axis y, List<Series> series) {
        return new Plot(title, x, List.of(new Panel(y, series)));
    }
}
