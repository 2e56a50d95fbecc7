package org.pumpbench.product.tests;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** What a product promises to programs and plug-ins, one promise to a line. */
final class Signatures {
    private Signatures() {}

    /** Prints those of the built product, and the JSON keys of the commands in a file, for the record of a release. */
    public static void main(String[] arguments) throws IOException {
        of(Files.createTempDirectory("signatures")).forEach(System.out::println);
        JsonKeys.of(Path.of(arguments[0]), Files.createTempDirectory("keys")).forEach(System.out::println);
        System.exit(0);
    }

    static SortedSet<String> of(Path folder) throws IOException {
        SortedSet<String> lines = new TreeSet<>();
        for (File bundle : Product.script()
                .resolveSibling("plugins")
                .toFile()
                .listFiles((parent, name) -> name.startsWith("org.pumpbench.") && name.endsWith(".jar"))) {
            try (JarFile jar = new JarFile(bundle)) {
                addBundle(jar, lines);
                addName(jar.getManifest().getMainAttributes(), lines);
                addExtensions(jar, lines);
            }
        }
        for (MatchResult command : Pattern.compile("(?m)^  ([a-z-]+) ")
                .matcher(Embedded.run(folder, "--help").out())
                .results()
                .toList()) {
            Pattern.compile("(?m)^ +(?:-\\w, )?(--[\\w-]+)[ =\\n]")
                    .matcher(Embedded.run(folder, command.group(1), "--help").out())
                    .results()
                    .forEach(flag -> lines.add("command " + command.group(1) + " " + flag.group(1)));
        }
        return lines;
    }

    /** A plug-in may require a bundle that has public API, and counts on the bundles that come with it. */
    private static void addName(Attributes headers, Set<String> lines) {
        if (Objects.requireNonNullElse(headers.getValue("Export-Package"), "").contains(";version=")) {
            String name = headers.getValue("Bundle-SymbolicName").split(";")[0];
            lines.add("bundle " + name);
            Pattern.compile("([\\w.]+);visibility:=reexport")
                    .matcher(Objects.requireNonNullElse(headers.getValue("Require-Bundle"), ""))
                    .results()
                    .forEach(other -> lines.add("bundle " + name + " brings " + other.group(1)));
        }
    }

    /** Saved cases, workspaces and start scripts name these ids. */
    private static void addExtensions(JarFile jar, Set<String> lines) throws IOException {
        JarEntry entry = jar.getJarEntry("plugin.xml");
        if (entry == null) {
            return;
        }
        String bundle = jar.getManifest()
                .getMainAttributes()
                .getValue("Bundle-SymbolicName")
                .split(";")[0];
        String xml = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        Pattern.compile("<([\\w-]+)\\s(?:[^>]*\\s)?id=\"([^\"]+)\"")
                .matcher(xml)
                .results()
                .forEach(found -> {
                    boolean local = found.group(1).startsWith("extension");
                    lines.add("id " + found.group(1) + " " + (local ? bundle + "." : "") + found.group(2));
                });
    }

    private static void addBundle(JarFile jar, Set<String> lines) throws IOException {
        String exports =
                Objects.requireNonNullElse(jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
        for (MatchResult export : Pattern.compile("([\\w.]+);version=\"(\\d+)")
                .matcher(exports)
                .results()
                .toList()) {
            lines.add("package " + export.group(1) + " " + export.group(2));
            List<String> arguments = new ArrayList<>(List.of("-protected", "-constants", "-cp", jar.getName()));
            jar.stream()
                    .map(entry -> entry.getName().replace('/', '.'))
                    .filter(name -> name.matches(Pattern.quote(export.group(1)) + "\\.[A-Z][\\w$]*\\.class"))
                    .forEach(name -> arguments.add(name.replace(".class", "")));
            StringWriter text = new StringWriter();
            ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(new PrintWriter(text), new PrintWriter(text), arguments.toArray(String[]::new));
            String type = "";
            for (String line : text.toString()
                    .replace("org.pumpbench.", "~")
                    .replaceAll("java\\.(lang|util)\\.", "")
                    .lines()
                    .toList()) {
                if (line.endsWith("{")) {
                    type = line.startsWith("public")
                            ? line.replaceFirst(".*?(?:class|interface) ([^ <]+).*", "$1")
                            : "";
                }
                if (!type.isEmpty() && line.strip().startsWith("p")) {
                    lines.add(type + ": " + line.strip().replaceFirst(" \\{$|;$", ""));
                }
            }
        }
        for (JarEntry schema :
                jar.stream().filter(entry -> entry.getName().endsWith(".exsd")).toList()) {
            Pattern.compile("<(?:element|attribute) name=\"(\\w+)\"([^>]*)>")
                    .matcher(new String(jar.getInputStream(schema).readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .forEach(item -> lines.add(schema.getName() + ": " + item.group(1)
                            + (item.group(2).contains("\"required\"") ? " required" : "")));
        }
    }
}
