package org.pumpbench.io.profile;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.formats.Delimited;
import org.pumpbench.io.formats.TextDecoding;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;

/** The rows of a table, which can be gone through more than once without being held in memory. */
public interface Rows {
    /** How many rows are looked at to learn what a table is. */
    int HEAD = 2000;

    /** Takes one row. */
    interface Visitor {
        /** Returns whether more are wanted. */
        boolean take(Sheet.Row row) throws FileProblem;
    }

    /** Goes through the rows that are not blank. */
    void visit(Visitor visitor) throws FileProblem;

    /** Those of the first sheet that names a flow. */
    static Rows of(List<Sheet> sheets) {
        List<Sheet.Row> rows = sheets.stream()
                .map(Sheet::rows)
                .max(Comparator.comparing(all -> all.stream().limit(HEAD).anyMatch(ProfileHeader::namesFlow)))
                .orElse(List.of());
        return visitor -> {
            for (Sheet.Row row : rows) {
                if (!visitor.take(row)) {
                    return;
                }
            }
        };
    }

    /** The lines of a text file. */
    static Rows ofText(Path file, ImportOptions options, Consumer<Finding> findings) throws FileProblem {
        FileGuard.current().noteRead(file);
        byte[] start;
        try (InputStream stream = Files.newInputStream(file)) {
            start = stream.readNBytes(1 << 16);
        } catch (IOException failure) {
            throw FileProblem.of(file, failure);
        }
        Charset charset = TextDecoding.charset(file.toString(), start, false, options, findings);
        String head = TextDecoding.clean(file.toString(), new String(start, charset));
        Delimited format = Delimited.of(head.lines().toList());
        Set<Integer> exact = format.separator() == ',' && head.indexOf('"') < 0
                ? IntStream.range(0, 100).boxed().collect(Collectors.toUnmodifiableSet())
                : Set.of();
        return visitor -> {
            try (BufferedReader lines =
                    new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), 1 << 16)) {
                int number = 0;
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    number++;
                    if (!line.isBlank()
                            && !visitor.take(new Sheet.Row(
                                    number, format.cells(number == 1 ? line.replace("\uFEFF", "") : line), exact))) {
                        return;
                    }
                }
            } catch (IOException failure) {
                throw FileProblem.of(file, failure);
            }
        };
    }
}
