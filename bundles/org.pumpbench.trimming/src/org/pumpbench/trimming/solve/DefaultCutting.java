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
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.CalibratedLaw;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.trimming.spi.DefaultLaw;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Cuts by the default law, with that law's own power. */
public final class DefaultCutting implements DefaultLaw {
    /** The default law, prepared for a basis. The units are those of its messages. */
    public static Trimmer trimmer(TrimBasis basis, UnitSystem units) throws AnalysisException {
        Request request = Request.of(List.of(basis.machine()), Map.of()).inUnits(units);
        TrimmingLaw law = Laws.defaultFor(basis).equals(Laws.CALIBRATED) ? new CalibratedLaw() : new FittedLaw();
        return new Trimmer(basis, law.prepare(basis, request), EfficiencyRule.LAW, request);
    }

    @Override
    public Cutter prepare(MachineData machine, OptionalDouble speed, UnitSystem units) throws AnalysisException {
        List<Performance> family = KnownSets.family(
                machine.selecting(""),
                speed.stream()
                        .boxed()
                        .findFirst()
                        .or(() -> machine.speed().stream().boxed().findFirst()),
                0);
        if (family.isEmpty() || family.get(0).origin() == Origin.PREDICTED) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE, machine.name() + " has no curves to trim from.");
        }
        Performance full = family.get(0);
        if (speed.isPresent() && family.stream().noneMatch(set -> KnownSets.isSame(set.speed(), speed.getAsDouble()))) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "There are no curves at " + units.format(Measure.SPEED, speed.getAsDouble()) + ".");
        }
        double diameter = full.diameter().stream()
                .boxed()
                .findFirst()
                .or(machine.geometry()::outerDiameter)
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "The curves of " + machine.name() + " have no impeller diameter."));
        TrimBasis basis = KnownSets.basis(
                machine,
                full.diameter().isPresent()
                        ? family
                        : List.of(full.copy().diameter(diameter).build()));
        Trimmer trimmer = trimmer(basis, units);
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
