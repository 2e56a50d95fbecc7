package org.pumpbench.pages.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pumpbench.design.requirements.OwnLimits;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;

/** The requirements on numbers of other analyses, each with its two limits and a button that removes it. */
final class OwnLimitRows {
    private static final List<String> ENDS = List.of("least", "most");

    private final ModelContext context;
    private final Composite grid;
    private final BiConsumer<String, UnaryOperator<Part>> edit;
    private final Consumer<String> complain;
    private final List<Widgets.Field> fields = new ArrayList<>();
    private List<String> shown = List.of();

    /** @param edit changes the pump's requirements as a step of undo with a label */
    OwnLimitRows(
            ModelContext context,
            Composite parent,
            BiConsumer<String, UnaryOperator<Part>> edit,
            Consumer<String> complain) {
        this.context = context;
        this.edit = edit;
        this.complain = complain;
        grid = Controls.row(parent, 6);
        Controls.setParagraph(
                Controls.paragraph(parent),
                "For any other number, click it with the right button in its analysis, and choose Make It a Requirement.");
    }

    void show(String pump, Part requirements) {
        List<Part> limits = requirements.children(OwnLimits.PART);
        List<String> names = Stream.concat(
                        Stream.of(pump),
                        limits.stream().map(limit -> limit.text("label").orElse("")))
                .toList();
        if (!names.equals(shown)) {
            shown = names;
            fields.clear();
            Stream.of(grid.getChildren()).forEach(Control::dispose);
            IntStream.range(0, limits.size()).forEach(row -> addRow(row, names.get(row + 1)));
            Controls.setShown(grid, !limits.isEmpty());
            grid.requestLayout();
        }
        IntStream.range(0, fields.size())
                .forEach(index -> fields.get(index)
                        .show(limits.get(index / 2).text(ENDS.get(index % 2)).orElse("")));
    }

    private void addRow(int row, String name) {
        Controls.label(grid, name);
        for (String end : ENDS) {
            Controls.label(grid, "at " + end);
            Widgets.Field field =
                    context.widgets().field(grid, name + " at " + end, text -> set(row, end, text), complain);
            field.control().setToolTipText("A number with its unit");
            fields.add(field);
        }
        Button remove = Controls.button(
                grid,
                "Remove",
                () -> grid.getDisplay().asyncExec(() -> change("Remove Requirement", limits -> limits.remove(row))));
        Controls.named(remove, "Remove " + name);
    }

    /** The measure is only known to the analysis, so a bare number keeps the unit that the limit has. */
    private Optional<String> set(int row, String end, String text) {
        if (!text.isBlank() && !text.strip().matches("[-+−]?[\\d.,].*")) {
            return Optional.of("\"" + text + "\" is not a number");
        }
        change("Set Limit", limits -> {
            Part limit = limits.get(row);
            String unit = limit.text(end)
                    .or(() -> limit.text("least"))
                    .or(() -> limit.text("most"))
                    .orElse("")
                    .replaceFirst("^\\S*", "");
            limits.set(
                    row,
                    text.isBlank()
                            ? limit.without(end)
                            : limit.with(end, text.strip() + (text.strip().matches("[-+−\\d.,]+") ? unit : "")));
        });
        return Optional.empty();
    }

    private void change(String label, Consumer<List<Part>> change) {
        edit.accept(label, requirements -> {
            List<Part> limits = new ArrayList<>(requirements.children(OwnLimits.PART));
            change.accept(limits);
            return requirements.withChildren(OwnLimits.PART, limits);
        });
    }
}
