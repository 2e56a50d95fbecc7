package org.pumpbench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.pumpbench.api.Company;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Model;
import org.pumpbench.snapshot.Part;

/** Whom a document is for, its paper and its logo. A model keeps them as the data of this bundle. Immutable. */
public final class TitleBlock {
    /** The keys of the texts, in their order on the page. */
    public static final List<String> TEXTS = List.of("customer", "project", "revision", "date");
    /** The key of the paper, which is {@code a4} or {@code letter}. */
    public static final String PAPER = "paper";

    static final TitleBlock EMPTY = new TitleBlock(Map.of());
    private static final String OWNER = Exporters.TITLE_BLOCK;
    private static final String LOGO = "logo";
    private static final int MOST_LOGO_BYTES = 500_000;
    private final Map<String, String> values;
    private final List<Finding> findings = new ArrayList<>();

    TitleBlock(Map<String, String> values) {
        this.values = values;
    }

    /** That which a model keeps. */
    public static TitleBlock of(Model model) {
        return new TitleBlock(Exporters.titleBlock(model));
    }

    /** With the company's texts, paper and logo wherever it has none of its own. */
    public TitleBlock over(Company company) {
        Map<String, String> merged = new TreeMap<>(company.titleBlock());
        merged.putAll(values);
        TitleBlock whole = new TitleBlock(merged);
        whole.findings.addAll(company.findings());
        if (hasLogo() || company.logo().isEmpty()) {
            return whole;
        }
        try {
            merged.put(LOGO, withLogo(company.logo().get().toString()).get(LOGO));
        } catch (FileProblem unusable) {
            whole.findings.add(Finding.warning("The company's logo is left out. " + unusable.getMessage() + "."));
        }
        return whole;
    }

    /** What could not be read of the company's settings. */
    List<Finding> findings() {
        return findings;
    }

    /** Puts it in the place of the model's. */
    public void keepIn(Model model) {
        model.getData().removeIf(data -> OWNER.equals(data.getPlugin()));
        values.forEach((key, value) -> PartMapping.add(
                model, Part.of("data").with("plugin", OWNER).with("key", key).with("value", value)));
    }

    /** Whether a model keeps just this. */
    public boolean isKeptIn(Model model) {
        return values.equals(of(model).values);
    }

    /** A value, or empty text. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** With a value; empty text takes it away. */
    public TitleBlock with(String key, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(key, value.strip());
        changed.remove(key, "");
        return new TitleBlock(changed);
    }

    /** With the picture in a PNG or JPEG file; an empty name takes it away. */
    public TitleBlock withLogo(String file) throws FileProblem {
        return with(LOGO, file.isEmpty() ? "" : Base64.getEncoder().encodeToString(readLogo(Path.of(file))));
    }

    /** Copies a picture into a company's folder, in the place of the logo that it has. */
    public static void replaceLogo(Company company, Path picture) throws FileProblem, IOException {
        byte[] bytes = readLogo(picture);
        Optional<Path> before = company.logo();
        Path file = company.folder().resolve(isPng(bytes) ? "logo.png" : "logo.jpg");
        FileGuard.writeOwn(file, bytes);
        if (before.isPresent() && !before.get().equals(file)) {
            Files.delete(before.get());
        }
    }

    private static byte[] readLogo(Path file) throws FileProblem {
        byte[] bytes = FileGuard.current().read(file);
        if (bytes.length > MOST_LOGO_BYTES) {
            throw new FileProblem(file.toString(), 0, "a logo may have at most 500 kB");
        }
        if (!isPicture(bytes)) {
            throw new FileProblem(file.toString(), 0, "a logo must be a PNG or JPEG picture");
        }
        return bytes;
    }

    /** Whether it has one, readable or not. */
    public boolean hasLogo() {
        return values.containsKey(LOGO);
    }

    /** Empty too where the model's is damaged. */
    Optional<byte[]> logo() {
        try {
            return Optional.of(Base64.getDecoder().decode(get(LOGO))).filter(TitleBlock::isPicture);
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    boolean isLetter() {
        return "letter".equals(get(PAPER));
    }

    /** The date that is given, or else today's. */
    String date() {
        return get("date").isEmpty() ? LocalDate.now().toString() : get("date");
    }

    /** The name of a text for people. */
    public static String label(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
    }

    String line() {
        return Stream.concat(Stream.of("company"), TEXTS.stream())
                .filter(key -> !"date".equals(key) && !get(key).isEmpty())
                .map(key -> ("company".equals(key) ? "" : label(key) + ": ") + get(key))
                .collect(Collectors.joining(" · "));
    }

    static boolean isPng(byte[] bytes) {
        return bytes.length > 2 && bytes[1] == 'P' && bytes[2] == 'N';
    }

    private static boolean isPicture(byte[] bytes) {
        if (!isPng(bytes) && !(bytes.length > 2 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xD8)) {
            return false;
        }
        try (PDDocument trial = new PDDocument()) {
            return PDImageXObject.createFromByteArray(trial, bytes, LOGO).getWidth() > 0;
        } catch (IOException | IllegalArgumentException unreadable) {
            return false;
        }
    }
}
