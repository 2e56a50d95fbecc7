package org.pumpbench.pump.state;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscousFit;
import org.pumpbench.hydraulics.liquid.ViscousMethod;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The viscosity correction of a pump: the one that its own viscous test gives, or else the one that it names.
 *
 * @param test the curves that it is fitted to
 */
public record ViscousChoice(ViscousMethod method, Optional<Performance> test) {
    /** A search asks for the same fit many times. Snapshots keep their sets, so the test itself is the key. */
    private static final Map<Performance, Fitted> FITS = Collections.synchronizedMap(new WeakHashMap<>());

    private record Fitted(Performance water, ViscousMethod usual, int stages, Optional<ViscousMethod> method) {}

    /** Of several tests, the one nearest in viscosity counts. It needs curves on water of the same impeller. */
    public static ViscousChoice of(MachineData pump, FluidState liquid) {
        ViscousMethod named = KnownSets.viscousMethod(pump);
        return pump.curves().stream()
                .filter(set -> Conversion.isViscous(set.fluid()) && isReal(pump, set))
                .sorted(Comparator.comparingDouble(
                        set -> Math.abs(Math.log(set.fluid().viscosity() / liquid.viscosity()))))
                .flatMap(test -> onWater(pump, test).flatMap(water -> fit(pump, water, test, named)).stream()
                        .map(method -> new ViscousChoice(method, Optional.of(test))))
                .findFirst()
                .orElse(new ViscousChoice(named, Optional.empty()));
    }

    /** Whether it is HI's, for a pump of the kind on which that is known to be too kind. */
    public boolean isTooKindFor(MachineData pump) {
        return method.equals(ViscousMethod.HI) && (pump.stages() > 1 || pump.hasDiffuser());
    }

    /** Its name in a sentence. */
    public String label(UnitSystem units) {
        return test.map(own -> "a fit to the pump's own test at "
                        + units.format(Measure.VISCOSITY, own.fluid().viscosity()))
                .orElse(method.equals(ViscousMethod.HI) ? "HI 9.6.7" : "our fit to multistage pumps");
    }

    private static boolean isReal(MachineData pump, Performance set) {
        return Rerated.weight(set, pump.part(set)).isEvidence();
    }

    private static Optional<Performance> onWater(MachineData pump, Performance test) {
        return pump.curves().stream()
                .filter(set -> !Conversion.isViscous(set.fluid())
                        && isReal(pump, set)
                        && (set.diameter().equals(test.diameter())
                                || KnownSets.isSame(
                                        set.diameter(), test.diameter().orElse(0)))
                        && Includes.of(pump, set).equals(Includes.of(pump, test)))
                .min(Comparator.comparing((Performance set) -> set.origin() != Origin.MEASURED)
                        .thenComparingDouble(set ->
                                Math.abs(set.speed().orElse(0) - test.speed().orElse(0))));
    }

    private static Optional<ViscousMethod> fit(
            MachineData pump, Performance water, Performance test, ViscousMethod usual) {
        int stages = Includes.of(pump, test).stages();
        Fitted known = FITS.get(test);
        if (known == null || known.water() != water || !known.usual().equals(usual) || known.stages() != stages) {
            known = new Fitted(water, usual, stages, ViscousFit.of(water, test, stages, usual));
            FITS.put(test, known);
        }
        return known.method();
    }
}
