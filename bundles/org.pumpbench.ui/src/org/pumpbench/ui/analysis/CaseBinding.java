package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.Input;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Documents;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;

/** The saved case that a view shows and edits. It is made in the model when the first input is given. */
final class CaseBinding {
    private final AnalysisEntry entry;
    /** The inputs of an analysis that needs no model, while none is open. */
    private final Map<String, String> loose = new LinkedHashMap<>();

    private Optional<AnalysisCase> last = Optional.empty();

    CaseBinding(AnalysisEntry entry) {
        this.entry = entry;
    }

    /** The machine or the model that holds the cases. */
    Optional<EObject> owner() {
        return Session.focus()
                .filter(focus -> focus.document().failure().isEmpty())
                .flatMap(focus -> entry.subject() == AnalysisEntry.Subject.MACHINE
                        ? focus.machine().map(EObject.class::cast)
                        : Optional.of(focus.document().model()));
    }

    List<AnalysisCase> cases() {
        return owner().stream()
                .flatMap(owner -> Models.casesOf(owner).stream())
                .filter(saved -> saved.getAnalysis().equals(entry.id()))
                .toList();
    }

    /** The case in focus, or else the one last shown, or else the owner's first. */
    Optional<AnalysisCase> current() {
        List<AnalysisCase> cases = cases();
        last = Session.focus()
                .flatMap(focus -> Models.enclosing(focus.part(), AnalysisCase.class))
                .filter(cases::contains)
                .or(() -> last.filter(cases::contains))
                .or(() -> cases.stream().findFirst());
        return last;
    }

    Map<String, String> inputs() {
        return owner().isEmpty()
                ? Map.copyOf(loose)
                : current().map(Models::inputs).orElse(Map.of());
    }

    /** Sets an input to its stored text; empty text removes it. */
    void set(Input<?> input, String text) {
        Optional<EObject> owner = owner();
        if (owner.isEmpty()) {
            loose.put(input.key(), text);
            loose.remove(input.key(), "");
        } else if (!text.equals(inputs().getOrDefault(input.key(), ""))) {
            Session.focus()
                    .orElseThrow()
                    .document()
                    .edit(
                            "Set " + input.label(),
                            current().map(EObject.class::cast).orElse(owner.get()),
                            () -> Models.setInput(
                                    current().orElseGet(() -> Models.addCase(owner.get(), entry.name(), entry.id())),
                                    input.key(),
                                    text));
        }
    }

    /** Makes a change that the result offers, as one step of undo. A new pump is shown, in a new file if none is open. */
    void apply(ModelEdit edit, IWorkbenchPage page) throws FileProblem {
        boolean unsaved = owner().isEmpty();
        if (Session.focus()
                .filter(focus -> focus.document().failure().isEmpty())
                .isEmpty()) {
            Document created =
                    Documents.create(Documents.freeFile(edit.content().name()), PumpFile.newModel());
            Parts.show(page, created, created.model(), false);
        }
        Document document = Session.focus().orElseThrow().document();
        EObject owner = owner().orElse(document.model());
        List<Machine> changed = new ArrayList<>();
        document.edit(edit.label(), edit.createsPump() ? document.model() : owner, () -> {
            changed.add(ModelEdits.apply(edit, owner));
            if (unsaved) {
                AnalysisCase saved = Models.addCase(
                        entry.subject() == AnalysisEntry.Subject.MACHINE ? changed.get(0) : owner,
                        entry.name(),
                        entry.id());
                loose.forEach((key, text) -> Models.setInput(saved, key, text));
            }
        });
        loose.clear();
        if (edit.createsPump() && changed.get(0) instanceof Pump pump) {
            Parts.show(page, document, Objects.requireNonNullElse(pump.getImpeller(), pump), false);
        }
    }
}
