package org.pumpbench.trimming;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Performance;

/** The curves that a trim starts from. */
public final class TrimBasis {
    private final MachineData machine;
    private final Performance full;
    private final List<Performance> known;
    private final Optional<BestEfficiencyPoint> best;

    /**
     * Creates the basis for a trim of one pump.
     *
     * @param full the curves of the impeller that is cut; they have a diameter
     * @param others curves of other diameters at the same speed that count as evidence
     */
    public TrimBasis(MachineData machine, Performance full, List<Performance> others) {
        this.machine = machine;
        this.full = full;
        this.known = Stream.concat(Stream.of(full), others.stream())
                .sorted(Comparator.comparingDouble(
                                (Performance set) -> set.diameter().orElseThrow())
                        .reversed())
                .toList();
        this.best = full.bestEfficiency();
    }

    /** The pump that is trimmed. A law must not learn from this pump's own list of curves, but from {@link #known}. */
    public MachineData machine() {
        return machine;
    }

    /** The curves of the impeller that is cut. */
    public Performance full() {
        return full;
    }

    /** The diameter D of the impeller that is cut, m. */
    public double diameter() {
        return full.diameter().orElseThrow();
    }

    /** All the curves that a law may learn from, {@link #full} among them, from the largest diameter down. */
    public List<Performance> known() {
        return known;
    }

    /** The best efficiency point of the impeller before the cut; empty if its curves give none, as when neither efficiency nor power is known. */
    public Optional<BestEfficiencyPoint> bestEfficiency() {
        return best;
    }
}
