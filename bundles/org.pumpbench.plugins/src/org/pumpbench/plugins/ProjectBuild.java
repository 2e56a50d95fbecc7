package org.pumpbench.plugins;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.osgi.framework.Constants;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;

/** Compiles a plug-in project against this product, runs its tests, and packs it. All goes into its folder target. */
public final class ProjectBuild {
    private final Path project;
    private final Path target;
    private final Manifest manifest;
    private final String id;

    /** Reads the project's manifest. */
    public ProjectBuild(Path project) throws FileProblem {
        this.project = project;
        this.target = project.resolve("target");
        Path file = project.resolve(JarFile.MANIFEST_NAME);
        if (!Files.exists(file)) {
            throw new FileProblem(
                    project.toString(),
                    0,
                    "this is no plug-in project, as it has no " + JarFile.MANIFEST_NAME + "; make one with new-plugin");
        }
        try {
            // Java drops a last line that does not end.
            manifest = new Manifest(new ByteArrayInputStream(
                    (Files.readString(file).stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw new FileProblem(file.toString(), 0, String.valueOf(failure.getMessage()));
        }
        id = header(Constants.BUNDLE_SYMBOLICNAME).split(";")[0].strip();
        if (!id.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw new FileProblem(file.toString(), 0, "Bundle-SymbolicName is missing, or is no name");
        }
        // So that Install New Software takes each build for a newer one.
        manifest.getMainAttributes()
                .putValue(
                        Constants.BUNDLE_VERSION,
                        header(Constants.BUNDLE_VERSION, "0.0.0")
                                .replace(
                                        "qualifier",
                                        DateTimeFormatter.ofPattern("yyyyMMddHHmmss")
                                                .format(ZonedDateTime.now(ZoneOffset.UTC))));
    }

    /** The values {@code tests}, {@code jar} and {@code site}, and {@code installed} if the jar was copied to the drop-ins. */
    public Result run(boolean install) throws FileProblem {
        try {
            clean();
            Path declarations = project.resolve("plugin.xml");
            String fault = Files.exists(declarations)
                    ? Diagnosis.fault(declarations.toUri().toURL())
                    : "";
            if (!fault.isEmpty()) {
                throw new FileProblem(project.toString(), 0, fault);
            }
            InternalPackages internal = new InternalPackages();
            internal.checkImports(project.resolve(JarFile.MANIFEST_NAME), header(Constants.IMPORT_PACKAGE));
            for (Path source : files(project.resolve("src"))) {
                if (source.toString().endsWith(".java")) {
                    internal.checkSource(source);
                }
            }
            Path classes = target.resolve("classes");
            Path tests = target.resolve("test-classes");
            List<Path> needed = new ArrayList<>(
                    ClassPaths.required(header(Constants.REQUIRE_BUNDLE), header(Constants.IMPORT_PACKAGE), project));
            Stream.of(header(Constants.BUNDLE_CLASSPATH).split(","))
                    .map(String::strip)
                    .filter(entry -> entry.endsWith(".jar"))
                    .map(project::resolve)
                    .forEach(needed::add);
            compile(project.resolve("src"), classes, needed);
            List<Path> all = Stream.of(List.of(tests, classes), needed, ClassPaths.allBut(id))
                    .flatMap(List::stream)
                    .toList();
            compile(project.resolve("src_test"), tests, all);
            Result.Builder result =
                    Result.builder().add(Value.number("tests", "Tests passed", Measure.NUMBER, test(tests, all)));
            Path jar = pack(classes);
            UpdateSite.publish(jar, target.resolve("site"), header(Constants.BUNDLE_NAME, id));
            result.add(Value.text("jar", "Plug-in", jar.toString()))
                    .add(Value.text(
                            "site",
                            "For Install New Software",
                            target.resolve("site").toString()));
            if (install) {
                Path dropIn = Files.createDirectories(DropIns.folder()).resolve(jar.getFileName());
                FileGuard.writeOwn(dropIn, Files.readAllBytes(jar));
                return result.add(Value.text("installed", "Installed as", dropIn.toString()))
                        .add(Finding.info("An open workbench has it after File > Restart."))
                        .build();
            }
            return result.add(Finding.info("To use it, add --install, or copy the jar to " + DropIns.folder() + "."))
                    .build();
        } catch (IOException failure) {
            throw FileProblem.of(project, failure);
        }
    }

    private void clean() throws IOException {
        for (String made : List.of("classes", "test-classes", "site", id + ".jar")) {
            if (Files.exists(target.resolve(made))) {
                try (Stream<Path> files = Files.walk(target.resolve(made))) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        }
    }

    private void compile(Path sources, Path classes, List<Path> classPath) throws IOException, FileProblem {
        Files.createDirectories(classes);
        List<Path> java = new ArrayList<>();
        for (Path file : files(sources)) {
            if (file.toString().endsWith(".java")) {
                java.add(file);
            } else {
                Path copy = classes.resolve(sources.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        if (java.isEmpty()) {
            return;
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new FileProblem(
                    project.toString(), 0, "this Java has no compiler; set JAVA_HOME to a JDK of version 17 or later");
        }
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            List<String> options = List.of(
                    "-source",
                    "17",
                    "-target",
                    "17",
                    "-g",
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    "-cp",
                    ClassPaths.text(classPath));
            compiler.getTask(
                            new StringWriter(),
                            manager,
                            faults,
                            options,
                            null,
                            manager.getJavaFileObjectsFromPaths(java))
                    .call();
        }
        String errors = faults.getDiagnostics().stream()
                .filter(fault -> fault.getKind() == Diagnostic.Kind.ERROR)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new FileProblem(sources.toString(), 0, "it does not compile.\n" + errors);
        }
    }

    /** In a process of its own, without OSGi. Returns the number that passed. */
    private int test(Path tests, List<Path> classPath) throws IOException, FileProblem {
        Path count = tests.resolve("passed.txt").toAbsolutePath();
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        TestRunner.class.getName(),
                        tests.toAbsolutePath().toString(),
                        count.toString(),
                        id)
                .directory(project.toAbsolutePath().toFile())
                .redirectErrorStream(true);
        builder.environment().put("CLASSPATH", ClassPaths.text(classPath));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.onExit().join().exitValue() != 0 || !Files.exists(count)) {
            throw new FileProblem(project.resolve("src_test").toString(), 0, "the tests fail.\n" + output.strip());
        }
        return Integer.parseInt(Files.readString(count));
    }

    private Path pack(Path classes) throws IOException, FileProblem {
        Properties build = new Properties();
        Path listing = project.resolve("build.properties");
        build.load(new StringReader(Files.exists(listing) ? Files.readString(listing) : "bin.includes = plugin.xml"));
        Map<String, Path> entries = new TreeMap<>();
        files(classes).forEach(file -> entries.put(classes.relativize(file).toString(), file));
        for (String include : build.getProperty("bin.includes", "").strip().split("\\s*,\\s*")) {
            if (!Files.exists(project.resolve(include))) {
                throw new FileProblem(listing.toString(), 0, "bin.includes names " + include + ", which is not there");
            }
            if (!include.matches("\\.?")) {
                files(project.resolve(include))
                        .forEach(file -> entries.put(project.relativize(file).toString(), file));
            }
        }
        manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
                String name = entry.getKey().replace(File.separatorChar, '/');
                if (!JarFile.MANIFEST_NAME.equals(name)) {
                    out.putNextEntry(new JarEntry(name));
                    Files.copy(entry.getValue(), out);
                }
            }
        }
        return Files.write(target.resolve(id + ".jar"), bytes.toByteArray());
    }

    private String header(String name) {
        return Objects.requireNonNullElse(manifest.getMainAttributes().getValue(name), "");
    }

    private String header(String name, String fallback) {
        return header(name).isEmpty() ? fallback : header(name);
    }

    private static List<Path> files(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
