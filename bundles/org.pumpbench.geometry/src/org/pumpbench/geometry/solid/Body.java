package org.pumpbench.geometry.solid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One closed solid, as faces on exact surfaces. Its mesh has the same edges. */
public final class Body {
    private final List<Face> faces;
    private final Mesh mesh;

    /** Refuses faces that do not close, or that fall into several solids. Their triangles must be watertight too. */
    Body(List<Face> faces) throws Unsound {
        this.faces = faces;
        Map<Face.Step, Integer> owners = new HashMap<>();
        for (int index = 0; index < faces.size(); index++) {
            for (Face.Step step : steps(index)) {
                if (owners.put(step, index) != null) {
                    throw new Unsound("two of its parts only just touch");
                }
            }
        }
        Set<Integer> reached = new HashSet<>(Set.of(0));
        Deque<Integer> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (Face.Step step : steps(open.pop())) {
                int neighbour = owners.getOrDefault(new Face.Step(step.edge(), !step.forwards()), -1);
                if (neighbour < 0) {
                    throw new Unsound("two of its edges only just touch, so that its faces do not close");
                }
                if (reached.add(neighbour)) {
                    open.push(neighbour);
                }
            }
        }
        if (reached.size() < faces.size()) {
            throw new Unsound("it falls into several pieces");
        }
        try {
            mesh = new Mesh(faces.parallelStream().map(Face::facets).toList().stream()
                    .<Mesh.Facet>flatMap(List::stream)
                    .toList());
        } catch (IllegalStateException degenerate) {
            throw new Unsound("one of its faces is too narrow");
        }
        if (!mesh.isOneSolid()) {
            throw new Unsound("one of its faces is too narrow");
        }
    }

    /** Its surface in triangles. */
    public Mesh mesh() {
        return mesh;
    }

    List<Face> faces() {
        return faces;
    }

    private List<Face.Step> steps(int face) {
        return faces.get(face).loops().stream().flatMap(List::stream).toList();
    }
}
