package org.pumpbench.impeller.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Mesh;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.impeller.Solid;

/**
 * What the 3D view shows, moved and scaled to fit a sphere of radius 1 about the origin.
 *
 * @param trimRadius metal further than this from the axis is shown as cut off
 */
record Scene(List<Mesh.Facet> metal, List<Mesh.Facet> sphere, double trimRadius) {
    private static final int RINGS = 24;

    static Scene of(ImpellerShape shape, boolean withFront, Optional<ShapeViews.Sphere> ball, Optional<Double> trim) {
        Sizes sizes = shape.sizes();
        double middle = (sizes.front() + sizes.back()) / 2;
        double reach = Math.hypot(
                sizes.radius(Dimension.OUTER_DIAMETER),
                Math.max(sizes.front(), sizes.of(Dimension.OUTLET_WIDTH) + sizes.wall()) - middle);
        UnaryOperator<Mesh.Vertex> fit =
                vertex -> new Mesh.Vertex(vertex.x() / reach, vertex.y() / reach, (vertex.z() - middle) / reach);
        UnaryOperator<Mesh.Facet> fitted =
                facet -> new Mesh.Facet(fit.apply(facet.a()), fit.apply(facet.b()), fit.apply(facet.c()));
        return new Scene(
                Solid.of(shape, withFront).stream()
                        .flatMap(mesh -> mesh.facets().stream())
                        .map(fitted)
                        .toList(),
                ball.stream()
                        .flatMap(known -> sphere(known, sizes).stream())
                        .map(fitted)
                        .toList(),
                trim.map(diameter -> diameter / 2 / reach).orElse(Double.POSITIVE_INFINITY));
    }

    private static List<Mesh.Facet> sphere(ShapeViews.Sphere ball, Sizes sizes) {
        double radius = ball.passage().diameter() / 2;
        double height = sizes.width(Math.hypot(ball.place().x(), ball.place().y())) / 2;
        BiFunction<Integer, Integer, Mesh.Vertex> at = (ring, step) -> {
            Drawing.Spot spot = ball.place()
                    .plus(Drawing.Spot.polar(radius * Math.sin(Math.PI * ring / RINGS), Math.PI * step / RINGS));
            return new Mesh.Vertex(spot.x(), spot.y(), height + radius * Math.cos(Math.PI * ring / RINGS));
        };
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
