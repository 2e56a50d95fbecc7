package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of the layering, checked on the manifests; the compiler holds the code to those. */
class ArchitectureTest {
    private static final Pattern WINDOWS =
            Pattern.compile("org\\.eclipse\\.(swt|swtchart|jface|ui|e4|core\\.resources)\\b.*");

    private static final String BASE = "units hydraulics snapshot ";
    private static final String CORE = BASE + "api geometry trimming pump ";

    /** For each bundle, all of ours that it may use. A new bundle or a new arrow must be entered here. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry("units", ""),
            Map.entry("hydraulics", "units"),
            Map.entry("snapshot", "units hydraulics"),
            Map.entry("model", BASE),
            Map.entry("api", BASE + "model"),
            Map.entry("geometry", BASE + "api"),
            Map.entry("trimming", BASE + "api"),
            Map.entry("pump", BASE + "api geometry trimming"),
            Map.entry("design", CORE),
            Map.entry("application", CORE),
            Map.entry("testing", CORE),
            Map.entry("io", CORE + "model"),
            Map.entry("report", CORE + "model io"),
            Map.entry("plugins", CORE + "model"),
            Map.entry("cli", CORE + "model io report plugins"),
            Map.entry("ui", CORE + "model io report plugins"),
            Map.entry("pages", CORE + "model io design testing ui"));

    private static final Set<String> WITH_WINDOWS = Set.of("ui", "pages");
    private static final Set<String> WITH_EMF = Set.of("model", "api", "io", "report", "plugins", "cli", "ui");
    private static final int MOST_BUNDLES = 20;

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
    void aBundleUsesOnlyWhatIsAllowed(Path bundle) throws IOException {
        String name = bundle.getFileName().toString().substring("org.pumpbench.".length());
        assertTrue(ALLOWED.containsKey(name), name + " is not in the list");
        List<String> allowed = List.of(ALLOWED.get(name).split(" "));
        for (String clause : Stream.concat(
                        header(bundle, "Require-Bundle").stream(), header(bundle, "Import-Package").stream())
                .toList()) {
            String used = clause.split(";")[0].strip();
            String refusal = name + " must not use " + used;
            assertTrue(!used.startsWith("org.pumpbench.") || allowed.contains(used.split("\\.")[2]), refusal);
            assertTrue(WITH_WINDOWS.contains(name) || !WINDOWS.matcher(used).matches(), refusal);
            assertTrue(WITH_EMF.contains(name) || !used.startsWith("org.eclipse.emf"), refusal);
        }
    }

    @Test
    void theBundlesAreFew() throws IOException {
        assertEquals(ALLOWED.size(), bundles().count());
        try (Stream<Path> folders = Files.list(Product.ROOT.resolve("bundles"))) {
            assertTrue(folders.filter(folder -> Files.exists(folder.resolve("META-INF")))
                            .count()
                    <= MOST_BUNDLES);
        }
    }

    /** The physics knows no input and no result. */
    @Test
    void thePumpKnowsNoAnalysis() throws IOException {
        assertEquals(
                List.of(), sourcesWith("pump", "import org\\.pumpbench\\.api\\.(Input|Result|Analysis|Table|Chart);"));
    }

    /** Whatever shows or uses curves takes them from the state, and not from the saved set that happens to come first. */
    @Test
    void nothingChoosesItsOwnCurves() throws IOException {
        for (String bundle : ALLOWED.keySet()) {
            assertEquals(
                    List.of(), sourcesWith(bundle, "\\.mainCurves\\(|::mainCurves|Trimming\\.curvesAt\\("), bundle);
        }
    }

    private static List<String> sourcesWith(String bundle, String regex) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles/org.pumpbench." + bundle + "/src"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                if (Pattern.compile(regex).matcher(Files.readString(file)).find()) {
                    found.add(file.getFileName().toString());
                }
            }
        }
        return found;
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
        assertTrue(uses.get("org.pumpbench.application.energy").contains("org.pumpbench.api"));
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
    @Test
    void aPageUsesOnlyThePublicApiOfTheWorkbench() throws IOException {
        assertEquals(
                List.of(),
                sourcesWith("pages", "org\\.pumpbench\\.(ui\\.(?!api)|api\\.host|model\\.(?!file\\.FileProblem))"));
    }

    /** What can be checked without the IDE: PDE's natures, and a class path whose folders exist. */
    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleIsAPlugInProject(Path bundle) throws Exception {
        IdeFiles.check(bundle);
    }

    /** The others make a new folder of their own, or write to memory or to the terminal. */
    @Test
    void everyOtherWriteGoesThroughTheGuard() throws IOException {
        Pattern write = Pattern.compile(
                "\\bFiles\\.(write|copy|move|newOutputStream|newBufferedWriter)|new File(OutputStream|Writer)");
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles"))) {
            assertEquals(
                    Set.of(
                            "WholeFiles",
                            "CaseFolder",
                            "FileChanges",
                            "CommandLineApplication",
                            "NewProject",
                            "ProjectArchive",
                            "ProjectBuild",
                            "TestRunner"),
                    files.filter(file -> file.toString()
                                    .replace('\\', '/')
                                    .matches(".*/org\\.pumpbench\\.\\w+/src/.*\\.java"))
                            .filter(file -> write.matcher(assertDoesNotThrow(() -> Files.readString(file)))
                                    .find())
                            .map(file -> file.getFileName().toString().replace(".java", ""))
                            .collect(Collectors.toSet()));
        }
    }
}
