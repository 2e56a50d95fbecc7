package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.io.sweep.GoalSeek;
import org.pumpbench.io.sweep.Samples;
import org.pumpbench.io.sweep.Steps;
import org.pumpbench.io.sweep.Sweep;
import org.pumpbench.model.Curves;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.state.StateLine;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Varies one or two inputs of a case, charts any output, and seeks a goal for it. */
final class SweepPage implements CaseView.Page {
    private static final String SHOWN = "shown";
    private static final String GOAL = "goal";

    private final Session session;
    private final CaseBinding binding;
    private final List<Input<?>> inputs;
    private final Label subject;
    private final StateLine line;
    private final Calculator calculator;
    private final List<RangeRow> rows = new ArrayList<>();
    private final Combo output;
    private final ValueField goalField;
    private final Label goalUnit;
    private final Button use;
    private final Button export;
    private final Label complaint;
    private final ResultPane results;
    private Optional<Found> found = Optional.empty();
    private String shownKey;

    /** With its unit, or empty text. */
    private String goal;

    private record Found(
            Samples samples, Column output, Steps first, List<Finding> notes, List<Double> solutions, Result result) {}

    SweepPage(Composite page, CaseBinding binding, List<Input<?>> all, IMemento saved) {
        session = binding.pin().session();
        this.binding = binding;
        inputs = all.stream().filter(Steps::isNumeric).toList();
        shownKey = Objects.requireNonNullElse(saved.getString(SHOWN), "");
        goal = Objects.requireNonNullElse(saved.getString(GOAL), "");
        Composite top = Controls.row(page, 4);
        subject = Controls.paragraph(top);
        ((GridData) subject.getLayoutData()).verticalAlignment = SWT.CENTER;
        subject.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        calculator = new Calculator(top, binding.entry());
        use = Controls.button(top, "Use solution", this::useSolution);
        use.setToolTipText("Sets the input of the case to the solution");
        export = Controls.button(
                top,
                "Save CSV...",
                () -> found.ifPresent(last -> SavedFiles.saveAs(
                        page.getShell(),
                        "Sweep.csv",
                        () -> last.samples().csv(last.samples().outputs()))));
        line = new StateLine(page, session::units);
        Composite grid = Controls.row(page, RangeRow.CELLS);
        for (String name : List.of("Vary", "And")) {
            rows.add(new RangeRow(session, grid, name, inputs, saved, this::valueOf, this::update, this::complain));
        }
        Controls.label(grid, "Show");
        output = Controls.choice(
                grid,
                "Show",
                110,
                index -> found.ifPresent(last -> {
                    shownKey = last.samples().outputs().get(index).key();
                    goal = "";
                    present(last);
                }));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).span(2, 1).applyTo(Controls.label(grid, "Goal"));
        goalField = new ValueField(grid, "Goal", this::setGoal, this::complain);
        goalField
                .control()
                .setToolTipText("Finds the value of the input at which the output that is shown has this value");
        goalUnit = Controls.label(grid, "");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(goalUnit);
        complaint = Controls.paragraph(page);
        complain("");
        results = new ResultPane(page, false);
        if (rows.get(0).isEmpty()) {
            rows.get(0)
                    .choose(
                            inputs.stream()
                                    .filter(input -> binding.inputs().containsKey(input.key()))
                                    .findFirst(),
                            this::valueOf);
        }
    }

    @Override
    public void update() {
        UnitSystem units = session.units();
        Controls.setParagraph(
                subject,
                binding.subject()
                        + binding.current().map(saved -> ": " + saved.getName()).orElse(""));
        Optional<Derivation> pump = binding.pump();
        line.show("", pump.map(Derivation::line).orElse(binding.selectedLabel()), pump);
        rows.forEach(row -> row.show(units));
        Controls.setShown(use, false);
        export.setEnabled(false);
        found = Optional.empty();
        try {
            List<Steps> varied = new ArrayList<>();
            for (RangeRow row : rows) {
                row.steps().ifPresent(varied::add);
            }
            if (varied.isEmpty()) {
                throw new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "Choose an input to vary, and a second one for a contour map.");
            }

            goal = varied.size() == 1 ? goal : "";
            goalField.control().setEnabled(varied.size() == 1);
            CaseRun run = binding.prepare(units);
            Sweep sweep = new Sweep(binding.entry(), run.request(), varied);
            start(sweep::run, varied.get(0), run.notes());
            calculator.showShare(sweep::progress);
        } catch (AnalysisException failure) {
            calculator.abandon();
            fail(failure);
        }
    }

    private void fail(AnalysisException failure) {
        goalField.control().setEnabled(found.isPresent());
        results.show(failure);
    }

    @Override
    public void save(IMemento memento) {
        rows.forEach(row -> row.save(memento));
        memento.putString(SHOWN, shownKey);
        memento.putString(GOAL, goal);
    }

    /** Another output or goal needs no new runs. */
    private void present(Found last) {
        start(cancelled -> last.samples(), last.first(), last.notes());
    }

    private void start(Calculator.Work<Samples> runs, Steps first, List<Finding> notes) {
        String key = shownKey;
        String wanted = goal;
        calculator.start(
                cancelled -> {
                    Samples samples = runs.run(cancelled);
                    Column shown = Stream.concat(
                                    samples.outputs().stream()
                                            .filter(column -> column.key().equals(key)),
                                    samples.mainOutputs().stream())
                            .findFirst()
                            .orElseThrow(
                                    () -> AnalysisException.noSolution("This analysis gives no numbers to chart."));
                    Result.Builder result = Result.builder();

                    Optional<GoalSeek> seek = wanted.isEmpty() || !shown.key().equals(key)
                            ? Optional.empty()
                            : Optional.of(new GoalSeek(samples, shown, wanted, cancelled));
                    seek.ifPresent(each -> each.add(result));
                    samples.addTable(result, List.of(shown), Integer.MAX_VALUE);
                    notes.forEach(result::add);
                    result.add(samples.plot(shown, seek.map(GoalSeek::marks).orElse(List.of())));
                    return new Found(
                            samples,
                            shown,
                            first,
                            notes,
                            seek.map(GoalSeek::solutions).orElse(List.of()),
                            result.build());
                },
                this::show,
                this::fail);
    }

    private void show(Found now) {
        UnitSystem units = session.units();
        Measure measure = now.output().measure().orElseThrow();
        found = Optional.of(now);
        goal = now.output().key().equals(shownKey) ? goal : "";
        shownKey = now.output().key();
        Controls.setItems(
                output,
                now.samples().outputs().stream().map(Column::label).toList(),
                now.samples().outputs().indexOf(now.output()));
        goalField.show(goal.isEmpty() ? "" : session.attributes().number(measure, units.parse(measure, goal)));
        goalUnit.setText(units.unit(measure).symbol());
        goalUnit.requestLayout();
        Controls.setShown(use, !now.solutions().isEmpty());
        export.setEnabled(true);
        results.show(now.result(), Optional.empty(), units);
    }

    private Optional<String> setGoal(String text) {
        if (found.isEmpty()) {
            return Optional.of("A goal needs a finished sweep");
        }
        Measure measure = found.get().output().measure().orElseThrow();
        try {
            goal = text.isEmpty()
                    ? ""
                    : StoredNumbers.write(measure, session.units().parse(measure, text));
        } catch (NumberFormatException bad) {
            return Optional.of(String.valueOf(bad.getMessage()));
        }
        present(found.get());
        return Optional.empty();
    }

    private void useSolution() {
        found.filter(last -> !calculator.isBusy()).ifPresent(last -> {
            Input<?> input = last.first().input();
            binding.set(
                    input,
                    StoredNumbers.write(
                            input.measure(),
                            Curves.tidy(input.measure(), last.solutions().get(0))));
            binding.part().ifPresent(part -> session.focusOn(binding.document(), part));
            Parts.showView(Parts.page(), Parts.ANALYSIS, binding.entry().id(), IWorkbenchPage.VIEW_ACTIVATE);
        });
    }

    private Optional<Double> valueOf(Input<?> input) {
        try {
            return Request.of(List.of(), binding.inputs()).find(input).flatMap(Steps::number);
        } catch (AnalysisException invalid) {
            return Optional.empty();
        }
    }

    private void complain(String message) {
        complaint.setForeground(Palette.of(complaint).error());
        Controls.setParagraph(complaint, message);
    }
}
