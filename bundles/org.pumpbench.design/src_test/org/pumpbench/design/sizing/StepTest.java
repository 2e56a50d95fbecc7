package org.pumpbench.design.sizing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.StepFile;
import org.pumpbench.geometry.volute.Passage;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.units.UnitSystem;

/** Open CASCADE judges the STEP files. */
class StepTest {
    private static final Path JUDGE = Path.of("/usr/bin/occt-draw");

    @TempDir
    Path folder;

    private final Map<String, Double> meshes = new HashMap<>();
    private final Map<String, List<Body>> parts = new LinkedHashMap<>();

    @Test
    void eachFileIsValidAndHasTheVolumeOfItsMesh() throws Exception {
        assumeTrue(Files.isExecutable(JUDGE), "Open CASCADE is not installed (Debian: occt-draw and libocct-draw-dev)");
        Random random = new Random(214);
        for (int run = 0; run < Integer.getInteger("duties", 16); run++) {
            String duty = RadialTest.duty(random, 2 + run % 8);
            add(duty, RadialTest.pump(duty));
        }
        for (String duty : List.of(
                "flow=60 head=300 speed=2950 stages=7",
                "flow=400 head=25 speed=1480",
                "flow=500 head=60 speed=1480 suction=double")) {
            add("diffuser " + duty, RadialTest.pump(duty + " casing=diffuser"));
        }
        add(
                "back vanes",
                RadialTest.pump("flow=150 head=14 speed=1450 blades=2")
                        .copy()
                        .dimension(Dimension.BACK_VANES_COUNT, 6)
                        .dimension(Dimension.BACK_VANES_DIAMETER, 0.18)
                        .dimension(Dimension.BACK_VANES_HEIGHT, 0.005)
                        .build());
        for (int blades : new int[] {2, 6}) {
            MachineData sized = RadialTest.pump("flow=180 head=20 speed=1450 blades=" + blades);
            add(
                    "holes and a keyway, " + blades,
                    sized.copy()
                            .dimension(Dimension.BORE_DIAMETER, 0.028)
                            .dimension(Dimension.SLEEVE_DIAMETER, 0.045)
                            .dimension(Dimension.BACK_SEAL_DIAMETER, 0.15)
                            .dimension(Dimension.RELIEF_HOLES_COUNT, blades + 1)
                            .dimension(Dimension.RELIEF_HOLES_DIAMETER, 0.012)
                            .dimension(Dimension.RELIEF_HOLES_PITCH_DIAMETER, 0.085)
                            .dimension(Dimension.FRONT_SHROUD_DIAMETER, 0.22)
                            .build());
        }
        StringBuilder script = new StringBuilder("pload MODELING DATAEXCHANGE\n");
        List<String> names = List.copyOf(parts.keySet());
        for (String name : names) {
            Files.writeString(
                    folder.resolve(names.indexOf(name) + ".step"), StepFile.of("It's Ø " + name, parts.get(name)));
            script.append(
                    "testreadstep " + names.indexOf(name)
                            + ".step s\nputs \"JUDGED [join [concat [checkshape s] [vprops s 1e-4] [nbshapes s] [tolerance s]]]\"\n");
        }
        Files.writeString(folder.resolve("judge.tcl"), script);
        Process judge = new ProcessBuilder(JUDGE.toString(), "-b", "-f", "judge.tcl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        judge.getOutputStream().close();
        List<String> verdicts = judge.inputReader()
                .lines()
                .filter(line -> line.contains("JUDGED"))
                .toList();
        assertEquals(names.size(), verdicts.size());
        assertAll(names.stream().map(name -> () -> check(name, verdicts.get(names.indexOf(name)))));
    }

    private void add(String name, MachineData pump) throws ImpellerShape.Impossible {
        parts.put("impeller " + name, ImpellerShape.of(pump, UnitSystem.METRIC).bodies(true));
        meshes.put(
                "impeller " + name,
                ImpellerShape.of(pump, UnitSystem.METRIC)
                        .mesh(true)
                        .orElseThrow()
                        .volume());
        parts.put(
                "volute " + name,
                pump.hasDiffuser()
                        ? new DiffuserPlate(Diffuser.of(pump, UnitSystem.METRIC)).bodies()
                        : new Passage(Volute.of(pump, UnitSystem.METRIC)).bodies());
        meshes.put("volute " + name, Mesh.of(parts.get("volute " + name)).volume());
    }

    private void check(String name, String verdict) {
        assertTrue(verdict.contains("seems to be valid"), name + verdict);
        assertEquals(parts.get(name).size(), number(verdict, "SOLID :"), name);
        assertTrue(number(verdict, "FACE :") <= 600, name);
        assertTrue(number(verdict, "Tolerance MAX=") < 0.01, name + number(verdict, "Tolerance MAX="));
        assertEquals(1, number(verdict, "Mass :") / 1e9 / meshes.get(name), 0.02, name);
    }

    private static double number(String verdict, String label) {
        return Double.parseDouble(verdict.substring(verdict.indexOf(label) + label.length())
                .strip()
                .split(" ")[0]);
    }
}
