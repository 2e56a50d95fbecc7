package org.pumpbench.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.Pasting;
import org.pumpbench.io.Reading;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveQuantity;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.Leading;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.Measure;

/** The edits of the curve editor, each one step of undo. Those that can be refused return the reason. */
record CurveEdits(CurveState state) {
    private static final double NEXT_DIAMETER = 0.9;

    Optional<String> objection(CurvePoint point) {
        return point.flow() < 0
                ? Optional.of("Flow must not be negative, but is "
                        + state.document().session().units().format(Measure.FLOW, point.flow()))
                : Fields.objection(
                        state.quantity(),
                        point.value(),
                        state.document().session().units());
    }

    Optional<String> add(CurvePoint point) {
        Optional<String> objection = objection(point);
        if (objection.isEmpty()) {
            List<DataPoint> added = new ArrayList<>();
            editCurve("Add Point", curve -> added.add(Curves.addPoint(curve, point.flow(), point.value())));
            state.select(state.quantity(), added);
        }
        return objection;
    }

    /** Adds a point on the curve, halfway from the selected point to its neighbour. */
    void insert() {
        List<DataPoint> points = state.points();
        state.set().flatMap(set -> Curves.snapshot(set).fit(state.quantity())).ifPresent(fit -> {
            int index = Math.min(
                    points.size() - 2,
                    state.selected().stream().mapToInt(points::indexOf).max().orElse(points.size()));
            double flow = (points.get(index).getFlow() + points.get(index + 1).getFlow()) / 2;
            add(new CurvePoint(
                    flow, Curves.tidy(state.quantity().measure(), fit.curve().at(flow))));
        });
    }

    Optional<String> move(DataPoint point, CurvePoint to) {
        Optional<String> objection = objection(to);
        if (objection.isEmpty() && !to.equals(new CurvePoint(point.getFlow(), point.getValue()))) {
            editCurve("Move Point", curve -> {
                point.setFlow(to.flow());
                point.setValue(to.value());
                ECollections.sort(curve.getPoints(), Comparator.comparingDouble(DataPoint::getFlow));
            });
        }
        return objection;
    }

    /** Moves the points of all curves at one flow. */
    Optional<String> moveRow(GridRow row, double flow) {
        if (flow < 0) {
            return objection(new CurvePoint(flow, 0));
        }
        if (!row.points().isEmpty() && flow != row.flow()) {
            editSet(
                    "Move Point",
                    set -> row.points().values().forEach(point -> {
                        point.setFlow(flow);
                        ECollections.sort(
                                ((PointCurve) point.eContainer()).getPoints(),
                                Comparator.comparingDouble(DataPoint::getFlow));
                    }));
        }
        return Optional.empty();
    }

    /** Fills a cell of the grid, and returns its point. */
    DataPoint setValue(GridRow row, Quantity quantity, double value) {
        List<DataPoint> point = new ArrayList<>(row.point(quantity).stream().toList());
        editSet(point.isEmpty() ? "Add Point" : "Move Point", set -> {
            if (point.isEmpty()) {
                point.add(Curves.addPoint(Curves.findOrAdd(set, quantity), row.flow(), value));
            }
            point.get(0).setValue(value);
        });
        return point.get(0);
    }

    void deleteSelected() {
        delete(state.allSelected());
    }

    void delete(List<DataPoint> doomed) {
        if (!doomed.isEmpty()) {
            editSet(
                    doomed.size() == 1 ? "Delete Point" : "Delete Points",
                    set -> set.getCurves().forEach(curve -> curve.getPoints().removeAll(doomed)));
        }
    }

    void setMethod(FitMethod method) {
        editCurve("Change Fit", curve -> Curves.setMethod(curve, method));
    }

    /** Makes the shown quantity the one that the other is derived from; if it has no points, it gets the derived ones. */
    void makeLeading() {
        state.set().ifPresent(set -> {
            Optional<Curve> derived = Curves.snapshot(set).curve(state.quantity());
            editCurve("Use " + state.quantity().label(), curve -> {
                set.setLeading(state.quantity() == Quantity.POWER ? Leading.POWER : Leading.EFFICIENCY);
                if (!Fit.isPossible(Curves.points(curve))) {
                    derived.ifPresent(function -> Curves.sample(function, curve));
                }
            });
        });
    }

