package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;

/**
 * Inputs that are facts of the pump. They can be moved into the model, where every analysis finds them.
 *
 * @param suction the input of the suction pressure
 */
public record PumpFacts(Map<Dimension, Input<Double>> dimensions, Input<Double> suction) {
    /** The edit that moves those which are given, if any is. */
    public Optional<ModelEdit> offer(Request request) throws AnalysisException {
        return given(request).isEmpty()
                ? Optional.empty()
                : Optional.of(ModelEdit.update(
                                "Keep in pump",
                                into(request.machine().copy(), request).build())
                        .taking(given(request)));
    }

    List<Input<Double>> given(Request request) {
        return Stream.concat(dimensions.values().stream(), Stream.of(suction))
                .filter(request::isGiven)
                .toList();
    }

    MachineData.Builder into(MachineData.Builder pump, Request request) throws AnalysisException {
        for (Map.Entry<Dimension, Input<Double>> fact : dimensions.entrySet()) {
            request.aside().find(fact.getValue()).ifPresent(value -> pump.dimension(fact.getKey(), value));
        }
        request.aside().find(suction).ifPresent(pump::suctionPressure);
        return pump;
    }
}
