package org.pumpbench.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;

/** The kinds of file that a report is written as. */
public enum Format {
    PDF,
    HTML,
    XLSX;

    /** The one that a file name ends in. */
    public static Optional<Format> of(String file) {
        String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Stream.of(values())
                .filter(format -> name.endsWith(format.ending()))
                .findFirst();
    }

    /** With its dot. */
    public String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** The content of the file, and what this format could not show. */
    public record Written(byte[] bytes, List<Finding> losses) {}

    /** Writes in memory. */
    public Written write(Report report) {
        try {
            return switch (this) {
                case PDF -> PdfReport.write(report);
                case HTML -> new Written(HtmlReport.write(report).getBytes(StandardCharsets.UTF_8), List.of());
                case XLSX ->
                    new Written(
                            new XlsxReport(report).bytes(),
                            report.titleBlock().hasLogo()
                                    ? List.of(Finding.info("A spreadsheet does not show the logo."))
                                    : List.of());
            };
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }
}
