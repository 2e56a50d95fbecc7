package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;

/**
 * A body as it is handed out.
 *
 * @param scale by which a pattern is larger than the body; 1 for a finished part
 * @param findings what its reader should know
 */
public record Solid(Body body, double scale, List<Finding> findings) {

    /** One try at a body. */
    public interface Attempt {
        /** The number counts from 0. */
        Body make(int number) throws Unsound;
    }

    /** The first of some tries that succeeds. Otherwise it fails as the first did. */
    public static Body first(int tries, Attempt attempt) throws Unsound {
        List<Unsound> failures = new ArrayList<>();
        for (int number = 0; number < tries; number++) {
            try {
                return attempt.make(number);
            } catch (Unsound unsound) {
                failures.add(unsound);
            }
        }
        throw failures.get(0);
    }

    /** With more findings, which come first. */
    public Solid with(List<Finding> more) {
        return new Solid(
                body, scale, Stream.concat(more.stream(), findings.stream()).toList());
    }

    /** Its surface in triangles, at its scale. */
    public Mesh mesh() {
        return scale == 1 ? body.mesh() : body.mesh().scaled(scale);
    }
}
