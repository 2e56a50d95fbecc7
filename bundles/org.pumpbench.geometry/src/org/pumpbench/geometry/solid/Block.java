package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A cube, bent into shape. Its mesh is for the simulation, whose surfaces may cross each other. */
public final class Block {
    private final Shape shape;
    private final int[] steps;
    private final boolean mirrored;
    /** Where each place of the unit cube goes. Only places on its surface are asked for. */
    public interface Shape {
        /** All three run from 0 to 1. */
        Vertex at(double along, double across, double up);
    }
    /** A face of the cube. */
    public enum Side {
        START,
        END,
        LEFT,
        RIGHT,
        FLOOR,
        ROOF
    }
    /** Its mesh takes twice so many steps in each direction. */
    public Block(Shape shape, int along, int across, int up) {
        this.shape = shape;
        steps = new int[] {along, across, up};
        mirrored =
                mesh(EnumSet.allOf(Side.class), new int[] {along, 2, 1}, false).volume() < 0;
    }

    private Block(Block like, Shape shape) {
        this.shape = shape;
        steps = like.steps;
        mirrored = like.mirrored;
    }
    /** A copy, turned about the z axis. */
    public Block turned(double angle) {
        return new Block(
                this, (along, across, up) -> shape.at(along, across, up).turned(angle));
    }
    /** Its mirror image in the plane at a height. */
    public Block mirrored(double z) {
        return new Block(
                (along, across, up) -> {
                    Vertex place = shape.at(along, across, up);
                    return place.at(2 * z - place.z());
                },
                steps[0],
                steps[1],
                steps[2]);
    }

    /** All its faces. */
    public Mesh mesh() {
        return mesh(EnumSet.allOf(Side.class));
    }
    /** Only some of its faces. */
    public Mesh mesh(Set<Side> sides) {
        return mesh(sides, IntStream.of(steps).map(count -> 2 * count).toArray(), mirrored);
    }

    private Mesh mesh(Set<Side> sides, int[] counts, boolean inverted) {
        List<Mesh.Facet> facets = new ArrayList<>();
        for (Side side : sides) {
            List<List<Vertex>> rows = grid(side, counts, inverted);
            for (int row = 1; row < rows.size(); row++) {
                List<Vertex> before = rows.get(row - 1);
                List<Vertex> after = rows.get(row);
                for (int at = 1; at < after.size(); at++) {
                    Mesh.addQuad(facets, before.get(at - 1), after.get(at - 1), after.get(at), before.get(at));
                }
            }
        }
        return new Mesh(facets);
    }
    /** In the order that makes the normal point outwards. */
    private List<List<Vertex>> grid(Side side, int[] counts, boolean inverted) {
        int fixed = side.ordinal() / 2;
        int end = side.ordinal() % 2;
        int first = (fixed + (end == 1 != inverted ? 1 : 2)) % 3;
        int second = 3 - fixed - first;
        return IntStream.rangeClosed(0, counts[first])
                .mapToObj(row -> IntStream.rangeClosed(0, counts[second])
                        .mapToObj(column -> {
                            double[] at = new double[3];
                            at[fixed] = end;
                            at[first] = (double) row / counts[first];
                            at[second] = (double) column / counts[second];
                            return shape.at(at[0], at[1], at[2]);
                        })
                        .toList())
                .toList();
    }
}
