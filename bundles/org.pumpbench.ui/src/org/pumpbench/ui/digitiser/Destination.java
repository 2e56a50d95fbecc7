package org.pumpbench.ui.digitiser;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.table.Contours;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Examples;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.units.Measure;

/** Asks which pump the curves are for, and puts them into it. It replaces nothing unasked. */
final class Destination {
    private static final List<String> FIRST = List.of("Choose a pump…", "A new pump");

    private final Session session;
    private final IWorkbenchPage page;
    private final Combo list;
    private final Text name;
    private final Map<Machine, Contours> contours = new IdentityHashMap<>();

    /** The sets whose efficiency came from the contours here, and so may be made again. */
    private final Set<CurveSet> filled = Collections.newSetFromMap(new IdentityHashMap<>());

    private List<Machine> machines = List.of();
    private String suggested = "";

    Destination(Composite parent, IWorkbenchPage page) {
        session = Session.of(page.getWorkbenchWindow());
        this.page = page;
        Composite row = Controls.row(parent, 2);
        Controls.label(row, "For");
        list = Controls.choice(row, "Destination", 100, index -> showName());
        name = new Text(row, SWT.BORDER);
        Controls.named(name, "New pump");
        name.setMessage("Its name");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
        offer(Optional.empty());
    }

    /** Names a new pump, unless the user has. */
    void suggest(String wanted) {
        if (name.getText().equals(suggested)) {
            name.setText(wanted);
            suggested = wanted;
        }
    }

    /** Adds a curve as one step of undo, and returns what to tell the user. */
    String addCurve(Optional<Double> diameter, Quantity quantity, List<CurvePoint> points) throws FileProblem {
        Optional<Machine> known = chosen();
        Machine machine = known.orElseGet(
                quantity == Quantity.PRESSURE ? PumpFactory.eINSTANCE::createFan : PumpFactory.eINSTANCE::createPump);
        if (!Curves.quantities(machine).contains(quantity)) {
            throw new FileProblem("A " + Fields.label(machine.eClass()).toLowerCase(Locale.ROOT) + " has no curve of "
                    + quantity.label() + ".");
        }
        CurveSet set = sets(machine)
                .filter(old -> Optional.ofNullable(old.getDiameter()).equals(diameter))
                .findFirst()
                .orElseGet(PumpFactory.eINSTANCE::createCurveSet);
        if (has(set, quantity) && !mayReplace(List.of(set), quantity)) {
            throw new FileProblem("Nothing was changed. Give another diameter, or choose another pump.");
        }
        Document document = document(known.isEmpty());
        document.edit("Digitise", known.isPresent() ? machine : document.model(), () -> {
            if (known.isEmpty()) {
                machine.setName(Labels.unique(newName(), Models.machines(document.model())));
                Models.add(document.model(), machine);
            }
            if (set.eContainer() == null) {
                diameter.ifPresent(set::setDiameter);
                machine.getCurveSets().add(set);
            }
            PointCurve curve = Curves.findOrAdd(set, quantity);
            curve.getPoints().clear();
            points.forEach(point -> Curves.addPoint(
                    curve, Curves.tidy(Measure.FLOW, point.flow()), Curves.tidy(quantity.measure(), point.value())));
            if (quantity == Quantity.EFFICIENCY) {
                filled.remove(set);
            } else if (contours.containsKey(machine)
                    && (filled.contains(set) || !has(set, Quantity.EFFICIENCY))
                    && contours.get(machine).fill(set) > 0) {
                filled.add(set);
            }
        });
        Parts.show(page, document, set, false);
        offer(Optional.of(machine));
        return "Added to " + Labels.path(set, session.units()) + "." + doubts(set);
    }

