package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a change of shape must do to a prediction. The expected values are directions, the duty, or Euler's equation. */
class ShapeDrivesTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void sizeAPump() {
        in = new Faults(folder);
        in.json("size --flow 180 --head 45 --speed 2950 --blades 6 -o j1.pump");
    }

    private double number(String command, String path) {
        return Faults.number(in.json(command), path);
    }

    private static double[] column(JsonObject sweep, String key) {
        return sweep.getAsJsonArray("points").asList().stream()
                .mapToDouble(point -> Faults.number(point, key))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"10, 50", "12.5, 50", "12.5, 80"})
    void aSmallPumpOfHighHeadIsNearItsDuty(double flow, double head) {
        in.json("size --flow " + flow + " --head " + head + " --speed 2900 --blades 6 -o small.pump");
        JsonObject alone = in.json("predict small.pump --uncalibrated");
        assertEquals(head, Faults.number(alone, "head_m"), 0.01 * head);
        assertEquals(40, Faults.number(alone, "best_efficiency_pct"), 15);
    }

    @Test
    void aGapThatSealsNothingIsRefused() {
        assertTrue(in.run("predict j1.pump --clearance 20").err().contains("seals nothing"));
        assertTrue(number("predict j1.pump --clearance 2", "efficiency_pct")
                < number("predict j1.pump", "efficiency_pct") - 5);
    }

    @Test
    void aSweepOfTheWidthHasNoJump() {
        JsonObject sweep = in.json("sweep j1.pump --analysis predict --set beta2=34 --vary b2=24:33:19");
        for (String key : List.of("head_m", "efficiency_pct")) {
            double[] values = column(sweep, key);
            IntStream.range(1, values.length - 1)
                    .forEach(step -> assertEquals((values[step - 1] + values[step + 1]) / 2, values[step], 0.1, key));
        }
    }

    @Test
    void theWrapMovesFrictionLoadingAndHead() {
        JsonObject own = in.json("predict j1.pump");
        JsonObject shorter = in.json("predict j1.pump --wrap 100");
        assertTrue(Faults.number(shorter, "losses.9.friction_m") < 0.9 * Faults.number(own, "losses.9.friction_m"));
        assertNotEquals(Faults.number(own, "head_m"), Faults.number(shorter, "head_m"), 0.2);
        assertTrue(number("flow j1.pump --wrap 100", "max_loading") > 1.3 * number("flow j1.pump", "max_loading"));
        assertTrue(number("predict j1.pump --wrap 70", "best_efficiency_pct")
                < Faults.number(own, "best_efficiency_pct") - 1);
    }

    @Test
    void aPinchedChannelCostsEfficiencyAndSuction() throws IOException {
        in.edit(
                "j1.pump",
                "pinched.pump",
                "<meridian ",
                "<meridian shroudAxialShare=\"95 %\" shroudRadialShare=\"95 %\" ");
        in.edit("pinched.pump", "both.pump", "<blades ", "<blades shroudEdgeShare=\"35 %\" hubEdgeShare=\"55 %\" ");
        JsonObject own = in.json("predict j1.pump");
        for (String file : List.of("pinched.pump", "both.pump")) {
            JsonObject pinched = in.json("predict " + file);
            assertTrue(Faults.number(pinched, "best_efficiency_pct") < Faults.number(own, "best_efficiency_pct"), file);
            assertTrue(Faults.number(pinched, "npshr_m") > Faults.number(own, "npshr_m"), file);
        }
    }

    @Test
    void manySteepBladesMayBeUnstable() {
        JsonObject own = in.json("predict j1.pump");
        JsonObject steep = in.json("predict j1.pump --beta2 45 --blades 9");
        assertTrue(own.get("stable").getAsBoolean());
        assertFalse(steep.get("stable").getAsBoolean());
        assertTrue(Faults.number(steep, "head_rise_pct") < Faults.number(own, "head_rise_pct") / 2);
        Faults.assertWarns(steep, "may be unstable");
        Faults.assertWarns(steep, "unlike those that the loss model knows");
    }

    @Test
    void sizingGivesTheEfficiencyOfItsGeometry() {
        String size = "size --flow 180 --head 45 --speed 2950 --blades 6 --b2 15 --beta2 34";
        double narrow = number(size + " -o narrow.pump", "efficiency_pct");
        assertEquals(number("predict narrow.pump --uncalibrated", "efficiency_pct"), narrow, 0.02);
        assertNotEquals(number("predict j1.pump", "efficiency_pct"), narrow, 0.1);
    }

    @Test
    void twoBladesHaveOneAnswerWithThePublishedOneBesideIt() throws IOException {
        JsonObject sized = in.json("size --flow 150 --head 14 --speed 1450 -o two.pump");
        JsonObject predicted = in.json("predict two.pump --uncalibrated");
        assertEquals(Faults.number(sized, "predicted_head_m"), Faults.number(predicted, "head_m"), 0.01);
        assertEquals(150, Faults.number(predicted, "best_flow_m3h"), 15);
        assertEquals(Faults.number(sized, "efficiency_pct"), Faults.number(predicted, "efficiency_pct"), 5);
        assertTrue(Faults.number(predicted, "npshr_m") < 4);
        assertTrue(predicted.getAsJsonArray("band").isEmpty());
        Faults.assertWarns(predicted, "there is no band");

        in.edit(
                "two.pump",
                "wide.pump",
                "<meridian [^>]*>",
                "<meridian eyeDiameter=\"130 mm\" inletWidth=\"86 mm\" outletWidth=\"82 mm\"/>");
        in.edit("wide.pump", "wide.pump", "voluteWidth=\"[^\"]*\"", "voluteWidth=\"100 mm\"");
        in.edit("wide.pump", "wide.pump", "inletDiameter=\"[^\"]*\"", "inletDiameter=\"115 mm\"");
        assertTrue(number("predict wide.pump --beta1 18 --wrap 130 --thickness 11", "best_efficiency_pct") < 76);
    }

    /** The torque of the pressures, times the speed, is the power of Euler's head. */
    @ParameterizedTest
    @CsvSource({
        "'', 998.2, 2950",
        "--run-speed 1475 --flow 90, 998.2, 1475",
        "--fine --spread potential, 998.2, 2950",
        "--spread even --blades 3, 998.2, 2950"
    })
    void theTorqueIsThatOfEulersHead(String flags, double density, double speed) {
        JsonObject flow = in.json("flow j1.pump " + flags);
        assertEquals(
                1,
                Faults.number(flow, "blade_torque_nm")
                        * 2
                        * Math.PI
                        * speed
                        / 60
                        / (density
                                * 9.80665
                                * Faults.number(flow, "impeller_flow_m3h")
                                / 3600
                                * Faults.number(flow, "euler_head_m")),
                0.03);
        assertEquals(3, flow.getAsJsonArray("streamlines").size());
    }

    @Test
    void theFlowIsThatOfThePumpAsItIs() throws IOException {
        JsonObject own = in.json("flow j1.pump");
        assertTrue(Faults.number(own, "npsh_inception_m") > 2 * number("predict j1.pump", "npshr_m"));
        assertEquals(
                Faults.number(own, "euler_head_m") / 4,
                number("flow j1.pump --run-speed 1475 --flow 90", "euler_head_m"),
                0.05);
        in.edit("j1.pump", "cut.pump", "<pump ", "<pump trimmedTo=\"185 mm\" ");
        JsonObject cut = in.json("flow cut.pump");
        assertEquals(
                Faults.number(cut, "head_m") / Faults.number(own, "head_m"),
                Faults.number(cut, "euler_head_m") / Faults.number(own, "euler_head_m"),
                0.06);
        in.edit(
                "j1.pump",
                "brine.pump",
                "(<pump [^>]*>)",
                "$1<fluid kind=\"liquid\" density=\"1200 kg/m3\" viscosity=\"1 cSt\"/>");
        assertEquals(
                1200 / 998.2,
                number("flow brine.pump", "blade_torque_nm") / Faults.number(own, "blade_torque_nm"),
                0.002);
    }

    @Test
    void theWarningsNameTheHubAndAShockAtTheDuty() {
        JsonObject flow = in.json("flow j1.pump --wrap 100");
        assertTrue(Faults.number(flow, "streamlines.0.max_loading") > Faults.number(flow, "max_loading"));
        Faults.assertWarns(flow, "At the hub it is");
        Faults.assertWarns(in.json("flow j1.pump --wrap 80"), "shockless only at");
    }

    @Test
    void aWantedLoadingIsSavedAsABlade() {
        double head = number("flow j1.pump", "euler_head_m");
        double own = number("flow j1.pump", "max_loading");
        in.json("flow j1.pump --loading 0.95;1;1 -o even.pump");
        JsonObject even = in.json("flow even.pump");
        assertTrue(own > 1.4);
        assertEquals(1, Faults.number(even, "max_loading"), 0.2);
        assertEquals(head, Faults.number(even, "euler_head_m"), 0.03 * head);
        Faults.assertWarns(in.json("flow j1.pump --loading 0.06;0.06;0.06"), "No sound blade");
    }

    /** The tests are the model's own curves, with 7 % less head. */
    @Test
    void aFittedModelIsSavedAndChosen() throws IOException {
        Faults own = in.through(Product.script());
        for (int flow : List.of(60, 120)) {
            in.json("size --flow " + flow + " --head 40 --speed 2900 --blades 6 -o m.pump --force");
            String text = Files.readString(folder.resolve("m.pump"))
                    .replace("origin=\"estimated\"", "origin=\"measured\"")
                    .replaceAll("(?s)<case .*?</case>|<basis [^>]*/>", "");
            Files.writeString(
                    folder.resolve("t" + flow + ".pump"),
                    Pattern.compile("(?s)<curve quantity=\"head\".*?</curve>")
                            .matcher(text)
                            .replaceAll(curve -> Pattern.compile("value=\"([\\d.]+) m\"")
                                    .matcher(curve.group())
                                    .replaceAll(
                                            point -> "value=\"" + 0.93 * Double.parseDouble(point.group(1)) + " m\"")));
        }
        JsonObject fit = own.json("predict-fit t60.pump t120.pump --name ours");
        assertEquals(2, Faults.number(fit, "pumps"));
        assertTrue(Faults.number(fit, "head_error_pct") < Faults.number(fit, "unfitted_head_error_pct") / 2);
        assertTrue(Files.exists(Path.of(fit.get("file").getAsString())));
        assertEquals(0.93 * 45, Faults.number(own.json("predict j1.pump --model ours -o ours.pump"), "head_m"), 1.5);
        assertEquals(0.93 * 45, Faults.number(own.json("state ours.pump --flow 180"), "head_m"), 1.5);
        assertEquals(
                45,
                Faults.number(own.json("size --flow 180 --head 45 --speed 2950 --blades 6 --model ours"), "head_m"),
                0.1);

        Files.delete(Path.of(fit.get("file").getAsString()));
        assertTrue(own.run("predict ours.pump").err().contains("The loss model \"ours\" is not here"));
        assertEquals(45, Faults.number(own.json("predict ours.pump --model standard"), "head_m"), 0.1);
    }
}
