package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Vertex;

/** How far points lie inside the faces of a {@link Scroll}. */
final class Clearance {
    private final List<Mesh.Facet> facets = new ArrayList<>();

    /** For each facet, a ball round it. */
    private final Vertex[] centres;

    private final double[] reaches;

    Clearance(List<Patch> patches) {
        for (Patch patch : patches) {
            List<List<Vertex>> rows = patch.rows();
            for (int row = 1; row < rows.size(); row++) {
                List<Vertex> before = rows.get(row - 1);
                List<Vertex> after = rows.get(row);
                for (int at = 1; at < after.size(); at++) {
                    Mesh.addQuad(facets, before.get(at - 1), before.get(at), after.get(at), after.get(at - 1));
                }
            }
        }
        centres = facets.stream().map(facet -> facet.a().towards(facet.b().towards(facet.c(), 0.5), 0.5)).toArray(Vertex[]::new);
        reaches = IntStream.range(0, centres.length)
                .mapToDouble(index -> facets.get(index).corners().stream().mapToDouble(centres[index]::distance).max().orElseThrow())
                .toArray();
    }

    /** The distance to the nearest face, up to a limit. It is negative for a point outside. */
    double of(Vertex point, double limit) {
        double least = limit;
        double sign = 1;
        for (int index = 0; index < centres.length; index++) {
            if (centres[index].distance(point) - reaches[index] < least) {
                Mesh.Facet facet = facets.get(index);
                double distance = facet.distance(point);
                if (distance < least) {
                    least = distance;
                    // Beside the edge of a face, its normal tells nothing.
                    sign = point.minus(facet.a()).dot(facet.normal()) > 0.9 * distance ? -1 : 1;
                }
            }
        }
        return sign * least;
    }
}
