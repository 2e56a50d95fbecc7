package org.pumpbench.trimming.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.units.UnitSystem;

/** The law that applies when none is chosen. It is found through {@link java.util.ServiceLoader}. */
public interface DefaultLaw {
    /** A pump, ready to be cut. Ratios are of the trimmed to the full diameter. */
    interface Cutter {
        /** In m. */
        double fullDiameter();

        /** The smallest ratio. */
        double leastRatio();

        /** The curves at a ratio. */
        Performance at(double ratio) throws AnalysisException;

        /** How far from their head 90 % of real points lie. */
        Optional<Curve> band(double ratio);

        /** Reasons to doubt them. */
        List<Finding> findings(double ratio);
    }

    /** For a machine's curves of one speed, or of its rated speed if none is given. */
    Cutter prepare(MachineData machine, OptionalDouble speed, UnitSystem units) throws AnalysisException;
}
