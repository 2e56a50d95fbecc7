package org.pumpbench.model.file;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The named revisions of a model. They lie in a folder beside it, so that they travel with its project, and are never cleared away.
 * Each is a whole model, with a text file that holds its name, its time and its note.
 */
public final class Revisions {
    /** The ending of that folder's name. */
    public static final String ENDING = ".revisions";

    private static final String NOTE = ".txt";

    private Revisions() {}

    /** One revision. */
    public record Revision(Path file, String name, Instant saved, String note) {}

    /** Where those of a model lie. */
    public static Path folder(Path model) {
        return model.toAbsolutePath().resolveSibling(stem(model) + ENDING);
    }

    /** The newest first. A model that someone has put into the folder counts too, under the name of its file. */
    public static List<Revision> of(Path model) {
        File[] files = folder(model).toFile().listFiles(file -> file.isFile() && PumpFile.isNamedSo(file.toPath()));
        return Stream.of(files == null ? new File[0] : files)
                .map(file -> read(file.toPath()))
                .sorted(Comparator.comparing(Revision::saved).reversed())
                .toList();
    }

    /** Why a new revision cannot have this name, if it cannot. */
    public static Optional<String> objection(Path model, String name) {
        if (name.isBlank() || name.startsWith(".")) {
            return Optional.of("Give the revision a name that does not start with a dot.");
        }
        return of(model).stream()
                .filter(other -> other.name().equalsIgnoreCase(name)
                        || stem(other.file()).equalsIgnoreCase(FileNames.plain(name)))
                .findFirst()
                .map(other -> "There is a revision \"" + other.name() + "\" already, and it is never replaced.");
    }

    /** Keeps a model's content as a revision of its file. */
    public static Revision save(Path model, byte[] content, String name, String note) throws FileProblem {
        Optional<String> objection = objection(model, name);
        if (objection.isPresent()) {
            throw new FileProblem(String.valueOf(objection.get()));
        }
        Path file = folder(model).resolve(FileNames.plain(name) + "." + PumpFile.EXTENSION);
        FileGuard.writeOwn(
                noteOf(file),
                (name.replaceAll("\\R", " ") + "\n" + Instant.now() + "\n" + note).getBytes(StandardCharsets.UTF_8));
        new FileGuard().save(file, content, FileGuard.Replace.NOTHING);
        return read(file);
    }

    private static Revision read(Path file) {
        try {
            String[] lines = Files.readString(noteOf(file)).split("\\R", 3);
            return new Revision(
                    file,
                    lines[0],
                    Instant.parse(lines.length > 1 ? lines[1].strip() : ""),
                    lines.length > 2 ? lines[2].strip() : "");
        } catch (IOException | DateTimeParseException noNote) {
            return new Revision(
                    file, stem(file), Instant.ofEpochMilli(file.toFile().lastModified()), "");
        }
    }

    private static Path noteOf(Path file) {
        return file.resolveSibling(stem(file) + NOTE);
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
