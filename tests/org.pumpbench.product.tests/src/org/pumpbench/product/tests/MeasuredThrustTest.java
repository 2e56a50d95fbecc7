package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured thrusts calibrate the analysis. Expected values are the tests themselves, the affinity laws, or a formula worked by hand. */
class MeasuredThrustTest {
    private static final String PUMP =
            "thrust --json --flow 45 --head 30.5 --speed 2850 --diameter 160 --front-seal 100 --sleeve 35 --eye 75 --clearance 0.29 ";

    /** They follow no formula of ours: flow, number and size of the holes, seal and thrust. */
    private static final double[][] TESTS = {
        {45, 5, 8, 100, 420},
        {45, 5, 8, 113, 10},
        {27, 5, 8, 113, 155},
        {45, 5, 4, 100, 990},
        {54, 5, 12, 120, -210},
        {45, 5, 14, 120, -260},
        {45, 0, 0, 100, 1280}
    };

    @TempDir
    Path folder;

    private JsonObject run(String words) {
        return Embedded.run(folder, words.split(" ")).json();
    }

    private double number(String key, String words) {
        return run(words).get(key).getAsDouble();
    }

    private void writeTests() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "Flow (m3/h),Holes,Hole diameter (mm),Back seal (mm),Thrust (N)\n"
                        + Stream.of(TESTS)
                                .map(test -> DoubleStream.of(test)
                                        .mapToObj(value -> String.valueOf((int) value))
                                        .collect(Collectors.joining(",")))
                                .collect(Collectors.joining("\n")));
    }

    @Test
    void aTestIsReproducedWithTheHolesThatWereGivenAndThatIsSaid() {
        JsonObject result =
                run(PUMP + "--holes 5 --hole-diameter 8 --back-seal 113 --test-seals 100,113 --test-thrusts 400,0");
        assertEquals(0, result.get("residual_thrust_n").getAsDouble(), 1e-3);
        assertTrue(result.get("findings").toString().contains("They are taken as 5 × 8 mm"));
    }

    @Test
    void everyRowOfATableIsReproducedAndTheBandGrowsAwayFromThem() throws IOException {
        writeTests();
        for (double[] test : TESTS) {
            JsonObject result = run(PUMP + "--tests t.csv --at-flow " + test[0] + " --holes " + (int) test[1]
                    + (test[1] == 0 ? "" : " --hole-diameter " + test[2]) + " --back-seal " + test[3]);
            for (String key : List.of("residual_thrust_n", "residual_thrust_low_n", "residual_thrust_high_n")) {
                assertEquals(test[4], result.get(key).getAsDouble(), 0.01, key);
            }
        }
        double[] widths = DoubleStream.of(112, 107, 140)
                .map(seal -> {
                    JsonObject result = run(PUMP + "--tests t.csv --holes 5 --hole-diameter 8 --back-seal " + seal);
                    return result.get("residual_thrust_high_n").getAsDouble()
                            - result.get("residual_thrust_low_n").getAsDouble();
                })
                .toArray();
        assertTrue(0 < widths[0] && widths[0] < widths[1] && widths[1] < widths[2], Arrays.toString(widths));
    }

    /** At 0.8 of the speed, the flow is 0.8 and the thrust 0.64 of the test's. In brine of 1200 kg/m³ it is 1200/998.2 of it. */
    @Test
    void testsInThePumpHoldAtAnotherSpeedAndInAnotherLiquidAndSayWhenItIsTrimmed() throws IOException {
        writeTests();
        run(PUMP + "--tests t.csv --holes 5 --hole-diameter 8 --back-seal 100 -o p.pump");
        String model = Files.readString(folder.resolve("p.pump"));
        assertEquals(TESTS.length, model.split("<thrust ").length - 1);
        assertFalse(model.contains("test-thrusts"));
        assertEquals(420, number("residual_thrust_n", "thrust p.pump --json --flow 45 --head 30.5"), 0.01);
        assertEquals(
                0.64 * 420,
                number("residual_thrust_n", "thrust p.pump --json --speed 2280 --flow 36 --head 19.52"),
                0.01);
        assertEquals(
                420 * 1200 / 998.2,
                number("residual_thrust_n", "thrust p.pump --json --density 1200 --flow 45 --head 30.5"),
                0.1);
        JsonObject trimmed = run("thrust p.pump --json --diameter 150 --flow 42 --head 27");
        assertTrue(trimmed.get("findings").toString().contains("another impeller diameter"));
        assertTrue(trimmed.get("residual_thrust_high_n").getAsDouble()
                > trimmed.get("residual_thrust_low_n").getAsDouble() + 100);
    }

    /**
     * At 36 m³/h the assumed curve has 32.696 m. Less 3.123 m at the throat and 5.673 m of rotation, that is 233.96 kPa on 6892 mm²,
     * less 22.6 N of momentum.
     */
    @Test
    void theFlowThatItRunsAtLeavesThePumpAsItIs() {
        JsonObject result = run(PUMP + "--at-flow 36");
        assertEquals(233.96e3 * 6892e-6 - 22.6, result.get("stepanoff_n").getAsDouble(), 0.5);
        assertEquals(number("ns", PUMP.strip()), result.get("ns").getAsDouble());
    }

    @Test
    void typedHolesAreSavedAndTheProposalStandsApart() throws IOException {
        JsonObject result = run(PUMP + "--holes 5 --hole-diameter 8 --back-seal 113 -o p.pump");
        String model = Files.readString(folder.resolve("p.pump"));
        assertTrue(
                model.contains("<reliefHoles count=\"5\" diameter=\"8 mm\"")
                        && model.contains("<backSeal diameter=\"113 mm\""),
                model);
        assertEquals(
                List.of("Your holes", "Proposal"),
                result.getAsJsonArray("designs").asList().stream()
                        .map(row -> row.getAsJsonObject().get("design").getAsString())
                        .toList());
    }

    @Test
    void theAdviceAgainstReversalClearsTheWholeBand() {
        assertTrue(run(PUMP + "--target 30").get("findings").toString().contains("may reverse"));
        String advice =
                run(PUMP.strip()).get("findings").toString().replaceFirst("(?s).*Leave (\\d+) N or more.*", "$1");
        JsonObject result = run(PUMP + "--target " + advice);
        assertFalse(result.get("findings").toString().contains("revers"));
        JsonObject proposal = result.getAsJsonObject("proposal");
        for (int flow : new int[] {27, 45, 54}) {
            assertTrue(number(
                            "residual_thrust_low_n",
                            PUMP + "--holes " + proposal.get("holes") + " --hole-diameter "
                                    + proposal.get("hole_diameter_mm") + " --back-seal " + proposal.get("back_seal_mm")
                                    + " --at-flow " + flow)
                    >= 0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q [l/s];Holes;Seal [mm];Axial thrust [kN]\n12,5;5 x 8;113;0,25",
                "Rig 3\n\nflow_m3h,hole_count,hole_diameter_mm,back_seal_mm,thrust_n\n45,5,8,113,250",
                "Förderstrom\tBohrungen\tBohrungsdurchmesser\tSpaltring\tAxialschub\nm³/h\t-\tmm\tmm\tN\n45\t5\t8\t113\t250",
                "Thrust (lbf),Back seal (in),Drill (in),Number of holes,Flow (gpm)\n56.2022,4.448819,0.3149606,5,198.129"
            })
    void aTableIsReadAsPeopleWriteIt(String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        JsonObject test =
                run(PUMP + "--tests t.csv").getAsJsonArray("tests").get(0).getAsJsonObject();
        Map.of("flow_m3h", 45, "holes", 5, "hole_diameter_mm", 8, "back_seal_mm", 113, "measured_n", 250)
                .forEach((key, value) -> assertEquals(value, test.get(key).getAsDouble(), 0.01, key));
    }

    @Test
    void aBadCellIsNamedAndAPumpWithoutCurvesIsAskedForThose() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"), "Flow (m3/h),Holes,Seal (mm),Thrust (N)\n45,5,113,250\n45,5.5,113,250");
        String refusal =
                Embedded.run(folder, (PUMP + "--tests t.csv").split(" ")).err();
        assertTrue(refusal.contains("line 3") && refusal.contains("whole number"), refusal);
        PumpText.write(folder.resolve("new.pump"), PumpText.pump("", "<curves diameter='200 mm'/>"));
        assertTrue(Embedded.run(folder, "thrust", "new.pump").err().contains("no head curve"));
    }

    @Test
    void holesBeyondFullReliefAndBeyondTheTestsChangeNothing() {
        String tested = PUMP
                + "--back-seal 113 --test-seals 100,113 --test-thrusts 400,0 --test-holes 5 --test-hole-diameters 8 --test-at-flows 30,45 --holes 5 --hole-diameter ";
        assertEquals(number("residual_thrust_n", tested + 12), number("residual_thrust_n", tested + 15), 1e-6);
    }
}
