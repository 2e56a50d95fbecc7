package org.pumpbench.trimming;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.laws.CalibratedLaw;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.solve.Bases;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Trims a pump by its default law, for other analyses. */
public final class Trimming {
    /** A diameter within this share of the curves' is theirs. */
    private static final double SAME = 0.002;

    private final Trimmer trimmer;

    private Trimming(Trimmer trimmer) {
        this.trimmer = trimmer;
    }

    /**
     * For the {@link MachineData#mainCurves} of a machine.
     *
     * @param units those of the messages
     * @throws AnalysisException if there are no curves with a diameter
     */
    public static Trimming of(MachineData machine, UnitSystem units) throws AnalysisException {
        Map<String, String> inputs = machine.mainCurves()
                .filter(set -> set.speed().isPresent())
                .map(set -> Map.of(
                        Bases.AT_SPEED.key(), Bases.AT_SPEED.store(set.speed().getAsDouble())))
                .orElse(Map.of());
        Request request = Request.of(List.of(machine), inputs).inUnits(units);
        TrimBasis basis = Bases.choose(request);
        TrimmingLaw law = Laws.defaultFor(basis).equals(Laws.CALIBRATED) ? new CalibratedLaw() : new FittedLaw();
        return new Trimming(new Trimmer(basis, law.prepare(basis, request), EfficiencyRule.LAW, request));
    }

    /**
     * The {@link MachineData#mainCurves} of a machine, trimmed to a diameter where that is smaller than theirs.
     *
     * @param findings is told of the trim, and of a diameter that is larger
     * @throws AnalysisException if there are no curves, or the diameter is less than half of theirs
     */
    public static Performance curvesAt(
            MachineData machine, double diameter, UnitSystem units, Consumer<Finding> findings)
            throws AnalysisException {
        Performance main = machine.mainCurves()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE, machine.name() + " has no curves yet."));
        double full = main.diameter().orElse(diameter);
        String sizes = "The curves are of " + units.format(Measure.LENGTH, full) + ", and the impeller of "
                + units.format(Measure.LENGTH, diameter);
        if (diameter > full * (1 + SAME)) {
            findings.accept(Finding.warning(sizes + ". They are used as they are; add curves of that size."));
        }
        if (diameter > full * (1 - SAME)) {
            return main;
        }
        Trimming trimming = of(machine, units);
        Performance trimmed = trimming.at(diameter);
        findings.accept(Finding.info(sizes + ", so they are trimmed to it."));
        trimming.findings(diameter).forEach(findings);
        return trimmed;
    }

    /** The diameter that is cut, m. */
    public double fullDiameter() {
        return trimmer.basis().diameter();
    }

    /** The smallest diameter that {@link #at} takes, m. */
    public double leastDiameter() {
        return Trimmer.SMALLEST_RATIO * fullDiameter();
    }

    /** The curves at a diameter from {@link #leastDiameter} to {@link #fullDiameter}. */
    public Performance at(double diameter) throws AnalysisException {
        if (diameter > fullDiameter() * (1 + 1e-9) || diameter < leastDiameter()) {
            Request request = trimmer.request();
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The curves are of " + request.format(Measure.LENGTH, fullDiameter())
                            + ", and cannot be trimmed to " + request.format(Measure.LENGTH, diameter) + ".");
        }
        return trimmer.predict(Math.min(1, diameter / fullDiameter()));
    }

    /** Reasons to doubt the curves at a diameter. */
    public List<Finding> findings(double diameter) {
        return trimmer.law().findings(Math.min(1, diameter / fullDiameter()));
    }
}
