package org.pumpbench.product.tests;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The JSON keys that a list of commands prints, one key to a line. */
final class JsonKeys {
    private JsonKeys() {}

    /** Runs the commands in their order. A key is named by the number of its command and by its path. */
    static SortedSet<String> of(Path commands, Path folder) throws IOException {
        Faults in = Faults.in(folder, "results");
        for (String example : List.of("range.pump", "record.csv")) {
            Files.copy(
                    Product.ROOT.resolve("bundles/org.pumpbench.ui/examples").resolve(example),
                    folder.resolve(example));
        }
        SortedSet<String> keys = new TreeSet<>();
        List<String> lines = Files.readAllLines(commands);
        for (int index = 0; index < lines.size(); index++) {
            String command = lines.get(index).replace("./case", "'" + folder.resolve("case") + "'");
            add("json " + (index + 1) + " " + command.split(" ")[0] + " ", in.json(command), keys);
        }
        return keys;
    }

    private static void add(String path, JsonElement json, Set<String> keys) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> add(path + "." + key, value, keys));
        } else if (json.isJsonArray()) {
            keys.add(path + "[]");
            if (!path.endsWith(".findings")) {
                json.getAsJsonArray().forEach(item -> add(path + "[]", item, keys));
            }
        } else {
            keys.add(path);
        }
    }
}
