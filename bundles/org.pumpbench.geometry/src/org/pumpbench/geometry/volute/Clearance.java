package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Vertex;

/** How far points lie inside the faces of a {@link Scroll}. */
final class Clearance {
    private final List<Strip> strips = new ArrayList<>();

    /** A few facets between two rows of a patch, with a ball round them all. */
    private record Strip(List<Mesh.Facet> facets, Vertex centre, double reach) {}

    Clearance(List<Patch> patches) {
        for (Patch patch : patches) {
            List<List<Vertex>> rows = patch.rows();
            for (int row = 1; row < rows.size(); row++) {
                List<Vertex> before = rows.get(row - 1);
                List<Vertex> after = rows.get(row);
                for (int start = 0; start < after.size() - 1; start += 2) {
                    List<Mesh.Facet> facets = new ArrayList<>();
                    for (int at = start + 1; at <= Math.min(start + 2, after.size() - 1); at++) {
                        Mesh.addQuad(facets, before.get(at - 1), before.get(at), after.get(at), after.get(at - 1));
                    }
                    Vertex centre = before.get(start + 1).towards(after.get(start + 1), 0.5);
                    strips.add(new Strip(
                            facets,
                            centre,
                            facets.stream()
                                    .flatMap(facet -> facet.corners().stream())
                                    .mapToDouble(centre::distance)
                                    .max()
                                    .orElseThrow()));
                }
            }
        }
    }

    /** The least distance of some points from the faces, up to a limit. It is negative if one is outside. */
    double least(List<Vertex> points, double limit) {
        Strip[] all = strips.toArray(Strip[]::new);
        return points.parallelStream()
                .mapToDouble(point -> of(point, limit, all))
                .min()
                .orElseThrow();
    }

    private static double of(Vertex point, double limit, Strip[] all) {
        double least = limit;
        double sign = 1;
        for (Strip strip : all) {
            if (Math.abs(strip.centre.x() - point.x()) - strip.reach >= least
                    || strip.centre.distance(point) - strip.reach >= least) {
                continue;
            }
            for (Mesh.Facet facet : strip.facets) {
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
