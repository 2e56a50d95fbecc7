package org.pumpbench.io.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Column;
import org.pumpbench.api.host.SideBySide;

/**
 * One run of a sweep.
 *
 * @param at the values of the varied inputs, in SI
 * @param values none if it failed
 * @param doubts its warnings, or else why it failed
 * @param member its whole result, which only a sweep of few runs keeps
 */
record Sample(
        List<Double> at,
        Map<String, Double> values,
        List<String> doubts,
        boolean failed,
        Optional<SideBySide.Member> member) {
    Optional<Double> value(Column output) {
        return Optional.ofNullable(values.get(output.key()));
    }
}
