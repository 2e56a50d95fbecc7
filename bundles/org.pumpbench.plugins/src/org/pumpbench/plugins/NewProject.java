package org.pumpbench.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.FrameworkUtil;
import org.pumpbench.model.file.FileNames;
import org.pumpbench.model.file.FileProblem;

/** Writes a small plug-in project to start from. */
public final class NewProject {
    private NewProject() {}

    /** The folder's name is the plug-in's, such as com.acme.margin. Returns its source file. */
    public static Path write(Path folder, ProjectKind kind) throws FileProblem {
        String id = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String javaPackage = id.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
        if (!id.matches("[A-Za-z]\\w*([-.]\\w+)*")
                || !SourceVersion.isName(javaPackage)
                || javaPackage.matches("(java|org\\.pumpbench)(\\..*)?")) {
            throw new FileProblem(
                    folder.toString(),
                    0,
                    "a plug-in needs a name of your own in letters, digits, dots and hyphens, with no Java keyword, such as com.acme.head-margin");
        }
        Optional<String> objection = FileNames.objection(id);
        if (objection.isPresent()) {
            throw new FileProblem(folder.toString(), 0, objection.get());
        }
        String[] content = folder.toFile().list();
        if (Files.exists(folder) && (content == null || content.length > 0)) {
            throw new FileProblem(folder.toString(), 0, "this exists already; choose another name");
        }
        List<String> words = List.of(
                id.substring(id.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT).split("[-_]+"));
        String type = words.stream().map(NewProject::capital).collect(Collectors.joining())
                + (words.size() > 1 && words.get(words.size() - 1).equals(kind.word()) ? "" : capital(kind.word()));
        Map<String, String> values = new HashMap<>(Map.of(
                "id",
                id,
                "package",
                javaPackage,
                "class",
                type,
                "name",
                capital(String.join(" ", words)),
                "command",
                String.join("-", words),
                "ending",
                String.join("", words),
                "product",
                product()));
        kind.texts().forEach((key, text) -> values.put(key, fill(text, values)));
        String source = javaPackage.replace('.', '/') + "/" + type;
        Map<String, String> files = new HashMap<>(Map.of(
                "manifest.txt",
                "META-INF/MANIFEST.MF",
                "plugin.txt",
                "plugin.xml",
                "build.txt",
                "build.properties",
                "readme.txt",
                "README.md",
                "project.txt",
                ".project",
                "classpath.txt",
                ".classpath",
                "target.txt",
                "pumpbench.target",
                "launch.txt",
                "PumpBench.launch"));
        files.putAll(Map.of(
                kind.folder() + "/help.txt",
                "help.md",
                kind.folder() + "/source.txt",
                "src/" + source + ".java",
                kind.folder() + "/test.txt",
                "src_test/" + source + "Test.java"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path target = folder.resolve(file.getValue());
            try (InputStream template = FrameworkUtil.getBundle(NewProject.class)
                    .getEntry("template/" + file.getKey())
                    .openStream()) {
                Files.createDirectories(target.getParent());
                Files.writeString(target, fill(new String(template.readAllBytes(), StandardCharsets.UTF_8), values));
            } catch (IOException failure) {
                throw FileProblem.of(target, failure);
            }
        }
        return folder.resolve("src/" + source + ".java");
    }

    private static String capital(String word) {
        return word.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** A name that is not ours, such as a variable of the IDE, stays. */
    private static String fill(String template, Map<String, String> values) {
        return Pattern.compile("\\$\\{(\\w+)}")
                .matcher(template)
                .replaceAll(name -> Matcher.quoteReplacement(values.getOrDefault(name.group(1), name.group())));
    }

    /** The folder of the product's bundles, for an attribute of XML. */
    private static String product() {
        return FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(NewProject.class))
                .orElseThrow()
                .getAbsoluteFile()
                .getParent()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
    }
}
