package org.pumpbench.plugins;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.CommandNames;
import org.pumpbench.api.host.Exporters;

/** What is contributed, by which plug-in, and what is wrong with any of it. */
public final class Inventory {
    private static final Map<String, String> POINTS = new TreeMap<>(Map.of(
            "analysis",
            Analyses.POINT,
            "exporter",
            Exporters.POINT,
            "loss model",
            ProjectKind.LOSS.point(),
            "importer",
            ProjectKind.IMPORTER.point(),
            "trimming law",
            ProjectKind.LAW.point(),
            "page",
            ProjectKind.PAGE.point(),
            "view",
            ProjectKind.VIEW.point(),
            "tool",
            "org.pumpbench.ui.tools"));

    private Inventory() {}

    /** The tables {@code contributions} and {@code dropins}, and a warning for each fault. It loads users' classes. */
    public static Result take() {
        Result.Builder result = Result.builder()
                .add(Value.text(
                        "dropins_folder", "Drop-ins go in", DropIns.folder().toString()));
        DataTable.Builder contributions =
                table("contributions", "Contributions", "Kind", "Id", "Name", "Plugin", "Version", "Problem");
        POINTS.forEach((kind, point) -> {
            Set<String> ids = new HashSet<>();
            for (Contribution<Object> each : Contribution.at(point, Object.class)) {
                String problem = ids.add(each.id())
                        ? probe(each, kind)
                        : each.plugin() + " has the " + kind + " " + each.id() + ", but that id is taken.";
                contributions.row(kind, each.id(), each.name(), each.plugin(), each.version(), problem);
                if (!problem.isEmpty()) {
                    result.add(Finding.warning(problem));
                }
            }
        });
        DataTable.Builder dropIns = table("dropins", "Drop-ins", "File", "Plugin", "Problem");
        DropIns.all().forEach(dropIn -> dropIns.row(dropIn.file(), dropIn.plugin(), dropIn.problem()));
        DropIns.failed().forEach(dropIn -> result.add(Finding.warning(dropIn.complaint())));
        return result.add(contributions.build()).add(dropIns.build()).build();
    }

    private static String probe(Contribution<Object> contribution, String kind) {
        try {
            if (!contribution.isBuiltIn()) {
                contribution.briefly().use(loaded -> loaded instanceof Analysis analysis ? analysis.inputs() : loaded);
            }
            return "analysis".equals(kind) ? CommandNames.objection(contribution.id()) : "";
        } catch (AnalysisException failure) {
            return String.valueOf(failure.getMessage());
        }
    }

    private static DataTable.Builder table(String key, String title, String... labels) {
        return DataTable.builder(
                key,
                title,
                Stream.of(labels)
                        .map(label -> Column.text(label.toLowerCase(Locale.ROOT), label.replace("Plugin", "Plug-in")))
                        .toList());
    }
}
