package org.pumpbench.application.study;

import java.util.List;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.Family;

/** How much is known of a pump when one of its curves is predicted. */
enum Level {
    ONE_CURVE("One curve"),
    SISTERS("With sisters"),
    ENDS("Largest and smallest"),
    /** One curve, and a point of the next larger trimmed diameter at the flow of the duty. */
    TESTED("After one tested point");

    private final String label;

    Level(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The curves of its own that a pump is given. */
    TrimBasis basis(Family family) {
        List<Performance> trimmed = family.trimmed();
        return new TrimBasis(
                family.basis().machine(),
                family.basis().full(),
                trimmed.subList(trimmed.size() - (this == ENDS ? 1 : 0), trimmed.size()));
    }

    /** The curves that are predicted. */
    List<Trial> trials(Family family) {
        List<Trial> all = Trial.of(family);
        return all.subList(this == TESTED ? 1 : 0, all.size() - (this == ENDS ? 1 : 0));
    }
}
