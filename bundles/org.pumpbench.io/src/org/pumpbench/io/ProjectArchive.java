package org.pumpbench.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.pumpbench.model.file.FileProblem;

/** A project as a zip. */
public final class ProjectArchive {
    private static final long MOST_BYTES = 2L << 30;
    private static final int MOST_ENTRIES = 20_000;
    private static final int MOST_DEPTH = 32;

    private ProjectArchive() {}

    /** @param files by their paths in the project, with slashes */
    public static byte[] pack(Map<String, Path> files) throws FileProblem {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Path current = Path.of("");
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, Path> file : new TreeMap<>(files).entrySet()) {
                current = file.getValue();
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(current, zip);
            }
        } catch (IOException failure) {
            throw FileProblem.of(current, failure);
        }
        return bytes.toByteArray();
    }

    /**
     * Unpacks into a new folder, wholly or not at all. Hidden files are left out: a project's description could link to
     * files anywhere.
     */
    public static void unpack(Path archive, Path folder) throws FileProblem {
        Path staging = folder.resolveSibling(".unpacking-" + UUID.randomUUID());
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            List<? extends ZipEntry> entries =
                    zip.stream().limit(MOST_ENTRIES + 1).toList();
            if (entries.size() > MOST_ENTRIES
                    || entries.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
                throw new FileProblem(archive.toString(), 0, "it holds more than the limit of 20,000 files or 2 GiB");
            }
            Files.createDirectories(staging);
            for (ZipEntry entry : entries) {
                List<String> names = names(archive, entry);
                if (!entry.isDirectory() && names.stream().noneMatch(name -> name.startsWith("."))) {
                    copy(zip, entry, staging.resolve(String.join("/", names)));
                }
            }
            Files.move(staging, folder);
        } catch (ZipException | IllegalArgumentException damaged) {
            throw new FileProblem(archive.toString(), 0, "it is damaged, or is no zip");
        } catch (IOException failure) {
            throw FileProblem.of(archive, failure);
        } finally {
            FileUtils.deleteQuietly(staging.toFile());
        }
    }

    private static List<String> names(Path archive, ZipEntry entry) throws FileProblem {
        List<String> names = Stream.of(entry.getName().split("[/\\\\]"))
                .filter(name -> !".".equals(name))
                .toList();
        if (names.size() > MOST_DEPTH
                || names.stream().anyMatch(name -> name.isEmpty() || name.matches("\\.{2,} *") || name.contains(":"))) {
            throw new FileProblem(
                    archive.toString(),
                    0,
                    "the entry \"" + entry.getName() + "\" "
                            + (names.size() > MOST_DEPTH
                                    ? "lies deeper than the limit of 32 folders"
                                    : "would lie outside the project"));
        }
        return names;
    }

    /** No more is written than the entry declares. */
    private static void copy(ZipFile zip, ZipEntry entry, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            if (entry.getSize() > 0 && IOUtils.copyLarge(in, out, 0, entry.getSize()) != entry.getSize()
                    || in.read() >= 0) {
                throw new ZipException(entry.getName());
            }
        }
    }
}
