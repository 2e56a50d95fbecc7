package org.pumpbench.geometry.impeller;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.units.UnitSystem;

class ShapeTest {
    private static final String HOLES =
            "sleeve_diameter=30 back_seal_diameter=130 relief_holes_count=4 relief_holes_diameter=10 relief_holes_pitch_diameter=60";

    @ParameterizedTest
    @CsvSource({
        "eye_diameter=300, EYE_DIAMETER, below 280 mm",
        "blade_count=24, BLADE_THICKNESS, cross each other",
        "blade_thickness=190, BLADE_THICKNESS, thickness of 190 mm",
        "hub_diameter=110, HUB_DIAMETER, reaches the blades",
        HOLES + " relief_holes_pitch_diameter=120, RELIEF_HOLES_PITCH_DIAMETER, through the back seal ring",
        HOLES + " relief_holes_count=30, RELIEF_HOLES_DIAMETER, holes would meet",
        "front_seal_diameter=110, FRONT_SEAL_DIAMETER, above 120 mm",
        "back_shroud_diameter=90, BACK_SHROUD_DIAMETER, hold the blades",
        "inlet_angle=179, INLET_ANGLE, at most 170°"
    })
    void anImpossibleShapeNamesItsField(String changes, Dimension field, String cause) {
        Flaw flaw = assertThrows(ImpellerShape.Impossible.class, () -> Shapes.of(changes))
                .flaws()
                .get(0);
        assertEquals(field, flaw.dimension());
        assertTrue(flaw.message().contains(cause), flaw.message());
    }

    @Test
    void unusualValuesAreMarked() throws ImpellerShape.Impossible {
        assertEquals(List.of(), Advice.on(Shapes.of(""), UnitSystem.METRIC));
        assertEquals(
                List.of(Dimension.INLET_ANGLE),
                Advice.on(Shapes.of("inlet_angle=25"), UnitSystem.METRIC).stream()
                        .map(Flaw::dimension)
                        .toList());
    }

    /** Walls of 7 mm, rings of 16.8 mm: two shrouds, the collar, sleeve and ring, less four holes, plus the blades' area times 56 mm. */
    @Test
    void theSolidHasTheVolumeOfItsParts() throws Exception {
        PlainShape shape = Shapes.of(HOLES + " fillet_radius=0");
        double rings =
                7 * (2 * 140 * 140 - 60 * 60 - 4 * 25) + 16.8 * (67 * 67 - 60 * 60 + 15 * 15 + 65 * 65 - 58 * 58);
        double expected = 1e-9 * Math.PI * rings + 0.056 * shape.blades().getArea();
        assertEquals(
                expected,
                volume(new ImpellerSolid(shape, UnitSystem.METRIC).machined(1).mesh()),
                0.002 * expected);
        assertEquals(7200 * expected, Mass.of(shape).mass(), 7.2 * expected);
    }

    @Test
    void whateverIsPossibleIsOneSolidAndCanBeDrawn() {
        Random random = new Random(7);
        int possible = 0;
        for (int run = 0; run < 50; run++) {
            StringBuilder changes = new StringBuilder(random.nextBoolean() ? HOLES : "hub_diameter=0");
            Map<String, Integer> most = new TreeMap<>(Map.of(
                    "eye_diameter",
                    200,
                    "inlet_diameter",
                    200,
                    "inlet_width",
                    90,
                    "blade_count",
                    9,
                    "outlet_angle",
                    140,
                    "wrap_angle",
                    260,
                    "blade_thickness",
                    20,
                    "front_shroud_diameter",
                    280,
                    "back_shroud_diameter",
                    280,
                    "relief_holes_pitch_diameter",
                    110));
            most.forEach((name, limit) ->
                    changes.append(random.nextInt(3) == 0 ? " " + name + "=" + (1 + random.nextInt(limit)) : ""));
            try {
                PlainShape shape = Shapes.of(changes.toString());
                Solid solid = assertDoesNotThrow(
                        () -> new ImpellerSolid(shape, UnitSystem.METRIC).machined(1), changes.toString());
                assertTrue(volume(solid.mesh()) > 0, changes.toString());
                assertTrue(new ImpellerDrawing(shape, UnitSystem.US)
                                .build()
                                .items()
                                .size()
                        > 20);
                possible++;
            } catch (ImpellerShape.Impossible impossible) {
                assertFalse(impossible.getMessage().isEmpty());
            }
        }
        assertTrue(possible > 20, "only " + possible);
    }

    private static double volume(Mesh mesh) {
        return mesh.facets().stream()
                .mapToDouble(f -> (f.a().z() + f.b().z() + f.c().z())
                        / 6
                        * ((f.b().x() - f.a().x()) * (f.c().y() - f.a().y())
                                - (f.c().x() - f.a().x()) * (f.b().y() - f.a().y())))
                .sum();
    }
}
