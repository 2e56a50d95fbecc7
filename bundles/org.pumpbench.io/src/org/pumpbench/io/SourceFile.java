package org.pumpbench.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.formats.OdsImporter;
import org.pumpbench.io.formats.TextDecoding;
import org.pumpbench.io.formats.TextImporter;
import org.pumpbench.io.formats.XlsxImporter;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.WholeFiles;

/** A file, as importers get it. */
public record SourceFile(String name, byte[] bytes, ImportOptions options, Consumer<Finding> findings)
        implements ImportFile {
    /** The id of the extension point. */
    public static final String POINT = "org.pumpbench.api.importers";

    private static final List<Contribution<Importer>> CONTRIBUTED = Contribution.at(POINT, Importer.class);

    /** Several times a catalogue of 10,000 pumps. */
    private static final long LARGEST = 256L << 20;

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
        if (file.toFile().length() > LARGEST) {
            throw new FileProblem(file.toString(), 0, "the file is larger than the limit of 256 MiB for an import");
        }
        return new SourceFile(file.toString(), WholeFiles.read(file), options, findings);
    }

    /** Its tables. A workbook is known by its content, whatever its name. */
    public List<Sheet> sheets(List<Contribution<Importer>> importers) throws FileProblem {
        Words.refresh().forEach(findings);
        boolean zip = bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
        Contribution<Importer> importer = importerFor(name, importers)
                .filter(found -> !zip || !found.isBuiltIn())
                .orElseGet(() -> Contribution.of(
                        "org.pumpbench.table",
                        "Reading a table",
                        () -> zip
                                ? (OdsImporter.isOne(bytes) ? new OdsImporter() : new XlsxImporter())
                                : new TextImporter()));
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
