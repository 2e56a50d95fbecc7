package org.pumpbench.trimming.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;

/**
 * All that the law may learn from for one pump.
 *
 * @param sisters other pumps of its series
 */
public record Lessons(Prior prior, TrimBasis basis, List<Family> sisters, Optional<TestedPoint> point) {
    /** With the pump's sisters in the model, and the point that the inputs give. */
    public static Lessons of(Prior prior, TrimBasis basis, Request request) throws AnalysisException {
        return new Lessons(
                prior,
                basis,
                basis.machine().sisters().stream()
                        .flatMap(sister -> Family.ofSister(sister).stream())
                        .toList(),
                TestedPoint.in(request));
    }

    /** The diameter at which the pump was tested, by a point or by a measured curve. */
    public Optional<Double> testedDiameter() {
        return point.map(TestedPoint::diameter)
                .or(() -> Measured.in(basis)
                        .map(set -> set.diameter().orElseThrow())
                        .filter(diameter -> diameter < basis.diameter()));
    }

    /** In words. */
    public String describe(Request request) {
        List<String> parts = new ArrayList<>(List.of(prior.extent().series() + " series"));
        if (!sisters.isEmpty()) {
            parts.add(sisterPumps() + (sisterPumps() == 1 ? " sister pump" : " sister pumps"));
        }
        parts.add(
                basis.known().size() == 1
                        ? "one curve of its own"
                        : basis.known().size() + " diameters of its own");
        testedDiameter()
                .ifPresent(diameter -> parts.add((point.isPresent() ? "a point tested at " : "a curve measured at ")
                        + request.format(Measure.LENGTH, diameter)));
        return String.join(", ", parts);
    }

    long sisterPumps() {
        return sisters.stream()
                .map(family -> family.basis().machine())
                .distinct()
                .count();
    }

    Shape shape() {
        return Shape.of(basis.machine(), basis.known().get(0));
    }
}
