package org.pumpbench.application.plan;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.pumpbench.application.selection.Footprint;

/** How well some footprints cover a field, on a grid of cells that are equal on logarithmic axes. */
final class FieldMap {
    static final int COLUMNS = 75;
    static final int ROWS = 45;

    /** The efficiency of a cell that is covered by pumps that have none. */
    static final double UNKNOWN = 0;

    /** That of a cell that is not covered. */
    static final double OPEN = -1;

    private final Rectangle2D field;
    private final double[] best = new double[ROWS * COLUMNS];

    FieldMap(Rectangle2D field, List<Footprint> footprints) {
        this.field = field;
        Arrays.fill(best, OPEN);
        for (Footprint footprint : footprints) {
            for (int cell = 0; cell < best.length; cell++) {
                OptionalDouble efficiency =
                        footprint.at(x(cell % COLUMNS + 0.5), y(Math.floorDiv(cell, COLUMNS) + 0.5));
                if (efficiency.isPresent()) {
                    best[cell] = Math.max(
                            best[cell], Double.isNaN(efficiency.getAsDouble()) ? UNKNOWN : efficiency.getAsDouble());
                }
            }
        }
    }

    /** The share of the field that is covered. */
    double covered() {
        return (double) DoubleStream.of(best).filter(each -> each != OPEN).count() / best.length;
    }

    /** Of the best pump for each cell, where that is known. */
    DoubleSummaryStatistics efficiency() {
        return DoubleStream.of(best).filter(each -> each > UNKNOWN).summaryStatistics();
    }

    double at(int row, int column) {
        return best[row * COLUMNS + column];
    }

    double x(double column) {
        return field.getX() + field.getWidth() * column / COLUMNS;
    }

    double y(double row) {
        return field.getY() + field.getHeight() * row / ROWS;
    }
}
