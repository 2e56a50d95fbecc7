package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual holds together, and names all that the product is built on. */
class ManualTest {
    private static final Path DOCS = Product.ROOT.resolve("docs");

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsListed() throws IOException {
        String contents = Files.readString(DOCS.resolve("README.md"));
        for (File page : DOCS.toFile().listFiles(File::isFile)) {
            assertTrue(
                    page.getName().equals("README.md") || contents.contains("(" + page.getName() + ")"),
                    page.getName());
            for (MatchResult link : Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
                    .matcher(Files.readString(page.toPath()))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page.toPath() : DOCS.resolve(link.group(1));
                // The product has only this folder.
                assertTrue(
                        Files.exists(target) && target.normalize().startsWith(DOCS.normalize()),
                        page + ": " + link.group());
                assertTrue(
                        link.group(2) == null
                                || Files.readAllLines(target).stream()
                                        .anyMatch(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("[^\\w #-]", "")
                                                .replace(' ', '-')
                                                .matches("#+-" + link.group(2))),
                        page + ": " + link.group());
            }
        }
    }

    @Test
    void everyShippedLibraryHasItsLicenceListed() throws IOException {
        List<String> listed = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(DOCS.resolve("third-party.md")))
                .results()
                .map(name -> name.group(1))
                .toList();
        assertEquals(
                List.of(),
                Stream.of(Product.script().resolveSibling("plugins").toFile().list())
                        .filter(bundle -> !bundle.startsWith("org.pumpbench.")
                                && listed.stream().noneMatch(bundle::startsWith))
                        .toList());
    }
}
