package org.pumpbench.ui.analysis;

import org.eclipse.ui.IMemento;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Input;
import org.pumpbench.api.Links;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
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

    AnalysisPage(Composite page, CaseBinding binding, List<Input<?>> inputs, IMemento saved) { session = binding.pin().session();
        this.binding = binding;
        bar = new CaseBar(page, binding, this::update);
        form = new InputForm(page, inputs, binding.pin(), (input, text) -> {
            binding.set(input, text);
            if (binding.owner().isEmpty()) {
                update();
            }
        });
        offers = new Offers(form.spareCell(), this::apply);
        results = new ResultPane(page, true);
        results.link(binding, binding.entry().id(), saved);
 results.onClicks(this::choose, spot -> links.ofSpot(spot).ifPresent(binding::start));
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
            offers.show(List.of(edit));
            binding.select(edit);
        });
    }

    /** An offer is taken only from a result that is up to date. */
    private void apply(ModelEdit edit) {
        try {
            if (!bar.calculator().isBusy()) {
                binding.apply(edit, Parts.page());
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

    private void show(CaseRun.Outcome outcome) {
        bar.showState(outcome.result().shows(), outcome.result().derivation());
        form.blame("", "");
        links = outcome.result().links();
        offers.show(chosen.filter(row -> row.inputs.equals(binding.inputs()))
                .flatMap(row -> links.ofRow(row.table, row.index))
                .map(List::of)
                .orElse(outcome.result().edits()));
        results.show(outcome.result(), outcome.comparison(), session.units());
    }

    private void show(AnalysisException failure) {
        boolean prompt = failure.kind() == AnalysisException.Kind.INCOMPLETE;
        form.blame(prompt ? "" : failure.inputKey().orElse(""), String.valueOf(failure.getMessage()));
        Optional<Derivation> pump = binding.pump();
        bar.showState(pump.map(Derivation::line).orElse(binding.selectedLabel()), pump);
        offers.show(List.of());
        results.show(failure);
    }
}
