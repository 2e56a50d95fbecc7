package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Vertex;

/**
 * The fillet between a blade and one wall, as a circular arc in each section across the blade's foot.
 *
 * @param span where the wall is on the blade's skin
 * @param inwards +1 if the skin's span grows away from the wall, and else −1
 * @param room the distance from a point of the foot to where the wall ends or has a hole. The fillet runs out before that
 */
record Fillet(Lathe wall, double span, int inwards, double radius, ToDoubleFunction<Vertex> room) {
    static final int STEPS = 6;

    /** The most that it takes of the blade's height. */
    private static final double HIGHEST = 0.35;

    /** It meets the wall at this slope, about 4°. At none, the two faces could cut each other within the tolerance. */
    private static final double SLOPE = 0.07;

    /** Keeps the arc short where the blade leans far over the wall. */
    private static final double LEAN = 0.5;

    /** From the wall to the blade, and the span at which it ends there. */
    record Arc(List<Vertex> points, double span) {}

    /** At a line on the skin, given its neighbours on both sides. */
    Arc at(DoubleFunction<Vertex> before, DoubleFunction<Vertex> line, DoubleFunction<Vertex> after) {
        Vertex onSkin = line.apply(span);
        Vertex corner = wall.nearest(onSkin);
        if (radius == 0) {
            return new Arc(List.of(corner), span);
        }
        Vertex along = after.apply(span)
                .minus(onSkin)
                .unit()
                .plus(onSkin.minus(before.apply(span)).unit())
                .unit();
        Vertex aside = along.cross(wall.normal(corner)).unit();
        Vertex perSpan = line.apply(span + 0.05 * inwards).minus(onSkin).times(20);
        Vertex up = perSpan.minus(along.times(perSpan.dot(along)));
        double cosine = LEAN * Math.tanh(up.unit().dot(aside) / LEAN);
        double length = radius * Math.sqrt((1 + cosine) / (1 - cosine));
        double share = Math.min(HIGHEST, length / up.length());
        double free = Math.max(0, Math.min(1, room.applyAsDouble(corner) / (2.2 * length)));
        double grown = free * free * (3 - 2 * free);

        Vertex foot = wall.nearest(corner.plus(aside.times(grown * length)));
        Vertex top = line.apply(span + inwards * share);
        Vertex normal = wall.normal(foot).times(inwards);
        double lift = (SLOPE * foot.distance(corner) + foot.minus(corner).dot(normal))
                / top.minus(corner).dot(normal);
        Vertex handle = corner.towards(top, Math.min(0.5, Math.max(0, lift) + Math.pow(1 - grown, 2) / 2));
        double weight = Math.sqrt((1 - cosine) / 2);
        List<Vertex> points = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double t = (double) step / STEPS;
            double middle = 2 * weight * t * (1 - t);
            points.add(foot.times((1 - t) * (1 - t))
                    .plus(handle.times(middle))
                    .plus(top.times(t * t))
                    .times(1 / ((1 - t) * (1 - t) + middle + t * t)));
        }
        return new Arc(points, span + inwards * share);
    }
}