    /** Two columns go into the shown curve. More give whole sets, which replace those of their size; without a header they are in the order of the grid. */
    Optional<String> paste(String text, boolean append) {
        try {
            if (Pasting.hasCurveSets(text)) {
                return pasteSets(Pasting.curveSets(text), append);
            }
            Optional<Reading> grid = Pasting.grid(
                    text, state.quantities(), state.document().session().units());
            if (grid.isPresent()) {
                return pasteSets(grid.get(), append);
            }
            List<CurvePoint> points = Pasting.points(
                    text, state.quantity(), state.document().session().units());
            editCurve("Paste", curve -> {
                if (!append) {
                    curve.getPoints().clear();
                }
                points.forEach(point -> Curves.addPoint(curve, point.flow(), point.value()));
            });
            return Optional.empty();
        } catch (FileProblem problem) {
            return Optional.of(problem.getMessage() + ". Nothing was changed.");
        }
    }

    private Optional<String> pasteSets(Reading reading, boolean append) {
        Machine machine = state.machine().orElseThrow();
        List<Machine> pasted = Models.machines(reading.model());
        if (pasted.size() != 1 || pasted.get(0).eClass() != machine.eClass()) {
            return Optional.of("The pasted text is not the curves of one "
                    + Fields.label(machine.eClass()).toLowerCase(Locale.ROOT) + "; import it as a file instead.");
        }
        Optional<CurveSet> shown = state.set();
        state.document().edit("Paste", machine, () -> {
            for (CurveSet set : List.copyOf(pasted.get(0).getCurveSets())) {
                Optional<Double> speed = Curves.speed(set).or(() -> shown.flatMap(Curves::speed));
                Optional<CurveSet> same = set.getDiameter() == null
                        ? shown
                        : machine.getCurveSets().stream()
                                .filter(old -> set.getDiameter().equals(old.getDiameter())
                                        && Curves.speed(old).equals(speed)
                                        && old.getOrigin() != CurveOrigin.PREDICTED)
                                .findFirst();
                if (same.isPresent() && append) {
                    set.getCurves()
                            .forEach(curve -> Curves.points(curve)
                                    .forEach(point -> Curves.addPoint(
                                            Curves.findOrAdd(same.get(), Curves.quantity(curve)),
                                            point.flow(),
                                            point.value())));
                } else if (same.isPresent()) {
                    List<CurveQuantity> quantities = set.getCurves().stream()
                            .map(PointCurve::getQuantity)
                            .toList();
                    same.get().getCurves().removeIf(old -> quantities.contains(old.getQuantity()));
                    same.get().getCurves().addAll(List.copyOf(set.getCurves()));
                } else {
                    speed.filter(own -> !own.equals(machine.getSpeed())).ifPresent(set::setSpeed);
                    machine.getCurveSets().add(set);
                }
            }
            machine.getCurveSets()
                    .removeIf(
                            set -> set.getDiameter() == null && set.getCurves().isEmpty());
        });
        return reading.findings().stream().map(Finding::message).reduce((one, other) -> one + " " + other);
    }

    void addSet() {
        state.machine().ifPresent(machine -> {
            CurveSet set = PumpFactory.eINSTANCE.createCurveSet();
            machine.getCurveSets().stream()
                    .filter(old -> old.getDiameter() != null)
                    .mapToDouble(CurveSet::getDiameter)
                    .min()
                    .ifPresent(smallest -> set.setDiameter(Math.rint(1000 * NEXT_DIAMETER * smallest) / 1000));
            state.set().ifPresent(shown -> set.setSpeed(shown.getSpeed()));
            state.document()
                    .edit("Add Diameter", machine, () -> machine.getCurveSets().add(set));
            state.show(set);
        });
    }

    void deleteSet() {
        state.set()
                .ifPresent(
                        set -> state.document().edit("Delete Diameter", set.eContainer(), () -> EcoreUtil.remove(set)));
    }

    private void editCurve(String label, Consumer<PointCurve> change) {
        editSet(label, set -> change.accept(Curves.findOrAdd(set, state.quantity())));
    }

    /** A machine without curves gains its first set with its first point. */
    private void editSet(String label, Consumer<CurveSet> change) {
        state.machine()
                .ifPresent(machine -> state.document()
                        .edit(
                                label,
                                machine,
                                () -> change.accept(state.set().orElseGet(() -> (CurveSet)
                                        Models.addChild(machine, PumpPackage.Literals.MACHINE__CURVE_SETS)))));
    }
}
