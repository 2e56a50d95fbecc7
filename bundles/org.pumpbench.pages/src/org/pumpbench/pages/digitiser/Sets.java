package org.pumpbench.pages.digitiser;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.table.Contours;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The catalogue's sets of curves in a machine, at its rated speed. */
final class Sets {
    private static final String CURVES = "curves";

    private Sets() {}

    static List<Part> of(Part machine) {
        return machine.children(CURVES).stream()
                .filter(set -> set.text("origin").orElse("catalogue").equals("catalogue")
                        && Stream.of("state", "vaneAngle", "airShare").noneMatch(set.attributes()::containsKey)
                        && set.number("speed").or(() -> machine.number("speed")).equals(machine.number("speed")))
                .toList();
    }

    /** The one of a diameter, or else an empty one. */
    static Part at(Part machine, Optional<Double> diameter) {
        return of(machine).stream()
                .filter(set -> set.number("diameter").equals(diameter))
                .findFirst()
                .orElse(diameter.map(size -> Part.of(CURVES).with("diameter", size))
                        .orElse(Part.of(CURVES)));
    }

    /** A machine with the curve of a diameter replaced or added. */
    static Part with(Part machine, Optional<Double> diameter, Quantity quantity, List<CurvePoint> points) {
        Part set = at(machine, diameter);
        Part curve = Part.of("curve")
                .with("quantity", literal(quantity))
                .withPoints(points.stream()
                        .sorted(Comparator.comparingDouble(CurvePoint::flow))
                        .map(point -> new CurvePoint(
                                tidy(Measure.FLOW, point.flow()), tidy(quantity.measure(), point.value())))
                        .toList());
        Part changed = set.withChildren(
                        "curve",
                        set.children("curve").stream()
                                .filter(old -> !old.text("quantity").equals(Optional.of(literal(quantity))))
                                .toList())
                .plus(curve);
        // Power is drawn over more of the flows than contours reach.
        Part led = quantity == Quantity.POWER ? changed.with("leading", "power") : changed;
        return machine.children(CURVES).contains(set)
                ? machine.withChildren(
                        CURVES,
                        machine.children(CURVES).stream()
                                .map(old -> old.equals(set) ? led : old)
                                .toList())
                : machine.plus(led);
    }

    static List<CurvePoint> points(Part set, Quantity quantity) {
        return set.children("curve").stream()
                .filter(curve -> curve.text("quantity").equals(Optional.of(literal(quantity))))
                .findFirst()
                .map(Part::points)
                .orElse(List.of());
    }

    static Optional<Curve> curve(Part set, Quantity quantity) {
        return Optional.of(points(set, quantity))
                .filter(Fit::isPossible)
                .map(points -> new Fit(points, FitMethod.AUTOMATIC).curve());
    }

    /** The efficiencies where contours meet the head curve of a set. */
    static List<CurvePoint> along(Part machine, Part set, Contours contours) {
        return curve(set, Quantity.HEAD)
                .map(head -> contours.along(
                        head,
                        of(machine).stream()
                                .filter(other -> !other.equals(set))
                                .flatMap(other -> curve(other, Quantity.HEAD).stream())
                                .toList()))
                .orElse(List.of());
    }

    private static String literal(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    private static double tidy(Measure measure, double si) {
        Unit unit = UnitSystem.METRIC.unit(measure);
        return unit.toSi(Double.parseDouble(Numbers.rounded(unit.fromSi(si), 6)));
    }
}
