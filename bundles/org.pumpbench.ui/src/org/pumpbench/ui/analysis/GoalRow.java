package org.pumpbench.ui.analysis;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Column;
import org.pumpbench.io.sweep.StudyRun;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.Study;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The result that a study draws against its input, and the value that is sought for it. */
final class GoalRow {
    private final Session session;
    private final BiConsumer<String, Consumer<Study>> edit;
    private final Combo output;
    private final ValueField goal;
    private final Label unit;
    private final Button use;
    private Optional<StudyRun.Swept> swept = Optional.empty();

    GoalRow(
            Session session,
            Composite parent,
            BiConsumer<String, Consumer<Study>> edit,
            Consumer<StudyRun.Swept> useSolution,
            Consumer<String> complain) {
        this.session = session;
        this.edit = edit;
        Composite row = Controls.row(parent, 6);
        ((GridLayout) row.getLayout()).horizontalSpacing = 3;
        Controls.label(row, "Show");
        output = Controls.choice(
                row,
                "Show",
                130,
                index -> swept.ifPresent(last -> edit.accept("Show Result", study -> {
                    study.setShow(last.samples().outputs().get(index).key());
                    study.setGoal(null);
                })));
        output.setToolTipText("The result that the tab Sweep draws against the input");
        Controls.label(row, " Goal");
        goal = new ValueField(row, "Goal", this::setGoal, complain);
        goal.control().setToolTipText("Finds the value of the input at which this result has this value");
        unit = Controls.label(row, "");
        use = Controls.button(row, "Use solution", () -> swept.ifPresent(useSolution));
        use.setToolTipText("Sets the input of the case to the solution");
    }

    void show(Study study, Optional<StudyRun.Swept> now) {
        swept = now;
        Controls.setShown(use, now.filter(known -> !known.solutions().isEmpty()).isPresent());
        goal.control()
                .setEnabled(now.filter(known -> known.varied().size() == 1).isPresent());
        now.ifPresent(known -> {
            Measure measure = known.output().measure().orElseThrow();
            Controls.setItems(
                    output,
                    known.samples().outputNames(),
                    known.samples().outputs().indexOf(known.output()));
            boolean sought = study.getGoal() != null
                    && known.output().key().equals(study.getShow())
                    && known.varied().size() == 1;
            goal.show(
                    sought
                            ? session.attributes().number(measure, UnitSystem.METRIC.parse(measure, study.getGoal()))
                            : "");
            Controls.setText(unit, session.units().unit(measure).symbol());
        });
    }

    private Optional<String> setGoal(String text) {
        if (swept.isEmpty()) {
            return Optional.of("A goal needs a finished study");
        }
        Column shown = swept.get().output();
        Measure measure = shown.measure().orElseThrow();
        try {
            String stored = text.isEmpty()
                    ? ""
                    : StoredNumbers.write(measure, session.units().parse(measure, text));
            edit.accept("Set Goal", study -> {
                study.setShow(shown.key());
                RangeRow.put(study, PumpPackage.Literals.STUDY__GOAL, stored);
            });
            return Optional.empty();
        } catch (NumberFormatException bad) {
            return Optional.of(String.valueOf(bad.getMessage()));
        }
    }
}
