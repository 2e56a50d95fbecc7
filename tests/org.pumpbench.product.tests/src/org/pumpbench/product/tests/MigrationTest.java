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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the third release saved in format 2 open whole in the present format. */
class MigrationTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheFiles() throws IOException {
        in = new Faults(Product.copy(Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-3"), folder));
    }

    private String migrated(String file) throws IOException {
        in.json("import " + file + " -o new.pump --force");
        return Files.readString(folder.resolve("new.pump"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sized.pump", "sized-cut.pump", "facts.pump", "duties.pump"})
    void everyPointStaysAndEverySetStaysFresh(String file) throws IOException {
        String saved = migrated(file);
        assertTrue(saved.contains("formatVersion=\"5\""));
        assertEquals(points(Files.readString(folder.resolve(file))), points(saved));
        assertFalse(warnings(in.json("curves " + file)).contains("Out of date"));
        assertFalse(warnings(in.json("curves new.pump")).contains("Out of date"));
    }

    @Test
    void aSetThatWasOutOfDateStaysSo() throws IOException {
        in.edit("facts.pump", "stale.pump", "2500 kPa", "2000 kPa");
        migrated("stale.pump");
        assertWarns(in.json("curves new.pump"), "Out of date: the inputs of Thrust changed");
    }

    @Test
    void theFactsOfThePumpMoveOutOfItsCases() throws IOException {
        String saved = migrated("facts.pump");
        for (String fact : List.of(
                "suctionPressure=\"2500 kPa\"",
                "diameter=\"45 mm\"",
                "overhang=\"190 mm\"",
                "dynamicRating=\"42000 N\"",
                "axialRating=\"3000 N\"")) {
            assertTrue(saved.contains(fact), fact);
        }
        assertFalse(saved.contains("<input"));
        assertEquals(45, number(in.json("shaft new.pump"), "shaft_diameter_mm"));
    }

    @Test
    void aValueThatOnlyOneOfTwoCasesHasStaysInThatCase() throws IOException {
        in.edit("facts.pump", "two.pump", "<case ", "<case name='Without' analysis='org.pumpbench.thrust'/><case ");
        String saved = migrated("two.pump");
        assertTrue(saved.contains("key=\"suction-pressure\""));
        assertFalse(saved.contains("suctionPressure"));
    }

    @Test
    void theDutyOfTheLastTrimIsTheDutyOfAllViews() {
        JsonObject state = in.json("state duties.pump");
        assertEquals(70, number(state, "flow_m3h"));
        assertEquals(36, number(state, "head_m"), 0.05);
    }

    private static List<String> points(String file) {
        return file.lines().filter(line -> line.contains("<point")).toList();
    }
}
