package org.pumpbench.pages.system;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.ModelContext;

/** The system that the page shows, and its edits. The first of them makes a system where there is none. */
final class SystemEdits {
    private static final String KIND = "system";

    private final ModelContext context;
    private String last = "";

    SystemEdits(ModelContext context) {
        this.context = context;
    }

    /** The one in focus, or else the one last shown, or else the first. */
    Optional<Part> system() {
        Set<String> ids = context.names(KIND).keySet();
        last = context.selected(KIND)
                .or(() -> Optional.of(last).filter(ids::contains))
                .or(() -> ids.stream().findFirst())
                .orElse("");
        return last.isEmpty() ? Optional.empty() : context.part(last);
    }

    /** The one in focus, or else the system's first. */
    Optional<Part> profile(Part system) {
        return system.children("profile").stream()
                .min(Comparator.comparing(
                        profile -> !context.selected("profile").equals(Optional.of(profile.id()))));
    }

    void addSystem() {
        context.add("Add System", blank());
    }

    void edit(String label, UnaryOperator<Part> change) {
        system().ifPresentOrElse(
                        system -> context.edit(label, system.id(), change),
                        () -> context.add(label, change.apply(blank())));
    }

    /** Changes the shown profile, which is added if there is none. */
    void editProfile(String label, UnaryOperator<Part> change) {
        edit(
                label,
                system -> profile(system)
                        .map(shown -> system.withChildren(
                                "profile",
                                system.children("profile").stream()
                                        .map(each -> each == shown ? change.apply(each) : each)
                                        .toList()))
                        .orElseGet(() ->
                                system.plus(change.apply(Part.of("profile").with("name", "Load profile")))));
    }

    /** A part with a name that none of its kind in the system has. */
    static Part named(Part system, Part part, String wanted) {
        List<String> taken = system.children(part.kind()).stream()
                .flatMap(other -> other.text("name").stream())
                .toList();
        return part.with(
                "name",
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> number == 1 ? wanted : wanted + " " + number)
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElseThrow());
    }

    private static Part blank() {
        return Part.of(KIND).with("name", "System");
    }
}
