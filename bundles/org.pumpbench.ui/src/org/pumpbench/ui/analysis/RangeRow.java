package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Input;
import org.pumpbench.io.sweep.Steps;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyRange;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One input that a study varies: between two ends in a number of steps, or over a list. */
final class RangeRow {
    private final Session session;
    private final int index;
    private final List<Input<?>> inputs;
    private final BiConsumer<String, Consumer<Study>> edit;
    private final Composite row;
    private final Combo choice;
    private final ValueField from;
    private final Label between;
    private final ValueField to;
    private final Label unit;
    private final ValueField steps;
    private final Label stepsWord;
    private Measure measure = Measure.NUMBER;

    /** @param index of its range in the study */
    RangeRow(
            Session session,
            Composite parent,
            int index,
            List<Input<?>> inputs,
            BiConsumer<String, Consumer<Study>> edit,
            Consumer<String> complain) {
        this.session = session;
        this.index = index;
        this.inputs = inputs;
        this.edit = edit;
        String name = index == 0 ? "Vary" : "And";
        row = Controls.row(parent, 8);
        ((GridLayout) row.getLayout()).horizontalSpacing = 3;
        GridDataFactory.swtDefaults().hint(34, SWT.DEFAULT).applyTo(Controls.label(row, name));
        choice = Controls.choice(row, name, 130, this::choose);
        from = new ValueField(row, name + " from", text -> set(text, this::setFirst), complain);
        from.control().setToolTipText("The first value, or a list of all values such as 4; 6; 10");
        between = Controls.label(row, "to");
        to = new ValueField(
                row,
                name + " to",
                text -> text.contains(";")
                        ? Optional.of("Type a list into the first field")
                        : set(text, (range, stored) -> put(range, PumpPackage.Literals.STUDY_RANGE__TO, stored)),
                complain);
        unit = Controls.label(row, "");
        steps = new ValueField(
                row,
                name + " steps",
                text -> {
                    change(range -> put(range, PumpPackage.Literals.STUDY_RANGE__STEPS, text));
                    return Optional.empty();
                },
                complain);
        steps.control().setMessage(String.valueOf(Steps.USUAL));
        GridDataFactory.swtDefaults().hint(26, SWT.DEFAULT).indent(4, 0).applyTo(steps.control());
        stepsWord = Controls.label(row, "steps");
    }

    Control control() {
        return row;
    }

    void show(Study study) {
        Optional<StudyRange> range = study.getRanges().stream().skip(index).findFirst();
        Optional<Input<?>> input = inputs.stream()
                .filter(each -> range.map(StudyRange::getKey).equals(Optional.of(each.key())))
                .findFirst();
        measure = input.map(Input::measure).orElse(Measure.NUMBER);
        Controls.setItems(
                choice,
                Stream.concat(Stream.of("–"), inputs.stream().map(Input::term)).toList(),
                input.map(inputs::indexOf).orElse(-1) + 1);
        Optional<String> list = range.map(StudyRange::getValues);
        from.show(shown(list.or(() -> range.map(StudyRange::getFrom)).orElse("")));
        to.show(shown(range.map(StudyRange::getTo).orElse("")));
        steps.show(range.map(StudyRange::getSteps).orElse(""));
        Stream.of(between, to.control(), steps.control(), stepsWord)
                .forEach(control -> Controls.setShown(control, list.isEmpty()));
        Stream.of(from, to, steps).forEach(field -> field.control().setEnabled(input.isPresent()));
        Controls.setText(unit, session.units().unit(measure).symbol());
    }

    /** Empty ends show, in grey, the values that were taken for them. */
    void showTaken(List<Steps> varied) {
        Optional<Steps> own = varied.stream().skip(index).findFirst();
        from.control()
                .setMessage(own.map(each -> session.attributes().number(measure, each.from()))
                        .orElse(""));
        to.control()
                .setMessage(own.map(each -> session.attributes().number(measure, each.to()))
                        .orElse(""));
    }

    void forgetTyping() {
        Stream.of(from, to, steps).forEach(field -> field.reset(""));
    }

    private void choose(int item) {
        forgetTyping();
        showTaken(List.of());
        edit.accept("Choose Input", study -> {
            if (index < study.getRanges().size()) {
                study.getRanges().remove(index);
            }
            if (item > 0) {
                study.getRanges()
                        .add(Math.min(index, study.getRanges().size()), StudyBinding.range(inputs.get(item - 1)));
            }
        });
    }

    private void setFirst(StudyRange range, String stored) {
        put(range, PumpPackage.Literals.STUDY_RANGE__VALUES, stored.contains(";") ? stored : "");
        put(range, PumpPackage.Literals.STUDY_RANGE__FROM, stored.contains(";") ? "" : stored);
    }

    private Optional<String> set(String typed, BiConsumer<StudyRange, String> put) {
        try {
            String stored = each(
                    typed, text -> StoredNumbers.write(measure, session.units().parse(measure, text)));
            change(range -> put.accept(range, stored));
            return Optional.empty();
        } catch (NumberFormatException bad) {
            return Optional.of(String.valueOf(bad.getMessage()));
        }
    }

    private void change(Consumer<StudyRange> change) {
        edit.accept(
                "Set Range",
                study -> study.getRanges().stream().skip(index).findFirst().ifPresent(change));
    }

    /** Text that is no number is shown as it is, and the result says what is wrong with it. */
    private String shown(String stored) {
        try {
            return each(stored, text -> session.attributes().number(measure, UnitSystem.METRIC.parse(measure, text)));
        } catch (NumberFormatException invalid) {
            return stored;
        }
    }

    private static String each(String list, UnaryOperator<String> convert) {
        return Stream.of(list.split(";"))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(convert)
                .collect(Collectors.joining("; "));
    }

    static void put(EObject part, EAttribute attribute, String text) {
        part.eSet(attribute, text.isEmpty() ? null : text);
    }
}
