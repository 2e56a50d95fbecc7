package org.pumpbench.pages.digitiser;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.table.Contours;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Asks which pump the curves are for, and puts them into it. It replaces nothing unasked, and refuses by an {@link IllegalArgumentException}. */
final class Destination {
    private static final List<String> FIRST = List.of("Choose a pump…", "A new pump");
    private static final String LABEL = "Digitise";

    private final ModelContext context;
    private final Combo list;
    private final Composite ofNew;
    private final Text name;
    private final Text speed;
    private final Map<String, Contours> contours = new HashMap<>();

    /** The machines and diameters whose efficiency came from the contours here, and so may be made again. */
    private final Set<List<Object>> filled = new HashSet<>();

    private List<String> machines = List.of();
    private String suggested = "";

    Destination(Composite parent, ModelContext context) {
        this.context = context;
        Composite row = Controls.row(parent, 2);
        Controls.label(row, "For");
        list = Controls.choice(row, "Destination", 100, index -> showName());
        ofNew = Controls.row(parent, 2);
        Controls.label(ofNew, "Name");
        name = new Text(ofNew, SWT.BORDER);
        Controls.named(name, "New pump");
        Controls.label(ofNew, "Speed (rpm)");
        speed = new Text(ofNew, SWT.BORDER);
        Controls.named(speed, "Digitised speed");
        speed.setMessage("as on the chart");
        Stream.of(name, speed)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT)::applyTo);
        offer("");
    }

    /** Names a new pump, unless the user has. */
    void suggest(String wanted) {
        if (name.getText().equals(suggested)) {
            name.setText(wanted);
            suggested = wanted;
        }
    }

    /** Adds a curve as one step of undo, and returns what to tell the user. */
    Finding addCurve(Optional<Double> diameter, Quantity quantity, List<CurvePoint> points) {
        Part machine = chosen().orElseGet(() -> newMachine(quantity));
        if ("fan".equals(machine.kind())
                ? quantity == Quantity.HEAD || quantity == Quantity.NPSHR
                : quantity == Quantity.PRESSURE) {
            throw new IllegalArgumentException("A " + machine.kind() + " has no curve of " + quantity.label() + ".");
        }
        requireLeave(machine, Stream.of(Sets.at(machine, diameter)), quantity);
        if (quantity == Quantity.EFFICIENCY) {
            filled.remove(List.of(machine.id(), diameter));
        }
        UnaryOperator<Part> change = part -> {
            Part changed = Sets.with(part, diameter, quantity, points);
            Part set = Sets.at(changed, diameter);
            return quantity == Quantity.HEAD
                            && (isFilled(machine, set)
                                    || Sets.points(set, Quantity.EFFICIENCY).isEmpty())
                    ? fill(changed, set)
                    : changed;
        };
        String id = machine.id().isEmpty() ? context.add(LABEL, change.apply(machine)) : machine.id();
        if (!machine.id().isEmpty()) {
            context.edit(LABEL, id, change);
        }
        Part now = context.part(id).orElseThrow();
        context.select(id, Sets.at(now, diameter).id());
        offer(id);
        String added = "Added to " + place(now, Sets.at(now, diameter)) + ". ";
        return context.problems(id).stream()
                .filter(problem -> problem.message().contains("more head"))
                .findFirst()
                .map(doubt -> Finding.warning(added + doubt.message() + "."))
                .orElse(
                        now.number("speed").isEmpty()
                                ? Finding.warning(
                                        added + "The pump has no speed yet; type it in the editor afterwards.")
                                : Finding.info(added + "Go on with the next, or close."));
    }

    /** Gives each head curve the efficiency where a contour meets it, or where marks lie on it. */
    Finding addEfficiency(double level, List<CurvePoint> points, boolean marks) {
        Part machine = chosen().orElseThrow(() ->
                new IllegalArgumentException("Add the head curves first: efficiency is read where it meets them."));
        Contours added = new Contours();
        added.add(level, points, marks);
        List<Part> met = Sets.of(machine).stream()
                .filter(set -> !Sets.along(machine, set, added).isEmpty())
                .toList();
        if (met.isEmpty()) {
            throw new IllegalArgumentException(
                    "This meets no head curve of the pump. Add those first, and check the ticks of the head axis.");
        }
        requireLeave(machine, met.stream().filter(set -> !isFilled(machine, set)), Quantity.EFFICIENCY);
        contours.computeIfAbsent(machine.id(), absent -> new Contours()).add(level, points, marks);
        context.edit(LABEL, machine.id(), part -> met.stream().reduce(part, this::fill));
        return Finding.info("Added " + context.units().format(Measure.FRACTION, level) + " to " + met.size()
                + (met.size() == 1 ? " diameter." : " diameters.") + " Go on with the next, or close.");
    }

    /** The sets of the chosen pump, to be drawn over the picture. */
    List<Part> sets() {
        return list.getSelectionIndex() < FIRST.size()
                ? List.of()
                : chosen().map(Sets::of).orElse(List.of());
    }

    private Part newMachine(Quantity quantity) {
        Part machine = Part.of(quantity == Quantity.PRESSURE ? "fan" : "pump")
                .with(
                        "name",
                        name.getText().isBlank() ? "Digitised" : name.getText().strip());
        double turns = speed.getText().isBlank() ? 1 : UnitSystem.METRIC.parse(Measure.SPEED, speed.getText());
        if (turns <= 0) {
            throw new IllegalArgumentException("The speed must be above zero.");
        }
        return speed.getText().isBlank() ? machine : machine.with("speed", turns);
    }

    private Part fill(Part machine, Part set) {
        List<CurvePoint> found = Sets.along(machine, set, contours.getOrDefault(machine.id(), new Contours()));
        if (found.isEmpty()) {
            return machine;
        }
        filled.add(List.of(machine.id(), set.number("diameter")));
        return Sets.with(machine, set.number("diameter"), Quantity.EFFICIENCY, found);
    }

    private boolean isFilled(Part machine, Part set) {
        return filled.contains(List.of(machine.id(), set.number("diameter")));
    }

    private Optional<Part> chosen() {
        int index = list.getSelectionIndex();
        if (index <= 0) {
            list.setFocus();
            throw new IllegalArgumentException("Choose on the left which pump this curve is for.");
        }
        return index < FIRST.size() ? Optional.empty() : context.part(machines.get(index - FIRST.size()));
    }

    private void offer(String selected) {
        Map<String, String> names = new LinkedHashMap<>(context.names("pump"));
        names.putAll(context.names("fan"));
        machines = List.copyOf(names.keySet());
        Controls.setItems(
                list,
                Stream.concat(FIRST.stream(), names.values().stream()).toList(),
                machines.contains(selected) ? FIRST.size() + machines.indexOf(selected) : machines.isEmpty() ? 1 : 0);
        showName();
    }

    private void showName() {
        Controls.setShown(ofNew, list.getSelectionIndex() == 1);
    }

    /** Asks before the curves of a quantity in some sets are replaced. */
    private void requireLeave(Part machine, Stream<Part> sets, Quantity quantity) {
        String places = sets.filter(set -> !Sets.points(set, quantity).isEmpty())
                .map(set -> place(machine, set))
                .collect(Collectors.joining("; "));
        if (!places.isEmpty()
                && MessageDialog.open(
                                MessageDialog.QUESTION,
                                list.getShell(),
                                "Replace a Curve",
                                Controls.literal("There is a curve of "
                                        + quantity.label().toLowerCase(Locale.ROOT) + " already, in " + places + "."),
                                SWT.NONE,
                                "&Keep it",
                                "&Replace")
                        != 1) {
            throw new IllegalArgumentException("Nothing was changed. Give another diameter, or choose another pump.");
        }
    }

    private String place(Part machine, Part set) {
        return machine.text("name").orElse("")
                + set.number("diameter")
                        .map(size -> ", " + context.units().format(Measure.LENGTH, size))
                        .orElse("");
    }
}
