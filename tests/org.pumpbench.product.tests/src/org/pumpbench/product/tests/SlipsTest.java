package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number in another unit is never taken in silence, and no advice rests on a guess. */
class SlipsTest {
    private static final String RECORD =
            "Flow (m3/h),Inlet pressure (kPa),Outlet pressure (kPa)\n0,0,400\n40,0,390\n80,0,360\n100,0,335\n130,0,280\n";

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void sizeAPump() {
        in = new Faults(folder);
        in.json("size --flow 100 --head 32 --speed 2900 --kind clean -o p.pump");
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    @Test
    void everyRegisteredNumberDeclaresItsPlausibleRange() throws ReflectiveOperationException {
        List<String> lacking = new ArrayList<>();
        int numbers = 0;
        for (Object analysis : Embedded.analyses()) {
            for (Object input : (List<?>) call(analysis, "inputs")) {
                if (call(input, "kind").toString().matches("NUMBERS?|INTEGER")) {
                    numbers++;
                    if (((Optional<?>) call(input, "plausible")).isEmpty()) {
                        lacking.add(call(analysis, "command") + " --" + call(input, "key"));
                    }
                }
            }
        }
        assertEquals(List.of(), lacking);
        assertTrue(numbers > 150);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mass p.pump --metal-density 7.9                          | 7.9 kg/m³  | give 7900 kg/m³
        select p.pump --duty-flow 90 --duty-head 30 --density 1  | 1 kg/m³    | g/cm³
        shaft p.pump --shaft-diameter 4000                       | 4000 mm    | may be 40 mm
        shaft p.pump --bearing-rating 35                         | 35 N       | in kN
        state p.pump --flow 0.025                                | 0.025 m³/h | give 90 m³/h
        trim p.pump --to 0.15                                    | 0.15 mm    | in m, give 150 mm
        size --flow 100 --head 32 --speed 48                     | 48 rpm     | give 2880 rpm
        predict p.pump --beta2 0.4                               | 0.4°       | in rad
        energy p.pump --static-head 9 --system-flow 90 --system-head 30 --motor-efficiency 0.9 | 0.9 % | a fraction, give 90 %
        """)
    void theValueIsQuotedAndTheLikelyUnitNamed(String command, String value, String unit) {
        Product.Run run = in.run(command + " --json");
        String said = run.exitCode() == 0 ? Faults.warnings(run.json()) : run.err();
        assertTrue(said.contains(value) && said.contains(unit), said);
    }

    @Test
    void sizingSaysItsKindAndBlamesTheDuty() {
        assertTrue(in.json("size --flow 100 --head 32 --speed 1450")
                .toString()
                .contains("sewage impeller with two blades"));
        assertTrue(in.run("size --flow 2 --head 0.811 --speed 2900 --blades 5")
                .err()
                .contains("for 2 m³/h and 0.811 m at 2900 rpm"));
    }

    /** Adds a test of head alone to the sized pump, as the editor's tab does. */
    private void addTest() throws IOException {
        Files.writeString(folder.resolve("r.csv"), RECORD);
        in.json("import r.csv -o r.pump");
        in.edit(
                "p.pump",
                "t.pump",
                "</pump>",
                Files.readString(folder.resolve("r.pump")).replaceAll("(?s).*(<test .*</test>).*", "$1") + "$0");
        in.json("reduce t.pump -o t.pump");
    }

    @Test
    void noCutIsAdvisedUntilTheTestedDiameterIsKnown() throws IOException {
        addTest();
        Faults.assertWarns(in.json("state t.pump"), "does not name its impeller");
        assertTrue(in.run("trim t.pump").err().contains("does not name its impeller"));
        assertFalse(in.json("accept t.pump --grade 1B").has("cut_diameter_mm"));
        in.json("reduce t.pump -o t.pump --test-diameter " + Faults.number(in.json("state p.pump"), "diameter_mm"));
        double exact = Faults.number(in.json("trim t.pump"), "diameter_mm");
        String said = in.json("accept t.pump --grade 1B")
                .toString()
                .replaceAll(".*meets the guarantee exactly at about ([\\d.]+) mm.*", "$1");
        assertEquals(exact, Double.parseDouble(said), 0.15);
    }

    @Test
    void whatATestLacksComesFromOtherCurvesButNeverPassesAcceptance() throws IOException {
        double estimated = Faults.number(in.json("state p.pump"), "efficiency_pct");
        addTest();
        JsonObject state = in.json("state t.pump");
        assertEquals(335 / 9.789, Faults.number(state, "head_m"), 0.1);
        assertEquals(estimated, Faults.number(state, "efficiency_pct"), 0.01);
        assertTrue(state.toString().contains("The test has no efficiency, so that of the estimated curves"));
        assertTrue(in.json("energy t.pump --static-head 9 --system-flow 100 --system-head 34")
                .has("methods"));
        assertTrue(in.run("accept t.pump --grade 2B --duty-flow 100 --duty-head 34.2 --duty-efficiency 70")
                .err()
                .contains("do not give the efficiency"));
    }

    @Test
    void holesThatCostTheDutySaySo() throws IOException {
        Faults.assertWarns(in.json("thrust p.pump -o p.pump"), "With the proposal: The duty is missed");
        String size = Faults.warnings(in.json("state p.pump -o p.pump"))
                .replaceAll("(?s).*An impeller of ([\\d.]+ mm) meets it.*", "$1");
        Faults.assertWarns(in.json("state p.pump"), "The duty is missed");
        in.edit("p.pump", "q.pump", "outerDiameter=\"[^\"]*\"", "outerDiameter=\"" + size + "\"");
        assertEquals(32.15, Faults.number(in.json("state q.pump"), "head_m"), 0.15);
    }
}
