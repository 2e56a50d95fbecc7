package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.pumpbench.hydraulics.Solvers;

/**
 * A surface of revolution. Its profile is one stretch or several in a row, and never turns back from the direction of its chord.
 * In the map each circle about the axis stays a circle, whose radius grows along the profile.
 */
public final class Lathe extends Surface {
    /** The steps of a mesh round the axis. */
    static final double STEP = Math.toRadians(5);

    private static final double ON = 1e-7;
    private static final int ROWS = 14;

    private final Frame frame;
    private final List<Stretch> profile;
    private final Place chord;

    /** The length along a cylinder over which the radius in its map grows by the factor e. */
    private final double scale;

    /** The profile may run either way. The size is that of the whole body. */
    Lathe(Frame frame, List<Stretch> stretches, double size) {
        this.frame = frame;
        Place from = stretches.get(0).at(0);
        Place to = stretches.get(stretches.size() - 1).at(1);
        boolean upright = Math.abs(to.r() - from.r()) < ON;
        double way = Math.signum(upright ? to.z() - from.z() : to.r() - from.r()) / from.distance(to);
        chord = upright ? new Place(0, 1) : new Place(way * (to.r() - from.r()), way * (to.z() - from.z()));
        profile = way > 0
                ? List.copyOf(stretches)
                : IntStream.range(0, stretches.size())
                        .mapToObj(index ->
                                stretches.get(stretches.size() - 1 - index).part(1, 0))
                        .toList();
        scale = Math.max(from.r(), size / 6);
    }

    /** The point of it that lies across its chord from another. */
    public Vertex nearest(Vertex point) {
        Vertex local = frame.local(point);
        return frame.at(at(along(new Place(local.radius(), local.z()))), Math.atan2(local.y(), local.x()));
    }

    /** Its normal near a point. It points along the axis where the profile runs straight outwards. */
    public Vertex normal(Vertex point) {
        Vertex local = frame.local(point);
        double along = along(new Place(local.radius(), local.z()));
        Place before = at(along - 1e-3 * scale);
        Place after = at(along + 1e-3 * scale);
        return frame.at(new Place(before.z() - after.z(), after.r() - before.r()), Math.atan2(local.y(), local.x()))
                .minus(frame.origin())
                .unit();
    }

    Frame frame() {
        return frame;
    }

    /** Whether a stretch lies on it. A single plane or cylinder has no ends. */
    boolean holds(Stretch stretch) {
        boolean endless =
                profile.size() == 1 && (chord.r() == 0 || profile.get(0).isLevel());
        for (double share : new double[] {0, 0.5, 1}) {
            double along = along(stretch.at(share));
            boolean within = along > start(0) - ON
                    && along < along(profile.get(profile.size() - 1).at(1)) + ON;
            if (!endless && !within || at(along).distance(stretch.at(share)) > ON) {
                return false;
            }
        }
        return true;
    }

    /** The stretch that a face lies on, given its figure in the map. */
    Stretch stretchOf(Polygon figure) {
        // Only the corners are exact: the chords between them can cut a narrow ring off its stretch. Those of a disc
        // are all on its rim.
        DoubleSummaryStatistics radii = Stream.of(figure.getCoordinates())
                .mapToDouble(place -> Math.hypot(place.x, place.y))
                .summaryStatistics();
        boolean disc = figure.contains(figure.getFactory().createPoint(new Coordinate(0, 0)));
        double middle = ((disc ? 0 : radii.getMin()) + radii.getMax()) / 2;
        return chord.r() == 0
                ? profile.get(0)
                : profile.get(indexAt(middle + start(0) - profile.get(0).at(0).r()));
    }

    @Override
    Coordinate locate(Vertex point, Curve edge) {
        Vertex local = frame.local(point);
        double radius = local.radius();
        double factor = mapped(along(new Place(radius, local.z()))) / radius;
        return new Coordinate(factor * local.x(), factor * local.y());
    }

    @Override
    List<Curve> seams(List<Curve> edges) {
        List<Curve> seams = new ArrayList<>();
        List<Stretch> used = used(edges);
        for (int index = 0; index < used.size(); index++) {
            Stretch stretch = used.get(index);
            for (double angle : new double[] {0, Math.PI}) {
                if (!stretch.isLevel()) {
                    seams.add(new Curve(share -> frame.at(stretch.at(share), angle), stretch.straight() ? 1 : ROWS));
                }
                if (index > 0 && !(stretch.isLevel() && used.get(index - 1).isLevel())) {
                    seams.add(Curve.arc(frame, stretch.at(0), angle, angle + Math.PI, STEP));
                }
            }
        }
        return seams;
    }

    @Override
    Map<Coordinate, Vertex> lattice(List<Curve> edges) {
        Map<Coordinate, Vertex> inner = new LinkedHashMap<>();
        for (Stretch stretch : used(edges)) {
            double growth = Math.log(mapped(along(stretch.at(1))) / mapped(along(stretch.at(0))));
            int rows = stretch.isLevel() ? 0 : stretch.straight() ? (int) Math.min(ROWS, growth / (3 * STEP)) : ROWS;
            for (int row = 1; row < rows; row++) {
                Place place = stretch.at((double) row / rows);
                double radius = mapped(along(place));
                for (int step = 0; step * STEP < 2 * Math.PI - 1e-9; step++) {
                    inner.put(
                            new Coordinate(radius * Math.cos(step * STEP), radius * Math.sin(step * STEP)),
                            frame.at(place, step * STEP));
                }
            }
        }
        return inner;
    }

    /** Its profile; that of a cylinder reaches as far as its edges do. */
    private List<Stretch> used(List<Curve> edges) {
        if (chord.r() > 0) {
            return profile;
        }
        DoubleSummaryStatistics heights = edges.stream()
                .flatMap(edge -> edge.points().stream())
                .mapToDouble(point -> frame.local(point).z())
                .summaryStatistics();
        double beyond = 0.01 * scale;
        return List.of(Stretch.line(at(heights.getMin() - beyond), at(heights.getMax() + beyond)));
    }

    private double mapped(double along) {
        return chord.r() == 0
                ? scale * Math.exp((along - start(0)) / scale)
                : along - start(0) + profile.get(0).at(0).r();
    }

    private double along(Place place) {
        return place.r() * chord.r() + place.z() * chord.z();
    }

    private double start(int index) {
        return along(profile.get(index).at(0));
    }

    private int indexAt(double along) {
        int index = profile.size() - 1;
        while (index > 0 && along < start(index)) {
            index--;
        }
        return index;
    }

    private Place at(double along) {
        Stretch stretch = profile.get(indexAt(along));
        double from = along(stretch.at(0));
        double share = (along - from) / (along(stretch.at(1)) - from);
        if (stretch.straight()) {
            return stretch.at(share);
        }
        return stretch.at(
                share <= 1e-12 || share >= 1 - 1e-12
                        ? Math.max(0, Math.min(1, share))
                        : Solvers.root(other -> along(stretch.at(other)) - along, 0, 1));
    }
}
