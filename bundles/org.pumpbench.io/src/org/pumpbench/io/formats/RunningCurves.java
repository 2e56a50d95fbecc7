package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.units.UnitSystem;

/** The curves that an export gives for a machine as it is. */
final class RunningCurves {
    /** The name of the state that holds them in a table. */
    static final String STATE = "As it is";

    /** Diameters and speeds that differ by less are the same. */
    private static final double SAME = 1e-3;

    private RunningCurves() {}

    /** The machine as it is, and then as it would be with each other diameter and speed that has curves. */
    static List<Performance> all(MachineData machine, UnitSystem units) throws AnalysisException {
        Optional<PumpState> pump = state(machine, units);
        if (pump.isEmpty()) {
            return List.of();
        }
        List<Performance> all = new ArrayList<>(List.of(pump.get().curves()));
        for (Performance set : machine.curves()) {
            PumpState.Builder other = PumpState.builder(machine, units);
            if (!isSame(set.speed(), pump.get().source().speed())) {
                set.speed().ifPresent(other::speed);
            }
            Performance carried = other.build().carry(set);
            if (all.stream()
                    .noneMatch(known ->
                            isSame(known.diameter(), carried.diameter()) && isSame(known.speed(), carried.speed()))) {
                carried.diameter().ifPresent(other::diameter);
                all.add(other.build().curves());
            }
        }
        return all;
    }

    /** The machine as it is, unless one of its saved sets says the same. */
    static Optional<Performance> unsaved(MachineData machine, UnitSystem units) throws AnalysisException {
        return state(machine, units)
                .filter(pump -> pump.changes().size() > 1 || machine.curves().isEmpty())
                .map(PumpState::curves)
                .filter(curves -> machine.curves().stream().noneMatch(saved -> saved.head() == curves.head()));
    }

    private static Optional<PumpState> state(MachineData machine, UnitSystem units) throws AnalysisException {
        try {
            return Optional.of(PumpState.of(machine, units));
        } catch (AnalysisException failure) {
            if (machine.curves().isEmpty() && failure.kind() == AnalysisException.Kind.INCOMPLETE) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private static boolean isSame(OptionalDouble one, OptionalDouble other) {
        return one.isEmpty() || other.isEmpty() || Math.abs(one.getAsDouble() / other.getAsDouble() - 1) < SAME;
    }
}
