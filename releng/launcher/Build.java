import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The build behind the pumpbench scripts, the same on every system. Arguments: the checkout, and "product", "test",
 * "bench", "pictures", "dist" or "format"; any more go to Maven.
 *
 * <p>Each built product is moved to .pumpbench/product-HASH, named after its sources, so that a rebuild never takes the
 * jars from under a workbench that is running. The file .pumpbench/current names the one to run.
 */
public final class Build {
    /** Tycho 4 needs Maven 3.9, which distributions lack. The user's own Maven fetches it, through their mirrors. */
    private static final String MAVEN = "3.9.16";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final List<String> SOURCES =
            List.of("pom.xml", ".mvn", "bundles", "docs", "features", "releng", "target-platform");
    private static final Set<String> NOT_SOURCES = Set.of("target", "src-gen", "src_test", "bin", "pom.tycho");
    private static final int PRODUCTS_KEPT = 3;

    /** Of the self-contained image. The compiler is for users' plug-ins, and the charsets for their files. */
    private static final String MODULES =
            "java.se,jdk.charsets,jdk.compiler,jdk.crypto.ec,jdk.localedata,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

    private final Path root;
    private final Path cache;

    private Build(Path root) {
        this.root = root;
        this.cache = root.resolve(".pumpbench");
    }

    public static void main(String[] args) throws InterruptedException, NoSuchAlgorithmException {
        try {
            new Build(Path.of(args[0]).toRealPath()).run(args[1], List.of(args).subList(2, args.length));
        } catch (IOException failure) {
            System.err.println("pumpbench: " + failure.getMessage());
            System.exit(2);
        }
    }

