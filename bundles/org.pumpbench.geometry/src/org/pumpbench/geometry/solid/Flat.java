package org.pumpbench.geometry.solid;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** The plane through the origin of a frame, across its axis. */
public final class Flat extends Surface {
    private final Frame frame;

    /** Through a point, with a normal of any length. */
    public Flat(Vertex point, Vertex normal) {
        frame = Frame.along(point, normal);
    }

    Frame frame() {
        return frame;
    }

    @Override
    Coordinate locate(Vertex point, Curve edge) {
        Vertex local = frame.local(point);
        return new Coordinate(local.x(), local.y());
    }

    @Override
    Map<Coordinate, Vertex> lattice(List<Curve> edges) {
        return Map.of();
    }
}
