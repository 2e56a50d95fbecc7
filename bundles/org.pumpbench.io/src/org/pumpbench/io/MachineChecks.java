package org.pumpbench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.UnitSystem;

/** All that the editor finds wrong with a machine: its values, and the shapes of its impeller and its housing. */
public final class MachineChecks {

    private MachineChecks() {}

    /** A geometry that is only incomplete is no problem. */
    public static List<Problem> of(Machine machine, UnitSystem units) {
        List<Problem> problems = new ArrayList<>(Validation.check(machine, units));
        if (!(machine instanceof Pump pump)
                || pump.getImpeller() == null
                || problems.stream().anyMatch(Problem::error)) {
            return problems;
        }
        MachineData data = Snapshots.of(pump);
        BiConsumer<Flaw, Boolean> report = (flaw, error) -> problems.add(
                new Problem(error, Dimensions.holder(pump, flaw.dimension()).orElse(pump), flaw.message()));
        try {
            if (new Sizes(data).missing().isEmpty()) {
                List<Flaw> doubts = new ArrayList<>(Advice.on(ImpellerShape.of(data, units), units));
                if (Housings.lacking(data).isEmpty()) {
                    doubts.addAll(Housings.of(data, units).advice(units));
                }
                doubts.forEach(flaw -> report.accept(flaw, false));
            }
        } catch (ImpellerShape.Impossible impossible) {
            impossible.flaws().forEach(flaw -> report.accept(flaw, true));
        }
        return problems;
    }
}
