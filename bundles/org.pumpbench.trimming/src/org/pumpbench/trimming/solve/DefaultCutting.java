package org.pumpbench.trimming.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.CalibratedLaw;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.spi.DefaultLaw;
import org.pumpbench.units.UnitSystem;

/** Cuts by the default law, with that law's own power. */
public final class DefaultCutting implements DefaultLaw {
    @Override
    public Cutter prepare(MachineData machine, OptionalDouble speed, UnitSystem units) throws AnalysisException {
        Request request = Request.of(
                        List.of(machine.selecting("")),
                        speed.isPresent()
                                ? Map.of(Bases.AT_SPEED.key(), Bases.AT_SPEED.store(speed.getAsDouble()))
                                : Map.of())
                .inUnits(units);
        TrimBasis basis = Bases.choose(request, Optional.empty(), finding -> {});
        TrimmingLaw law = Laws.defaultFor(basis).equals(Laws.CALIBRATED) ? new CalibratedLaw() : new FittedLaw();
        Trimmer trimmer = new Trimmer(basis, law.prepare(basis, request), EfficiencyRule.LAW, request);
        return new Cutter() {
            @Override
            public double fullDiameter() {
                return basis.diameter();
            }

            @Override
            public Optional<Curve> band(double ratio) {
                return trimmer.law().band(ratio);
            }

            @Override
            public double leastRatio() {
                return Trimmer.SMALLEST_RATIO;
            }

            @Override
            public Performance at(double ratio) throws AnalysisException {
                return trimmer.predict(ratio);
            }

            @Override
            public List<Finding> findings(double ratio) {
                return trimmer.law().findings(ratio);
            }
        };
    }
}
