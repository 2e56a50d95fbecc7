package org.pumpbench.geometry.impeller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.UnitSystem;

/** Expected values are from the dimensions, by hand. The solids are measured on their triangles. */
class ImpellerSolidTest {
    private static final String BORED =
            "bore_diameter=30 sleeve_diameter=50 hub_length=20 shrinkage_share=2 machining_allowance=3";

    private static ImpellerSolid solid(ImpellerShape shape) {
        return new ImpellerSolid(shape, UnitSystem.METRIC);
    }

    private static DoubleSummaryStatistics range(Solid solid, ToDoubleFunction<Vertex> measure) {
        return solid.mesh().facets().stream()
                .flatMap(facet -> facet.corners().stream())
                .mapToDouble(measure)
                .summaryStatistics();
    }

    /** The number of handles, from Euler's formula for a closed surface of triangles. */
    private static long handles(Solid solid) {
        List<Mesh.Facet> facets = solid.mesh().facets();
        assertTrue(solid.mesh().isOneSolid());
        return 1
                - (facets.stream()
                                        .flatMap(facet -> facet.corners().stream())
                                        .distinct()
                                        .count()
                                - facets.size() / 2)
                        / 2;
    }

    /** Straight blades that start well outside the eye have whole fillets on both sides and both shrouds. Each adds (1 − π/4) R² along its length. */
    @Test
    void aFilletAddsTheCornerOutsideItsQuarterCircle() throws Exception {
        String radial =
                "inlet_diameter=160 inlet_angle=90 outlet_angle=90 wrap_angle=0.001 blade_thickness=4 fillet_radius=";
        double added = solid(Shapes.of(radial + 5)).machined(1).mesh().volume()
                - solid(Shapes.of(radial + 0)).machined(1).mesh().volume();
        double length = 2 * 60 + Math.PI * (1 + 0.223 * 5);
        // The arcs meet the walls at 4°, and are drawn as chords, which both add a little.
        assertEquals(1.1, added / (1e-9 * 4 * length * (1 - Math.PI / 4) * 25), 0.1);
    }

    @Test
    void aFilletWithoutRoomIsMadeSmallerOrLeftOutAndThatIsSaid() throws Exception {
        assertTrue(solid(Shapes.curved("fillet_radius=9"))
                .machined(1)
                .findings()
                .toString()
                .contains("since there is no room for 9 mm"));
        assertTrue(solid(Shapes.of("outlet_width=2"))
                .machined(1)
                .findings()
                .toString()
                .contains("The solid has no fillets"));
        assertEquals(List.of(), solid(Shapes.of("fillet_radius=0")).machined(1).findings());
    }

    @Test
    void aTrimCutsBladesAndShroudsAndStopsAtTheEye() throws Exception {
        assertEquals(
                0.075,
                range(solid(Shapes.curved("")).machined(0.15), Vertex::radius).getMax(),
                1e-7);
        assertTrue(assertThrows(Unsound.class, () -> solid(Shapes.curved("")).machined(0.1))
                .getMessage()
                .contains("cuts into its eye"));
    }

    /** Walls are 7 mm and the collar 16.8 mm long. Two channels make two handles, and the bore a third. */
    @Test
    void theCastingIsLargerAndHasNoBore() throws Exception {
        Solid made = solid(Shapes.of(BORED)).machined(1);
        Solid cast = solid(Shapes.of(BORED)).casting();
        assertEquals(3, handles(made));
        assertEquals(2, handles(cast));
        assertEquals(1.02 * 0.143, range(cast, Vertex::radius).getMax(), 1e-7);
        assertEquals(-1.02 * (0.007 + 0.02 + 0.003), range(cast, Vertex::z).getMin(), 1e-9);
        assertEquals(
                1.02 * (0.056 + 0.007 + 0.0168 + 0.003), range(cast, Vertex::z).getMax(), 1e-9);
    }

    /** Casting and core together fill all the room between the shrouds, whatever the blades and their fillets take of it. */
    @Test
    void theCoreIsWhatTheCastingLeaves() throws Exception {
        ImpellerSolid impeller = solid(Shapes.of("shrinkage_share=0 machining_allowance=0"));
        double turned = 7 * 140 * 140 * 2 + 56 * 140 * 140 + 16.8 * 67 * 67;
        double prints = 16.8 * 60 * 60 + (56 + 7) * (156.8 * 156.8 - 140 * 140);
        assertEquals(
                1,
                (impeller.casting().mesh().volume() + impeller.core().mesh().volume())
                        / (1e-9 * Math.PI * (turned + prints)),
                0.002);
    }

    @Test
    void thinWallsAndNarrowCoresAreNamed() throws Exception {
        String findings =
                solid(Shapes.curved("outlet_width=5")).core().findings().toString();
        assertTrue(findings.contains("The blades are 3 mm thick, and too thin to cast"), findings);
        assertTrue(findings.contains("between the shrouds is 5 mm wide, and too narrow for a sand core"), findings);
        assertFalse(solid(Shapes.of("")).casting().findings().toString().contains("too "));
    }

    @Test
    void aKeywayRunsThroughOrSaysWhyNot() throws Exception {
        Solid through = solid(Shapes.curved("hub_diameter=40 bore_diameter=20")).machined(1);
        assertTrue(through.mesh().facets().stream()
                .map(Mesh.Facet::a)
                .anyMatch(corner -> corner.distance(new Vertex(0.0128, 0.003, 0.051)) < 1e-6));
        assertTrue(solid(Shapes.curved("bore_diameter=22 sleeve_diameter=40"))
                .machined(1)
                .findings()
                .toString()
                .contains("does not run through"));
    }
}
