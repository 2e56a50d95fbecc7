package org.pumpbench.api.host;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.Contribution;

/** The analyses that the installed plug-ins contribute. */
public final class Analyses {
    /** The id of the extension point. */
    public static final String POINT = "org.pumpbench.api.analyses";

    /** The id of the analysis that holds a pump against its requirements. */
    public static final String CHECK = "org.pumpbench.check";

    private static final List<AnalysisEntry> ALL = installed();

    private Analyses() {}

    /** All of them, the product's own first. */
    public static List<AnalysisEntry> all() {
        return ALL.stream()
                .sorted(Comparator.comparingInt(AnalysisEntry::rank).thenComparing(AnalysisEntry::name))
                .toList();
    }

    /** Those that have a view. */
    public static List<AnalysisEntry> withViews() {
        return all().stream().filter(AnalysisEntry::hasView).toList();
    }

    /** The analysis with this id, if its plug-in is installed and a case can be made of it. */
    public static Optional<AnalysisEntry> find(String id) {
        return ALL.stream().filter(entry -> entry.runsCasesOf(id)).findFirst();
    }

    /** Of two with one id, the first is used. */
    private static List<AnalysisEntry> installed() {
        Set<String> ids = new HashSet<>();
        return Contribution.at(POINT, Analysis.class).stream()
                .filter(contribution -> ids.add(contribution.id()))
                .map(AnalysisEntry::new)
                .toList();
    }
}
