package org.pumpbench.api.host;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Dimension;
import org.pumpbench.model.Curves;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.HolesInCurves;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Pump;

/** A saved state of a pump under a name of its own: "P, with holes" is the pump P with the curves of that state alone. */
public final class States {
    private States() {}

    /** The names of the states of some machines. */
    public static List<String> names(List<Machine> machines) {
        return sets(machines).map(States::name).toList();
    }

    /** The state of this name as a machine, which is in no model yet. It keeps all of the pump but its other curves and cases. */
    public static Optional<Machine> find(List<Machine> machines, String name) {
        return set(machines, name).map(state -> {
            Machine machine = EcoreUtil.copy((Machine) state.eContainer());
            machine.setName(name(state));
            machine.setId(null);
            machine.getCases().clear();
            machine.getCurveSets().removeIf(set -> !state.getId().equals(set.getId()));
            CurveSet only = machine.getCurveSets().get(0);
            only.setState(null);
            only.getBases().clear();
            only.setReliefHoles(HolesInCurves.WITH);
            Curves.speed(only).ifPresent(machine::setSpeed);
            only.setSpeed(null);
            if (machine instanceof Pump pump) {
                // The trim and the wear are in those curves.
                pump.setTrimmedTo(only.getDiameter());
                Dimensions.clear(pump, Dimension.BACK_SEAL_WORN_CLEARANCE);
                Dimensions.clear(pump, Dimension.FRONT_SEAL_WORN_CLEARANCE);
            }
            return machine;
        });
    }

    /** The curves of the state of this name. */
    public static Optional<CurveSet> set(List<Machine> machines, String name) {
        return sets(machines)
                .filter(set -> name(set).equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    private static Stream<CurveSet> sets(List<Machine> machines) {
        return machines.stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .filter(set -> set.getState() != null);
    }

    private static String name(CurveSet state) {
        return ((Machine) state.eContainer()).getName() + ", " + state.getState();
    }
}
