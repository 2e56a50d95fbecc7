package org.pumpbench.testing.cfd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.AnalysisException;

/** The script of a real case, with small scripts in the place of OpenFOAM. */
@DisabledOnOs(OS.WINDOWS)
class SolverTest {
    private static final String DEBIAN = "Using: OpenFOAM- (1912) - visit www.openfoam.com";

    @TempDir
    Path folder;

    @TempDir
    Path programs;

    @BeforeEach
    void writeACase() throws Exception {
        new CfdAnalysis()
                .run(CfdTest.request(CfdTest.pump("flow=100 head=32 speed=2900 blades=6"), folder, "write-only=true"));
        release(DEBIAN);
        for (String name : new String[] {"snappyHexMesh", "checkMesh", "decomposePar", "simpleFoam"}) {
            mock(name, "");
        }
    }

    private void release(String using) throws IOException {
        mock("blockMesh", """
                [ "$1" = -help ] && echo '%s' && exit
                mkdir -p "$2/constant/polyMesh" && echo outlet >"$2/constant/polyMesh/boundary"
                """.formatted(using));
    }

    private void mock(String name, String script) throws IOException {
        assertTrue(Files.writeString(programs.resolve(name), "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true));
    }

    private Solver solver(String system) {
        return new Solver(
                system, Map.of("PATH", programs + ":/usr/bin:/bin", "FOAM_LD_LIBRARY_PATH", "/Open FOAM/lib"));
    }

    private void assertFails(Solver solver, int cores, String words) {
        String message = String.valueOf(assertThrows(AnalysisException.class, () -> solver.run(folder, cores, () -> {}))
                .getMessage());
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource({
        "Using: OpenFOAM-11 (see https://openfoam.org), OpenFOAM 11 of openfoam.org is not supported",
        "Using: OpenFOAM-13 (see https://openfoam.org), OpenFOAM 13 of openfoam.org is not supported",
        "Using: OpenFOAM-dev (see https://openfoam.org), OpenFOAM dev of openfoam.org is not supported",
        "Using: OpenFOAM-v1906 (1906) (see www.OpenFOAM.com), OpenFOAM v1906 is not supported",
        "Usage: blockMesh, does not tell its version"
    })
    void anotherReleaseIsRefusedByNameBeforeMeshing(String using, String words) throws IOException {
        release(using);
        assertFails(solver("Linux"), 1, words);
        assertFalse(Files.exists(folder.resolve("coarse-at0/log.blockMesh")));
        assertTrue(Failure.cause(folder).contains(words), "also when it is read back");
    }

    @ParameterizedTest
    @ValueSource(strings = {DEBIAN, "Using: OpenFOAM-v2412 (2412) - visit www.openfoam.com"})
    void aSupportedReleaseIsRun(String using) throws Exception {
        release(using);
        solver("Linux").run(folder, 1, () -> {});
        assertTrue(Files.exists(folder.resolve("coarse-at0-100m3h/log.simpleFoam")));
    }

    @ParameterizedTest
    @CsvSource({
        "simpleFoam, echo Time = 7; kill -9 $$, was killed (signal 9)",
        "snappyHexMesh, kill -9 $$, want of memory",
        "simpleFoam, kill -15 $$, was stopped from outside (signal 15)",
        "simpleFoam, kill -9 $PPID, was killed (signal 9)",
        "simpleFoam, exit 139, crashed (signal 11)",
        "simpleFoam, exit 136, The run diverged",
        "simpleFoam, exit 3, 'The solver failed without a message, with exit code 3'",
        "blockMesh, echo libOpenFOAM.so is missing; exit 127, OpenFOAM failed: libOpenFOAM.so is missing."
    })
    void aRunThatEndsEarlyNamesItsCause(String program, String script, String words) throws IOException {
        mock(program, script);
        assertFails(solver("Linux"), 1, words);
    }

    @ParameterizedTest
    @CsvSource({
        "The dummy Pstream library cannot be used in parallel mode, Use --cores 1",
        "mpirun noticed that process rank 1 exited on signal 9 (Killed)., was killed (signal 9)",
        "YOUR APPLICATION TERMINATED WITH THE EXIT STRING: Killed (signal 9), was killed (signal 9)"
    })
    void aFailureOnSeveralCoresIsExplained(String output, String words) throws IOException {
        mock("mpirun", "echo '" + output + "'; echo ----; exit 1");
        assertFails(solver("Linux"), 2, words);
    }

    /** macOS would clear it again for the mock, which is a shell script. */
    @Test
    @DisabledOnOs(OS.MAC)
    void theLibraryPathOfMacOsIsRestored() throws Exception {
        mock("simpleFoam", "echo \"$DYLD_LIBRARY_PATH\"");
        solver("Mac OS X").run(folder, 1, () -> {});
        assertEquals("/Open FOAM/lib\n", Files.readString(folder.resolve("coarse-at0-100m3h/log.simpleFoam")));
    }

    @Test
    void windowsIsToldTheWayThatWorks() {
        assertFails(solver("Windows 11"), 1, "wsl sh ./run");
        assertFalse(Files.exists(folder.resolve("log.run")));
    }

    @Test
    void aMissingOpenFoamIsNamed() {
        assertFails(new Solver("Linux", Map.of("PATH", folder.toString())), 1, "OpenFOAM is not installed");
    }
}
