package org.pumpbench.pages.impeller;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.geometry.volute.Casing;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.io.cad.TestPressure;
import org.pumpbench.units.UnitSystem;

/**
 * What the 3D view shows, moved and scaled to fit a sphere of radius 1 about the origin.
 *
 * @param trimRadius metal further than this from the axis is shown as cut off
 * @param axis a place on the shaft
 * @param findings about the solids
 */
record Scene(
        List<Mesh.Facet> metal,
        List<Mesh.Facet> casing,
        List<Mesh.Facet> sphere,
        double trimRadius,
        Vertex axis,
        List<Finding> findings) {
    private static final int RINGS = 24;

    /** What is shown. */
    enum Look {
        CUT_AWAY("Cut away"),
        IMPELLER("Impeller"),
        BLADES("Blades"),
        WHOLE("Whole"),
        CASTING("Casting"),
        CORE("Core"),
        CASING("Casing");
        private final String label;

        Look(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        /** Those of the tab for the foundry, or else the others. */
        static List<Look> under(boolean foundry) {
            return foundry ? List.of(CASTING, CORE, CASING) : List.of(CUT_AWAY, IMPELLER, BLADES, WHOLE);
        }
    }

    /** The cut-away takes off the front shroud and the front half of the volute. */
    static Scene of(
            ImpellerShape shape,
            Optional<Housing> volute,
            Look look,
            Optional<ShapeViews.Sphere> ball,
            Optional<Double> trim,
            UnitSystem units) {
        List<Mesh.Facet> metal = List.of();
        List<Mesh.Facet> casing = List.of();
        List<Finding> findings = new ArrayList<>();
        try {
            Solid solid = solid(shape, volute, look, units);
            metal = solid.mesh().facets();
            findings.addAll(solid.findings());
            if (volute.isPresent() && (look == Look.CUT_AWAY || look == Look.WHOLE)) {
                casing = volute.get().surface(look == Look.WHOLE);
            }
        } catch (Unsound | AnalysisException none) {
            String part = look == Look.CASING
                    ? "casing"
                    : metal.isEmpty() ? "impeller" : Housings.name(shape.sizes().machine());
            findings.add(Finding.error(
                    "The " + part + " cannot be shown: " + none.getMessage() + (none instanceof Unsound ? "." : "")));
        }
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
                trim.filter(any -> Look.under(false).contains(look))
                        .map(diameter -> diameter / 2 / reach)
                        .orElse(Double.POSITIVE_INFINITY),
                fit.apply(new Vertex(0, 0, 0)),
                findings);
    }

    private static Solid solid(ImpellerShape shape, Optional<Housing> housing, Look look, UnitSystem units)
            throws Unsound, AnalysisException {
        ImpellerSolid impeller = new ImpellerSolid(shape, units);
        if (look != Look.CASING) {
            return switch (look) {
                case CUT_AWAY, BLADES -> new Solid(impeller.opened(), 1, List.of());
                case CASTING -> impeller.casting();
                case CORE -> impeller.core();
                default -> impeller.machined(Double.POSITIVE_INFINITY);
            };
        }
        Housing around = housing.orElseThrow(() -> new Unsound("the pump has no volute yet. Add one under Shape"));
        if (around instanceof Volute volute) {
            TestPressure pressure = TestPressure.of(shape.sizes().machine(), units);
            return new Casing(volute, pressure.value(), units).solid(false).with(pressure.findings());
        }
        return new DiffuserPlate((Diffuser) around).solid(false, units);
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
