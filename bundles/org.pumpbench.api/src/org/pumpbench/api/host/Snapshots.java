package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.SystemData;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.FluidKind;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.snapshot.Part;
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

    /** Takes the snapshot of a machine ahead of its use. */
    public static void prepare(Machine machine, UnitSystem units) {
        try {
            KeptSnapshot.of(machine, units);
        } catch (AnalysisException reportedWhenItIsUsed) {
            return;
        }
    }

    /** The same with all that the state of each machine depends on: its sisters, and the system that it serves. */
    public static List<MachineData> whole(List<Machine> machines, UnitSystem units) throws AnalysisException {
        List<MachineData> all = new ArrayList<>();
        for (Machine machine : machines) {
            all.add(inSystem(machine, units).withSisters(checked(Models.sisters(machine), units)));
        }
        return all;
    }

    /** A checked snapshot with the first system of its model that it can serve. A pump serves no duct, and a fan no pipe. */
    static MachineData inSystem(Machine machine, UnitSystem units) throws AnalysisException {
        MachineData data = KeptSnapshot.of(machine, units);
        List<PipingSystem> systems = machine.eContainer() instanceof Model model ? model.getSystems() : List.of();
        for (PipingSystem system : systems) {
            Fluid fluid = system.getFluid();
            if (fluid == null || (fluid.getKind() == FluidKind.AIR) == data.isFan()) {
                requireSound(fluid == null ? List.of() : List.of(fluid), units);
                Part part = PartMapping.of(system);
                // A mistake in the pipes or the loads must not stop an analysis that needs only the fluid.
                boolean sound = Validation.check(system, units).stream().noneMatch(Problem::error);
                return data.withSystem(SystemData.of(
                        sound ? part : Part.of("system", Map.of("name", system.getName()), part.children("fluid"))));
            }
        }
        return data;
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
