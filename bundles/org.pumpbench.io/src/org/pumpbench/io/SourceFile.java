package org.pumpbench.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.formats.FileKinds;
import org.pumpbench.io.formats.TextDecoding;
import org.pumpbench.io.formats.TextImporter;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.Limit;

/** A file, as importers get it. */
public record SourceFile(String name, byte[] bytes, ImportOptions options, Consumer<Finding> findings)
        implements ImportFile {
    /** The id of the extension point. */
    public static final String POINT = "org.pumpbench.api.importers";

    private static final List<Contribution<Importer>> CONTRIBUTED = Contribution.at(POINT, Importer.class);

    /** The installed importers. */
    public static List<Contribution<Importer>> importers() {
        return CONTRIBUTED;
    }

    /** The endings of an importer's files. */
    public static List<String> extensions(Contribution<Importer> importer) {
        return List.of(
                importer.attribute("extensions", "").toLowerCase(Locale.ROOT).split("\\s*,\\s*"));
    }

    /** The importer for a file, unless it is to be read as plain text. */
    public static Optional<Contribution<Importer>> importerFor(String file, List<Contribution<Importer>> importers) {
        return importers.stream()
                .filter(importer -> extensions(importer).stream()
                        .anyMatch(ending -> file.toLowerCase(Locale.ROOT).endsWith("." + ending)))
                .findFirst();
    }

    /** Reads a file whole. */
    public static SourceFile of(Path file, ImportOptions options, Consumer<Finding> findings) throws FileProblem {
        Limit.IMPORT_MEGABYTES.checkBytes(file.toString(), file.toFile().length());
        return new SourceFile(file.toString(), FileGuard.current().read(file), options, findings);
    }

    /** Its tables. Unless a plug-in reads its ending, a file is known by its content, whatever its name. */
    public List<Sheet> sheets(List<Contribution<Importer>> importers) throws FileProblem {
        Words.refresh().forEach(findings);
        Optional<Contribution<Importer>> named = importerFor(name, importers);
        Optional<Supplier<Importer>> byContent = FileKinds.importer(bytes);
        Optional<String> foreign = FileKinds.refusal(bytes);
        if (foreign.isPresent() && named.filter(found -> !found.isBuiltIn()).isEmpty()) {
            throw new FileProblem(name, 0, foreign.get());
        }
        // Many programs write text, and call it .xls.
        Contribution<Importer> importer = named.filter(found -> !found.isBuiltIn()
                        || byContent.isEmpty() && !extensions(found).contains("xls"))
                .orElseGet(() -> Contribution.of(
                        "org.pumpbench.table", "Reading a table", byContent.orElse(TextImporter::new)::get));
        try {
            return importer.use(each -> each.read(this));
        } catch (AnalysisException failure) {
            throw new FileProblem(String.valueOf(failure.getMessage()));
        }
    }

    @Override
    public String text() throws AnalysisException {
        try {
            return TextDecoding.decode(name, bytes, options, findings);
        } catch (FileProblem problem) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, String.valueOf(problem.getMessage()));
        }
    }

    @Override
    public void report(Finding finding) {
        findings.accept(new Finding(finding.severity(), name + ": " + finding.message()));
    }

    @Override
    public AnalysisException problem(int line, String cause) {
        return new AnalysisException(
                AnalysisException.Kind.BAD_INPUT, String.valueOf(new FileProblem(name, line, cause).getMessage()));
    }
}
