package org.pumpbench.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;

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
}