    private void run(String task, List<String> more)
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        Files.createDirectories(cache);
        try (FileChannel lock =
                FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another build of this checkout.");
                lock.lock();
            }
            if ("format".equals(task)) {
                maven(List.of("-q", "-N", "-Pchecks", "spotless:apply"), more);
                return;
            }
            if ("test".equals(task) && more.size() == 1 && !more.get(0).startsWith("-")) {
                testBundle(more.get(0));
                return;
            }
            if ("dist".equals(task)) {
                maven(List.of("-q", "-Pdist", "-Dmaven.test.skip=true", "clean", "verify"), more);
                collect();
                return;
            }
            Instant started = Instant.now();
            Path product = cache.resolve("product-" + fingerprint());
            if ("test".equals(task)) {
                maven(List.of("-T2", "-Pchecks,style", "clean", "verify"), more);
            } else if ("bench".equals(task) || "pictures".equals(task)) {
                String which = "-Dtest="
                        + ("pictures".equals(task)
                                ? "ManualPictures"
                                : (more.isEmpty() ? "" : more.get(0)) + "*Benchmark");
                maven(
                        List.of(
                                "-q",
                                "-Pchecks",
                                which,
                                "-Dbenchmarks=true",
                                "-DfailIfNoTests=false",
                                "-Dsurefire.failIfNoSpecifiedTests=false",
                                "clean",
                                "verify"),
                        List.of());
            } else if (!Files.isDirectory(product)) {
                System.err.println(
                        "Building PumpBench. The first build downloads its libraries and takes a few minutes.");
                maven(List.of("-q", "-Dmaven.test.skip=true", "clean", "verify"), more);
            }
            install(product, started);
        }
    }

    /** Without Maven: the sources as they are now, against the libraries of the last build. */
    private void testBundle(String name) throws IOException, InterruptedException, NoSuchAlgorithmException {
        Path bundle = root.resolve("bundles/org.pumpbench." + name);
        if (!Files.isDirectory(bundle.resolve("src_test"))) {
            throw new IOException("There are no tests in " + bundle + "; name a bundle such as trimming.");
        }
        if (!Files.exists(cache.resolve("current"))) {
            Instant started = Instant.now();
            Path product = cache.resolve("product-" + fingerprint());
            maven(List.of("-q", "-Dmaven.test.skip=true", "clean", "verify"), List.of());
            install(product, started);
        }
        Path plugins = cache.resolve(Files.readString(cache.resolve("current")).strip())
                .resolve("plugins");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        root.resolve("releng/launcher/BundleTests.java").toString(),
                        bundle.toString(),
                        plugins.toString())
                .inheritIO()
                .start()
                .waitFor();
        System.exit(status);
    }

    private void install(Path product, Instant started) throws IOException {
        Path built = root.resolve("releng/org.pumpbench.product/target/products");
        if (!Files.isDirectory(product) && Files.isDirectory(built)) {
            Files.move(installation(built), product);
        }
        if (!Files.isDirectory(product)) {
            return;
        }
        Files.setLastModifiedTime(product, FileTime.from(Instant.now()));
        // Dated to the start, so that a source edited during the build counts as newer.
        Path next =
                Files.writeString(cache.resolve("next"), product.getFileName().toString());
        Files.setLastModifiedTime(next, FileTime.from(started));
        Files.move(next, cache.resolve("current"), StandardCopyOption.ATOMIC_MOVE);
        File[] products = cache.toFile().listFiles((folder, name) -> name.startsWith("product-"));
        for (File old : Stream.of(products)
                .sorted(Comparator.comparing(File::lastModified).reversed())
                .skip(PRODUCTS_KEPT)
                .toList()) {
            delete(old.toPath());
        }
    }

    /** Puts the archives, the p2 site and an image for this machine into the folder dist, and prints their paths. */
    private void collect() throws IOException, InterruptedException {
        Path target = root.resolve("releng/org.pumpbench.product/target");
        Path dist = Files.createDirectories(root.resolve("dist"));
        List<Path> made = new ArrayList<>();
        for (File archive : target.resolve("products").toFile().listFiles(File::isFile)) {
            made.add(
                    Files.move(archive.toPath(), dist.resolve(archive.getName()), StandardCopyOption.REPLACE_EXISTING));
        }
        Path site = target.toFile()
                .listFiles((folder, name) -> name.endsWith(".zip"))[0]
                .toPath();
        made.add(Files.move(site, dist.resolve("pumpbench-p2-site.zip"), StandardCopyOption.REPLACE_EXISTING));

        String system = WINDOWS
                ? "win32/win32"
                : System.getProperty("os.name").startsWith("Mac") ? "macosx/cocoa" : "linux/gtk";
        String platform = system + "/" + System.getProperty("os.arch").replace("amd64", "x86_64");
        Path product = target.resolve("products/pumpbench").resolve(platform);
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        Path runtime = installation(product).resolve("runtime");
        execute(
                root,
                List.of(
                        tools.resolve("jlink").toString(),
                        "--add-modules",
                        MODULES,
                        "--include-locales=en",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        runtime.toString()));
        execute(root, List.of(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable"));
        Path image =
                dist.resolve("pumpbench-" + platform.replace('/', '.') + "-with-java" + (WINDOWS ? ".zip" : ".tar.gz"));
        execute(
                product,
                List.of(
                        "tar",
                        WINDOWS ? "-acf" : "-czf",
                        image.toString(),
                        product.toFile().list()[0]));
        made.add(image);
        made.add(javadoc(installation(product), target.resolve("javadoc"), dist.resolve("api-javadoc.zip")));
        made.stream().sorted().forEach(System.out::println);
    }

    private Path javadoc(Path product, Path folder, Path zip) throws IOException, InterruptedException {
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        List<String> api = List.of("api", "hydraulics", "pump", "pump.spi", "snapshot", "trimming", "ui.api", "units");
        String classPath = Stream.of(product.resolve("plugins").toFile().listFiles())
                .map(File::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "-quiet",
                "-Xdoclint:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                classPath,
                "-sourcepath",
                api.stream()
                        .map(name -> "bundles/org.pumpbench." + name.split("\\.")[0] + "/src")
                        .collect(Collectors.joining(File.pathSeparator))));
        api.forEach(name -> arguments.add("org.pumpbench." + name));
        // In a file, since the class path is too long for a command on Windows.
        Path file = Files.write(
                folder.resolveSibling("javadoc.txt"),
                arguments.stream()
                        .map(word -> '"' + word.replace('\\', '/') + '"')
                        .toList());
        execute(root, List.of(tools.resolve("javadoc").toString(), "@" + file));
        execute(root, List.of(tools.resolve("jar").toString(), "-cMf", zip.toString(), "-C", folder.toString(), "."));
        return zip;
    }

    /** The folder that has the start script, which on macOS lies deep in an application bundle. */
    private static Path installation(Path built) throws IOException {
        try (Stream<Path> files = Files.walk(built)) {
            return files.filter(file -> file.endsWith("plugins"))
                    .findFirst()
                    .orElseThrow()
                    .getParent();
        }
    }

    private String fingerprint() throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String source : SOURCES) {
            digest(root.resolve(source), digest);
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }

    private void digest(Path path, MessageDigest digest) throws IOException {
        if (!Files.isDirectory(path)) {
            digest.update(root.relativize(path).toString().getBytes(StandardCharsets.UTF_8));
            digest.update(Files.readAllBytes(path));
            return;
        }
        try (Stream<Path> children = Files.list(path)) {
            for (Path child : children.sorted().toList()) {
                String name = child.getFileName().toString();
                if (!name.startsWith(".") && !NOT_SOURCES.contains(name)) {
                    digest(child, digest);
                }
            }
        }
    }

    private void maven(List<String> goals, List<String> more) throws IOException, InterruptedException {
        Path home = cache.resolve("apache-maven-" + MAVEN);
        if (!Files.isDirectory(home)) {
            fetchMaven(home);
        }
        List<String> arguments = new ArrayList<>(goals);
        arguments.addAll(more);
        maven(root, home.resolve(WINDOWS ? "bin/mvn.cmd" : "bin/mvn").toString(), arguments);
    }

    /** Works outside the checkout, whose .mvn folder an older Maven cannot load. */
    private void fetchMaven(Path home) throws IOException, InterruptedException {
        Path download = Files.createTempDirectory("pumpbench");
        maven(
                download,
                WINDOWS ? "mvn.cmd" : "mvn",
                List.of(
                        "-q",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                        "-Dartifact=org.apache.maven:apache-maven:" + MAVEN + ":zip:bin",
                        "-DoutputDirectory=" + download));
        Path unpacked = cache.resolve("unpacking");
        try (ZipFile zip = new ZipFile(
                download.resolve("apache-maven-" + MAVEN + "-bin.zip").toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Path file = unpacked.resolve(entry.getName()).normalize();
                if (!file.startsWith(unpacked)) {
                    throw new IOException("the Maven archive has the stray entry " + entry.getName());
                }
                Files.createDirectories(file.getParent());
                try (InputStream content = zip.getInputStream(entry)) {
                    Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
                }
                file.toFile().setExecutable(file.getParent().endsWith("bin"));
            }
        }
        Files.move(unpacked.resolve(home.getFileName()), home);
        delete(unpacked);
        delete(download);
    }

    private static void maven(Path folder, String maven, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(maven, "-B", "-ntp"));
        command.addAll(arguments);
        execute(folder, command);
    }

    private static void execute(Path folder, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).inheritIO();
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException absent) {
            String needed =
                    command.get(0).startsWith("mvn") ? "Maven 3.8 or later is needed, as mvn on the PATH. " : "";
            throw new IOException(needed + absent.getMessage(), absent);
        }
        if (process.waitFor() != 0) {
            throw new IOException("the build failed; its messages are above.");
        }
    }

    /** Leaves what it cannot delete, such as a jar that Windows holds open. */
    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
