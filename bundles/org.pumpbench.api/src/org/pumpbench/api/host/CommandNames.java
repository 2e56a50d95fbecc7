package org.pumpbench.api.host;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which word runs which analysis on the command line. */
public final class CommandNames {
    /** The commands that are no analysis. */
    private static final Set<String> FIXED = Set.of(
            "curves", "import", "export", "run", "sweep", "report", "plugins", "new-plugin", "build-plugin", "help");

    private CommandNames() {}

    /** The product's own analyses choose first. One whose word is taken is run by its id. */
    public static Map<String, AnalysisEntry> of(List<AnalysisEntry> analyses) {
        Map<String, AnalysisEntry> names = new LinkedHashMap<>();
        analyses.stream()
                .sorted(Comparator.comparing(entry -> !entry.id().startsWith("org.pumpbench.")))
                .forEach(entry -> names.put(
                        FIXED.contains(entry.command()) || names.containsKey(entry.command())
                                ? entry.id()
                                : entry.command(),
                        entry));
        return names;
    }

    /** Why an analysis does not have the word that it asks for; empty text if it has. */
    public static String objection(String id) {
        return of(Analyses.all()).entrySet().stream()
                .filter(named -> named.getValue().id().equals(id)
                        && !named.getKey().equals(named.getValue().command()))
                .map(named -> "The command \"" + named.getValue().command() + "\" is taken, so "
                        + named.getValue().name() + " is run as \"pumpbench " + id
                        + "\". Give it another command in plugin.xml.")
                .findFirst()
                .orElse("");
    }
}
