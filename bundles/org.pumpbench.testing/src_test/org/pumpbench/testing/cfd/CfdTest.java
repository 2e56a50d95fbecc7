package org.pumpbench.testing.cfd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.pump.losses.Constant;
import org.pumpbench.pump.losses.Constants;
import org.pumpbench.pump.losses.LossModels;

class CfdTest {
    @TempDir
    Path folder;

    static MachineData pump(String flags) throws AnalysisException {
        return Designs.sized(inputs(flags)).copy().name("P\"; $(touch x) #calc").build();
    }

    static Map<String, String> inputs(String flags) {
        return Stream.of(flags.split(" "))
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
    }

    static Request request(MachineData pump, Path dir, String flags) {
        Map<String, String> inputs = new HashMap<>(inputs(flags));
        inputs.put("dir", dir.toString());
        return Request.of(List.of(pump), inputs);
    }

    static Object cell(Result result, String key) {
        DataTable points = result.tables().get(0);
        return points.rows()
                .get(0)
                .get(points.columns().stream().map(Column::key).toList().indexOf(key))
                .orElseThrow();
    }

    private static MachineData six() throws AnalysisException {
        return pump("flow=100 head=32 speed=2900 blades=6");
    }

    @Test
    void aCaseIsWrittenWithoutTheUsersTextAndOnlyWhereItBelongs() throws Exception {
        Path dir = folder.resolve("case");
        new CfdAnalysis().run(request(six(), dir, "write-only=true flows=80;100"));
        assertEquals(
                List.of("coarse-at0 coarse-at0-80m3h 600", "coarse-at0 coarse-at0-100m3h 600"),
                Files.readAllLines(dir.resolve("jobs")));
        try (Stream<Path> files = Files.walk(dir)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(
                        Files.readString(file).contains("touch x")
                                || Files.readString(file).contains(folder.toString()),
                        file.toString());
            }
        }
        MachineData wider = six().copy().dimension(Dimension.OUTLET_WIDTH, 0.02).build();
        assertTrue(assertThrows(
                        AnalysisException.class, () -> new CfdAnalysis().run(request(wider, dir, "write-only=true")))
                .getMessage()
                .contains("another geometry"));
        assertTrue(assertThrows(
                        AnalysisException.class, () -> new CfdAnalysis().run(request(wider, folder, "write-only=true")))
                .getMessage()
                .contains("not empty"));
    }

    /** A made-up run, restarted once: 30 m of head, and a torque of 30 N m, which is 9111 W. */
    @Test
    void aFolderThatComesBackIsRead() throws Exception {
        new CfdAnalysis().run(request(six(), folder, "write-only=true"));
        for (int start : new int[] {0, 150}) {
            history("inlet/" + start + "/surfaceFieldValue.dat", start, step -> -30 * 9.80665 + " -300");
            history(
                    "outlet/" + start + "/surfaceFieldValue.dat",
                    start,
                    step -> (step <= 150 && start == 0 ? 0 : start == 0 ? 999 : 0) + " 0");
            history("impeller/" + start + "/moment.dat", start, step -> "(0 0 " + 30 / 998.2 + ")");
            history("impeller/" + start + "/force.dat", start, step -> "(0 0 1)");
        }
        Result result = new CfdAnalysis().run(request(six(), folder, "read-only=true"));
        assertEquals(30, (Double) cell(result, "head_m"), 1e-9);
        assertEquals(9111 / (998.2 * 9.80665 / 36), (Double) cell(result, "euler_head_m"), 0.01);
        // Gülich's formulas give 282 W of disk friction and 150 W for the bearings, which the loss model multiplies.
        Constants constants = LossModels.standard().constants();
        assertEquals(
                9111 * 1.025 + 282 * constants.get(Constant.DISK) + 150 * constants.get(Constant.MECHANICAL),
                (Double) cell(result, "power_kw"),
                90);
        assertEquals("yes", cell(result, "converged"));
        history("outlet/150/surfaceFieldValue.dat", 150, step -> 0.1 * step + " 0");
        assertTrue(new CfdAnalysis()
                .run(request(six(), folder, "read-only=true"))
                .findings()
                .toString()
                .contains("have not settled"));
        history("outlet/150/surfaceFieldValue.dat", 150, step -> "nan 0");
        assertTrue(assertThrows(
                        AnalysisException.class, () -> new CfdAnalysis().run(request(six(), folder, "read-only=true")))
                .getMessage()
                .contains("has diverged"));
    }

    /**
     * Two faces of 0.005 m² look along y, at x = -0.2 and -0.3 m. With 2 and 4 m/s they carry 0.005 (0.2 × 4 + 0.3 × 16) = 0.028 m⁵/s², where
     * their mean velocity would give 0.0225. The casing takes 0.002 more.
     */
    @ParameterizedTest
    @CsvSource({"0.03, 1, false", "0.04, 0.75, true"})
    void theBalanceSumsTheJetFaceByFace(double torque, double ratio, boolean warns) throws Exception {
        new CfdAnalysis().run(request(six(), folder, "write-only=true"));
        for (int start : new int[] {0, 120}) {
            history("inlet/" + start + "/surfaceFieldValue.dat", start, step -> "-300 -300");
            history("outlet/" + start + "/surfaceFieldValue.dat", start, step -> "0 0");
            history("impeller/" + start + "/moment.dat", start, step -> "(0 0 " + torque + ")");
            history("impeller/" + start + "/force.dat", start, step -> "(0 0 1)");
            history("casing/" + start + "/moment.dat", start, step -> "(0 0 -0.002)");
        }
        String jet = """
                POINTS 6 float
                -0.15 0.3 0  -0.25 0.3 0  -0.35 0.3 0  -0.15 0.3 0.05  -0.25 0.3 0.05  -0.35 0.3 0.05
                POLYGONS 2 10
                4 0 1 4 3  4 1 2 5 4
                CELL_DATA 2 FIELD FieldData 2
                p 1 2 float 0 0
                U 3 2 float 0 2 0  0 4 0
                """;
        // One is too early to count, and one is cut off.
        for (Map.Entry<String, String> saved : Map.of(
                        "200", jet.replace("0 4 0", "0 9 0"), "250", jet, "300", jet.substring(0, 40))
                .entrySet()) {
            Path at = folder.resolve("coarse-at0-100m3h/postProcessing/jet/" + saved.getKey());
            Files.writeString(Files.createDirectories(at).resolve("outlet.vtk"), saved.getValue());
        }
        Result result = new CfdAnalysis().run(request(six(), folder, "read-only=true"));
        assertEquals(ratio, (Double) cell(result, "momentum_ratio"), 1e-9);
        assertEquals(warns, result.findings().toString().contains("misses the torque"));
        assertFalse(result.findings().toString().contains("stepped rim"));

        Files.writeString(folder.resolve("coarse-at0/log.topoSet"), "");
        assertTrue(new CfdAnalysis()
                .run(request(six(), folder, "read-only=true"))
                .findings()
                .toString()
                .contains("stepped rim"));
    }

    /** A zone that is cut from finished cells misses its radius by up to half a cell, which is 3 mm. */
    private static void assertZoneIsRound(Path mesh) throws IOException {
        Matcher radius = Pattern.compile("searchableCylinder.*radius ([0-9.]+);")
                .matcher(Files.readString(mesh.resolve("system/snappyHexMeshDict")));
        Matcher box = Pattern.compile("rotor .*\\((\\S+) (\\S+) \\S+\\) \\((\\S+) (\\S+) \\S+\\)")
                .matcher(Files.readString(mesh.resolve("log.checkMesh")));
        assertTrue(radius.find() && box.find());
        for (int side = 1; side <= 4; side++) {
            assertEquals(Double.parseDouble(radius.group(1)), Math.abs(Double.parseDouble(box.group(side))), 1e-3);
        }
    }

    private void history(String file, int start, IntFunction<String> row) throws IOException {
        Path path = folder.resolve("coarse-at0-100m3h/postProcessing/" + file);
        Files.createDirectories(path.getParent());
        Files.writeString(
                path,
                IntStream.rangeClosed(start + 1, start + 180)
                        .mapToObj(step -> step + "\t" + row.apply(step) + "\n")
                        .collect(Collectors.joining("", "# Time\n", "999 1")));
    }

    @ParameterizedTest
    @CsvSource({
        "m/log.snappyHexMesh, --> FOAM FATAL ERROR: |Point is not inside the mesh.||    From function, The mesh failed: Point is not inside the mesh.",
        "j/log.simpleFoam, #1  Foam::sigFpe::sigHandler(int), The run diverged",
        "m/boundary, '', The mesh leaks"
    })
    void aFailureNamesItsCause(String log, String text, String cause) throws IOException {
        Files.createDirectories(folder.resolve(log).getParent());
        Files.writeString(folder.resolve(log), text.replace('|', '\n'));
        Files.writeString(folder.resolve("failed"), log + "\n");
        assertTrue(Failure.cause(folder).startsWith(cause), Failure.cause(folder));
    }

    @Test
    void itMeshesRunsOnTwoRanksIsStoppedAndGoesOn() throws Exception {
        assumeTrue(Solver.isInstalled(), "OpenFOAM is not installed (Debian: openfoam)");
        MachineData pump = pump("flow=180 head=20 speed=1450");
        Path dir = folder.resolve("Bob's $(pump) case");
        Result first = new CfdAnalysis().run(request(pump, dir, "cores=2 positions=1 iterations=6"));
        assertTrue((Double) cell(first, "cells") > 20_000);
        assertEquals("no", cell(first, "converged"));
        assertZoneIsRound(dir.resolve("coarse-at0"));
        assertTrue(Double.isFinite((Double) cell(first, "momentum_ratio")));
        assertEquals(
                List.of("Pressure", "Velocity"),
                first.drawings().stream().map(Drawing::title).toList());

        Set<ProcessHandle> started = new HashSet<>();
        AtomicBoolean stop = new AtomicBoolean();
        assertThrows(
                CancellationException.class,
                () -> new CfdAnalysis()
                        .run(request(pump, dir, "cores=2 positions=1").cancelledWhen(stop::get), progress -> {
                            ProcessHandle.current().descendants().forEach(started::add);
                            stop.set(progress.words().matches(".*iteration (8|9|[1-9][0-9]) .*"));
                        }));
        started.forEach(
                process -> process.onExit().orTimeout(5, TimeUnit.MINUTES).join());
        assertTrue(started.size() >= 3);

        new CfdAnalysis().run(request(pump, dir, "positions=1 iterations=10"));
        String log = Files.readString(dir.resolve("coarse-at0-180m3h/log.simpleFoam"));
        assertEquals(1, log.split("\nTime = 1\n").length - 1);
        assertTrue(Files.exists(dir.resolve("coarse-at0-180m3h/10/U")));
    }
}
