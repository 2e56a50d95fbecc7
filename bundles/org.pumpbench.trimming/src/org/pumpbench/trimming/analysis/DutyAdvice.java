package org.pumpbench.trimming.analysis;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.solve.DutySolver;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** What the workshop needs once the diameter for a duty is known: what to cut to, how sure that is, and what it saves. */
record DutyAdvice(Job job, Duty duty, Result.Builder result) {
    private static final String BAND = "Band on the diameter";
    private static final String SAVED = "Power saved against throttling";

    void add() throws AnalysisException {
        Job.Cut cut = job.first();
        result.add(new Step(
                "Diameter for the duty",
                "H*(Q, r) = H, solved for r; D* = r D",
                "H*(%s, r) = %s gives r = %s, D* = %s"
                        .formatted(
                                job.format(Measure.FLOW, duty.flow()),
                                job.format(Measure.HEAD, duty.head()),
                                Numbers.rounded(cut.ratio(), 4),
                                job.format(Measure.LENGTH, cut.diameter())),
                "The least cut that meets the duty."));
        String step =
                "Rounded up to " + job.format(Measure.LENGTH, job.request().get(TrimInputs.STEP));
        result.add(
                Value.number("machining_diameter", "Machine to", Measure.LENGTH, roundedUp(cut.diameter()))
                        .basis(step)
                        .explainedBy("Diameter for the duty")
                        .headline(),
                "D* rounded up to the step, and at most the full diameter",
                job.format(Measure.LENGTH, cut.diameter()) + " gives "
                        + job.format(Measure.LENGTH, roundedUp(cut.diameter())));
        if (job.trimmer().law().band(cut.ratio()).isPresent()) {
            double low = onEdge(1);
            double high = onEdge(-1);
            result.add(Value.number("first_cut", "First cut", Measure.LENGTH, roundedUp(high))
                            .basis("The top of the band: cut to this, test, and then finish")
                            .explainedBy(BAND)
                            .headline())
                    .add(Value.number("diameter_low", "Diameter, at least", Measure.LENGTH, low)
                            .basis("The 90 % band")
                            .explainedBy(BAND))
                    .add(Value.number("diameter_high", "Diameter, at most", Measure.LENGTH, high)
                            .basis("The 90 % band")
                            .explainedBy(BAND))
                    .add(new Step(
                            BAND,
                            "H*(Q, r) ± k d^0.75 Hmax (1 + (Q/Qmax)³) = H, with d the trim from the nearest known diameter",
                            job.format(Measure.LENGTH, low) + " to " + job.format(Measure.LENGTH, high),
                            "A fit: k holds 90 % of the catalogue points that the law had not seen."));
        }
        Curve head = cut.curves().head();
        if (!head.covers(duty.flow())) {
            result.add(Finding.warning(
                    "The duty flow of %s lies outside the predicted curve's %s to %s, so the head is extrapolated. Add points to the curve, or choose another pump."
                            .formatted(
                                    job.format(Measure.FLOW, duty.flow()),
                                    job.request().units().number(Measure.FLOW, head.minFlow()),
                                    job.format(Measure.FLOW, head.maxFlow()))));
        }
        addPower(cut);
    }

    private void addPower(Job.Cut cut) {
        Optional<Curve> trimmed = cut.curves().curve(Quantity.POWER);
        Optional<Curve> full = job.basis().full().curve(Quantity.POWER);
        if (trimmed.isEmpty() || full.isEmpty()) {
            result.add(Finding.info("The power saved needs an efficiency or a power curve of the full impeller."));
            return;
        }
        double power = trimmed.get().at(duty.flow());
        double throttled = full.get().at(duty.flow());
        if (!trimmed.get().covers(duty.flow()) || !full.get().covers(duty.flow())) {
            result.add(Finding.warning("The power curve does not reach the duty flow of "
                    + job.format(Measure.FLOW, duty.flow()) + ", so the power is extrapolated. Add points to it."));
        }
        if (power > 0) {
            double useful = cut.curves().density() * Physics.G * duty.flow() * duty.head();
            result.add(Value.number("power", "Shaft power at the duty", Measure.POWER, power)
                            .basis(job.trimmer().appliedRule().source())
                            .explainedBy(job.withLawSteps(TrimChecks.RULE, SAVED)))
                    .add(
                            Value.number("efficiency", "Efficiency at the duty", Measure.FRACTION, useful / power)
                                    .basis("From the predicted power"),
                            "η = ρgQH/P",
                            job.format(Measure.POWER, useful) + "/" + job.format(Measure.POWER, power) + " = "
                                    + job.format(Measure.FRACTION, useful / power))
                    .add(Value.number("power_saved", "Saves", Measure.POWER, throttled - power)
                            .basis("Shaft power, against throttling the full impeller to the duty flow")
                            .explainedBy(SAVED)
                            .headline())
                    .add(new Step(
                            SAVED,
                            "ΔP = P(Q) − P*(Q)",
                            job.format(Measure.POWER, throttled) + " − " + job.format(Measure.POWER, power) + " = "
                                    + job.format(Measure.POWER, throttled - power),
                            "Shaft power at the duty flow."));
        }
    }

    /** The diameter at which an edge of the band, upper for +1 and lower for −1, meets the duty. */
    private double onEdge(int side) {
        Prediction law = job.trimmer().law();
        double ratio = DutySolver.leastCut(cut -> law.head(cut).at(duty.flow())
                        + side * law.band(cut).orElseThrow().at(duty.flow())
                        - duty.head())
                .orElse(Trimmer.SMALLEST_RATIO);
        return ratio * job.basis().diameter();
    }

    private double roundedUp(double diameter) throws AnalysisException {
        double step = job.request().get(TrimInputs.STEP);
        return Math.min(job.basis().diameter(), Math.ceil(diameter / step - 1e-7) * step);
    }
}
