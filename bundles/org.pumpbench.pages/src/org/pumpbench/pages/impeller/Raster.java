package org.pumpbench.pages.impeller;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Vertex;

/** Shades a {@link Scene} into pixels with a depth buffer, on the processor alone. */
final class Raster {
    private static final int METAL = 0xA9BBCB;
    private static final int CASING = 0x6FA8D6;
    private static final int CUT_OFF = 0xF09A55;
    private static final int SPHERE = 0x3DBE92;
    private static final int[] CHANNELS = {0xFF0000, 0xFF00, 0xFF};

    /** The light comes from the upper left, in front. */
    private static final Vertex LIGHT = new Vertex(-0.35, 0.5, 0.792);

    private final int width;
    private final int height;
    private final Pose pose;
    private final Vertex axis;
    private final double scale;
    private final int[] pixels;
    private final float[] depths;

    /**
     * How the scene is seen.
     *
     * @param turn about the impeller's axis
     * @param tilt of that axis, from pointing at the viewer
     */
    record Pose(double turn, double tilt, double zoom) {
        Vertex apply(Vertex vertex) {
            double y = vertex.x() * Math.sin(turn) + vertex.y() * Math.cos(turn);
            return new Vertex(
                    vertex.x() * Math.cos(turn) - vertex.y() * Math.sin(turn),
                    y * Math.cos(tilt) + vertex.z() * Math.sin(tilt),
                    vertex.z() * Math.cos(tilt) - y * Math.sin(tilt));
        }
    }

    private Raster(int width, int height, Pose pose, Vertex axis, int background) {
        this.axis = axis;
        this.width = width;
        this.height = height;
        this.pose = pose;
        this.scale = 0.49 * pose.zoom() * Math.min(width, height);
        this.pixels = new int[width * height];
        this.depths = new float[width * height];
        Arrays.fill(pixels, background);
        Arrays.fill(depths, -2);
    }

    /** Rows of 0xRRGGBB, from the top. */
    static int[] render(Scene scene, Pose pose, int width, int height, int background) {
        Raster raster = new Raster(width, height, pose, scene.axis(), background);
        // The casing is only a skin, which is seen from both sides.
        scene.casing()
                .forEach(facet -> Stream.of(facet, new Mesh.Facet(facet.a(), facet.c(), facet.b()))
                        .forEach(side -> raster.fill(side, CASING, Double.POSITIVE_INFINITY)));
        scene.metal().forEach(facet -> raster.fill(facet, METAL, scene.trimRadius()));
        scene.sphere().forEach(facet -> raster.fill(facet, SPHERE, Double.POSITIVE_INFINITY));
        raster.darkenSteps();
        return raster.pixels;
    }

    /** Averages each square of four pixels, for a picture of this width. */
    static int[] halved(int[] fine, int width) {
        int[] coarse = new int[fine.length / 4];
        for (int at = 0; at < coarse.length; at++) {
            int first = 4 * width * (at / width) + 2 * (at % width);
            for (int mask : CHANNELS) {
                coarse[at] |= ((fine[first] & mask)
                                        + (fine[first + 1] & mask)
                                        + (fine[first + 2 * width] & mask)
                                        + (fine[first + 2 * width + 1] & mask))
                                / 4
                        & mask;
            }
        }
        return coarse;
    }

    private void fill(Mesh.Facet facet, int colour, double trimRadius) {
        Mesh.Facet seen = new Mesh.Facet(pose.apply(facet.a()), pose.apply(facet.b()), pose.apply(facet.c()));
        Vertex normal = seen.normal();
        if (!(normal.z() > 0)) {
            return;
        }
        double light =
                0.42 + 0.58 * Math.max(0, normal.x() * LIGHT.x() + normal.y() * LIGHT.y() + normal.z() * LIGHT.z());
        int lit = shade(colour, light);
        int cut = shade(CUT_OFF, light);
        double[] x = {
            width / 2.0 + scale * seen.a().x(),
            width / 2.0 + scale * seen.b().x(),
            width / 2.0 + scale * seen.c().x()
        };
        double[] y = {
            height / 2.0 - scale * seen.a().y(),
            height / 2.0 - scale * seen.b().y(),
            height / 2.0 - scale * seen.c().y()
        };
        double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
        int left = (int) Math.max(0, Math.min(x[0], Math.min(x[1], x[2])));
        int right = (int) Math.min(width - 1, Math.max(x[0], Math.max(x[1], x[2])));
        int bottom = (int) Math.min(height - 1, Math.max(y[0], Math.max(y[1], y[2])));
        for (int row = (int) Math.max(0, Math.min(y[0], Math.min(y[1], y[2]))); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double b = ((column - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (row - y[0])) / area;
                double c = ((x[1] - x[0]) * (row - y[0]) - (column - x[0]) * (y[1] - y[0])) / area;
                double a = 1 - b - c;
                float depth = (float)
                        (a * seen.a().z() + b * seen.b().z() + c * seen.c().z());
                if (a >= -1e-9 && b >= -1e-9 && c >= -1e-9 && depth > depths[row * width + column]) {
                    double across = a * facet.a().x()
                            + b * facet.b().x()
                            + c * facet.c().x()
                            - axis.x();
                    double up = a * facet.a().y()
                            + b * facet.b().y()
                            + c * facet.c().y()
                            - axis.y();
                    depths[row * width + column] = depth;
                    pixels[row * width + column] = across * across + up * up > trimRadius * trimRadius ? cut : lit;
                }
            }
        }
    }

    /** Parallel faces get the same light, so where the depth jumps between them an edge is drawn. */
    private void darkenSteps() {
        double jump = 4 / scale;
        for (int at = width + 1; at < pixels.length - width - 1; at++) {
            if (2 * depths[at] - depths[at - 1] - depths[at + 1] > jump
                    || 2 * depths[at] - depths[at - width] - depths[at + width] > jump) {
                pixels[at] = shade(pixels[at], 0.45);
            }
        }
    }

    private static int shade(int rgb, double light) {
        return (int) (light * (rgb >> 16)) << 16
                | (int) (light * (rgb >> 8 & 0xFF)) << 8
                | (int) (light * (rgb & 0xFF));
    }
}
