package org.pumpbench.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What a change of speed does to curves. */
public final class Speeds {
    private Speeds() {}

    /** The sets with points that hold for the speed of a machine, or the set itself if it has points and a speed. */
    public static List<CurveSet> affected(EObject owner) {
        Stream<CurveSet> sets = owner instanceof Machine machine
                ? machine.getCurveSets().stream()
                        .filter(set -> set.getSpeed() == null || set.getSpeed().equals(machine.getSpeed()))
                : Stream.of((CurveSet) owner);
        return sets.filter(set -> Curves.speed(set).isPresent()
                        && set.getCurves().stream()
                                .anyMatch(curve -> !curve.getPoints().isEmpty()))
                .toList();
    }

    /** Whether a machine has curves of its own for another speed. */
    public static boolean hasCurvesAt(Machine machine, double speed) {
        return machine.getCurveSets().stream().anyMatch(set -> Objects.equals(set.getSpeed(), speed));
    }

    /** Sets the rated speed, and leaves each set with the speed that it holds for. */
    public static void rate(Machine machine, double speed) {
        machine.getCurveSets().forEach(set -> Curves.speed(set).ifPresent(set::setSpeed));
        machine.setSpeed(speed);
    }

    /** Sets the speed of a machine or a set, as that at which its curves were really taken. */
    public static void relabel(EObject owner, double speed) {
        if (owner instanceof Machine machine) {
            affected(machine).forEach(set -> set.setSpeed(null));
            machine.setSpeed(speed);
        } else {
            ((CurveSet) owner).setSpeed(speed);
        }
    }

    /** Sets the speed of a machine or a set, and carries the points to it: Q ∝ n, H and NPSHr ∝ n², P ∝ n³. */
    public static void scale(EObject owner, double speed) {
        List<CurveSet> sets = affected(owner);
        List<CurveSet> upToDate =
                sets.stream().filter(set -> !Provenance.isOutOfDate(set)).toList();
        for (CurveSet set : sets) {
            double from = Curves.speed(set).orElseThrow();
            double ratio = speed / from;
            for (PointCurve curve : set.getCurves()) {
                Quantity quantity = Curves.quantity(curve);
                double factor =
                        Math.pow(ratio, quantity == Quantity.EFFICIENCY ? 0 : quantity == Quantity.POWER ? 3 : 2);
                for (DataPoint point : curve.getPoints()) {
                    point.setFlow(Curves.tidy(Measure.FLOW, ratio * point.getFlow()));
                    point.setValue(Curves.tidy(quantity.measure(), factor * point.getValue()));
                }
            }
            set.setNote((set.getNote() == null ? "" : set.getNote() + " ") + "Scaled from "
                    + UnitSystem.METRIC.format(Measure.SPEED, from) + " by the affinity laws.");
        }
        relabel(owner, speed);
        upToDate.forEach(Provenance::accept);
    }
}
