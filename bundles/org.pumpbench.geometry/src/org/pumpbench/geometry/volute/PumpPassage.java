package org.pumpbench.geometry.volute;

import java.util.Optional;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.units.UnitSystem;

/**
 * The largest sphere that gets through a whole pump.
 *
 * @param volute what the volute with its nozzles passes, or the diffuser, if the pump has one
 * @param housing which of the two it is, as a word
 */
public record PumpPassage(FreePassage impeller, Optional<Double> volute, String housing) {
    /** Of an impeller in the volute of its pump, if one is begun. */
    public static PumpPassage of(ImpellerShape shape, UnitSystem units) throws ImpellerShape.Impossible {
        return new PumpPassage(
                FreePassage.of(shape),
                ofVolute(shape.sizes().machine(), units),
                Housings.name(shape.sizes().machine()));
    }

    /** What the volute alone passes, if the pump has one. */
    public static Optional<Double> ofVolute(MachineData pump, UnitSystem units) throws ImpellerShape.Impossible {
        return Housings.begun(pump, units).map(Housing::passage);
    }

    /** In m. */
    public double diameter() {
        return Math.min(impeller.diameter(), volute.orElse(Double.POSITIVE_INFINITY));
    }

    /** What the next larger sphere sticks at: the eye, the shrouds, the blades or the volute. */
    public String limit() {
        return diameter() < impeller.diameter() ? housing : impeller.limit().label();
    }
}
