package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Input;
import org.pumpbench.api.Links;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.FindingsBox;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.units.UnitSystem;

/** Joins the case, the form, the calculation and the result of one analysis view. */
final class AnalysisPage implements CaseView.Page {
    private final Session session;
    private final CaseBinding binding;
    private final CaseBar bar;
    private final InputForm form;
    private final ResultPane results;
    private final Offers offers;
    private Optional<Object> shownCase = Optional.empty();
    private Links links = Links.NONE;
    private Optional<Row> chosen = Optional.empty();

    /** A row that was clicked, and the inputs that gave it. */
    private record Row(String table, int index, Map<String, String> inputs) {}

    AnalysisPage(Composite page, CaseBinding binding, List<Input<?>> inputs, IMemento saved) {
        session = binding.pin().session();
        this.binding = binding;
        bar = new CaseBar(page, binding, this::update);
        form = new InputForm(page, inputs, binding.pin(), (input, text) -> {
            binding.set(input, text);
            if (binding.owner().isEmpty()) {
                update();
            }
        });
        offers = new Offers(form.spareCell());
        results = new ResultPane(page, false);
        results.offer(this::remedies);
        results.onMenu((value, menu) -> {
            if (LimitDialog.suits(binding, value)) {
                menu.add(Controls.action(
                        "Make It a &Requirement...", () -> LimitDialog.open(page.getShell(), binding, value)));
            }
        });
        results.link(binding, binding.entry().id(), saved);
        results.tabs().onClicks(this::choose, spot -> {
            links.ofSpot(spot).ifPresent(binding::start);
            links.changeAt(spot).ifPresent(this::make);
        });
        results.tabs().onDrop(this::make);
    }

    @Override
    public void save(IMemento memento) {
        results.save(memento);
    }

    @Override
    public void update() {
        UnitSystem units = session.units();
        bar.show();
        Optional<Object> nowShown = Optional.of(List.of(
                binding.owner(), binding.current().map(binding.cases()::indexOf).orElse(0)));
        if (!nowShown.equals(shownCase)) {
            shownCase = nowShown;
            chosen = Optional.empty();
            form.forgetTyping();
            results.forgetZoom();
            bar.showState("", Optional.empty());
        }
        form.show(binding.inputs(), units);
        bar.calculator().afterSnapshots(binding.machines(), units, this::calculate);
    }

    private void calculate() {
        UnitSystem units = session.units();
        try {
            AtomicReference<Double> share = new AtomicReference<>(Double.NaN);
            bar.calculator().start(binding.prepare(units).reportingTo(share::set)::run, this::show, this::show);
            bar.calculator().showShare(share::get);
        } catch (AnalysisException failure) {
            bar.calculator().abandon();
            show(failure);
        }
    }

    private void choose(String table, int index) {
        links.ofRow(table, index).ifPresent(edit -> {
            chosen = Optional.of(new Row(table, index, binding.inputs()));
            offers.show(buttons(List.of(edit)));
            binding.select(edit);
        });
    }

    /** An offer is taken only from a result that is up to date. */
    private void apply(ModelEdit edit) {
        try {
            if (!bar.calculator().isBusy()) {
                Applying applying = new Applying(binding, Parts.page());
                boolean done = edit.createsPump() && binding.entry().subject() == AnalysisEntry.Subject.NONE
                        ? applying.addNamed(edit)
                        : applying.apply(edit);
                if (done) {
                    confirm(edit.label());
                }
            }
        } catch (IllegalStateException refused) {
            MessageDialog.openError(
                    form.spareCell().getShell(),
                    "Not applied",
                    Controls.literal("The model is as it was. "
                            + Objects.requireNonNullElse(refused.getCause(), refused)
                                    .getMessage()));
        } catch (FileProblem problem) {
            MessageDialog.openError(
                    form.spareCell().getShell(), "Not saved", Controls.literal(String.valueOf(problem.getMessage())));
        }
    }

    private void resize(ModelEdit edit, Pump pump) {
        if (!bar.calculator().isBusy()) {
            new Applying(binding, Parts.page()).resize(edit, pump);
            confirm("Resize " + pump.getName());
        }
    }

    /** Many edits change no number in this view, so it says that they were made. */
    private void confirm(String label) {
        SavedFiles.tell("Done: " + label + ". Edit > Undo takes it back.");
        offers.confirm();
    }

    private void make(Cure cure) {
        cure.edit().ifPresent(this::apply);
        if (!cure.inputs().isEmpty()) {
            binding.setAll(cure.label(), cure.inputs());
            update();
        }
    }

    private List<FindingsBox.Remedy> remedies(Result result) {
        List<FindingsBox.Remedy> all = new ArrayList<>();
        result.findings().stream()
                .flatMap(finding -> result.cure(finding).stream())
                .distinct()
                .forEach(cure -> all.add(new FindingsBox.Remedy(cure.label(), () -> make(cure))));
        List<CurveSet> stale = binding.machines().stream()
                .limit(1)
                .flatMap(machine -> machine.getCurveSets().stream())
                .filter(Provenance::isOutOfDate)
                .filter(set -> !Provenance.isFollowed(set))
                .toList();
        if (binding.entry().subject() == AnalysisEntry.Subject.MACHINE && !stale.isEmpty()) {
            all.add(new FindingsBox.Remedy(
                    "Mark curves as up to date",
                    () -> binding.document()
                            .edit(
                                    "Mark as Up to Date",
                                    stale.get(0).eContainer(),
                                    () -> stale.forEach(Provenance::accept))));
        }
        return all;
    }

    private List<FindingsBox.Remedy> buttons(List<ModelEdit> edits) {
        List<FindingsBox.Remedy> all = new ArrayList<>();
        for (ModelEdit edit : edits) {
            binding.resizable()
                    .filter(pump -> edit.createsPump())
                    .ifPresent(pump -> all.add(new FindingsBox.Remedy("Resize pump", () -> resize(edit, pump))));
            all.add(new FindingsBox.Remedy(edit.label(), () -> apply(edit)));
        }
        return all;
    }

    private void show(CaseRun.Outcome outcome) {
        boolean draft = binding.entry().subject() == AnalysisEntry.Subject.NONE
                && outcome.result().edits().stream().anyMatch(ModelEdit::createsPump);
        bar.showState(
                draft ? binding.draftLine() : outcome.result().shows(),
                outcome.result().derivation().filter(any -> !draft));
        form.blame("", "");
        links = outcome.result().links();
        Set<ModelEdit> cures = outcome.result().findings().stream()
                .flatMap(finding -> outcome.result().cure(finding).flatMap(Cure::edit).stream())
                .collect(Collectors.toSet());
        offers.show(buttons(chosen.filter(row -> row.inputs.equals(binding.inputs()))
                .flatMap(row -> links.ofRow(row.table, row.index))
                .map(List::of)
                .orElse(outcome.result().edits().stream()
                        .filter(edit -> !cures.contains(edit))
                        .toList())));
        results.show(outcome.result(), outcome.comparison(), session.units());
    }

    private void show(AnalysisException failure) {
        boolean prompt = failure.kind() == AnalysisException.Kind.INCOMPLETE;
        form.blame(prompt ? "" : failure.inputKey().orElse(""), String.valueOf(failure.getMessage()));
        Optional<Derivation> pump = binding.pump();
        bar.showState(
                binding.entry().subject() == AnalysisEntry.Subject.NONE
                        ? binding.draftLine()
                        : pump.map(Derivation::line).orElse(binding.selectedLabel()),
                pump);
        offers.show(List.of());
        results.show(failure);
    }
}
