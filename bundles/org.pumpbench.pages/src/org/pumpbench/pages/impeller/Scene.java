package org.pumpbench.pages.impeller;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Vertex;

/**
 * What the 3D view shows, moved and scaled to fit a sphere of radius 1 about the origin.
 *
 * @param trimRadius metal further than this from the axis is shown as cut off
 * @param axis a place on the shaft
 */
record Scene(List<Mesh.Facet> metal, List<Mesh.Facet> casing, List<Mesh.Facet> sphere, double trimRadius, Vertex axis) {
    private static final int RINGS = 24;

    /** How much is taken away. */
    enum Look {
        CUT_AWAY("Cut away"),
        IMPELLER("Impeller"),
        BLADES("Blades"),
        WHOLE("Whole");
        private final String label;

        Look(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    /** The cut-away takes off the front shroud and the front half of the volute. */
    static Scene of(
            ImpellerShape shape,
            Optional<Housing> volute,
            Look look,
            Optional<ShapeViews.Sphere> ball,
            Optional<Double> trim) {
        List<Mesh.Facet> metal = shape.mesh(look == Look.IMPELLER || look == Look.WHOLE)
                .map(Mesh::facets)
                .orElse(List.of());

        List<Mesh.Facet> casing = volute.filter(known -> look == Look.CUT_AWAY || look == Look.WHOLE)
                .map(known -> known.surface(look == Look.WHOLE))
                .orElse(List.of());
        List<Vertex> corners = Stream.concat(metal.stream(), casing.stream())
                .map(Mesh.Facet::a)
                .toList();
        Vertex centre = new Vertex(middle(corners, Vertex::x), middle(corners, Vertex::y), middle(corners, Vertex::z));
        double reach = corners.stream()
                .mapToDouble(corner -> corner.minus(centre).length())
                .max()
                .orElse(1);
        UnaryOperator<Vertex> fit = vertex -> vertex.minus(centre).times(1 / reach);
        UnaryOperator<List<Mesh.Facet>> fitted = facets -> facets.stream()
                .map(facet -> new Mesh.Facet(fit.apply(facet.a()), fit.apply(facet.b()), fit.apply(facet.c())))
                .toList();
        return new Scene(
                fitted.apply(metal),
                fitted.apply(casing),
                fitted.apply(ball.map(Scene::sphere).orElse(List.of())),
                trim.map(diameter -> diameter / 2 / reach).orElse(Double.POSITIVE_INFINITY),
                fit.apply(new Vertex(0, 0, 0)));
    }

    private static double middle(List<Vertex> corners, ToDoubleFunction<Vertex> coordinate) {
        DoubleSummaryStatistics range = corners.stream().mapToDouble(coordinate).summaryStatistics();
        return (range.getMin() + range.getMax()) / 2;
    }

    private static List<Mesh.Facet> sphere(ShapeViews.Sphere ball) {
        double radius = ball.passage().diameter() / 2;
        BiFunction<Integer, Integer, Vertex> at = (ring, step) -> ball.place()
                .plus(Vertex.polar(
                        radius * Math.sin(Math.PI * ring / RINGS),
                        Math.PI * step / RINGS,
                        radius * Math.cos(Math.PI * ring / RINGS)));
        List<Mesh.Facet> facets = new ArrayList<>();
        for (int ring = 0; ring < RINGS; ring++) {
            for (int step = 0; step < 2 * RINGS; step++) {
                facets.add(
                        new Mesh.Facet(at.apply(ring, step), at.apply(ring + 1, step), at.apply(ring + 1, step + 1)));
                facets.add(
                        new Mesh.Facet(at.apply(ring, step), at.apply(ring + 1, step + 1), at.apply(ring, step + 1)));
            }
        }
        return facets;
    }
}
