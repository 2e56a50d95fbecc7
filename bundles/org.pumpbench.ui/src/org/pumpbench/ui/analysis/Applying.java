package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Drafts;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.WorkspaceFiles;

/** Makes the changes that a result offers, each as one step of undo. */
record Applying(CaseBinding binding, IWorkbenchPage page) {
    /** Asks for the name of a new pump, and adds it. Returns whether it did. */
    boolean addNamed(ModelEdit edit) throws FileProblem {
        List<Machine> others = binding.pin()
                .focus()
                .map(focus -> Models.machines(focus.document().model()))
                .orElse(List.of());
        InputDialog dialog = new InputDialog(
                page.getWorkbenchWindow().getShell(),
                edit.label(),
                "The name of the pump, as it is to stand on its data sheet:",
                Labels.unique("New pump", others),
                name -> name.isBlank()
                        ? "A pump needs a name."
                        : others.stream().anyMatch(other -> other.getName().equals(name.strip()))
                                ? "The model has a pump of this name."
                                : null);
        return dialog.open() == Window.OK
                && apply(Drafts.named(edit, dialog.getValue().strip()));
    }

    /** A new pump is shown, in a new file if none is open. */
    boolean apply(ModelEdit edit) throws FileProblem {
        boolean unsaved = binding.owner().isEmpty();
        if (binding.pin()
                .focus()
                .filter(focus -> focus.document().failure().isEmpty())
                .isEmpty()) {
            Document created = binding.pin()
                    .session()
                    .documents()
                    .create(
                            WorkspaceFiles.freeFile(
                                    edit.further().isEmpty() ? edit.content().name() : "Range"),
                            PumpFile.newModel());
            Parts.show(page, created, created.model(), false);
        }
        Document document = binding.document();
        EObject owner = binding.owner().orElse(document.model());
        List<Machine> changed = new ArrayList<>();
        Optional<Double> trimmedBefore = trimmedTo(owner);
        Optional<AnalysisCase> shown = binding.current();
        Map<String, String> loose = binding.takeLoose();
        document.edit(
                edit.label(),
                edit.createsPump()
                        ? document.model()
                        : ModelEdits.analysed(edit, owner)
                                .map(EObject.class::cast)
                                .orElse(owner),
                () -> {
                    changed.add(ModelEdits.apply(edit, owner));
                    // What was applied belongs in the report, even if no input was given.
                    AnalysisCase saved = shown.orElseGet(() -> binding.newCase(
                            unsaved && binding.entry().subject() == AnalysisEntry.Subject.MACHINE
                                    ? changed.get(0)
                                    : owner));
                    if (unsaved) {
                        loose.forEach((key, text) -> Models.setInput(saved, key, text));
                    }
                    boolean drafts = edit.createsPump() && binding.entry().subject() == AnalysisEntry.Subject.NONE;
                    ModelEdits.madeBy(
                            edit,
                            changed.get(0),
                            drafts
                                    ? Drafts.tie(
                                            saved,
                                            changed.get(0),
                                            binding.entry().name())
                                    : saved);
                });
        if (edit.createsPump() && changed.get(0) instanceof Pump pump) {
            Parts.show(page, document, Objects.requireNonNullElse(pump.getImpeller(), pump), false);
        }
        if (owner instanceof Model && !edit.createsPump()) {
            binding.select(edit);
        }
        if (!trimmedTo(owner).equals(trimmedBefore) && binding.selected().isPresent()) {
            // The other views are to show the pump as it now is, and no longer the curves that were cut.
            binding.pin().moveTo(document, owner);
        }
        Parts.keepOpen(page, document);
        return true;
    }

    /** Gives a pump the geometry and the curves of a new one. */
    void resize(ModelEdit edit, Pump pump) {
        Document document = binding.document();
        Optional<AnalysisCase> shown = binding.current();
        List<Pump> resized = new ArrayList<>();
        document.edit("Resize " + pump.getName(), document.model(), () -> {
            resized.add(Drafts.resize(edit, pump));
            shown.ifPresent(saved -> ModelEdits.madeBy(
                    edit,
                    resized.get(0),
                    Drafts.tie(saved, resized.get(0), binding.entry().name())));
        });
        Parts.show(page, document, Objects.requireNonNullElse(resized.get(0).getImpeller(), resized.get(0)), false);
    }

    private static Optional<Double> trimmedTo(EObject owner) {
        return owner instanceof Pump pump ? Optional.ofNullable(pump.getTrimmedTo()) : Optional.empty();
    }
}
