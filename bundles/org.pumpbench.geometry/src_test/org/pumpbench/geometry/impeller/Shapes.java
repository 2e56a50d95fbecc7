package org.pumpbench.geometry.impeller;

import java.util.Locale;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.units.UnitSystem;

/** Synthetic impellers, written in mm and degrees. */
final class Shapes {
    static final String BASE =
            "outer_diameter=280 eye_diameter=120 inlet_diameter=100 outlet_width=56 blade_count=2 inlet_angle=14 outlet_angle=32 wrap_angle=155 blade_thickness=14";

    static final String CURVED =
            "outer_diameter=172 eye_diameter=98 hub_diameter=27 outlet_width=17 axial_length=34 blade_count=6 inlet_angle=20 outlet_angle=23 blade_thickness=3";

    private Shapes() {}

    /** A later value replaces an earlier one. */
    static PlainShape of(String changes) throws ImpellerShape.Impossible {
        return (PlainShape) any(BASE + " " + changes);
    }

    static CurvedShape curved(String changes) throws ImpellerShape.Impossible {
        return (CurvedShape) any(CURVED + " " + changes);
    }

    private static ImpellerShape any(String pairs) throws ImpellerShape.Impossible {
        MachineData.Builder pump = MachineData.builder("P");
        for (String pair : pairs.strip().split(" ")) {
            Dimension dimension = Dimension.valueOf(pair.split("=")[0].toUpperCase(Locale.ROOT));
            pump.dimension(dimension, UnitSystem.METRIC.parse(dimension.measure(), pair.split("=")[1]));
        }
        return ImpellerShape.of(pump.build(), UnitSystem.METRIC);
    }
}
