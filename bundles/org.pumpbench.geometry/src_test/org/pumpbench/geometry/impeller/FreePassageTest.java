package org.pumpbench.geometry.impeller;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;

class FreePassageTest {
    /** A cell of the grid, and the largest radius that can be brought there. */
    private record Cell(int x, int y, double radius) {}

    @ParameterizedTest
    @CsvSource({
        "'', SHROUDS",
        "outlet_width=150, BLADES",
        "outlet_width=150 blade_thickness=34 wrap_angle=170, BLADES",
        "outlet_width=150 eye_diameter=50, EYE",
        "outlet_width=150 hub_diameter=50, EYE",
        "blade_count=6 blade_thickness=5 inlet_angle=22 wrap_angle=110, BLADES",
        "outlet_width=150 blade_count=1 wrap_angle=400, BLADES",
        "outlet_width=150 inlet_diameter=60 wrap_angle=200, BLADES",
        "inlet_width=30, SHROUDS"
    })
    void agreesWithASearchOnAGrid(String changes, FreePassage.Limit limit) throws ImpellerShape.Impossible {
        PlainShape shape = Shapes.of(changes);
        FreePassage passage = FreePassage.of(shape);
        double expected = bruteForce(shape, passage.diameter() / 200);
        assertEquals(expected, passage.diameter(), 0.01 * expected);
        assertEquals(expected, FreePassage.diameterOf(shape), 0.01 * expected);
        assertEquals(limit, passage.limit());
    }

    /** Floods a grid from the eye, always on from the cell that the largest sphere reaches, until it is outside. */
    private static double bruteForce(PlainShape shape, double step) {
        Sizes sizes = shape.sizes();
        List<List<Drawing.Spot>> blades = shape.bladeOutlines();
        double eye = sizes.radius(Dimension.EYE_DIAMETER);
        Map<List<Integer>, Double> best = new HashMap<>();
        PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble((Cell cell) -> -cell.radius())
                .thenComparingDouble(cell -> -Math.hypot(cell.x(), cell.y())));
        int reach = (int) (eye / step / 20);
        for (int x = -reach; x <= reach; x++) {
            for (int y = -reach; y <= reach; y++) {
                open.add(new Cell(
                        20 * x,
                        20 * y,
                        Math.min(
                                eye - 20 * step * Math.hypot(x, y),
                                room(sizes, blades, 20 * x * step, 20 * y * step))));
            }
        }
        // The same sphere can drop in at any cell, so reaching one may do better than the way there.
        while (Math.hypot(open.element().x(), open.element().y()) * step
                < sizes.radius(Dimension.OUTER_DIAMETER) + open.element().radius()) {
            Cell cell = open.remove();
            for (int side = 0; side < 9; side++) {
                int x = cell.x() + side % 3 - 1;
                int y = cell.y() + side / 3 - 1;
                if (best.getOrDefault(List.of(x, y), 0.0) < cell.radius()) {
                    double radius = Math.min(
                            Math.max(cell.radius(), eye - step * Math.hypot(x, y)),
                            room(sizes, blades, x * step, y * step));
                    best.put(List.of(x, y), Math.max(radius, cell.radius()));
                    open.add(new Cell(x, y, radius));
                }
            }
        }
        return 2 * open.element().radius();
    }

    private static double room(Sizes sizes, List<List<Drawing.Spot>> blades, double x, double y) {
        double radius = Math.hypot(x, y);
        double least = sizes.width(Math.min(radius, sizes.radius(Dimension.OUTER_DIAMETER))) / 2;
        if (sizes.has(Dimension.HUB_DIAMETER)) {
            least = Math.min(least, radius - sizes.radius(Dimension.HUB_DIAMETER));
        }
        for (List<Drawing.Spot> outline : blades) {
            for (int i = 0; i < outline.size(); i++) {
                Drawing.Spot from = outline.get(i);
                Drawing.Spot to = outline.get((i + 1) % outline.size());
                least = Math.min(least, Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), x, y));
            }
        }
        return least;
    }
}
