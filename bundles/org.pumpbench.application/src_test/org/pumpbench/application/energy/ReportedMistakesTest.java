package org.pumpbench.application.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;

/** Mistakes that users reported in other tools. Those about edits, reloads and units are tests of the workbench. */
class ReportedMistakesTest {
    private static final MachineData PLAIN = Plants.pump("P", 160, q -> 40 - 0.001 * q * q);

    /** At half the flow of a system without static head: half the speed, an eighth of the power, and the same 80 %. */
    @Test
    void efficiencyIsReadAtTheSimilarFlowAndTheRatioIsNotInverted() throws AnalysisException {
        Result result = Plants.run("system-flow=100 system-head=30 flow=50", PLAIN);
        assertEquals(0.5, Plants.value(result, "methods.speed.speed_ratio"), 1e-12);
        assertEquals(998.2 * 9.80665 * 30 / 36 / 0.8 / 8, Plants.value(result, "methods.speed.power_kw"), 1e-6);
    }

    @Test
    void withStaticHeadTheSpeedRatioIsNotTheFlowRatio() throws AnalysisException {
        assertEquals(
                0.9055,
                Plants.value(
                        Plants.run("static-head=20 system-flow=100 system-head=30 flow=80", PLAIN),
                        "methods.speed.speed_ratio"),
                5e-5);
    }

    @Test
    void theMotorCountsOnce() throws AnalysisException {
        double shaft = 998.2 * 9.80665 * 30 / 36 / 0.8;
        Result result = Plants.run(
                "system-flow=100 system-head=30 motor-efficiency=90 drive-efficiency=95 motor-power="
                        + 1.000001 * shaft / 1000,
                PLAIN);
        assertEquals(shaft / 0.9, Plants.value(result, "methods.throttle.power_kw"), 0.01);
        assertEquals(shaft / 0.9 / 0.95, Plants.value(result, "methods.speed.power_kw"), 0.01);
    }

    /** At shut-off Q/η is 62.5 m³/h. */
    @Test
    void powerStaysAboveZeroAtShutOff() throws AnalysisException {
        double running = Plants.value(
                Plants.run(Plants.SYSTEM, Plants.profile(0, 1, 50, 1), PLAIN), "methods.throttle.energy_kwh");
        double stopped = Plants.value(
                Plants.run(Plants.SYSTEM + "stops-at-zero=true", Plants.profile(0, 1, 50, 1), PLAIN),
                "methods.throttle.energy_kwh");
        assertEquals(998.2 * 9.80665 * 40 * 62.5, running - stopped, 100);
    }

    @Test
    void flatCurvesAreTakenAloneAndInParallel() throws AnalysisException {
        MachineData flat = Plants.pump("F", 160, q -> 30);
        assertEquals(100, Plants.flow(Plants.run(Plants.SYSTEM, flat)), 1e-6);
        assertEquals(100, Plants.flow(Plants.run(Plants.SYSTEM + "parallel=2", flat)), 1e-6);
        assertEquals(
                150,
                Plants.flow(Plants.run("static-head=12 system-flow=150 system-head=30 with=P", flat, PLAIN)),
                1e-3);
    }

    @Test
    void smallFlowsFitAsWellAsLargeOnes() throws AnalysisException {
        Result result = Plants.run(
                "static-head=20 system-flow=0.01 system-head=30 flow=0.008",
                Plants.pump("T", 0.016, q -> 40 - 1e5 * q * q));
        assertEquals(0.01, Plants.flow(result), 1e-12);
        assertEquals(0.9055, Plants.value(result, "methods.speed.speed_ratio"), 5e-5);
    }
}
