package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Input;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.io.sweep.Samples;
import org.pumpbench.io.sweep.Steps;
import org.pumpbench.io.sweep.StudyRun;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Studies;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyKind;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.state.StateLine;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.units.UnitSystem;

/** Shows several runs of a case side by side: the steps of an input, its variants, or several pumps. */
final class StudyPage implements CaseView.Page {
    private static final List<String> KINDS = List.of("Steps of an input", "Variants", "Pumps");

    private final Session session;
    private final CaseBinding binding;
    private final StudyBinding studies;
    private final Label subject;
    private final Combo names;
    private final Calculator calculator;
    private final ToolItem export;
    private final ToolItem add;
    private final ToolItem pin;
    private final StateLine line;
    private final Combo kind;
    private final Button more;
    private final List<RangeRow> rows = new ArrayList<>();
    private final Composite folded;
    private final GoalRow goal;
    private final MemberList members;
    private final Label complaint;
    private final ResultPane results;
    private Optional<StudyRun.Swept> swept = Optional.empty();
    private Optional<Study> shown = Optional.empty();

    /** Set during an edit that changes what is shown of the runs, and not the runs. */
    private boolean sameRuns;

    StudyPage(Composite page, CaseBinding binding, List<Input<?>> all, IMemento saved) {
        session = binding.pin().session();
        this.binding = binding;
        studies = new StudyBinding(binding, saved);
        Composite top = Controls.row(page, 4);
        subject = CaseBar.subject(top);
        names = Controls.choice(top, "Study", 110, index -> {
            binding.pin().moveTo(binding.document(), studies.all().get(index));
            update();
        });
        calculator = new Calculator(top, binding.entry().name());
        ToolBar tools = CaseBar.tools(top, "Study tools");
        add = Chrome.tool(tools, "add", "Add another study of this case", () -> {
            StudyBinding.add(binding);
            update();
        });
        export = Chrome.tool(
                tools,
                "save",
                "Save all results of all steps as a CSV file",
                () -> swept.ifPresent(last -> SavedFiles.saveAs(
                        page.getShell(),
                        "Study.csv",
                        () -> last.samples().csv(last.samples().outputs()))));
        pin = CaseBar.pinTool(tools, binding, this::update);
        line = new StateLine(page, session::units);
        Composite choices = Controls.row(page, 3);
        Controls.label(choices, "Compare");
        kind = Controls.choice(choices, "Compare", 100, this::setKind);
        more = new Button(choices, SWT.TOGGLE | SWT.FLAT);
        more.setText("Second input or goal");
        more.addListener(SWT.Selection, event -> showForm(studies.current()));
        List<Input<?>> inputs = all.stream().filter(Steps::isNumeric).toList();
        rows.add(new RangeRow(session, page, 0, inputs, this::edit, this::complain));
        folded = Controls.row(page, 1);
        rows.add(new RangeRow(session, folded, 1, inputs, this::edit, this::complain));
        goal = new GoalRow(session, folded, this::present, this::useSolution, this::complain);
        members = new MemberList(page, chosen -> edit("Choose Members", study -> Studies.setMembers(study, chosen)));
        complaint = Controls.paragraph(page);
        complain("");
        results = new ResultPane(page, true);
        results.link(binding, "study " + binding.entry().id(), saved);
    }

    @Override
    public void update() {
        UnitSystem units = session.units();
        Study study = studies.current();
        if (!shown.equals(Optional.of(study))) {
            shown = Optional.of(study);
            rows.forEach(RangeRow::forgetTyping);
            results.forgetZoom();
            more.setSelection(more.getSelection() || study.getRanges().size() > 1 || study.getGoal() != null);
        }
        showHead(study);
        showForm(study);
        Optional<Samples> known =
                swept.filter(last -> sameRuns && !calculator.isBusy()).map(StudyRun.Swept::samples);
        try {
            StudyRun run = binding.prepare(study, units);
            calculator.start(
                    cancelled -> known.isPresent() ? run.present(known.get(), cancelled) : run.run(cancelled),
                    this::show,
                    this::show);
            calculator.showShare(run::progress);
        } catch (AnalysisException failure) {
            calculator.abandon();
            show(failure);
        }
    }

    @Override
    public void save(IMemento memento) {
        studies.save(memento);
        results.save(memento);
    }

    private void showHead(Study study) {
        Controls.setParagraph(
                subject,
                binding.owner().isEmpty()
                        ? "No model is open"
                        : binding.subject() + (studies.all().size() == 1 ? ": " + study.getName() : ""));
        Controls.setItems(
                names,
                studies.all().stream().map(Study::getName).toList(),
                studies.all().indexOf(study));
        Controls.setShown(names, studies.all().size() > 1);
        add.setEnabled(binding.owner().isPresent());
        pin.setSelection(binding.pin().isSet());
        Optional<Derivation> pump = binding.pump().filter(known -> study.getKind() != StudyKind.PUMPS);
        line.show("", pump.map(Derivation::line).orElse(""), pump);
    }

    private void showForm(Study study) {
        boolean steps = study.getKind() == StudyKind.STEPS;
        Controls.setItems(
                kind,
                KINDS.subList(0, binding.entry().subject() == AnalysisEntry.Subject.MACHINE ? KINDS.size() : 2),
                study.getKind().getValue());
        Controls.setShown(more, steps);
        Controls.setShown(rows.get(0).control(), steps);
        Controls.setShown(folded, steps && more.getSelection());
        rows.forEach(row -> row.show(study));
        binding.part()
                .filter(part -> !steps)
                .ifPresentOrElse(
                        part -> members.show(Studies.candidates(study, part), Studies.members(study, part)),
                        members::clear);
    }

    private void show(StudyRun.Outcome outcome) {
        setSwept(outcome.swept());
        results.show(outcome.result(), Optional.empty(), session.units());
    }

    private void show(AnalysisException failure) {
        setSwept(Optional.empty());
        results.show(failure);
    }

    private void setSwept(Optional<StudyRun.Swept> now) {
        swept = now;
        export.setEnabled(now.isPresent());
        goal.show(studies.current(), now);
        rows.forEach(row -> row.showTaken(now.map(StudyRun.Swept::varied).orElse(List.of())));
    }

    private void setKind(int index) {
        edit("Choose Study", study -> {
            study.setKind(StudyKind.get(index));
            Studies.setMembers(
                    study,
                    binding.owner().filter(owner -> study.getKind() == StudyKind.PUMPS).stream()
                            .map(Named.class::cast)
                            .toList());
        });
    }

    private void edit(String label, Consumer<Study> change) {
        studies.edit(label, change);
        if (binding.owner().isEmpty()) {
            update();
        }
    }

    private void present(String label, Consumer<Study> change) {
        sameRuns = true;
        try {
            edit(label, change);
            results.tabs().select("Sweep");
        } finally {
            sameRuns = false;
        }
    }

    private void useSolution(StudyRun.Swept last) {
        if (!calculator.isBusy()) {
            Input<?> input = last.varied().get(0).input();
            binding.set(
                    input,
                    StoredNumbers.write(
                            input.measure(),
                            Curves.tidy(input.measure(), last.solutions().get(0))));
            binding.part().ifPresent(part -> session.focusOn(binding.document(), part));
            Parts.showView(Parts.page(), Parts.ANALYSIS, binding.entry().id(), IWorkbenchPage.VIEW_ACTIVATE);
        }
    }

    private void complain(String message) {
        complaint.setForeground(Palette.of(complaint).error());
        Controls.setParagraph(complaint, message);
    }
}
