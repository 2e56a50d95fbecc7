package org.pumpbench.geometry.impeller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.UnitSystem;

class CurvedShapeTest {
    private static final String DRILLED =
            "bore_diameter=20 sleeve_diameter=34 back_seal_diameter=105 relief_holes_count=6 relief_holes_diameter=8 relief_holes_pitch_diameter=70";

    @ParameterizedTest
    @CsvSource({
        "axial_length=3, AXIAL_LENGTH, thickness of the shroud",
        "blade_count=30, BLADE_THICKNESS, cross each other",
        "wrap_angle=10, WRAP_ANGLE, No blade",
        "hub_axial_share=10 hub_radial_share=10 shroud_axial_share=95 shroud_radial_share=95 outlet_width=5, HUB_RADIAL_SHARE, meet",
        "bore_diameter=30, BORE_DIAMETER, the hub",
        "bore_diameter=20 sleeve_diameter=24, SLEEVE_DIAMETER, keyway",
        "streamline_count=6, STREAMLINE_COUNT, at most 5",
        "nose_length=90, NOSE_LENGTH, third"
    })
    void anImpossibleShapeNamesItsField(String changes, Dimension field, String cause) {
        Flaw flaw = assertThrows(ImpellerShape.Impossible.class, () -> Shapes.curved(changes))
                .flaws()
                .get(0);
        assertEquals(field, flaw.dimension());
        assertTrue(flaw.message().contains(cause), flaw.message());
    }

    @Test
    void aDimensionThatHasNoPartIsNamed() throws ImpellerShape.Impossible {
        assertTrue(Advice.on(Shapes.curved("inlet_diameter=80"), UnitSystem.METRIC)
                .toString()
                .contains("Inlet diameter has no part"));
        assertTrue(Advice.on(Shapes.of("nose_length=8"), UnitSystem.METRIC)
                .toString()
                .contains("Nose length has no part"));
    }

    /** Where the channel is all but radial, a constant angle is a logarithmic spiral. */
    @Test
    void aConstantAngleWrapsAsALogarithmicSpiral() throws ImpellerShape.Impossible {
        Streamline line = Streamline.plain(
                Shapes.curved("outer_diameter=600 axial_length=16 outlet_width=10 shroud_thickness=3")
                        .contour(),
                0.5,
                0.6,
                0.4,
                0.4,
                Bend.NONE);
        assertEquals(Math.log(0.3 / line.place(0).r()) / Math.tan(0.4), line.wrap(), 0.002);
    }

    @Test
    void theBladeHasItsThicknessAndEndsOnTheOuterDiameter() throws ImpellerShape.Impossible {
        TwistedBlade blade = Shapes.curved("").blade();
        for (Streamline line : blade.lines()) {
            assertEquals(0, blade.at(line, 0, 0).minus(line.place(0).at(0)).length(), 1e-9);
            Vertex side = blade.at(line, 0.5, 1);
            assertEquals(
                    0.003,
                    IntStream.range(0, 1000)
                            .mapToDouble(step -> blade.at(line, step / 1000.0, -1)
                                    .minus(side)
                                    .length())
                            .min()
                            .orElseThrow(),
                    6e-5);
            assertEquals(0.086, blade.at(line, 1, 1).radius(), 1e-9);
            assertEquals(0.086, blade.at(line, 1, -1).radius(), 1e-9);
        }
    }

    /** The plain solid is made in quite another way. Its shrouds are discs of 7 mm, which have J = m (R² + r²)/2. */
    @Test
    void massAndInertia() throws Exception {
        PlainShape shape = Shapes.of("metal_density=8000");
        // The triangles of the joined solid, against the sum of its pieces.
        Mesh mesh = new ImpellerSolid(shape, UnitSystem.METRIC).machined(1).mesh();
        assertEquals(1, 8000 * mesh.volume() / Mass.of(shape).mass(), 0.01);
        assertEquals(1, 8000 * mesh.polarMoment() / Mass.of(shape).inertia(), 0.01);
        assertEquals(
                Math.PI * 0.007 * Math.pow(0.14, 4) / 2,
                2 * Math.PI * new Profiles(shape.sizes()).back().moments(1)[1],
                1e-8);
    }

