import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles one bundle with what it uses, and runs its unit tests. The arguments are the bundle and a built product's jars. */
public final class BundleTests {
    private BundleTests() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path bundle = Path.of(args[0]);
        Path out = Files.createDirectories(bundle.resolve("target/quick"));
        files(out)
                .sorted(Comparator.reverseOrder())
                .forEach(file -> file.toFile().delete());
        Path classes = Files.createDirectories(out.resolve("classes"));
        Path tests = Files.createDirectories(out.resolve("tests"));
        String sources = path(Stream.of(bundle.getParent().toFile().listFiles())
                .flatMap(each -> Stream.of("src", "src-gen").map(each.toPath()::resolve))
                .filter(Files::isDirectory));
        String libraries = path(files(Path.of(args[1]))
                .filter(jar -> jar.toString().endsWith(".jar")
                        && !jar.getFileName().toString().startsWith("org.pumpbench.")));
        Path runner = bundle.resolveSibling("org.pumpbench.plugins/src/org/pumpbench/plugins/TestRunner.java");
        List<String> options = new ArrayList<>(List.of(
                "-nowarn",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-g",
                "-cp",
                libraries,
                "-sourcepath",
                sources,
                "-d",
                classes.toString(),
                runner.toString()));
        // Services are found by name, so the compiler cannot tell that the bundles which have them are needed.
        Stream.of(bundle, bundle.resolveSibling("org.pumpbench.trimming"))
                .distinct()
                .forEach(each -> options.addAll(java(each.resolve("src"))));
        options.addAll(java(bundle.resolve("src_test")));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)) != 0) {
            System.exit(1);
        }
        for (Path test : files(classes)
                .filter(file -> file.getFileName().toString().matches(".*Test(\\$.*)?\\.class"))
                .toList()) {
            Path target = tests.resolve(classes.relativize(test));
            Files.createDirectories(target.getParent());
            Files.move(test, target);
        }
        Path count = out.resolve("passed.txt");
        ProcessBuilder run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfile.encoding=UTF-8",
                        "-Dpumpbench.home=" + out.resolve("home"),
                        "org.pumpbench.plugins.TestRunner",
                        tests.toString(),
                        count.toString())
                .directory(bundle.toFile())
                .inheritIO();
        run.environment()
                .put(
                        "CLASSPATH",
                        String.join(File.pathSeparator, tests.toString(), classes.toString(), sources, libraries));
        int status = run.start().waitFor();
        System.out.println((Files.exists(count) ? Files.readString(count) : "No") + " tests passed"
                + (status == 0 ? "." : ", and some failed."));
        System.exit(status);
    }

    private static List<String> java(Path folder) {
        return files(folder)
                .map(Path::toString)
                .filter(name -> name.endsWith(".java"))
                .toList();
    }

    private static String path(Stream<Path> entries) {
        return entries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static Stream<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.toList().stream();
        } catch (IOException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
