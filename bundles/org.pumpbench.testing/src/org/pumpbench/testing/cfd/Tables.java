package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the text files that OpenFOAM writes. */
final class Tables {
    private static final Pattern APART = Pattern.compile("[\\s()]+");

    private Tables() {}

    /** The rows of a function object by their iteration, over all restarts. A row that was cut off is passed over. */
    static NavigableMap<Integer, double[]> history(Path folder, String file, int columns) throws IOException {
        NavigableMap<Integer, double[]> rows = new TreeMap<>();
        for (Path start : numbered(folder).values()) {
            try (Stream<Path> files = Files.list(start)) {
                for (Path each : files.filter(
                                path -> path.getFileName().toString().startsWith(file))
                        .sorted()
                        .toList()) {
                    rows(each, columns).forEach(row -> rows.put((int) row[0], row));
                }
            }
        }
        return rows;
    }

    /** The folders that are named after an iteration. */
    static NavigableMap<Integer, Path> numbered(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return new TreeMap<>();
        }
        try (Stream<Path> folders = Files.list(folder)) {
            return new TreeMap<>(
                    folders.filter(path -> path.getFileName().toString().matches("[0-9]{1,8}"))
                            .collect(Collectors.toMap(
                                    path -> Integer.valueOf(path.getFileName().toString()),
                                    path -> path,
                                    (first, second) -> first)));
        }
    }

    static List<double[]> rows(Path file, int columns) throws IOException {
        String text = text(file);
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> APART.splitAsStream(line.strip())
                        .mapToDouble(Tables::number)
                        .toArray())
                .filter(row -> row.length >= columns)
                .toList();
    }

    /** Empty for a file that is not there. */
    static String text(Path file) throws IOException {
        return Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    }

    static double number(String word) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException diverged) {
            return Double.NaN;
        }
    }
}
