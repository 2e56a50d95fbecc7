package org.pumpbench.impeller;

import java.util.Locale;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.units.UnitSystem;

/** Synthetic impellers, written in mm and degrees. */
final class Shapes {
    static final String BASE =
            "outer_diameter=280 eye_diameter=120 inlet_diameter=100 outlet_width=56 blade_count=2 inlet_angle=14 outlet_angle=32 wrap_angle=155 blade_thickness=14";

    private Shapes() {}

    /** A later value replaces an earlier one. */
    static ImpellerShape of(String changes) throws ImpellerShape.Impossible {
        MachineData.Builder pump = MachineData.builder("P");
        for (String pair : (BASE + " " + changes).strip().split(" ")) {
            Dimension dimension = Dimension.valueOf(pair.split("=")[0].toUpperCase(Locale.ROOT));
            pump.dimension(dimension, UnitSystem.METRIC.parse(dimension.measure(), pair.split("=")[1]));
        }
        return ImpellerShape.of(pump.build(), UnitSystem.METRIC);
    }
}
