package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.SystemData;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.units.UnitSystem;

/** Copies the editable model into the immutable data that analyses get. */
public final class Snapshots {
    private Snapshots() {}

    /** Snapshots of machines that have no errors; the first error is thrown. Only a changed one is taken anew. */
    public static List<MachineData> checked(List<Machine> machines, UnitSystem units) throws AnalysisException {
        List<MachineData> all = new ArrayList<>();
        for (Machine machine : machines) {
            all.add(KeptSnapshot.of(machine, units));
        }
        return all;
    }

    /** The same, each with its sisters. */
    public static List<MachineData> withSisters(List<Machine> machines, UnitSystem units) throws AnalysisException {
        List<MachineData> all = new ArrayList<>();
        for (Machine machine : machines) {
            all.add(checked(List.of(machine), units).get(0).withSisters(checked(Models.sisters(machine), units)));
        }
        return all;
    }

    /** Throws the first error of some parts of a model. */
    public static void requireSound(List<? extends EObject> parts, UnitSystem units) throws AnalysisException {
        for (EObject part : parts) {
            for (Problem problem : Validation.check(part, units)) {
                if (problem.error()) {
                    throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, problem.describe(units));
                }
            }
        }
    }

    /** A snapshot of a machine as it is. */
    public static MachineData of(Machine machine) {
        return MachineData.of(PartMapping.of(machine));
    }

    /** A snapshot of a system that has no errors. */
    public static SystemData of(PipingSystem system) {
        return SystemData.of(PartMapping.of(system));
    }
}
