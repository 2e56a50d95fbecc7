package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Named;
import org.pumpbench.ui.session.Change;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.units.UnitSystem;

/** Joins the case, the form, the calculation and the result of one analysis view. */
final class AnalysisPage {
    private final AnalysisEntry entry;
    private final CaseBinding binding;
    private final Label subject;
    private final Combo cases;
    private final InputForm form;
    private final ResultPane results;
    private final Calculator calculator;
    private final Offers offers;
    private boolean visible;
    private boolean stale = true;
    private Optional<Object> shownCase = Optional.empty();

    AnalysisPage(Composite parent, AnalysisEntry entry, List<Input<?>> inputs) {
        this.entry = entry;
        this.binding = new CaseBinding(entry);
        Composite page = new Composite(parent, SWT.NONE);
        Controls.named(page, entry.name());
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 4).applyTo(page);
        Composite top = Controls.row(page, 3);
        subject = Controls.paragraph(top);
        subject.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Controls.named(subject, "Subject");
        cases = Controls.choice(
                top,
                "Case",
                100,
                index -> Session.focus()
                        .ifPresent(focus -> Session.focusOn(
                                focus.document(), binding.cases().get(index))));
        calculator = new Calculator(top, entry);
        form = new InputForm(page, inputs, (input, text) -> {
            binding.set(input, text);
            if (binding.owner().isEmpty()) {
                update();
            }
        });
        offers = new Offers(form.spareCell(), this::apply);
        results = new ResultPane(page);
        Session.listen(page, change -> {
            if (change != Change.SAVED && change != Change.FILES) {
                update();
            }
        });
    }

    void setVisible(boolean value) {
        visible = value;
        if (stale) {
            update();
        }
    }

    /** An offer is taken only from a result that is up to date. */
    private void apply(ModelEdit edit) {
        try {
            if (!calculator.isBusy()) {
                binding.apply(
                        edit, PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
            }
        } catch (FileProblem problem) {
            MessageDialog.openError(
                    subject.getShell(), "Not saved", Controls.literal(String.valueOf(problem.getMessage())));
        }
    }

    private void update() {
        stale = !visible;
        if (stale) {
            return;
        }
        UnitSystem units = Session.units();
        Optional<EObject> owner = binding.owner();
        Controls.setParagraph(
                subject,
                owner.map(part -> part instanceof Named named
                                ? named.getName()
                                : Session.focus()
                                        .orElseThrow()
                                        .document()
                                        .file()
                                        .getName())
                        .orElse(""));
        List<AnalysisCase> all = binding.cases();
        Controls.setItems(
                cases,
                all.stream().map(AnalysisCase::getName).toList(),
                binding.current().map(all::indexOf).orElse(-1));
        Controls.setShown(cases, all.size() > 1);
        Optional<Object> nowShown =
                Optional.of(List.of(owner, binding.current().map(all::indexOf).orElse(0)));
        if (!nowShown.equals(shownCase)) {
            shownCase = nowShown;
            form.forgetTyping();
            results.forgetZoom();
        }
        Map<String, String> inputs = binding.inputs();
        form.show(inputs, units);
        try {
            if (owner.isEmpty() && !entry.runsWithoutModel()) {
                throw new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "Select a pump in the Navigator, or import curves with File > Import Curves.");
            }
            Request request = entry.request(owner.orElseGet(PumpFile::newModel), inputs, units);
            calculator.start(cancelled -> entry.run(request.cancelledWhen(cancelled)), this::show, this::show);
        } catch (AnalysisException failure) {
            calculator.abandon();
            show(failure);
        }
    }

    private void show(Result result) {
        form.blame("", "");
        offers.show(result.edits());
        results.show(result, Session.units());
    }

    private void show(AnalysisException failure) {
        boolean prompt = failure.kind() == AnalysisException.Kind.INCOMPLETE;
        String message = String.valueOf(failure.getMessage());
        form.blame(prompt ? "" : failure.inputKey().orElse(""), message);
        offers.show(List.of());
        results.showMessage(message, !prompt);
    }
}
