package org.pumpbench.api.host;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.api.Analysis;

/** The analyses that the installed plug-ins contribute. */
public final class Analyses {
    private static final String POINT = "org.pumpbench.api.analyses";
    private static final List<AnalysisEntry> ALL = read();

    private Analyses() {}

    /** All of them, in the order of their names. */
    public static List<AnalysisEntry> all() {
        return ALL;
    }

    /** The analysis with this id, if its plug-in is installed. */
    public static Optional<AnalysisEntry> find(String id) {
        return ALL.stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    private static List<AnalysisEntry> read() {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .map(Analyses::entry)
                .sorted(Comparator.comparing(AnalysisEntry::name))
                .toList();
    }

    private static AnalysisEntry entry(IConfigurationElement element) {
        String plugin = element.getContributor().getName();
        String id = attribute(element, "id", plugin);
        String icon = attribute(element, "icon", "");
        AnalysisEntry.Subject subject = switch (attribute(element, "subject", "machine")) {
            case "catalogue" -> AnalysisEntry.Subject.CATALOGUE;
            case "none" -> AnalysisEntry.Subject.NONE;
            default -> AnalysisEntry.Subject.MACHINE;
        };
        AtomicReference<@Nullable Analysis> loaded = new AtomicReference<>();
        return new AnalysisEntry(
                id,
                attribute(element, "name", id),
                attribute(element, "command", id),
                attribute(element, "description", ""),
                attribute(element, "example", ""),
                subject,
                icon.isEmpty() ? "" : "platform:/plugin/" + plugin + "/" + icon,
                () -> {
                    Analysis analysis = loaded.get();
                    if (analysis == null) {
                        analysis = (Analysis) element.createExecutableExtension("class");
                        loaded.set(analysis);
                    }
                    return analysis;
                });
    }

    private static String attribute(IConfigurationElement element, String name, String fallback) {
        return Objects.requireNonNullElse(element.getAttribute(name), fallback);
    }
}
