package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.Transfer;
import org.pumpbench.io.compare.Compare;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;

/** Compares two revisions or two pumps, and takes a pump or the whole model back from an earlier one. */
final class ComparePage implements CaseView.Page {
    private final Session session;
    private final Calculator calculator;
    private final CompareSide from;
    private final CompareSide to;
    private final Label note;
    private final Button keep;
    private final Button takeBack;
    private final ResultPane results;
    private Optional<Document> document = Optional.empty();
    private Optional<EObject> earlier = Optional.empty();

    ComparePage(Composite page, Session session) {
        this.session = session;
        Composite grid = Controls.row(page, 3);
        from = new CompareSide(session, grid, "From", pump -> chosen(true, pump));
        to = new CompareSide(session, grid, "To", pump -> chosen(false, pump));
        note = Controls.paragraph(page);
        Controls.named(note, "Revision note");
        Composite buttons = Controls.row(page, 3);
        keep = Controls.button(
                buttons,
                "Save revision...",
                () -> document.ifPresent(known -> RevisionDialog.open(page.getShell(), known)));
        takeBack = Controls.button(buttons, "Take back", this::takeBack);
        takeBack.setToolTipText("Puts what is chosen under From into the model, as one step of undo");
        calculator = new Calculator(buttons, "Compare");
        results = new ResultPane(page, true);
    }

    /** Starts again from the newest revision or save of the file in focus, and the pump in focus. */
    void showHistory() {
        document = session.focus().map(Focus::document);
        document.ifPresent(known -> {
            List<Version> versions = Version.around(known);
            String id = session.focus()
                    .flatMap(focus -> Models.enclosing(focus.part(), Machine.class))
                    .map(Machine::getId)
                    .orElse("");
            from.choose(
                    versions.stream()
                            .filter(version -> version.saved().isPresent())
                            .findFirst()
                            .orElse(versions.get(0)),
                    id);
            to.choose(versions.get(0), id);
        });
        calculate();
    }

    /** Compares two pumps, or two whole files, of the workspace. */
    void show(EObject one, EObject other) {
        document = session.focus().map(Focus::document);
        Map.of(from, one, to, other)
                .forEach((side, part) -> session.documents()
                        .holding(part)
                        .ifPresent(holder -> side.choose(
                                Version.of(holder.file()), part instanceof Machine machine ? machine.getId() : "")));

        calculate();
    }

    /** It stays with two pumps of different files, and otherwise follows the file in focus. */
    @Override
    public void update() {
        Optional<Document> now = session.focus().map(Focus::document);
        boolean compared = document.isPresent()
                && now.isPresent()
                && Stream.of(from, to).anyMatch(side -> side.version().open().equals(now.map(Document::file)));
        if (now.equals(document)
                || compared && session.documents().isLoaded(document.get().file())) {
            calculate();
        } else {
            showHistory();
        }
    }

    /** Between two states of one file, the same pump is meant on both sides. */
    private void chosen(boolean first, boolean pump) {
        CompareSide leading = first ? from : to;
        CompareSide other = first ? to : from;
        boolean history =
                from.version().saved().isPresent() || to.version().saved().isPresent();
        if (pump
                && (history && !first
                        || leading.machineId().isEmpty()
                        || other.machineId().isEmpty())) {
            other.follow(leading);
        }
        calculate();
    }

    private void calculate() {
        calculator.abandon();
        earlier = Optional.empty();
        keep.setEnabled(document.filter(known -> known.failure().isEmpty()).isPresent());
        takeBack.setEnabled(false);
        Controls.setParagraph(note, "");
        if (document.isEmpty()) {
            results.showMessage("Select a model in the Navigator.", false);
            return;
        }
        try {
            List<Version> versions = Version.around(document.get());
            EObject after = to.show(versions, "");
            show(from.show(versions, after instanceof Machine machine ? machine.getName() : ""), after, versions);
        } catch (FileProblem problem) {
            results.showMessage(String.valueOf(problem.getMessage()), true);
            offerWhole();
        }
    }

    /** A file that cannot be read can still be put back from an earlier save. */
    private void offerWhole() {
        try {
            from.choose(from.version(), "");
            offer(from.show(Version.around(document.orElseThrow()), ""));
        } catch (FileProblem shown) {
            earlier = Optional.empty();
        }
    }

    private void offer(EObject before) {
        earlier = Optional.of(before).filter(part -> from.version().saved().isPresent());
        takeBack.setEnabled(earlier.isPresent());
        takeBack.setText(before instanceof Model ? "Take back the whole file" : "Take back this pump");
        takeBack.requestLayout();
    }

    private void show(EObject before, EObject after, List<Version> versions) {
        offer(before);
        Controls.setParagraph(
                note,
                Stream.of(from, to)
                        .map(CompareSide::version)
                        .distinct()
                        .filter(version -> !version.note().isEmpty())
                        .map(version -> version.label() + ", " + version.note().strip())
                        .collect(Collectors.joining("\n")));
        if (before == after) {
            results.showMessage(
                    versions.stream().anyMatch(version -> version.saved().isPresent())
                            ? "Choose two versions or two pumps."
                            : "This file has no revision or earlier save yet. Save a revision, or choose two pumps.",
                    false);
        } else if (before instanceof Model != after instanceof Model) {
            results.showMessage("Choose a pump on both sides. One of the two versions does not have this one.", false);
        } else {
            Compare compare = new Compare(
                    new Compare.Side(label(from, before), before),
                    new Compare.Side(label(to, after), after),
                    Analyses.all(),
                    session.units());
            calculator.start(
                    compare::run, result -> results.show(result, Optional.empty(), session.units()), results::show);
        }
    }

    private String label(CompareSide side, EObject part) {
        String name = part instanceof Machine machine ? machine.getName() : "";
        if (from.version().equals(to.version())) {
            return name;
        }
        boolean history =
                from.version().saved().isPresent() || to.version().saved().isPresent();
        return history
                ? side.version().open().isPresent() ? "Now" : side.version().label()
                : (name + " in " + side.version().label()).replaceFirst("^ in ", "");
    }

    private void takeBack() {
        document.ifPresent(known -> earlier.ifPresent(part -> {
            if (part instanceof Machine machine) {
                List<Transfer> done = new ArrayList<>();
                known.edit(
                        "Take Back " + machine.getName(),
                        known.model(),
                        () -> done.add(Transfer.takeBack(machine, known.model())));
                done.forEach(transfer ->
                        Parts.show(Parts.page(), known, transfer.added().get(0), false));
            } else {
                known.replaceWith("Take Back " + from.version().label(), (Model) EcoreUtil.copy(part));
            }
            Parts.keepOpen(Parts.page(), known);
        }));
    }
}
