package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of the manual's trimming page, on the public catalogues. */
class TrimmingAccuracyTest {
    @TempDir
    Path folder;

    private JsonObject run(String... arguments) {
        return Embedded.run(
                        folder,
                        Stream.of(
                                        Stream.of(arguments),
                                        Stream.of("ksb", "ksb-more", "pumpiran", "ksb-omega", "schneider")
                                                .map(name -> Product.publicData("catalogue/" + name + ".csv")),
                                        Stream.of("--weak", "Schneider", "--json"))
                                .flatMap(part -> part)
                                .toArray(String[]::new))
                .json();
    }

    @Test
    void theLawsMeetTheirFigures() {
        JsonObject study = run("trim-study");
        JsonObject affinity = rows(study, "laws")
                .filter(row -> row.get("law").getAsString().equals("affinity"))
                .findFirst()
                .orElseThrow();
        assertEquals(5.7, affinity.get("head_error_pct").getAsDouble(), 0.05);
        Map<String, Double> most = Map.of(
                "One curve", 4.1, "With sisters", 2.7, "Largest and smallest", 1.2, "After one tested point", 2.3);
        assertEquals(4 * 5, rows(study, "series").count());
        rows(study, "series").forEach(row -> {
            String known = row.get("known").getAsString();
            String series = row.get("series").getAsString();
            assertTrue(row.get("in_band_pct").getAsDouble() >= 75, known + series);
            if ("Mean".equals(series)) {
                assertTrue(
                        row.get(known.startsWith("After") ? "duty_error_pct" : "head_error_pct")
                                        .getAsDouble()
                                <= most.get(known),
                        known);
                assertEquals(91, row.get("in_band_pct").getAsDouble(), 6, known);
                assertTrue(row.get("covered_pct").getAsDouble() >= 85, known);
                assertTrue(row.get("first_cut_safe_pct").getAsDouble() >= 95, known);
            }
        });
    }

    private static Stream<JsonObject> rows(JsonObject result, String table) {
        return result.getAsJsonArray(table).asList().stream().map(JsonElement::getAsJsonObject);
    }

    @Test
    void theShippedLawIsWhatTheCommandFits() throws IOException {
        Path fitted = Path.of(run("trim-fit", "--name", "again").get("file").getAsString());
        Map<String, Double> shipped = numbers(
                Product.ROOT.resolve("bundles/org.pumpbench.trimming/src/org/pumpbench/trimming/laws/fitted.law"));
        numbers(fitted).forEach((key, value) -> assertEquals(value, shipped.get(key), 0.02 * Math.abs(value), key));
    }

    private static Map<String, Double> numbers(Path law) throws IOException {
        return Files.readAllLines(law).stream()
                .skip(1)
                .map(line -> line.split(" = "))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }
}
