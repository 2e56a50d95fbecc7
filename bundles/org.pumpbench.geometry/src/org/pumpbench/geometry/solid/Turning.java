package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The surfaces of revolution that a {@link Shell} has about one axis. Pieces that touch on one of them are joined there. */
public final class Turning {
    private final Shell shell;
    private final Frame frame;
    private final double step;
    private final List<Lathe> surfaces = new ArrayList<>();

    /** The step is that of a mesh round the axis. */
    Turning(Shell shell, Frame frame, double step) {
        this.shell = shell;
        this.frame = frame;
        this.step = step;
    }

    /** Names several stretches in a row as one surface, so that a blade can stand across their corners. */
    public Lathe wall(Outline profile) {
        Lathe wall = new Lathe(frame, profile.stretches(), shell.size());
        surfaces.add(wall);
        return wall;
    }

    /** The surface that a stretch lies on. */
    public Lathe holding(Stretch stretch) {
        for (Lathe surface : surfaces) {
            if (surface.holds(stretch)) {
                return surface;
            }
        }
        Lathe added = new Lathe(frame, List.of(stretch), shell.size());
        surfaces.add(added);
        return added;
    }

    /** The plane at a height, where it runs between two radii. */
    public Lathe level(double z, double from, double to) {
        return holding(Stretch.line(new Place(from, z), new Place(to, z)));
    }

    /** The cylinder with a radius. */
    public Lathe cylinder(double radius) {
        return holding(Stretch.line(new Place(radius, -shell.size()), new Place(radius, shell.size())));
    }

    /** Adds what an outline sweeps for a sign of +1, and takes it away for −1. */
    public void add(Outline outline, int sign) throws Unsound {
        Stream<Place> places = Stream.concat(
                Stream.of(outline.stretches().get(0).at(0)),
                outline.stretches().stream()
                        .flatMap(stretch -> stretch.places().stream().skip(1)));
        Coordinate[] corners = places.map(
                        place -> new Coordinate(Math.rint(1e7 * place.r()), Math.rint(1e7 * place.z())))
                .toArray(Coordinate[]::new);
        if (!new GeometryFactory().createLineString(corners).isSimple()) {
            throw new Unsound("two walls of its section cross each other");
        }
        for (Stretch stretch : outline.stretches()) {
            Lathe surface = holding(stretch);
            circle(surface, stretch.at(0), sign);
            circle(surface, stretch.at(1), -sign);
        }
    }

    /** Makes a circle an edge of one of its surfaces: anticlockwise about the axis for a sign of +1. */
    public void circle(Lathe surface, Place place, int sign) {
        if (place.r() > 0) {
            halves(place).forEach(half -> shell.edge(surface, half, sign));
        }
    }

    /** Takes away a hole along its axis, between two surfaces. */
    public void drill(double radius, Shell.End from, Shell.End to) {
        Lathe wall = cylinder(radius);
        halves(new Place(radius, 0)).forEach(half -> shell.side(half, wall, from, to, -1));
    }

    private List<Curve> halves(Place place) {
        return List.of(Curve.arc(frame, place, 0, Math.PI, step), Curve.arc(frame, place, Math.PI, 2 * Math.PI, step));
    }
}
