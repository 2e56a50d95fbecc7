package org.pumpbench.hydraulics.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.CurvePoint;

/** The lines along which a value on a grid has one level, by marching squares. A cell with a NaN has none. */
public final class LevelLines {
    private final double[][] values;
    private final double level;

    /** The side of a cell from a node to the next column, or else to the next row. */
    private record Edge(int row, int column, boolean alongRow) {
        double start(double[][] grid) {
            return grid[row][column];
        }

        double end(double[][] grid) {
            return alongRow ? grid[row][column + 1] : grid[row + 1][column];
        }
    }

    private LevelLines(double[][] values, double level) {
        this.values = values;
        this.level = level;
    }

    /** The lines, for nodes at these coordinates. Each starts at its lower end. */
    public static List<List<CurvePoint>> of(double[][] xs, double[][] ys, double[][] values, double level) {
        List<List<CurvePoint>> lines = new ArrayList<>();
        for (List<Edge> path : new LevelLines(values, level).paths()) {
            List<CurvePoint> points = new ArrayList<>();
            for (Edge edge : path) {
                double share = (level - edge.start(values)) / (edge.end(values) - edge.start(values));
                points.add(new CurvePoint(
                        (1 - share) * edge.start(xs) + share * edge.end(xs),
                        (1 - share) * edge.start(ys) + share * edge.end(ys)));
            }
            if (points.get(0).value() > points.get(points.size() - 1).value()) {
                Collections.reverse(points);
            }
            lines.add(points);
        }
        return lines;
    }

    private List<List<Edge>> paths() {
        Map<Edge, List<Edge>> links = new LinkedHashMap<>();
        for (int i = 0; i + 1 < values.length; i++) {
            for (int j = 0; j + 1 < values[i].length; j++) {
                List<Edge> crossed = crossed(i, j);
                for (int k = 0; k < crossed.size(); k++) {
                    links.computeIfAbsent(crossed.get(k), edge -> new ArrayList<>())
                            .add(crossed.get(k ^ 1));
                }
            }
        }
        List<List<Edge>> paths = new ArrayList<>();
        // Open lines first, from an end; what is left are closed ones.
        for (Edge start : links.keySet().stream()
                .sorted(Comparator.comparingInt(edge -> links.get(edge).size()))
                .toList()) {
            List<Edge> path = new ArrayList<>(List.of(start));
            Edge at = start;
            while (!links.get(at).isEmpty()) {
                Edge next = links.get(at).remove(0);
                links.get(next).remove(at);
                path.add(next);
                at = next;
            }
            if (path.size() > 1) {
                paths.add(path);
            }
        }
        return paths;
    }

    private List<Edge> crossed(int i, int j) {
        if (Double.isNaN(values[i][j] + values[i][j + 1] + values[i + 1][j] + values[i + 1][j + 1])) {
            return List.of();
        }
        return Stream.of(
                        new Edge(i, j, true),
                        new Edge(i, j + 1, false),
                        new Edge(i + 1, j, true),
                        new Edge(i, j, false))
                .filter(edge -> edge.start(values) > level != edge.end(values) > level)
                .toList();
    }
}
