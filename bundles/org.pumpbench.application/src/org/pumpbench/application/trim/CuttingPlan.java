package org.pumpbench.application.trim;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.learning.Lessons;
import org.pumpbench.trimming.solve.DutySolver;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Leads from a cautious first cut through a test to the final diameter. */
record CuttingPlan(TrimJob job, Duty duty, Result.Builder result) {
    /** No lathe holds a diameter closer, so this much above a step is on it; m. */
    private static final double HAIR = 0.02e-3;

    private static final String BAND = "Band on the diameter";

    void add() throws AnalysisException {
        TrimJob.Cut cut = job.first();
        Optional<Double> tested = job.lessons().flatMap(Lessons::testedDiameter);
        double most = tested.filter(diameter -> diameter >= cut.diameter())
                .orElse(job.basis().diameter());
        double last = roundedUp(cut.diameter(), most);
        result.add(
                Value.number(
                                "machining_diameter",
                                tested.isPresent() ? "Final cut" : "Machine to",
                                Measure.LENGTH,
                                last)
                        .term("Machining diameter")
                        .basis("Rounded up to " + length(job.request().get(TrimInputs.STEP)))
                        .explainedBy("Diameter for the duty")
                        .headline(),
                "D* rounded up to the step, and at most the impeller's diameter",
                length(cut.diameter()) + " gives " + length(last));
        if (job.law().band(cut.ratio()).isEmpty()) {
            return;
        }
        double low = onEdge(1);
        double high = onEdge(-1);
        double first = roundedUp(onEdge(-job.trimmer().source().caution()), most);
        result.add(Value.number("first_cut", tested.isPresent() ? "Safe next cut" : "First cut", Measure.LENGTH, first)
                        .basis("Cautious: cut to this, test, and then finish")
                        .explainedBy(BAND)
                        .headline())
                .add(Value.number("diameter_low", "Diameter, at least", Measure.LENGTH, low)
                        .basis("The 90 % band")
                        .explainedBy(BAND))
                .add(Value.number("diameter_high", "Diameter, at most", Measure.LENGTH, high)
                        .basis("The 90 % band")
                        .explainedBy(BAND))
                .add(
                        new Step(
                                BAND,
                                "H*(Q, r) ± the band = H. The first cut allows for "
                                        + Numbers.rounded(job.trimmer().source().caution(), 3) + " times the band",
                                length(low) + " to " + length(high) + "; first " + length(first),
                                "A fit: the band holds about 90 % of catalogue points that the law has not seen. Until the pump is tested, the maker's tolerance comes on top."));
        if (tested.isPresent()) {
            afterTest(tested.get(), first, last);
        } else if (job.lessons().isPresent() && first > last) {
            double ratio = first / job.basis().diameter();
            result.add(Finding.info(
                    "%s near %s: expect about %s. Type the result under Test (--tested-head) for the final diameter."
                            .formatted(
                                    ratio < 1 ? "Cut to " + length(first) + " first, and test" : "Before you cut, test",
                                    job.format(Measure.FLOW, duty.flow()),
                                    job.format(
                                            Measure.HEAD,
                                            job.trimmer().head(ratio).at(duty.flow())))));
        }
    }

    private void afterTest(double tested, double first, double last) {
        if (job.first().diameter() > tested * (1 + 1e-4)) {
            result.add(Finding.warning(
                    "The tested %s gives only %s at the duty flow, so cut no further. The duty needs a new impeller of %s, or a higher speed."
                            .formatted(
                                    length(tested),
                                    job.format(
                                            Measure.HEAD,
                                            job.trimmer()
                                                    .head(tested / job.basis().diameter())
                                                    .at(duty.flow())),
                                    length(last))));
        } else if (last >= tested) {
            result.add(Finding.info(
                    "The tested " + length(tested) + " meets the duty within one machining step. Leave it as it is."));
        } else {
            result.add(Finding.info("After the test at " + length(tested) + ", finish at " + length(last) + "."
                    + (first > last && first < tested
                            ? " Where the head must not fall short, stop at " + length(first) + "."
                            : "")));
        }
    }

    /** The diameter at which the head plus so many half widths of the band meets the duty. */
    private double onEdge(double widths) {
        StateTrimmer law = job.trimmer();
        return job.basis().diameter()
                * DutySolver.leastCut(cut -> law.head(cut).at(duty.flow())
                                + widths
                                        * law.band(Quantity.HEAD, cut)
                                                .orElseThrow()
                                                .at(duty.flow())
                                - duty.head())
                        .orElse(Trimmer.SMALLEST_RATIO);
    }

    private double roundedUp(double diameter, double most) throws AnalysisException {
        double step = job.request().get(TrimInputs.STEP);
        return Math.min(most, Math.ceil((diameter - Math.min(HAIR, step / 10)) / step) * step);
    }

    private String length(double diameter) {
        return job.format(Measure.LENGTH, diameter);
    }
}
