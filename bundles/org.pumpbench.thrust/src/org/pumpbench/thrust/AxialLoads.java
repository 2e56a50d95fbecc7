package org.pumpbench.thrust;

import java.util.List;
import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.state.HoleLosses;
import org.pumpbench.units.UnitSystem;

/**
 * The axial thrust of a pump as the thrust analysis has it by default, for the bearings.
 *
 * @param plain against flow, without relief
 * @param relieved with the pump's own holes and back seal, or else with the proposed ones
 * @param drilled whether the pump has that relief
 * @param efficiencyLoss what the relief costs at the best point
 */
public record AxialLoads(Curve plain, Curve relieved, boolean drilled, double efficiencyLoss, List<Finding> findings) {
    /** Of a single-suction pump, from shut-off to the end of its working range. */
    public static AxialLoads of(MachineData pump, UnitSystem units) throws AnalysisException {
        Sources sources = new Sources(Request.of(List.of(pump), Map.of()).inUnits(units));
        Study study = Study.of(sources);
        Result.Builder remarks = Result.builder();
        sources.report(remarks);
        return new AxialLoads(
                new Curve(0, study.to(), study.plain()::at),
                new Curve(0, study.to(), flow -> study.balance().at(study.subject(), flow)),
                study.exists() && study.subject().holes() > 0,
                new HoleLosses(study.pump().ns(), study.subject()).efficiencyLoss(),
                remarks.build().findings());
    }
}
