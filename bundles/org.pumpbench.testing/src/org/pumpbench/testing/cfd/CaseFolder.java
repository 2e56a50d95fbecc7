package org.pumpbench.testing.cfd;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.UserFiles;

/** Writes the files of a case, and notes how it wrote each. One that the user has edited since then is kept. */
final class CaseFolder {
    private static final String LIST = "written.sha256";
    private static final String ASIDE = ".before";

    private final Path folder;
    private final Map<String, String> written = new TreeMap<>();
    private final Set<String> kept = new TreeSet<>();
    private final Set<String> setAside = new TreeSet<>();

    CaseFolder(Path folder) throws IOException {
        this.folder = folder;
        if (Files.exists(folder.resolve(LIST))) {
            Files.readAllLines(folder.resolve(LIST)).stream()
                    .map(line -> line.split("  ", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> written.put(parts[1], parts[0]));
        }
    }

    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException(absent);
        }
    }

    /** @param name relative to the case, with slashes */
    File put(String name, String text) throws IOException, AnalysisException {
        Path file = folder.resolve(name);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        String wanted = digest(bytes);
        String found = Files.exists(file) ? digest(Files.readAllBytes(file)) : "";
        if (!found.equals(wanted)) {
            if (!found.isEmpty() && !written.containsKey(name)) {
                // Nothing tells whether it was edited, as in a case of an earlier release.
                Files.move(file, folder.resolve(name + ASIDE));
                setAside.add(name);
            } else if (!found.isEmpty() && !found.equals(written.get(name))) {
                kept.add(name);
                return file.toFile();
            }
            UserFiles.write(file, bytes);
        }
        written.put(name, wanted);
        return file.toFile();
    }

    /** Saves the notes, and says what was not written over. */
    List<Finding> finish() throws AnalysisException {
        UserFiles.write(
                folder.resolve(LIST),
                written.entrySet().stream()
                        .map(entry -> entry.getValue() + "  " + entry.getKey() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8));
        List<Finding> findings = new ArrayList<>();
        if (!kept.isEmpty()) {
            findings.add(Finding.warning(
                    "You have edited these files, so they are kept, and the inputs of this run do not reach them: "
                            + String.join(", ", kept) + ". Delete one to have it written anew."));
        }
        if (!setAside.isEmpty()) {
            findings.add(Finding.warning("These files may have been edited, so each is kept with the ending " + ASIDE
                    + ": " + String.join(", ", setAside) + "."));
        }
        return findings;
    }
}
