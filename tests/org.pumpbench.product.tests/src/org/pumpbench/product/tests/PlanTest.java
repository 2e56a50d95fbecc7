package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A planned range, judged by Selection, which knows nothing of the plan's footprints or its grid. */
class PlanTest {
    private static final String FIELD = " --flows 30:300 --heads 20:60 --speeds 2900";

    @TempDir
    Path folder;

    private static List<String> column(JsonObject plan, String key) {
        return plan.getAsJsonArray("sizes").asList().stream()
                .map(row -> row.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    @Test
    void selectionFindsAPumpForEveryDutyOfTheField() {
        Faults in = new Faults(folder);
        JsonObject plan = in.json("plan" + FIELD + " -o r.pump");
        assertTrue(column(plan, "pump").size() <= 25 && number(plan, "covered_pct") >= 95);
        Random random = new Random(27);
        int preferred = 0;
        for (int duty = 0; duty < 24; duty++) {
            // The first four are the corners.
            double flow = 30 * Math.pow(10, duty < 4 ? duty % 2 : random.nextDouble());
            double head = 20 * Math.pow(3, duty < 4 ? Math.floorDiv(duty, 2) : random.nextDouble());
            List<JsonElement> found = in.json("select r.pump --duty-flow " + flow + " --duty-head " + head)
                    .getAsJsonArray("candidates")
                    .asList();
            assertFalse(found.isEmpty(), flow + " m³/h at " + head + " m");
            preferred +=
                    found.stream().anyMatch(row -> !row.toString().contains("outside the preferred region")) ? 1 : 0;
        }
        assertTrue(preferred >= 23, preferred + " of 24");
        assertEquals(0, number(in.json("plan r.pump" + FIELD), "new_sizes"));
    }

    @Test
    void aTestedPumpIsKeptAndScaled() throws IOException {
        PumpText.write(folder.resolve("p.pump"), PumpText.pump("", PumpText.measured()));
        JsonObject plan = new Faults(folder).json("plan p.pump" + FIELD + " -o r.pump");
        assertTrue(
                column(plan, "from").containsAll(List.of("Kept", "Scaled from P", "Sized")),
                column(plan, "from").toString());
        assertTrue(Files.readString(folder.resolve("r.pump")).contains("<basis kind=\"curves\" of=\"P\""));
    }

    @Test
    void givenSizesAreJudgedAsTheyStandAndBadFieldsAreNamed() {
        Faults in = new Faults(folder);
        JsonObject two = in.json("plan" + FIELD + " --sizes '60/35/2900; 200/50/2900'");
        assertEquals(2, column(two, "pump").size());
        // From 70 to 120 % of a flow and over a trim of 20 %, each covers about 0.3 of ln 10 · ln 3.
        assertEquals(100 * 2 * 0.3 / Math.log(10) / Math.log(3), number(two, "covered_pct"), 5);
        assertWarns(two, "is not covered");
        assertEquals(
                number(two, "covered_pct"),
                number(
                        in.json(
                                "plan --flows 0.5:5m3/min --heads 20:60 --speeds 2900 --sizes '60/35/2900; 200/50/2900'"),
                        "covered_pct"),
                1e-6);
        assertTrue(in.run("plan --flows 300:30 --heads 20:60 --speeds 2900")
                .err()
                .contains("a lower and a higher number"));
        assertTrue(in.run("plan" + FIELD + " --sizes 60/35").err().contains("\"60/35\""));
        assertEquals(1, in.run("plan --flows 1:2 --heads 500:600 --speeds 1450").exitCode());
    }
}
