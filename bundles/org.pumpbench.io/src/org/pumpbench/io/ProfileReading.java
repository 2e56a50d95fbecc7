package org.pumpbench.io;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Profile;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.profile.ProfileFinder;
import org.pumpbench.io.profile.Rows;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.file.FileProblem;

/**
 * A load profile from a file.
 *
 * @param findings what the user should know about how it was read
 */
public record ProfileReading(Profile profile, List<Finding> findings) {
    /** Reads hours at each flow, or a time-stamped log. Text is read line by line, so a log may be of any length. */
    public static ProfileReading of(Path file, String name, ImportOptions options) throws FileProblem {
        Set<Finding> findings = new LinkedHashSet<>(Words.refresh());
        boolean text = SourceFile.importerFor(file.toString(), SourceFile.importers())
                .map(importer -> "org.pumpbench.text".equals(importer.id()))
                .orElse(!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|ods)"));
        Rows rows = text
                ? Rows.ofText(file, options, findings::add)
                : Rows.of(options.pick(
                        file.toString(),
                        SourceFile.of(file, options, findings::add).sheets(SourceFile.importers())));
        return new ProfileReading(
                ProfileFinder.read(file.toString(), name, rows, options, findings::add), List.copyOf(findings));
    }
}
