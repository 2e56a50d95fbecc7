package org.pumpbench.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.pumpbench.model.file.FileProblem;

/** Refuses a project that uses a package of the product which is not public, since the next release could break it. */
final class InternalPackages {
    private static final Pattern NO_CODE = Pattern.compile(
            "\"\"\"[\\s\\S]*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])'|/\\*[\\s\\S]*?\\*/|//.*");
    private static final Pattern IN_CODE = Pattern.compile("\\b(org\\.pumpbench(?:\\.[a-z]\\w*)+)\\.[A-Z*]");
    private static final Pattern IMPORTED = Pattern.compile("(?:^|,)\\s*(org\\.pumpbench\\.[\\w.]+)");
    private static final Pattern EXPORTED = Pattern.compile("(org\\.pumpbench\\.[\\w.]+);version=");

    private final Set<String> open = Stream.of(DropIns.system().getBundles())
            .map(bundle -> Objects.requireNonNullElse(bundle.getHeaders().get(Constants.EXPORT_PACKAGE), ""))
            .flatMap(header -> EXPORTED.matcher(header).results())
            .map(found -> found.group(1))
            .collect(Collectors.toCollection(TreeSet::new));

    void checkImports(Path manifest, String importPackage) throws FileProblem {
        for (MatchResult found : IMPORTED.matcher(importPackage).results().toList()) {
            check(manifest, 0, found.group(1));
        }
    }

    void checkSource(Path file) throws IOException, FileProblem {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        String code = NO_CODE.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\n]", ""));
        for (MatchResult found : IN_CODE.matcher(code).results().toList()) {
            check(file, code.substring(0, found.start()).split("\n", -1).length, found.group(1));
        }
    }

    private void check(Path file, int line, String name) throws FileProblem {
        if (!open.contains(name)) {
            throw new FileProblem(
                    file.toString(),
                    line,
                    "the package " + name + " is internal, and may change in any release. The public ones are "
                            + String.join(", ", open));
        }
    }
}
