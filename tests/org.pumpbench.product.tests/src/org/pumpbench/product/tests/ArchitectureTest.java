package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of the layering, checked on the manifests; the compiler holds the code to those. */
class ArchitectureTest {
    private static final Pattern UI =
            Pattern.compile("org\\.eclipse\\.(swt|swtchart|jface|ui|e4|core\\.resources)\\b.*|org\\.pumpbench.*\\.ui");
    private static final Set<String> PLATFORM =
            Set.of("units", "hydraulics", "snapshot", "model", "api", "io", "sweep", "report", "plugins", "cli", "ui");

    private static Stream<Path> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Product.ROOT.resolve("bundles"))) {
            return folders
                    .filter(folder -> folder.getFileName().toString().startsWith("org.pumpbench."))
                    // What git leaves of a renamed bundle is its build output.
                    .filter(folder -> Files.isDirectory(folder.resolve("src")))
                    .toList()
                    .stream();
        }
    }

    private static List<String> header(Path bundle, String name) throws IOException {
        try (InputStream stream = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(stream).getMainAttributes();
            return headers.getValue(name) == null
                    ? List.of()
                    : List.of(
                            headers.getValue(name).replaceAll("\"[^\"]*\"", "").split(","));
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void arrowsPointOneWay(Path bundle) throws IOException {
        String name = bundle.getFileName().toString().substring("org.pumpbench.".length());
        for (String clause : Stream.concat(
                        header(bundle, "Require-Bundle").stream(), header(bundle, "Import-Package").stream())
                .toList()) {
            String used = clause.split(";")[0];
            assertTrue(name.endsWith("ui") || !UI.matcher(used).matches(), name + " must not see " + used);
            boolean analysis = !PLATFORM.contains(name) && !name.endsWith("ui");
            assertFalse(
                    analysis
                            && used.matches(
                                    "org\\.eclipse\\.emf.*|org\\.pumpbench\\.(model|io|sweep|report|plugins|cli).*"),
                    name + " must use the public API, not " + used);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void anExportIsVersionedApiOrForFriends(Path bundle) throws IOException {
        for (String clause : header(bundle, "Export-Package")) {
            assertTrue(clause.contains(";version=") != clause.contains(";x-friends:="), clause);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyPackageIsUnderNullAnalysis(Path bundle) throws IOException {
        try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
            for (Path folder : files.filter(file -> file.toString().endsWith(".java"))
                    .map(Path::getParent)
                    .distinct()
                    .toList()) {
                assertTrue(
                        Files.readString(folder.resolve("package-info.java")).contains("@NonNullByDefault"),
                        folder.toString());
            }
        }
    }

    /** The generated model uses nothing of ours, so the source tells all. */
    @Test
    void noPackageIsInACycle() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path bundle : bundles().toList()) {
            try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    String own = bundle.resolve("src")
                            .relativize(file.getParent())
                            .toString()
                            .replace(File.separatorChar, '.');
                    Pattern.compile("(?<!\")(org\\.pumpbench(?:\\.[a-z]+)+)\\.[A-Z]")
                            .matcher(Files.readString(file))
                            .results()
                            .map(found -> found.group(1))
                            .filter(used -> !used.equals(own))
                            .forEach(used -> uses.computeIfAbsent(own, absent -> new TreeSet<>())
                                    .add(used));
                }
            }
        }
        assertTrue(uses.get("org.pumpbench.energy").contains("org.pumpbench.api"));
        // What is left once all that use nothing further are taken away, again and again, lies in or above a cycle.
        for (int round = uses.size(); round > 0; round--) {
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            uses.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), uses);
    }

    @Test
    void theSessionHasNoStaticState() throws IOException {
        try (Stream<Path> files =
                Files.list(Product.ROOT.resolve("bundles/org.pumpbench.ui/src/org/pumpbench/ui/session"))) {
            for (Path file : files.toList()) {
                assertFalse(
                        Pattern.compile("(?m)^ +(private |public )?static (?!final (String|int|long) )[^=({]*[=;]")
                                .matcher(Files.readString(file))
                                .find(),
                        file.toString());
            }
        }
    }

    /** Pages and tools are built as an in-house one would be. */
    @ParameterizedTest
    @MethodSource("bundles")
    void aPageUsesOnlyThePublicApiOfTheCore(Path bundle) throws IOException {
        boolean page = bundle.toString().endsWith(".ui") && !bundle.endsWith("org.pumpbench.ui");
        try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
            for (Path file : files.filter(each -> page && each.toString().endsWith(".java"))
                    .toList()) {
                assertFalse(
                        Pattern.compile(
                                        "org\\.eclipse\\.emf|org\\.pumpbench\\.(ui\\.(?!api)|api\\.host|model\\.(?!file\\.FileProblem))")
                                .matcher(Files.readString(file))
                                .find(),
                        file.toString());
            }
        }
    }

    /** What can be checked without the IDE: PDE's natures, and a class path whose folders exist. */
    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleIsAPlugInProject(Path bundle) throws Exception {
        IdeFiles.check(bundle);
    }
}
