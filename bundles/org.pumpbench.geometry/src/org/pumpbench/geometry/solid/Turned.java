package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A body of revolution about the z axis, with a bore and holes. Each hole must go through just two stretches of the profile. */
public final class Turned extends Body {
    private static final int STEPS_OF_HALF_A_HOLE = 16;
    private final List<Stretch> stretches = new ArrayList<>();
    private final Bore bore;
    private final Holes holes;
    /** A plain one. */
    public Turned(Outline profile) {
        this(profile, Bore.NONE, Holes.NONE);
    }
    /** The bore needs a profile that starts and ends on the axis. */
    public Turned(Outline profile, Bore bore, Holes holes) {
        this.bore = bore;
        this.holes = holes;
        for (Stretch stretch : profile.stretches()) {
            if (stretch.touchesAxis() && holes.pierce(stretch)) {
                // So that one face has the bore, and another the holes.
                double share = stretch.shareAt((bore.reach() + holes.pitch() - holes.radius()) / 2);
                stretches.addAll(List.of(stretch.part(0, share), stretch.part(share, 1)));
            } else {
                stretches.add(stretch);
            }
        }
    }

    @Override
    public Mesh mesh() {
        return new TurnedMesh(stretches, bore, holes).mesh();
    }
    /** Each face is cut in two between the holes, so that none has a seam. */
    @Override
    List<Face> faces() {
        int count = holes.count();
        double start = holes.phase() + Math.PI / Math.max(2, count);
        double[] cuts = {start, start + (count < 2 ? Math.PI : 2 * Math.PI * (count / 2) / count), start + 2 * Math.PI};
        List<Face> faces = new ArrayList<>();
        double front = stretches.get(stretches.size() - 1).at(1).z();
        for (Stretch stretch : stretches) {
            if (stretch.touchesAxis()) {
                faces.add(disc(stretch, cuts, front));
            } else {
                faces.add(band(stretch, cuts[0], cuts[1]));
                faces.add(band(stretch, cuts[1], cuts[2]));
            }
        }
        if (bore.radius() > 0) {
            faces.addAll(bore.faces(stretches.get(0).at(0).z(), front));
        }
        List<Stretch> pierced = stretches.stream().filter(holes::pierce).toList();
        for (int hole = 0; hole < count; hole++) {
            Face.Surface drill = new Face.Cylinder(Vertex.polar(holes.pitch(), holes.angle(hole), 0), holes.radius());
            for (int half = 0; half < 2; half++) {
                faces.add(Face.wall(
                        drill,
                        rim(pierced.get(0), hole).get(half),
                        rim(pierced.get(1), hole).get(half)));
            }
        }
        return faces;
    }

    private Face disc(Stretch stretch, double[] cuts, double front) {
        boolean back = stretch.runsOutwards();
        Place rim = stretch.at(back ? 1 : 0);
        List<Edge> outer = List.of(
                new Edge.Arc(rim.r(), rim.z(), cuts[0], cuts[1]), new Edge.Arc(rim.r(), rim.z(), cuts[1], cuts[2]));
        List<List<Edge>> loops = new ArrayList<>();
        loops.add(back ? Edge.reversed(outer) : outer);
        if (bore.radius() > 0) {
            loops.add(back ? bore.outline(true, rim.z()) : Edge.reversed(bore.outline(!bore.isBlind(front), rim.z())));
        }
        return Face.level(rim.z(), back ? -1 : 1, loops);
    }

    private Face band(Stretch stretch, double from, double to) {
        Place start = stretch.at(0);
        Place end = stretch.at(1);
        List<List<Edge>> loops = new ArrayList<>();
        loops.add(List.of(
                new Edge.Arc(start.r(), start.z(), from, to),
                new Edge.Through(meridian(stretch, to)),
                new Edge.Arc(end.r(), end.z(), to, from),
                new Edge.Through(meridian(stretch, from)).reversed()));
        for (int hole = 1; holes.pierce(stretch) && hole <= holes.count(); hole++) {
            if (holes.angle(hole) > from && holes.angle(hole) < to) {
                loops.add(stretch.runsOutwards() ? rim(stretch, hole) : Edge.reversed(rim(stretch, hole)));
            }
        }
        if (stretch.straight() && Math.abs(start.z() - end.z()) < 1e-10) {
            return Face.level(start.z(), stretch.runsOutwards() ? -1 : 1, loops);
        }
        return stretch.straight() && Math.abs(start.r() - end.r()) < 1e-10
                ? new Face(new Face.Cylinder(new Vertex(0, 0, 0), start.r()), end.z() > start.z(), loops)
                : new Face(new Face.Revolved(meridian(stretch, from)), true, loops);
    }

    private static List<Vertex> meridian(Stretch stretch, double angle) {
        return stretch.places().stream().map(place -> place.at(angle)).toList();
    }
    /** Where a hole comes out, in two halves, anticlockwise seen from above. */
    private List<Edge> rim(Stretch stretch, int hole) {
        Vertex centre = Vertex.polar(holes.pitch(), holes.angle(hole), 0);
        List<Vertex> around = IntStream.rangeClosed(0, 2 * STEPS_OF_HALF_A_HOLE)
                .mapToObj(step -> centre.plus(
                        Vertex.polar(holes.radius(), holes.angle(hole) + Math.PI * step / STEPS_OF_HALF_A_HOLE, 0)))
                .map(point -> point.at(stretch.height(point.radius())))
                .toList();
        return List.of(
                new Edge.Through(around.subList(0, STEPS_OF_HALF_A_HOLE + 1)),
                new Edge.Through(around.subList(STEPS_OF_HALF_A_HOLE, around.size())));
    }
}
