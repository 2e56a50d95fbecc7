package org.pumpbench.testing.acceptance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The tolerances of one grade, as shares of the guarantee.
 *
 * @param shutOff of API 610, by the rated head; empty for the others
 */
record Grade(
        String name,
        double flowLow,
        double flowHigh,
        double headLow,
        double headHigh,
        double power,
        double efficiency,
        List<Double> shutOff) {
    static final String API = "API610";
    static final String SMALL = "small";
    static final List<String> NAMES = List.of("1U", "1E", "1B", "2B", "2U", "3B", API);

    boolean isApi() {
        return API.equals(name);
    }

    double shutOff(double head) {
        return shutOff.get(head <= 75 ? 0 : head <= 300 ? 1 : 2);
    }

    /** What applies to a pump of 1 to 10 kW where nothing is agreed. */
    static Grade small(double watts) {
        double loss = 0.1 * (1 - watts / 10e3) + 0.07;
        return new Grade(SMALL, -0.1, 0.1, -0.08, 0.08, Math.hypot(0.07, loss), -loss, List.of());
    }

    static Map<String, Grade> shipped() {
        try (InputStream file = Objects.requireNonNull(Grade.class.getResourceAsStream("tolerances.csv"))) {
            return read(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** @throws IOException with the line and the cause */
    static Map<String, Grade> read(String text) throws IOException {
        Map<String, Grade> grades = new LinkedHashMap<>();
        List<String> lines =
                text.replace("\uFEFF", "").lines().map(String::strip).toList();
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).isEmpty() || lines.get(line).startsWith("#")) {
                continue;
            }
            List<String> cells = List.of(lines.get(line).split("\\s*,\\s*"));
            int wanted = API.equals(cells.get(0)) ? 9 : 6;
            if (!NAMES.contains(cells.get(0))
                    || cells.size() != wanted + 1
                    || !cells.stream().skip(1).allMatch(cell -> cell.matches("[-+]?[0-9]{1,3}(\\.[0-9]+)?"))) {
                throw new IOException("line " + (line + 1) + " must be one of " + String.join(", ", NAMES)
                        + " and then " + wanted + " numbers");
            }
            List<Double> shares = cells.stream()
                    .skip(1)
                    .map(cell -> Double.parseDouble(cell) / 100)
                    .toList();
            if (shares.get(0) > shares.get(1) || shares.get(2) > shares.get(3)) {
                throw new IOException("line " + (line + 1) + " has a least value above its most");
            }
            grades.put(
                    cells.get(0),
                    new Grade(
                            cells.get(0),
                            shares.get(0),
                            shares.get(1),
                            shares.get(2),
                            shares.get(3),
                            shares.get(4),
                            shares.get(5),
                            shares.subList(6, wanted)));
        }
        return grades;
    }
}
