package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    /** Synthetic: H = 50 − 0.002 Q² and η = 1.6 Q − 0.008 Q² %. */
    private static final String CURVE = "Flow (m3/h),Head (m),Efficiency (%)\n0,50,0\n60,42.8,67.2\n120,21.2,76.8\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("p.csv"), CURVE);
        Files.writeString(folder.resolve("empty.csv"), "");
        Files.writeString(folder.resolve("broken.pump"), "<pumpbench formatVersion=\"1\">\n<pump");
    }

    private Product.Run run(String arguments) {
        return Product.run(folder, arguments.split(" "));
    }

    /** r² · 50 − 0.002 · 60²/r² = 35 gives D = 186.144 mm. */
    @Test
    void importsAndTrimsAndRunsBesideEachOther() {
        assertEquals(
                0, run("import p.csv --diameter 200 --speed 2900 -o p.pump").exitCode());
        List<CompletableFuture<JsonObject>> runs = Stream.of(
                        "trim p.pump --law square --duty-flow 60 --duty-head 35 --json",
                        "curves p.pump --json",
                        "run p.pump --json")
                .map(arguments ->
                        CompletableFuture.supplyAsync(() -> run(arguments).json()))
                .toList();
        JsonObject trim = runs.get(0).join();
        assertEquals(186.144, trim.get("diameter_mm").getAsDouble(), 0.001);
        assertEquals(6.928, trim.get("trim_pct").getAsDouble(), 0.001);
        assertEquals("square", trim.get("law").getAsString());
        assertTrue(trim.getAsJsonArray("curves")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonArray("points")
                        .size()
                >= 50);
        JsonObject head = runs.get(1).join().getAsJsonArray("curves").get(0).getAsJsonObject();
        assertEquals("[[0,50],[60,42.8],[120,21.2]]", head.get("points").toString());
        assertEquals(
                "p 200 2900 head_m",
                Stream.of("pump", "diameter_mm", "speed_rpm", "quantity")
                        .map(key -> head.get(key).getAsString())
                        .collect(Collectors.joining(" ")));
        assertEquals(0, runs.get(2).join().getAsJsonArray("cases").size());
    }

    @Test
    void everyCaseOfTheExamplesRuns() {
        JsonArray cases = Product.run(
                        folder,
                        "run",
                        Product.ROOT
                                .resolve("bundles/org.pumpbench.ui/examples/synthetic.pump")
                                .toString(),
                        "--json")
                .json()
                .getAsJsonArray("cases");
        assertTrue(cases.size() >= 2);
        assertTrue(cases.get(0).getAsJsonObject().getAsJsonObject("result").has("diameter_mm"));
    }

    @Test
    void importDoesNotReplaceAnotherModelUnasked() throws IOException {
        Path model = Files.writeString(folder.resolve("mine.pump"), "precious");
        assertEquals(2, run("import p.csv -o mine.pump").exitCode());
        assertEquals("precious", Files.readString(model));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import empty.csv -o x.pump                               | 2 | empty.csv: the file is empty
            curves broken.pump                                       | 2 | broken.pump, line 2: the file is damaged
            curves absent.csv                                        | 2 | absent.csv: there is no such file
            import p.csv --diameter -200 -o x.pump                   | 2 | --diameter: Diameter must be above zero
            trim p.csv --to 180                                      | 2 | have no impeller diameter
            trim p.csv --diameter 200 --to 180,210                   | 2 | --to: 210 mm is above the full diameter of 200 mm
            trim p.csv --diameter 200 --duty-flow 60                 | 2 | --duty-head: Duty head is needed
            trim p.csv --diameter 200 --duty-flow 60 --duty-head 48  | 1 | lies above the curve
            """)
    void badInputGetsOneMessageAndChangesNothing(String arguments, int exitCode, String cause) {
        Product.Run run = run(arguments + " --json");
        assertEquals(exitCode, run.exitCode(), run.err());
        assertTrue(
                JsonParser.parseString(run.out())
                        .getAsJsonObject()
                        .get("error")
                        .getAsString()
                        .contains(cause),
                run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains(cause), run.err());
        assertFalse(Files.exists(folder.resolve("x.pump")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pumpiran.csv", "ksb.csv"})
    void theDefaultFitFollowsRealCatalogues(String name) {
        for (JsonElement item : Product.run(folder, "curves", Product.publicData("catalogue/" + name), "--json")
                .json()
                .getAsJsonArray("curves")) {
            JsonObject curve = item.getAsJsonObject();
            double highest = curve.getAsJsonArray("points").asList().stream()
                    .mapToDouble(point -> point.getAsJsonArray().get(1).getAsDouble())
                    .max()
                    .orElseThrow();
            String unit = curve.get("quantity").getAsString().replaceFirst(".*_", "");
            assertTrue(
                    curve.getAsJsonObject("fit").get("max_residual_" + unit).getAsDouble() <= 0.005 * highest,
                    curve.toString());
        }
    }
}
