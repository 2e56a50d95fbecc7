package org.pumpbench.testing.cfd;

import java.util.Locale;

/** How fine a mesh is. */
enum Fineness {
    COARSE(60_000, 600),
    MEDIUM(200_000, 900),
    FINE(700_000, 1500);
    private final int cells;
    private final int iterations;

    Fineness(int cells, int iterations) {
        this.cells = cells;
        this.iterations = iterations;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    int iterations() {
        return iterations;
    }
    /** The edge of a cell at the walls. At the blades it is half that, and far from all walls twice. */
    double cell(Domain domain) {
        return Math.min(
                        Math.cbrt(domain.volume() / COARSE.cells),
                        domain.sizes().outlet() / 3)
                * Math.cbrt((double) COARSE.cells / cells);
    }
}
