package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.SYSTEM;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are (p − pv)/(ρg) + level − loss, with 2.339 kPa and 998.2 kg/m³ for water at 20 °C. */
class CavitationTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheInputs() throws IOException {
        in = Faults.in(folder, "results");
    }

    /** The standard atmosphere has 79.495 kPa at 2000 m. */
    @ParameterizedTest
    @CsvSource({
        "--air-pressure 75kPa, 4.42",
        "--altitude 2000, 4.88",
        "--tank-pressure 50, 12.22",
        "--suction-loss 1.5, 5.61",
        "--altitude 2000 --tank-pressure -20 --suction-loss 1, 1.84"
    })
    void theSiteAndTheSuctionSideCount(String flags, double expected) {
        assertEquals(
                expected,
                number(in.json("energy water.pump --suction-head -3 " + flags + SYSTEM), "npsh_available_m"),
                0.006);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "water.pump --density 740 --viscosity 0.6cSt",
                "water.pump --density 740",
                "glycol.pump --density 740"
            })
    void anUnknownVapourPressureIsSaid(String liquid) {
        assertWarns(
                in.json("energy " + liquid + " --suction-head -3" + SYSTEM),
                "vapour pressure of this liquid is not known");
        assertFalse(warnings(in.json("energy " + liquid + " --vapour-pressure 30 --suction-head -3" + SYSTEM))
                .contains("vapour"));
    }

    /** At 90 m³/h a bore of 100 mm has 3.183 m/s, so ζ = 2 loses 1.033 m. */
    @Test
    void aSuctionPipeCountsBesideAKnownPoint() throws IOException {
        in.edit(
                "water.pump",
                "piped.pump",
                "</pump>",
                "$0<system name=\"S\" suctionHead=\"-3 m\"><pipe name=\"In\" length=\"0 m\" diameter=\"100 mm\" lossCoefficient=\"2\" side=\"suction\"/></system>");
        assertEquals(7.112 - 1.033, number(in.json("energy piped.pump" + SYSTEM), "npsh_available_m"), 0.005);
    }

    /** Two pumps need under 3 m each, and one alone 4.5 m. */
    @Test
    void onePumpOfTwoIsCheckedAloneToo() {
        assertWarns(in.json("energy water.pump --parallel 2 --suction-head -5.5" + SYSTEM), "With only 1 running");
    }

    @Test
    void anAirPressureWithoutItsUnitIsRefused() {
        assertTrue(in.run("energy water.pump --suction-head 1 --air-pressure 75" + SYSTEM)
                .err()
                .contains("as in 95 kPa"));
    }
}
