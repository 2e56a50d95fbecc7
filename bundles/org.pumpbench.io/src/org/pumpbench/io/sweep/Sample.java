package org.pumpbench.io.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Column;

/**
 * One run of a sweep. It keeps no charts or tables, so that many fit into memory.
 *
 * @param at the values of the varied inputs, in SI
 * @param values none if it failed
 * @param doubts its warnings, or else why it failed
 */
record Sample(List<Double> at, Map<String, Double> values, List<String> doubts, boolean failed) {
    Optional<Double> value(Column output) {
        return Optional.ofNullable(values.get(output.key()));
    }
}
