package org.pumpbench.trimming.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.Learned;
import org.pumpbench.trimming.learning.Lessons;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;

/**
 * One run of the trimming analysis, as far as all its parts share it.
 *
 * @param cuts the one for the duty first, if there is a duty; then those that were asked for
 */
record Job(Trimmer trimmer, Optional<Duty> duty, List<Cut> cuts) {
    /** One trimmed impeller. */
    record Cut(double ratio, Performance curves) {
        double diameter() {
            return curves.diameter().orElseThrow();
        }
    }

    Request request() {
        return trimmer.request();
    }

    TrimBasis basis() {
        return trimmer.basis();
    }

    MachineData machine() {
        return basis().machine();
    }

    Cut first() {
        return cuts.get(0);
    }

    String format(Measure measure, double si) {
        return request().format(measure, si);
    }

    /** The factor from head to what the machine's charts show, which for a fan is pressure. */
    double liftPerHead() {
        return machine().isFan() ? basis().full().density() * Physics.G : 1;
    }

    /** The titles of the law's steps, and these. */
    String[] withLawSteps(String... titles) {
        return Stream.concat(trimmer.law().steps(first().ratio()).stream().map(Step::title), Stream.of(titles))
                .toArray(String[]::new);
    }

    /** What the law learned from, if it is one that learns. */
    Optional<Lessons> lessons() {
        return trimmer.law() instanceof Learned learned ? Optional.of(learned.lessons()) : Optional.empty();
    }
}
