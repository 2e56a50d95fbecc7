package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pump that cannot be, and a method beyond its range, are said to be so. */
class BeyondRangeTest {
    private static final String FAN = "Diameter (mm),Speed (rpm),Flow (m3/h),Pressure (Pa),Power (kW)\n";

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void start() {
        in = new Faults(folder);
    }

    /** u2 = π 0.16 m · 47.5/s, so u2²/g = 58.13 m. */
    @Test
    void oneStageCannotGiveMoreThanEulersHead() {
        String thrust =
                "thrust --flow 45 --head 91.5 --speed 2850 --diameter 160 --front-seal 100 --sleeve 35 --eye 75";
        assertWarns(
                in.json(thrust),
                "cannot give 91.5 m at 45 m³/h with one stage: at 160 mm and 2850 rpm, one stage cannot give more than u2²/g = 58.13 m. That head suits 3 stages.");
        JsonObject three = in.json(thrust + " --stages 3");
        assertEquals(3931, number(three, "stepanoff_n"), 1);
        assertEquals(3014, number(three, "pfleiderer_n"), 1);
        assertFalse(warnings(three).contains("cannot give"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "state",
                "trim --to 190",
                "thrust",
                "shaft",
                "accept",
                "mei --type ESOB",
                "energy --static-head 60 --system-flow 100 --system-head 150",
                "select --duty-flow 90 --duty-head 140",
                "report --data-sheet -o sheet.html"
            })
    void everyAnalysisSaysSo(String command) throws IOException {
        PumpText.write(
                folder.resolve("p.pump"),
                PumpText.pump(
                        "",
                        PumpText.curves("diameter='200 mm' origin='measured'", 1, 3, 0.78),
                        PumpText.DUTY.replace("50 m", "150 m"),
                        PumpText.impeller("", "")));
        assertWarns(in.json(command + " p.pump"), "one stage cannot give more than u2²/g");
    }

    @ParameterizedTest
    @CsvSource({
        "fan, Pressure (Pa), --static-pressure 0 --system-pressure 290",
        "pump, Head (m), --static-head 0 --system-head 290"
    })
    void machinesInParallelOnARisingCurveAreNotStable(String kind, String lift, String system) throws IOException {
        Files.writeString(
                folder.resolve("saddle.csv"),
                "Flow (m3/h)," + lift
                        + "\n0,410\n2000,325\n4000,255\n6000,305\n8000,345\n10000,285\n12000,170\n14000,25\n");
        JsonObject result = in.json(
                "energy saddle.csv --as " + kind + " --efficiency 60 --system-flow 11000 --parallel 2 " + system);
        assertWarns(result, "do not share the flow equally");
        assertFalse(result.get("intersections").toString().contains("yes"));
    }

    @Test
    void aTrimThatLiftsTheEfficiencyIsDoubted() throws IOException {
        PumpText.write(folder.resolve("p.pump"), PumpText.pump("", PumpText.measured()));
        assertWarns(
                in.json("trim p.pump --duty-flow 90 --duty-head 40 --efficiency-rule power-exponent --mp 6"),
                "lifts the best efficiency from 78 %");
    }

    @Test
    void aFanCompressesTheAirFromAFewKilopascals() throws IOException {
        Files.writeString(
                folder.resolve("fan.csv"), FAN + "500,1450,0,900,1\n500,1450,4000,800,1.4\n500,1450,8000,500,1.7\n");
        String energy = "energy fan.csv --as fan --static-pressure 0 --system-flow 4000 --system-pressure 800";
        assertWarns(in.json(energy + " --run-speed 7250"), "the air is compressed");
        assertFalse(warnings(in.json(energy)).contains("compressed"));
    }

    @Test
    void twoBladesForAHugeFlowAreBeyondTheRegressions() {
        assertWarns(in.json("size --flow 10000 --head 30 --speed 250"), "far beyond");
    }
}
