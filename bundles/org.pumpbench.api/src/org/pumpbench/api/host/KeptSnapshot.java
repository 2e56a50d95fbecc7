package org.pumpbench.api.host;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.units.UnitSystem;

/**
 * The checked snapshot of a machine, kept on it until anything in it changes. Checking and fitting every machine of
 * a catalogue again costs several times what a selection among them does.
 */
final class KeptSnapshot extends EContentAdapter {
    private volatile Optional<MachineData> kept = Optional.empty();

    private KeptSnapshot() {}

    /** Of a machine that has no errors; the first error is thrown. */
    static synchronized MachineData of(Machine machine, UnitSystem units) throws AnalysisException {
        KeptSnapshot keeper = machine.eAdapters().stream()
                .filter(KeptSnapshot.class::isInstance)
                .map(KeptSnapshot.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    KeptSnapshot added = new KeptSnapshot();
                    machine.eAdapters().add(added);
                    return added;
                });
        if (keeper.kept.isEmpty()) {
            Snapshots.requireSound(List.of(machine), units);
            keeper.kept = Optional.of(Snapshots.of(machine));
        }
        return keeper.kept.orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (change.getEventType() != Notification.REMOVING_ADAPTER) {
            kept = Optional.empty();
        }
    }
}
