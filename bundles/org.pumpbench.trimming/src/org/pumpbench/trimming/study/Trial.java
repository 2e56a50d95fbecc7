package org.pumpbench.trimming.study;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.laws.Shape;
import org.pumpbench.trimming.solve.Bases;
import org.pumpbench.trimming.solve.Trimmer;

/**
 * One trimmed curve of a catalogue, to be predicted from the largest diameter alone.
 *
 * @param family all the diameters of its pump at its speed
 */
record Trial(TrimBasis family, Shape shape, Performance actual) {
    /** Those of all pumps, with one list for each pump, so that its speeds stay together in cross-validation. */
    static List<List<Trial>> byPump(Request request) throws AnalysisException {
        List<List<Trial>> pumps = new ArrayList<>();
        for (MachineData machine : request.machines()) {
            request.checkCancelled();
            List<Trial> trials = new ArrayList<>();
            for (TrimBasis family : machine.isFan() ? List.<TrimBasis>of() : Bases.families(machine)) {
                Shape shape = Shape.of(machine, family.full());
                family.known().stream()
                        .skip(1)
                        .map(set -> new Trial(family, shape, set))
                        .filter(trial -> trial.ratio() >= Trimmer.SMALLEST_RATIO)
                        .forEach(trials::add);
            }
            if (!trials.isEmpty()) {
                pumps.add(trials);
            }
        }
        if (pumps.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "A study needs pumps with catalogue or measured curves of two or more diameters at one speed.");
        }
        return pumps;
    }

    double ratio() {
        return actual.diameter().orElseThrow() / family.diameter();
    }

    /** The points of a quantity as they were read; for a curve that is derived, points along it. */
    List<CurvePoint> points(Quantity quantity) {
        return actual.fit(quantity)
                .map(Fit::points)
                .or(() -> actual.curve(quantity).map(curve -> curve.sample(21)))
                .orElse(List.of());
    }
}
