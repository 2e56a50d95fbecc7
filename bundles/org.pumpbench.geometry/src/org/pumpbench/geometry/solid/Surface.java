package org.pumpbench.geometry.solid;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** What faces lie on. Each has a flat map of itself, in which its faces are found and cut into triangles. */
public abstract sealed class Surface permits Flat, Lathe, Patch {

    /** Where a point of one of its edges lies in the map. */
    abstract Coordinate locate(Vertex point, Curve edge);

    /** The points that a mesh needs inside its faces, by their places in the map. */
    abstract Map<Coordinate, Vertex> lattice(List<Curve> edges);

    /** Lines that divide it, so that no face goes round its axis or over a corner of its profile. */
    List<Curve> seams(List<Curve> edges) {
        return List.of();
    }
}
