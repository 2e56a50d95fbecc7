package org.pumpbench.trimming;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.spi.DefaultLaw;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Trims a pump by its default law, for other analyses. */
public final class Trimming {
    /** A diameter within this share of the curves' is theirs. */
    private static final double SAME = 0.002;

    private static final DefaultLaw LAW = ServiceLoader.load(DefaultLaw.class, DefaultLaw.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    private final DefaultLaw.Cutter cutter;
    private final UnitSystem units;

    private Trimming(DefaultLaw.Cutter cutter, UnitSystem units) {
        this.cutter = cutter;
        this.units = units;
    }

    /**
     * Prepares the trimming of a machine, starting from its {@link MachineData#fullCurves}.
     *
     * @param units the units for the text of messages
     * @throws AnalysisException if there are no curves with a diameter
     */
    public static Trimming of(MachineData machine, UnitSystem units) throws AnalysisException {
        return atSpeed(machine, machine.fullCurves().map(Performance::speed).orElse(OptionalDouble.empty()), units);
    }

    /**
     * Prepares the trimming of a machine, starting from its curves of the largest diameter at a speed in 1/s. The units are
     * used only for the text of messages.
     */
    public static Trimming atSpeed(MachineData machine, OptionalDouble speed, UnitSystem units)
            throws AnalysisException {
        return new Trimming(LAW.prepare(machine, speed, units), units);
    }

    /**
     * The {@link MachineData#fullCurves} of a machine, trimmed to a diameter where that is smaller than theirs.
     *
     * @param findings is told of the trim, and of a diameter that is larger
     * @throws AnalysisException if there are no curves, or the diameter is less than half of theirs
     * @deprecated It leaves out the holes, the wear, the speed and the liquid. Use {@code PumpState}.
     */
    @Deprecated
    public static Performance curvesAt(
            MachineData machine, double diameter, UnitSystem units, Consumer<Finding> findings)
            throws AnalysisException {
        Performance main = machine.fullCurves()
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

    /** The impeller's diameter before the cut, m. */
    public double fullDiameter() {
        return cutter.fullDiameter();
    }

    /** The smallest diameter that {@link #at} takes, m. */
    public double leastDiameter() {
        return cutter.leastRatio() * fullDiameter();
    }

    /** The curves of the impeller cut to a diameter in m, from {@link #leastDiameter} to {@link #fullDiameter}. */
    public Performance at(double diameter) throws AnalysisException {
        if (diameter > fullDiameter() * (1 + 1e-9) || diameter < leastDiameter()) {

            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The curves are of " + units.format(Measure.LENGTH, fullDiameter()) + ", and cannot be trimmed to "
                            + units.format(Measure.LENGTH, diameter) + ".");
        }
        return cutter.at(Math.min(1, diameter / fullDiameter()));
    }

    /** The distance in m from the predicted head within which 90 % of real points lie, at a diameter in m; empty if the law gives no band. */
    public Optional<Curve> band(double diameter) {
        return cutter.band(Math.min(1, diameter / fullDiameter()));
    }

    /** Reasons to doubt the predicted curves at a diameter in m. */
    public List<Finding> findings(double diameter) {
        return cutter.findings(Math.min(1, diameter / fullDiameter()));
    }
}
