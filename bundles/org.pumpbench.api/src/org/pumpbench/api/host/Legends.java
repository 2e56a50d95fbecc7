package org.pumpbench.api.host;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;

/** What the legend of a plot lists, on the screen and on paper. */
public final class Legends {
    private Legends() {}

    /** The first series of each name. */
    public static List<Series> entries(Plot plot) {
        Set<String> seen = new HashSet<>(Set.of(""));
        return plot.panels().stream()
                .flatMap(panel -> panel.series().stream())
                .filter(series -> seen.add(series.name()))
                .toList();
    }
}
