package org.pumpbench.design.thrust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/** Whether the thrust of a design can change its direction within the working range, anywhere in its band. */
record Reversal(Study study, Relief relief) {
    private static final int POINTS = 21;

    /** @param which the design, in words */
    void warn(String which, Result.Builder result) {
        DoubleSummaryStatistics range = range(relief);
        if (Study.tidy(range.getMin()) >= 0 || Study.tidy(range.getMax()) <= 0) {
            return;
        }
        String what = Solvers.roots(study.working(study.balance(), relief)::at, study.from(), study.to()).stream()
                .findFirst()
                .map(flow -> "reverses at " + study.request().format(Measure.FLOW, flow) + ", within the working range")
                .orElse("may reverse: over the working range, its band reaches from " + study.force(range.getMin())
                        + " to " + study.force(range.getMax()));
        Optional<Cure> cure = cure();
        result.add(
                Finding.warning("With " + which + ", the thrust " + what + ". "
                        + cure.map(known -> known.label() + (study.exists() ? " or less" : " or more") + ", or use")
                                .orElse("Use")
                        + " a bearing for both directions."),
                cure);
    }

    /** A smaller seal leaves more thrust. The advice is rounded to the safe side. */
    private Optional<Cure> cure() {
        return Solvers.roots(
                        seal -> range(relief.withSeal(seal)).getMin(),
                        study.plain().frontSeal(),
                        Math.max(relief.seal(), 1.001 * study.plain().frontSeal()))
                .stream()
                .findFirst()
                .map(seal -> {
                    if (study.exists()) {
                        double most = rounded(Measure.LENGTH, seal, 3, RoundingMode.FLOOR);
                        return Cure.setting("Take a back seal of " + study.length(most), ThrustInputs.BACK_SEAL, most);
                    }
                    double least = rounded(
                            Measure.FORCE,
                            study.balance().at(relief.withSeal(seal), study.balanceFlow()),
                            2,
                            RoundingMode.CEILING);
                    return Cure.setting("Leave " + study.force(least), ThrustInputs.TARGET, least);
                });
    }

    private double rounded(Measure measure, double si, int digits, RoundingMode way) {
        Unit unit = study.request().units().unit(measure);
        return unit.toSi(new BigDecimal(unit.fromSi(si), new MathContext(digits, way)).doubleValue());
    }

    private DoubleSummaryStatistics range(Relief design) {
        return study.balance().band().stream()
                .flatMap(edge -> study.working(edge, design).sample(POINTS).stream())
                .mapToDouble(CurvePoint::value)
                .summaryStatistics();
    }
}
