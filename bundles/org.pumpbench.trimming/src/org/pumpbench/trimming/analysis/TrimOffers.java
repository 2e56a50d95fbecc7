package org.pumpbench.trimming.analysis;

import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;

/** The predicted curves, and the trim as the state of the pump. */
record TrimOffers(Job job, Result.Builder result) {
    void add() {
        MachineData pump = job.machine();
        MachineData.Builder predicted = pump.copy();
        for (Job.Cut cut : job.cuts()) {
            result.add(pump, cut.curves());
            predicted.curves(cut.curves());
        }
        result.add(ModelEdit.update("Add curves", predicted.build()));
        if (pump.isFan() || job.duty().isEmpty() && job.cuts().size() > 1) {
            return;
        }
        MachineData.Builder trimmed =
                pump.copy().curves(job.first().curves()).trimmedTo(job.first().diameter());
        job.duty()
                .filter(duty ->
                        pump.duties().stream().noneMatch(own -> own.flow() == duty.flow() && own.head() == duty.head()))
                .ifPresent(trimmed::duty);
        result.add(ModelEdit.update("Apply", trimmed.build()));
        if (pump.dimension(Dimension.RELIEF_HOLES_COUNT).orElse(0.0) > 0
                && pump.fullCurves()
                        .flatMap(pump::part)
                        .flatMap(set -> set.text("reliefHoles"))
                        .filter("with"::equals)
                        .isEmpty()) {
            result.add(
                    Finding.warning(
                            "The relief holes take some head, which these curves may not allow for, so the diameter may be too small. Check it with the energy analysis."));
        }
    }
}
