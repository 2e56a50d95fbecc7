package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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
        return Product.run(
                        folder,
                        Stream.concat(
                                        Stream.of(arguments),
                                        Stream.of(
                                                Product.publicData("catalogue/ksb.csv"),
                                                Product.publicData("catalogue/pumpiran.csv"),
                                                "--json"))
                                .toArray(String[]::new))
                .json();
    }

    @Test
    void theLawsMeetTheirFigures() {
        Map<String, JsonObject> laws = new HashMap<>();
        run("trim-study")
                .getAsJsonArray("laws")
                .forEach(row -> laws.put(row.getAsJsonObject().get("law").getAsString(), row.getAsJsonObject()));
        assertEquals(6.8, laws.get("affinity").get("head_error_pct").getAsDouble(), 0.05);
        assertEquals(2.6, laws.get("square").get("head_error_pct").getAsDouble(), 0.05);
        Map.of("refit", 2.0, "calibrated", 1.0).forEach((id, most) -> {
            assertTrue(laws.get(id).get("head_error_pct").getAsDouble() <= most, id);
            assertTrue(laws.get(id).get("covered_pct").getAsDouble() >= 85, id);
            assertEquals(90, laws.get(id).get("in_band_pct").getAsDouble(), 5, id);
        });
        assertTrue(laws.get("refit").get("power_error_pct").getAsDouble()
                < 0.55 * laws.get("affinity").get("power_error_pct").getAsDouble());
    }

    @Test
    void theShippedLawIsWhatTheCommandFits() throws IOException {
        Path fitted = Path.of(run("trim-fit", "--name", "again").get("file").getAsString());
        Map<String, Double> shipped = numbers(
                Product.ROOT.resolve("bundles/org.pumpbench.trimming/src/org/pumpbench/trimming/laws/fitted.law"));
        numbers(fitted).forEach((key, value) -> assertEquals(value, shipped.get(key), 0.02 * value, key));
    }

    private static Map<String, Double> numbers(Path law) throws IOException {
        return Files.readAllLines(law).stream()
                .skip(1)
                .map(line -> line.split(" = "))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }
}
