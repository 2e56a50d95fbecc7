package org.pumpbench.application.trim;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.pump.losses.Baseline;

/** The predicted curves, and the trim as the state of the pump. */
record TrimOffers(TrimJob job, Result.Builder result) {
    void add() throws AnalysisException {
        MachineData pump = job.machine();
        MachineData predicted = pump;
        for (TrimJob.Cut cut : job.cuts()) {
            result.add(pump, cut.curves());
            predicted = with(predicted, cut);
        }
        result.add(ModelEdit.update("Add curves", predicted));
        if (pump.isFan() || job.duty().isEmpty() && job.cuts().size() > 1) {
            return;
        }
        MachineData.Builder trimmed =
                with(pump, job.first()).copy().trimmedTo(job.first().diameter());
        job.duty().ifPresent(trimmed::mainDuty);
        result.add(ModelEdit.update("Apply", trimmed.build()));
    }

    /** What is saved is the law's own work. The holes, the wear, the speed and the liquid may change later, and follow it then. */
    private MachineData with(MachineData pump, TrimJob.Cut cut) throws AnalysisException {
        MachineData more =
                pump.copy().curves(job.trimmer().source().predict(cut.ratio())).build();
        boolean follows = job.trimmer().state().has("geometry");
        return follows
                ? Baseline.markLast(
                        more, job.trimmer().source().basis().machine().stages())
                : more;
    }
}