    /** Gives each head curve the efficiency where a contour meets it, or where marks lie on it. */
    String addEfficiency(double level, List<CurvePoint> points, boolean marks) throws FileProblem {
        Machine machine = chosen().filter(known -> sets(known).anyMatch(set -> has(set, Curves.lift(known))))
                .orElseThrow(
                        () -> new FileProblem("Add the head curves first: efficiency is read where it meets them."));
        Contours added = new Contours();
        added.add(level, points, marks);
        List<CurveSet> met =
                sets(machine).filter(set -> !added.along(set).isEmpty()).toList();
        if (met.isEmpty()) {
            throw new FileProblem(
                    "This meets no head curve of " + machine.getName() + ". Check the ticks of the head axis.");
        }
        List<CurveSet> foreign = met.stream()
                .filter(set -> has(set, Quantity.EFFICIENCY) && !filled.contains(set))
                .toList();
        if (!foreign.isEmpty() && !mayReplace(foreign, Quantity.EFFICIENCY)) {
            throw new FileProblem("Nothing was changed.");
        }
        Contours all = contours.computeIfAbsent(machine, absent -> new Contours());
        all.add(level, points, marks);
        document(false).edit("Digitise", machine, () -> met.forEach(all::fill));
        filled.addAll(met);
        return "Added " + session.units().format(Measure.FRACTION, level) + " to " + met.size()
                + (met.size() == 1 ? " diameter." : " diameters.");
    }

    /** The curves of the chosen pump, to be drawn over the picture. */
    Stream<Performance> curves() {
        return machines.stream()
                .skip(Math.max(0, list.getSelectionIndex() - FIRST.size()))
                .limit(list.getSelectionIndex() < FIRST.size() ? 0 : 1)
                .flatMap(Destination::sets)
                .map(Curves::snapshot);
    }

    private Optional<Machine> chosen() throws FileProblem {
        int index = list.getSelectionIndex();
        if (index <= 0) {
            list.setFocus();
            throw new FileProblem("Choose on the left which pump this curve is for.");
        }
        return index < FIRST.size() ? Optional.empty() : Optional.of(machines.get(index - FIRST.size()));
    }

    /** The examples take no new pump. */
    private Document document(boolean forNew) throws FileProblem {
        if (forNew
                && session.focus()
                        .filter(focus -> focus.document().failure().isEmpty()
                                && !Examples.PROJECT.equals(
                                        focus.document().file().getProject().getName()))
                        .isEmpty()) {
            Document created = session.documents().create(WorkspaceFiles.freeFile(newName()), PumpFile.newModel());
            Parts.show(page, created, created.model(), false);
        }
        return session.focus().orElseThrow().document();
    }

    private String newName() {
        return name.getText().isBlank() ? "Digitised" : name.getText().strip();
    }

    private void offer(Optional<Machine> selected) {
        machines = session.focus()
                .map(focus -> Models.machines(focus.document().model()))
                .orElse(List.of());
        Controls.setItems(
                list,
                Stream.concat(FIRST.stream(), machines.stream().map(Machine::getName))
                        .toList(),
                selected.map(machine -> FIRST.size() + machines.indexOf(machine))
                        .orElse(machines.isEmpty() ? 1 : 0));
        showName();
    }

    private void showName() {
        Controls.setShown(name, list.getSelectionIndex() == 1);
    }

    private String doubts(CurveSet set) {
        return Validation.check(set.eContainer(), session.units()).stream()
                .filter(problem -> problem.message().contains("more head"))
                .map(problem -> " " + problem.describe(session.units()) + ".")
                .findFirst()
                .orElse("");
    }

    private boolean mayReplace(List<CurveSet> sets, Quantity quantity) {
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        list.getShell(),
                        "Replace a Curve",
                        Controls.literal(
                                "There is a curve of " + quantity.label().toLowerCase(Locale.ROOT) + " already, in "
                                        + sets.stream()
                                                .map(set -> Labels.path(set, session.units()))
                                                .collect(Collectors.joining("; "))
                                        + "."),
                        SWT.NONE,
                        "&Keep it",
                        "&Replace")
                == 1;
    }

    private static boolean has(CurveSet set, Quantity quantity) {
        return Curves.find(set, quantity)
                .filter(curve -> !curve.getPoints().isEmpty())
                .isPresent();
    }

    /** The catalogue's, at the rated speed. */
    private static Stream<CurveSet> sets(Machine machine) {
        return machine.getCurveSets().stream()
                .filter(set -> set.getOrigin() == CurveOrigin.CATALOGUE
                        && set.getState() == null
                        && set.getVaneAngle() == null
                        && set.getAirShare() == null
                        && Curves.speed(set).equals(Optional.ofNullable(machine.getSpeed())));
    }
}
