package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.Derivation;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.state.StateLine;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Icons;

/** The head of an analysis view: what it shows, which case, and what can be done with that. */
final class CaseBar {
    private final CaseBinding binding;
    private final Label subject;
    private final Combo cases;
    private final Calculator calculator;
    private final ToolItem pin;
    private final List<ToolItem> needingModel;
    private final StateLine line;

    /** @param changed is run when the view must show something else, though the session has not changed */
    CaseBar(Composite parent, CaseBinding binding, Runnable changed) {
        this.binding = binding;
        Composite row = Controls.row(parent, 4);
        subject = subject(row);
        cases = Controls.choice(row, "Case", 70, index -> {
            binding.pin().moveTo(binding.document(), binding.cases().get(index));
            changed.run();
        });
        calculator = new Calculator(row, binding.entry().name());
        ToolBar tools = tools(row, "Case tools");
        ToolItem variant = Chrome.tool(tools, "variant", "Add a variant of this case, to compare with it", () -> {
            binding.addVariant();
            changed.run();
        });
        ToolItem sweep = Chrome.tool(
                tools,
                "sweep",
                "Study this case: compare steps of an input, variants or pumps, or seek a goal",
                this::openStudy);
        ToolItem beside = Chrome.tool(tools, "beside", "Open this case in a further view, pinned", this::openBeside);
        pin = pinTool(tools, binding, changed);
        line = new StateLine(parent, binding.pin().session()::units);
        needingModel = List.of(variant, sweep, beside, pin);
    }

    /** The name at the head of a view. */
    static Label subject(Composite row) {
        Label subject = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(110, SWT.DEFAULT)
                .applyTo(subject);
        subject.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Controls.named(subject, "Subject");
        return subject;
    }

    static ToolBar tools(Composite row, String name) {
        ToolBar tools = new ToolBar(row, SWT.FLAT);
        Controls.named(tools, name);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(tools);
        return tools;
    }

    static ToolItem pinTool(ToolBar tools, CaseBinding binding, Runnable changed) {
        ToolItem pin = new ToolItem(tools, SWT.CHECK);
        pin.setImage(Icons.image("pin"));
        pin.setToolTipText("Pin to this case, rather than follow the selection");
        pin.addListener(SWT.Selection, event -> {
            binding.anchor()
                    .filter(part -> pin.getSelection())
                    .ifPresentOrElse(part -> binding.pin().set(binding.document(), part), binding.pin()::clear);
            changed.run();
        });
        return pin;
    }

    Calculator calculator() {
        return calculator;
    }

    /** Says which pump the result is of; empty text while there is none. */
    void showState(String state, Optional<Derivation> derivation) {
        line.show("", state, derivation);
    }

    void show() {
        Controls.setParagraph(subject, binding.owner().isEmpty() ? "No model is open" : binding.subject());
        List<AnalysisCase> all = binding.cases();
        subject.setToolTipText(binding.subject());
        Controls.setItems(
                cases,
                all.stream().map(AnalysisCase::getName).toList(),
                binding.current().map(all::indexOf).orElse(-1));
        Controls.setShown(cases, all.size() > 1);
        if (pin.getSelection() != binding.pin().isSet()) {
            pin.setSelection(binding.pin().isSet());
        }
        boolean open = binding.owner().isPresent();
        needingModel.forEach(item -> item.setEnabled(open));
    }

    /** The study's view follows the selection, unless this one is pinned. */
    private void openStudy() {
        binding.current()
                .flatMap(saved -> saved.getStudies().stream().findFirst())
                .ifPresentOrElse(
                        study -> binding.pin().moveTo(binding.document(), study), () -> StudyBinding.add(binding));
        if (binding.pin().isSet()) {
            openPinned(Parts.SWEEP, binding.entry().id());
        } else {
            Parts.showView(Parts.page(), Parts.SWEEP, binding.entry().id(), IWorkbenchPage.VIEW_ACTIVATE);
            if (Parts.page().getActivePart() instanceof CaseView view) {
                view.followSelection();
            }
        }
    }

    private void openBeside() {
        IWorkbenchPage page = Parts.page();
        String id = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> binding.entry().id() + "#" + number)
                .filter(free -> page.findViewReference(Parts.BESIDE, free) == null)
                .findFirst()
                .orElseThrow();
        openPinned(Parts.BESIDE, id);
        Room.make(page);
    }

    private void openPinned(String kind, String id) {
        Parts.showView(Parts.page(), kind, id, IWorkbenchPage.VIEW_ACTIVATE);
        if (Parts.page().findViewReference(kind, id).getView(true) instanceof CaseView view) {
            binding.anchor().ifPresent(part -> view.pinTo(binding.pin(), binding.document(), part));
        }
    }
}
