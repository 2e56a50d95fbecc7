package org.pumpbench.geometry.solid;

import java.util.List;

/** One closed solid. */
public abstract sealed class Body permits Block, Turned {
    /** Its surface in triangles. */
    public abstract Mesh mesh();

    abstract List<Face> faces();
}
