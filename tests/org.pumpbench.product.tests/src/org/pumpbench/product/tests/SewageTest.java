package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sphere drives a sewage pump, and back vanes balance it. */
class SewageTest {
    private static final String DUTY = "size --flow 150 --head 14 --speed 1450 --sphere 80";

    @TempDir
    Path folder;

    private Faults in;
    private JsonObject sized;

    @BeforeEach
    void size() {
        in = new Faults(folder);
        sized = in.json(DUTY + " -o s.pump");
    }

    @Test
    void everyPartPassesTheSphereAndTheCostIsShown() throws IOException {
        for (String part : List.of("eye", "shrouds", "blades", "volute")) {
            assertTrue(number(sized, "passage." + part + "_mm") >= 80, part);
        }
        assertEquals(14, number(sized, "predicted_head_m"), 0.2);
        assertTrue(number(sized, "sphere_efficiency_cost_pct") > 0);
        assertEquals(
                0.06 + 0.00135 * number(sized, "nsf"),
                number(sized, "sphere_cost.4.published") / number(sized, "sphere_cost.1.published"),
                0.002);
        assertWarns(sized, "The width b2/d2 of");
        in.json("report s.pump --data-sheet -o sheet.html");
        assertTrue(Files.readString(folder.resolve("sheet.html")).matches("(?s).*Free passage.{0,40}>8[0-2] mm.*"));
    }

    @Test
    void anyMainDimensionCanBeFixed() {
        JsonObject fixed = in.json(DUTY + " --b2 90 --d0 140 --d1 120 --b1 95 --shaft 30 --hub 60");
        Map.of("b2", 90, "d0", 140, "d1", 120, "b1", 95, "shaft", 30, "hub", 60)
                .forEach((key, value) -> assertEquals(value, number(fixed, key + "_mm"), 1e-9, key));
        assertEquals(14, number(fixed, "predicted_head_m"), 0.2);
        assertFalse(warnings(fixed).contains("not used"), warnings(fixed));
        assertEquals(250, number(in.json(DUTY + " --d2 250"), "d2_mm"));
    }

    @Test
    void thePassageIsTheWholePumps() {
        JsonObject narrow = in.json(DUTY + " --throat-area 5000");
        assertEquals("no", narrow.get("sphere_passes").getAsString());
        assertEquals("volute", narrow.get("free_passage_limit").getAsString());
        assertTrue(number(narrow, "free_passage_mm") < 5000 / 90.0);
    }

    @Test
    void anImpellerThatIsWiderThanItsVoluteIsAnError() throws IOException {
        in.edit("s.pump", "narrow.pump", "voluteWidth=\"\\d+ mm\"", "voluteWidth=\"82.66 mm\"");
        assertFalse(in.json("check narrow.pump").get("passed").getAsBoolean());
        assertTrue(in.run("predict narrow.pump").out().contains("Error: The impeller is 94 mm wide over its shrouds"));
    }

    /** Against the formula of the manual, worked here. */
    @Test
    void backVanesCancelTheThrust() {
        JsonObject thrust = in.json("thrust s.pump --balance vanes -o s.pump");
        double outer = number(thrust, "vanes.diameter_mm") / 1000;
        double sleeve = number(sized, "rotor.sleeve_mm") / 1000;
        double relief = Math.PI
                * 998.2
                * Math.pow(Math.PI * 1450 / 30, 2)
                * (0.81 - 0.25)
                * Math.pow(outer * outer - sleeve * sleeve, 2)
                / 64;
        assertEquals(number(thrust, "stepanoff_n") - relief, number(thrust, "vanes.thrust_n"), 0.01);
        assertEquals(0, number(thrust, "vanes.thrust_n"), 0.02 * relief);
        assertEquals(2, number(thrust, "vanes.power_share_pct"), 1.2, "Usual is 1 to 3 %");
        assertEquals(0, number(in.json("thrust s.pump --balance suited"), "present_thrust_n"), 0.03 * relief);
    }

    @Test
    void backVanesReachEveryView() {
        in.json("thrust s.pump --balance vanes -o ribbed.pump");
        JsonObject vanes = in.json("thrust s.pump --balance vanes");
        assertEquals(
                number(vanes, "vanes.power_kw"),
                number(in.json("check ribbed.pump --motor 50"), "requirements.1.value")
                        - number(in.json("check s.pump --motor 50"), "requirements.1.value"),
                1e-3);
        assertTrue(number(in.json("shaft ribbed.pump"), "axial_thrust_n")
                < 0.7 * number(in.json("shaft s.pump"), "axial_thrust_n"));
        // Six ribs of 5 by 6 mm, from just outside the sleeve.
        double length = (number(vanes, "vanes.diameter_mm") - 1.1 * number(sized, "rotor.sleeve_mm")) / 2;
        assertEquals(
                6 * 5 * 6 * length / 1000,
                number(in.json("mass ribbed.pump"), "volume_cm3") - number(in.json("mass s.pump"), "volume_cm3"),
                0.2);
    }

    @Test
    void theVanesFollowTheSpeedAndTheLiquid() {
        String vanes = "thrust s.pump --balance vanes --vane-diameter 180";
        JsonObject plain = in.json(vanes);
        JsonObject other = in.json(vanes + " --speed 725 --density 1497.3");
        assertEquals(
                1.5 / 4 * (number(plain, "stepanoff_n") - number(plain, "vanes.thrust_n")),
                number(other, "stepanoff_n") - number(other, "vanes.thrust_n"),
                0.01);
    }

    @Test
    void vanesAreOfferedBeforeHolesWhichStayTheDefault() throws IOException {
        JsonObject thrust = in.json("thrust s.pump -o holes.pump");
        assertWarns(thrust, "Rags block the relief holes");
        assertFalse(Files.readString(folder.resolve("holes.pump")).contains("<backVanes"));
        assertWarns(in.json("thrust s.pump --balance vanes --holes 4"), "(--holes) is not used");
        assertWarns(in.json("thrust s.pump --vane-height 4"), "(--vane-height) is not used");
    }
}
