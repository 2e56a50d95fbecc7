package org.pumpbench.geometry.volute;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.units.UnitSystem;

/** Finds the housing of a pump: its diffuser if it is a diffuser pump, and else its volute. */
public final class Housings {
    private Housings() {}

    /** The units are for the messages. */
    public static Housing of(MachineData pump, UnitSystem units) throws ImpellerShape.Impossible {
        return pump.hasDiffuser() ? Diffuser.of(pump, units) : Volute.of(pump, units);
    }

    /** The same, unless the pump has no dimensions of one but its throat. */
    public static Optional<Housing> begun(MachineData pump, UnitSystem units) throws ImpellerShape.Impossible {
        return isBegun(pump) ? Optional.of(of(pump, units)) : Optional.empty();
    }

    /** Whether it has more of one than a throat. */
    public static boolean isBegun(MachineData pump) {
        return pump.hasDiffuser() ? Diffuser.isBegun(pump) : Volute.isBegun(pump);
    }

    /** The dimensions that it needs and does not have. */
    public static List<Dimension> lacking(MachineData pump) {
        return (pump.hasDiffuser() ? Diffuser.NEEDED : Volute.NEEDED)
                .stream().filter(needed -> pump.dimension(needed).isEmpty()).toList();
    }

    /** The area of the throat of the volute, or of all throats of the diffuser, if the pump has it. */
    public static Optional<Double> throatArea(MachineData pump) {
        Sizes sizes = new Sizes(pump);
        return Optional.of(sizes.of(Dimension.DIFFUSER_THROAT)
                        * sizes.of(Dimension.DIFFUSER_VANE_COUNT)
                        * sizes.of(Dimension.DIFFUSER_WIDTH))
                .filter(area -> area > 0 && pump.hasDiffuser())
                .or(() -> pump.dimension(Dimension.THROAT_AREA));
    }

    /** Its kind, as a word. */
    public static String name(MachineData pump) {
        return pump.hasDiffuser() ? "diffuser" : "volute";
    }
}
