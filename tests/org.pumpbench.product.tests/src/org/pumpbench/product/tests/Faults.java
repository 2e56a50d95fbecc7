package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A folder with copies of some synthetic inputs, and commands that run in it.
 *
 * @param script without one, they run {@link Embedded}
 */
record Faults(Path folder, Optional<Path> script) {
    static final String SYSTEM = " --static-head 20 --system-flow 90 --system-head 42";

    Faults(Path folder) {
        this(folder, Optional.empty());
    }

    Faults through(Path start) {
        return new Faults(folder, Optional.of(start));
    }

    static Faults in(Path folder, String kind) throws IOException {
        return new Faults(
                Product.copy(Product.ROOT.resolve("tests/org.pumpbench.product.tests/faults/" + kind), folder));
    }

    /** Words are parted by spaces, unless they are in single quotes. */
    Product.Run run(String command) {
        String[] words = Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(command)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toArray(String[]::new);
        return script.map(start -> Product.run(start, folder, Map.of(), words))
                .orElseGet(() -> Embedded.run(folder, words));
    }

    JsonObject json(String command) {
        return run(command + " --json").json();
    }

    /** Writes a copy of a file with the first match of a pattern replaced. */
    void edit(String from, String to, String pattern, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(from));
        assertTrue(Pattern.compile(pattern).matcher(text).find(), pattern);
        Files.writeString(folder.resolve(to), text.replaceFirst(pattern, replacement));
    }

    /** @param path keys and indices, joined by dots */
    static double number(JsonElement json, String path) {
        JsonElement found = json;
        for (String step : path.split("\\.")) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(step))
                    : found.getAsJsonObject().get(step);
        }
        return found.getAsDouble();
    }

    static String warnings(JsonObject json) {
        return json.getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> !"info".equals(finding.get("severity").getAsString()))
                .map(finding -> finding.get("message").getAsString())
                .collect(Collectors.joining("\n"));
    }

    static void assertWarns(JsonObject json, String words) {
        assertTrue(warnings(json).contains(words), words + " is not in: " + warnings(json));
    }
}
