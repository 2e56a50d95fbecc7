package org.pumpbench.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Session;

/** Which curve an editor shows, and which of its points are selected. */
final class CurveState {
    private final Session session;
    private final Document document;
    private Focus focus;
    private Quantity quantity = Quantity.HEAD;
    private List<DataPoint> selected = List.of();
    private Runnable redraw = () -> {};

    CurveState(Document document) {
        session = document.session();
        this.document = document;
        this.focus = new Focus(document, document.model());
    }

    void onChange(Runnable listener) {
        redraw = listener;
    }

    void restore(String path, String quantityName) {
        focus = new Focus(document, document.find(path));
        Arrays.stream(Quantity.values())
                .filter(known -> known.name().equals(quantityName))
                .forEach(known -> quantity = known);
    }

    /** Makes the views follow this editor, unless they follow a part of its document already. */
    void claimFocus() {
        if (session.focus().filter(current -> current.document() == document).isEmpty()) {
            session.focusOn(document, part());
        }
    }

    void followFocus() {
        session.focus().filter(current -> current.document() == document).ifPresent(current -> {
            focus = current;
            Models.enclosing(current.part(), PointCurve.class).ifPresent(curve -> quantity = Curves.quantity(curve));
            selected =
                    Models.enclosing(current.part(), DataPoint.class).stream().toList();
        });
    }

    Document document() {
        return document;
    }

    Focus focus() {
        return focus;
    }

    EObject part() {
        return focus.part() instanceof Model
                ? machine().map(EObject.class::cast).orElse(focus.part())
                : focus.part();
    }

    Optional<Machine> machine() {
        return focus.machine();
    }

    /** The set that is selected; or else that of the diameter which the pump is trimmed to; or else its largest. */
    Optional<CurveSet> set() {
        return focus.curves()
                .or(() -> machine()
                        .flatMap(machine -> sets(machine).stream()
                                .min(Comparator.comparing(set -> set.getState() != null
                                        || !(machine instanceof Pump pump
                                                && pump.getTrimmedTo() != null
                                                && pump.getTrimmedTo().equals(set.getDiameter()))))));
    }

    /** A machine's sets in the order in which they are listed: the rated speed first, and large before small. */
    static List<CurveSet> sets(Machine machine) {
        Comparator<CurveSet> bySpeed = Comparator.comparingDouble(set -> Curves.speed(set)
                .filter(speed -> !speed.equals(machine.getSpeed()))
                .orElse(0.0));
        return machine.getCurveSets().stream()
                .sorted(bySpeed.thenComparingDouble(set -> set.getDiameter() == null ? 0 : -set.getDiameter()))
                .toList();
    }

    Quantity quantity() {
        return machine()
                .filter(machine -> !Curves.quantities(machine).contains(quantity))
                .map(Curves::lift)
                .orElse(quantity);
    }

    Optional<PointCurve> curve() {
        return set().flatMap(set -> Curves.find(set, quantity()));
    }

    List<DataPoint> points() {
        return curve().<List<DataPoint>>map(PointCurve::getPoints).orElse(List.of());
    }

    /** The columns of the grid behind the flow. */
    List<Quantity> quantities() {
        return machine().map(Curves::quantities).orElse(List.of());
    }

    List<GridRow> rows() {
        return GridRow.of(set());
    }

    /** The selected points of all curves. */
    List<DataPoint> allSelected() {
        return selected.stream()
                .filter(point -> document.contains(point)
                        && Models.enclosing(point, CurveSet.class).equals(set()))
                .toList();
    }

    /** Those of the shown curve. */
    List<DataPoint> selected() {
        return selected.stream().filter(points()::contains).toList();
    }

    void show(EObject part) {
        session.focusOn(document, part);
    }

    void select(Quantity newQuantity, List<DataPoint> points) {
        quantity = newQuantity;
        selected = List.copyOf(points);
        redraw.run();
    }
}