    @Test
    void whateverIsPossibleIsClosedAndCanBeDrawn() throws Unsound {
        Random random = new Random(13);
        int possible = 0;
        for (int run = 0; run < 40; run++) {
            StringBuilder changes = new StringBuilder(random.nextBoolean() ? DRILLED : "bore_diameter=12");
            new TreeMap<>(Map.of(
                            "axial_length",
                            70,
                            "hub_axial_share",
                            95,
                            "shroud_radial_share",
                            95,
                            "hub_edge_share",
                            70,
                            "hub_inlet_angle",
                            80,
                            "wrap_angle",
                            260,
                            "relief_holes_count",
                            8,
                            "front_shroud_diameter",
                            172,
                            "back_shroud_diameter",
                            172,
                            "relief_holes_pitch_diameter",
                            90))
                    .forEach((name, limit) -> changes.append(
                            random.nextInt(5) == 0 ? " " + name + "=" + (1 + random.nextInt(limit)) : ""));
            try {
                CurvedShape shape = Shapes.curved(changes + " streamline_count=" + (3 + run % 3));
                Mesh mesh =
                        new ImpellerSolid(shape, UnitSystem.METRIC).machined(1).mesh();
                assertTrue(mesh.isOneSolid() && mesh.volume() > 0, changes.toString());
                assertTrue(new ImpellerDrawing(shape, UnitSystem.US)
                                .build()
                                .items()
                                .size()
                        > 30);
                possible++;
            } catch (ImpellerShape.Impossible impossible) {
                assertFalse(impossible.getMessage().isEmpty());
            }
        }
        assertTrue(possible > 15, "only " + possible);
    }

    /** Floods a grid from the eye, always on from the cell that the largest sphere reaches, and measures to the real skin of the blades. */
    @ParameterizedTest
    @ValueSource(strings = {"outlet_width=17", "outlet_width=8", "blade_count=4 outlet_width=26 hub_inlet_angle=50"})
    void theFreePassageAgreesWithASearchOnAGrid(String changes) throws ImpellerShape.Impossible {
        CurvedShape shape = Shapes.curved(changes);
        List<Vertex> skin = shape.bladeBody(0).mesh().facets().stream()
                .map(Mesh.Facet::a)
                .distinct()
                .toList();
        List<Place> walls = Stream.of(shape.contour().hub(), shape.contour().shroud())
                .flatMap(wall -> IntStream.rangeClosed(0, 200).mapToObj(step -> wall.at(step / 200.0)))
                .toList();
        int turns = 240 / shape.sizes().blades();
        double pitch = 2 * Math.PI / shape.sizes().blades();
        Map<Place, List<Vertex>> near = new HashMap<>();
        Set<List<Integer>> seen = new HashSet<>();
        PriorityQueue<Map.Entry<List<Integer>, Double>> open = new PriorityQueue<>(
                Comparator.comparingDouble((Map.Entry<List<Integer>, Double> cell) -> -cell.getValue())
                        .thenComparing(cell -> -cell.getKey().get(0)));
        open.add(Map.entry(List.of(0, 20, 0), 1.0));
        while (open.element().getKey().get(0) < 80) {
            Map.Entry<List<Integer>, Double> cell = open.remove();
            for (int side = 0; side < 27; side++) {
                List<Integer> next = List.of(
                        cell.getKey().get(0) + side % 3 - 1,
                        cell.getKey().get(1) + side / 3 % 3 - 1,
                        Math.floorMod(cell.getKey().get(2) + side / 9 - 1, turns));
                if (next.get(0) >= 0 && next.get(1) > 0 && next.get(1) < 40 && seen.add(next)) {
                    Place place = shape.contour()
                            .hub()
                            .at(next.get(0) / 80.0)
                            .towards(shape.contour().shroud().at(next.get(0) / 80.0), next.get(1) / 40.0);
                    double room = Math.min(
                            cell.getValue(),
                            walls.stream().mapToDouble(place::distance).min().orElseThrow());
                    for (int blade = 0; blade < shape.sizes().blades(); blade++) {
                        room = Math.min(
                                room,
                                nearest(
                                        near.computeIfAbsent(
                                                place,
                                                at -> skin.stream()
                                                        .filter(point ->
                                                                at.distance(new Place(point.radius(), point.z()))
                                                                        < 0.012)
                                                        .toList()),
                                        place.at(pitch * (blade + (double) next.get(2) / turns))));
                    }
                    open.add(Map.entry(next, room));
                }
            }
        }
        assertEquals(1, FreePassage.of(shape).diameter() / (2 * open.element().getValue()), 0.05);
    }

    private static double nearest(List<Vertex> skin, Vertex from) {
        double least = 1;
        for (Vertex point : skin) {
            Vertex way = point.minus(from);
            least = Math.min(least, way.dot(way));
        }
        return Math.sqrt(least);
    }
}
