package org.pumpbench.api;

import java.util.List;
import org.pumpbench.units.Measure;

/**
 * A chart: one or more panels, stacked over one horizontal axis.
 *
 * @param title a few words, for its tab
 */
public record Plot(String title, Axis x, List<Panel> panels) {
    /** Copies the list. */
    public Plot {
        panels = List.copyOf(panels);
    }

    /**
     * An axis.
     *
     * @param label without the unit
     * @param fromZero whether it reaches down to zero even where the data do not
     */
    public record Axis(String label, Measure measure, boolean fromZero) {}

    /** One vertical axis with its series. A first panel of head or pressure is drawn tallest. */
    public record Panel(Axis y, List<Series> series) {
        /** Copies the list. */
        public Panel {
            series = List.copyOf(series);
        }
    }

    /** A chart with one panel. */
    public static Plot of(String title, Axis x, Axis y, List<Series> series) {
        return new Plot(title, x, List.of(new Panel(y, series)));
    }
}
