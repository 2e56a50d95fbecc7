package org.pumpbench.application.trim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.Learned;
import org.pumpbench.trimming.learning.Lessons;
import org.pumpbench.trimming.learning.TestedPoint;
import org.pumpbench.units.Measure;

/**
 * One run of the trimming analysis, as far as all its parts share it.
 *
 * @param tested as the user gave it
 * @param cuts the one for the duty first, if there is a duty; then those that were asked for
 */
record TrimJob(StateTrimmer trimmer, Optional<Duty> duty, Optional<TestedPoint> tested, List<Cut> cuts) {
    /** One trimmed impeller. */
    record Cut(double ratio, Performance curves) {
        double diameter() {
            return curves.diameter().orElseThrow();
        }
    }

    Request request() {
        return trimmer.source().request();
    }

    Prediction law() {
        return trimmer.source().law();
    }

    TrimBasis basis() {
        return trimmer.basis();
    }

    MachineData machine() {
        return trimmer.state().machine();
    }

    Cut first() {
        return cuts.get(0);
    }

    /** At the best point of the impeller that is cut. An assumed efficiency has none. */
    Optional<Double> ns() {
        return trimmer.source()
                .basis()
                .bestEfficiency()
                .flatMap(best -> machine().nq(basis().full()))
                .map(Physics::ns);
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
        return Stream.concat(law().steps(first().ratio()).stream().map(Step::title), Stream.of(titles))
                .toArray(String[]::new);
    }

    /** What the law learned from, if it is one that learns. */
    Optional<Lessons> lessons() {
        return law() instanceof Learned learned ? Optional.of(learned.lessons()) : Optional.empty();
    }
}
