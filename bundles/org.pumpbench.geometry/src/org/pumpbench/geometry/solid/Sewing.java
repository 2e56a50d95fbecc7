package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Cuts the curves of a {@link Shell} at every corner that lies on them, and makes one edge of the pieces that then coincide. */
final class Sewing {
    /** Points that are closer than this share of the solid's size are one, in each attempt. */
    private static final double[] SAME = {1e-4, 0.5e-4, 1.7e-4, 0.3e-4};

    private final int fine;

    private final double same;
    private final Map<Surface, List<Shell.Use>> uses = new LinkedHashMap<>();

    /** By their x, so that those near a point are found at once. */
    private final NavigableMap<Double, List<Vertex>> corners = new TreeMap<>();

    private final Map<Set<Vertex>, List<Edge>> edges = new HashMap<>();
    private final Map<Curve, List<Face.Step>> pieces = new HashMap<>();

    Sewing(Map<Surface, List<Shell.Use>> given, double size, int attempt) {
        same = SAME[attempt % SAME.length] * size;
        fine = 1 + attempt * attempt / 2 + attempt;
        given.forEach((surface, edgesOnIt) -> {
            List<Shell.Use> all = new ArrayList<>(edgesOnIt);
            surface.seams(edgesOnIt.stream().map(Shell.Use::curve).toList())
                    .forEach(seam -> all.add(new Shell.Use(seam, 0, false)));
            uses.put(surface, all);
        });
    }

    List<Face> faces() throws Unsound {
        // Circles and lines come first, so that corners lie on them exactly.
        for (boolean patches : new boolean[] {false, true}) {
            uses.forEach((surface, all) -> all.stream()
                    .filter(use -> (surface instanceof Patch) == patches)
                    .forEach(use -> {
                        corner(use.curve().points().get(0));
                        corner(use.curve().points().get(use.curve().steps()));
                    }));
        }
        for (Map.Entry<Surface, List<Shell.Use>> entry : uses.entrySet()) {
            if (!(entry.getKey() instanceof Patch)) {
                Crossings.on(entry.getKey(), entry.getValue(), same).forEach(this::corner);
            }
        }
        List<Face> faces = new ArrayList<>();
        for (Map.Entry<Surface, List<Shell.Use>> entry : uses.entrySet()) {
            Regions regions = new Regions(entry.getKey(), same);
            for (Shell.Use use : entry.getValue()) {
                pieces.computeIfAbsent(use.curve(), this::cut).forEach(step -> regions.add(step, use));
            }
            faces.addAll(regions.faces());
        }
        return faces;
    }

    private Vertex corner(Vertex point) {
        Vertex nearest = point;
        double least = same;
        for (List<Vertex> known :
                corners.subMap(point.x() - same, point.x() + same).values()) {
            for (Vertex corner : known) {
                if (corner.distance(point) < least) {
                    least = corner.distance(point);
                    nearest = corner;
                }
            }
        }
        if (least == same) {
            corners.computeIfAbsent(point.x(), x -> new ArrayList<>()).add(point);
        }
        return nearest;
    }

    private List<Face.Step> cut(Curve curve) {
        NavigableMap<Double, Vertex> stops = new TreeMap<>();
        Vertex first = corner(curve.points().get(0));
        Vertex last = corner(curve.points().get(curve.steps()));
        for (List<Vertex> known : corners.values()) {
            for (Vertex corner : known) {
                double share = curve.passes(corner, same);
                if (share > 0 && share < 1 && !corner.equals(first) && !corner.equals(last)) {
                    stops.put(share, corner);
                }
            }
        }
        stops.put(1.0, last);
        List<Face.Step> steps = new ArrayList<>();
        Map.Entry<Double, Vertex> from = Map.entry(0.0, first);
        for (Map.Entry<Double, Vertex> to : stops.entrySet()) {
            if (!from.getValue().equals(to.getValue())) {
                steps.add(step(curve, from, to));
            }
            from = to;
        }
        return steps;
    }

    private Face.Step step(Curve curve, Map.Entry<Double, Vertex> from, Map.Entry<Double, Vertex> to) {
        List<Edge> between = edges.computeIfAbsent(Set.of(from.getValue(), to.getValue()), ends -> new ArrayList<>());
        Vertex middle = curve.at((from.getKey() + to.getKey()) / 2);
        for (Edge known : between) {
            if (known.passes(middle, 2 * same)) {
                return new Face.Step(known, known.from().equals(from.getValue()));
            }
        }
        Edge added = new Edge(curve, fine, from.getKey(), to.getKey(), from.getValue(), to.getValue());
        between.add(added);
        return new Face.Step(added, true);
    }
}
