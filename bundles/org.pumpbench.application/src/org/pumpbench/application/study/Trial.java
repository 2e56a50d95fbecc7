package org.pumpbench.application.study;

import java.util.List;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.Family;

/**
 * One trimmed curve of a catalogue.
 *
 * @param family all the diameters of its pump at its speed
 */
record Trial(TrimBasis family, Performance actual) {
    static List<Trial> of(Family family) {
        return family.trimmed().stream()
                .map(set -> new Trial(family.basis(), set))
                .toList();
    }

    double ratio() {
        return actual.diameter().orElseThrow() / family.diameter();
    }
}
