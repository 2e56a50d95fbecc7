package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;

/**
 * The channel between two twisted blades. A sphere must cross each surface of one share of the blades' length, so the
 * least of the largest spheres that fit on them is the free passage.
 */
final class TwistedChannel {
    private static final int STATIONS = 24;
    private static final int STRIPS = 4;
    private static final int ROUNDS = 10;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    /** Within this share of the narrowest width, it is the shrouds that hold the sphere. */
    private static final double SAME = 0.98;

    private final CurvedShape shape;
    private final double pitch;
    private final List<Piece> camber = new ArrayList<>();
    private final List<List<Place>> walls;
    /** A sphere that fits. */
    record Ball(Vertex centre, double radius) {}
    /** A triangle in a ball, by which most are passed over. */
    private record Piece(Mesh.Facet facet, Vertex centre, double reach) {
        static Piece of(Vertex a, Vertex b, Vertex c) {
            Vertex centre = a.plus(b).plus(c).times(1.0 / 3);
            return new Piece(
                    new Mesh.Facet(a, b, c),
                    centre,
                    Stream.of(a, b, c)
                            .mapToDouble(corner -> corner.minus(centre).length())
                            .max()
                            .orElseThrow());
        }
    }

    TwistedChannel(CurvedShape shape) {
        this.shape = shape;
        pitch = 2 * Math.PI / shape.sizes().blades();
        walls = List.of(
                shape.contour().hub().stretch().places(),
                shape.contour().shroud().stretch().places());
        int rows = 2 * STATIONS;
        List<List<Vertex>> grid = IntStream.rangeClosed(0, rows)
                .mapToObj(row -> IntStream.rangeClosed(0, STRIPS)
                        .mapToObj(strip -> shape.blade().camber((double) row / rows, (double) strip / STRIPS))
                        .toList())
                .toList();
        for (int row = 0; row < rows; row++) {
            for (int strip = 0; strip < STRIPS; strip++) {
                camber.add(Piece.of(
                        grid.get(row).get(strip),
                        grid.get(row + 1).get(strip),
                        grid.get(row + 1).get(strip + 1)));
                camber.add(Piece.of(
                        grid.get(row).get(strip),
                        grid.get(row + 1).get(strip + 1),
                        grid.get(row).get(strip + 1)));
            }
        }
    }

    FreePassage passage() {
        double eye =
                shape.sizes().radius(Dimension.EYE_DIAMETER) - shape.sizes().radius(Dimension.HUB_DIAMETER);
        double shrouds = shape.contour().narrowest();
        double blades = Math.min(eye, 2 * throat().radius());
        return new FreePassage(
                eye, shrouds, blades > SAME * shrouds ? Math.min(eye, Math.max(blades, shrouds)) : blades);
    }

    Ball throat() {
        return IntStream.rangeClosed(0, STATIONS)
                .mapToObj(station -> largest((double) station / STATIONS))
                .min(Comparator.comparingDouble(Ball::radius))
                .orElseThrow();
    }
    /** By golden sections from hub to shroud. */
    private Ball largest(double share) {
        double from = 0;
        double to = 1;
        Ball low = midway(share, 1 - GOLDEN);
        Ball high = midway(share, GOLDEN);
        for (int round = 0; round < ROUNDS; round++) {
            if (low.radius() > high.radius()) {
                to = from + GOLDEN * (to - from);
                high = low;
                low = midway(share, to - GOLDEN * (to - from));
            } else {
                from = to - GOLDEN * (to - from);
                low = high;
                high = midway(share, from + GOLDEN * (to - from));
            }
        }
        return low.radius() > high.radius() ? low : high;
    }
    /** As far from one blade as from the next. */
    private Ball midway(double share, double span) {
        Vertex start = shape.blade().camber(share, span);
        double turn = pitch / 2;
        Vertex centre = start;
        double room = 0;
        for (int round = 0; round < 3; round++) {

            centre = start.turned(turn);
            double behind = toCamber(centre);
            double ahead = toCamber(centre.turned(-pitch));
            room = (behind + ahead) / 2;
            // Both distances are nearly linear in the turn.
            turn = Math.max(
                    0.1 * pitch,
                    Math.min(0.9 * pitch, turn + (ahead - behind) / (behind / turn + ahead / (pitch - turn))));
        }
        return new Ball(
                centre,
                Math.min(
                        room - shape.sizes().of(Dimension.BLADE_THICKNESS) / 2,
                        toWalls(new Place(start.radius(), start.z()))));
    }

    private double toCamber(Vertex from) {
        double least = Double.MAX_VALUE;
        for (Piece piece : camber) {
            least = Math.min(least, piece.centre().minus(from).length());
        }
        for (Piece piece : camber) {
            if (piece.centre().minus(from).length() - piece.reach() < least) {
                least = Math.min(least, piece.facet().distance(from));
            }
        }
        return least;
    }

    private double toWalls(Place from) {
        return walls.stream()
                .mapToDouble(wall -> Plane.line(wall).distance(Plane.point(new Drawing.Spot(from.r(), from.z()))))
                .min()
                .orElseThrow();
    }
}
