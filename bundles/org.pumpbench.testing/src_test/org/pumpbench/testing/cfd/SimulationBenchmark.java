package org.pumpbench.testing.cfd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.flow.FlowSpread;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.units.UnitSystem;

/** The runs behind the manual's figures. They take an hour, so all but the first wait for -Dsimulations=true in MAVEN_ARGS. */
class SimulationBenchmark {
    private static final String SIX = "flow=100 head=32 speed=2900 blades=6";
    private static final int SOLUTIONS = 300;

    @TempDir
    Path folder;

    /** The first also gives the time of a coarse point over that of the flow on three stream surfaces. */
    @ParameterizedTest
    @CsvSource({
        SIX + ",,",
        SIX + ", WRAP_ANGLE, 100",
        SIX + ", OUTLET_WIDTH, 22",
        "flow=200 head=20 speed=1450,,",
        "flow=200 head=20 speed=1450, OUTLET_ANGLE, 46",
        "flow=200 head=20 speed=1450, WRAP_ANGLE, 120",
        "flow=200 head=20 speed=1450, WRAP_ANGLE, 185",
        "flow=200 head=20 speed=1450, OUTLET_WIDTH, 68"
    })
    void aPumpAtItsDuty(String duty, @Nullable Dimension changed, @Nullable Double value) throws Exception {
        assumeTrue(Solver.isInstalled(), "OpenFOAM is not installed (Debian: openfoam)");
        boolean first = SIX.equals(duty) && changed == null;
        assumeTrue(Boolean.getBoolean("simulations") || first, "Only with -Dsimulations=true");
        MachineData pump = CfdTest.pump(duty);
        if (changed != null && value != null) {
            pump = pump.copy()
                    .dimension(
                            changed, UnitSystem.METRIC.unit(changed.measure()).toSi(value))
                    .build();
        }
        long start = System.nanoTime();
        Result result = new CfdAnalysis().run(CfdTest.request(pump, folder, "iterations=400 cores=" + (first ? 1 : 2)));
        double taken = System.nanoTime() - start;
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s, %s %s: %.1f min; %s%n",
                duty,
                changed,
                value,
                taken / 6e10,
                result.tables().get(0).text(UnitSystem.METRIC));
        assertEquals(
                1,
                (Double) CfdTest.cell(result, "head_m") / (Double) CfdTest.cell(result, "predicted_head_m"),
                duty.contains("blades=6") ? 0.1 : 0.25);
        if (first) {
            ImpellerShape shape = ImpellerShape.of(pump, UnitSystem.METRIC);
            start = System.nanoTime();
            for (int run = 0; run < SOLUTIONS; run++) {
                ImpellerFlow.of(shape, 1, FlowSpread.EVENED, 1);
            }
            System.out.printf(
                    Locale.ROOT,
                    "BENCHMARK that point takes %.0f times as long as three stream surfaces%n",
                    taken * SOLUTIONS / (System.nanoTime() - start));
        }
    }
}
