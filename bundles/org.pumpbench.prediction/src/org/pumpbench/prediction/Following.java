package org.pumpbench.prediction;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.impeller.Baseline;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/** Lets an analysis work on curves that follow the geometry. */
public final class Following {
    private Following() {}

    /**
     * The request with its pump's curves carried to the present geometry, if they have a {@link Baseline} that differs from it.
     * The snapshot is its own original, so an edit that is made from it leaves the model's curves alone.
     */
    public static Request of(Request request, Consumer<Finding> findings) throws AnalysisException {
        if (request.machines().size() != 1) {
            return request;
        }
        MachineData pump = request.machine();
        Optional<Performance> known =
                pump.mainCurves().filter(set -> set.speed().isPresent());
        Optional<MachineData> then = known.isPresent() ? Baseline.of(pump, known.get()) : Optional.empty();
        if (then.isEmpty() || Baseline.isSame(then.get(), pump)) {
            return request;
        }
        double speed = known.get().speed().orElseThrow();
        Prediction before = Prediction.of(then.get(), speed, request.units());
        Performance carried = Prediction.of(pump, speed, request.units()).carry(known.get(), before);
        double flow = before.matchedFlow();
        double change = carried.head().at(flow) - known.get().head().at(flow);
        findings.accept(Finding.info(
                "The saved curves are of an earlier geometry. This result follows the present one by the loss model, which has "
                        + request.format(Measure.HEAD, Math.abs(Math.round(100 * change) / 100.0))
                        + (change < 0 ? " less" : " more") + " head at " + request.format(Measure.FLOW, flow) + "."));
        Part alone = pump.copy()
                .change(part -> part.withChildren("curves", List.of()))
                .curves(carried)
                .build()
                .part();
        String id = pump.part(known.get()).orElseThrow().id();
        return request.withMachine(MachineData.of(alone.withChild("curves", set -> set.with("id", id)))
                .withSisters(pump.sisters()));
    }
}
