package org.pumpbench.testing.cfd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Result;
import org.pumpbench.units.UnitSystem;

/** The full runs behind the manual's figures. They take half an hour, so all but the first wait for -Dsimulations=true in MAVEN_ARGS. */
class SimulationBenchmark {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "flow=100 head=32 speed=2900 blades=6, mesh=coarse",
        "flow=100 head=32 speed=2900 blades=6, mesh=medium",
        "flow=100 head=32 speed=1450 blades=6, mesh=coarse",
        "flow=60 head=29 speed=1450, mesh=coarse",
        "flow=120 head=21.4 speed=1450, mesh=coarse",
        "flow=180 head=16.4 speed=1450, mesh=coarse",
        "flow=180 head=20 speed=1450, side-gaps=true positions=1 iterations=1500"
    })
    void aPumpAtItsDuty(String duty, String flags) throws AnalysisException {
        assumeTrue(Solver.isInstalled(), "OpenFOAM is not installed (Debian: openfoam)");
        assumeTrue(
                Boolean.getBoolean("simulations") || duty.contains("2900") && flags.contains("coarse"),
                "Only with -Dsimulations=true");
        long start = System.nanoTime();
        Result result = new CfdAnalysis().run(CfdTest.request(CfdTest.pump(duty), folder, flags + " cores=2"));
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s, %s: %.1f min; %s%n",
                duty,
                flags,
                (System.nanoTime() - start) / 6e10,
                result.tables().get(0).text(UnitSystem.METRIC));
        assertEquals(
                1,
                (Double) CfdTest.cell(result, "head_m")
                        / Double.parseDouble(CfdTest.inputs(duty).get("head")),
                duty.contains("blades=6") ? 0.1 : 0.25);
    }
}
