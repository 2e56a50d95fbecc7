package org.pumpbench.application.trim;

import java.util.List;
import java.util.Locale;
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
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** What the workshop needs once the diameter for a duty is known: how to cut, and what that saves. */
record DutyAdvice(TrimJob job, Duty duty, Result.Builder result) {

    private static final String SAVED = "Power saved against throttling";

    void add() throws AnalysisException {
        TrimJob.Cut cut = job.first();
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
        new CuttingPlan(job, duty, result).add();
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

    private void addPower(TrimJob.Cut cut) {
        Optional<Curve> trimmed = cut.curves().curve(Quantity.POWER);
        Optional<Curve> full = job.basis().full().curve(Quantity.POWER);
        if (trimmed.isEmpty() || full.isEmpty()) {
            result.add(
                    Finding.info(
                            "The power saved needs an efficiency or a power curve of the full impeller, or an assumed efficiency (--efficiency)."));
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
                            .basis(
                                    job.trimmer()
                                                    .source()
                                                    .basis()
                                                    .bestEfficiency()
                                                    .isPresent()
                                            ? job.trimmer()
                                                    .source()
                                                    .appliedRule()
                                                    .source()
                                            : "From the assumed efficiency, by Gülich's rule")
                            .explainedBy(job.withLawSteps(TrimChecks.RULE, SAVED)))
                    .add(
                            Value.number("efficiency", "Efficiency at the duty", Measure.FRACTION, useful / power)
                                    .basis("From the predicted power"),
                            "η = ρgQH/P",
                            job.format(Measure.POWER, useful) + "/" + job.format(Measure.POWER, power) + " = "
                                    + job.format(Measure.FRACTION, useful / power))
                    .add(Value.number("power_saved", "Saves", Measure.POWER, throttled - power)
                            .term("Power saved against throttling")
                            .basis("Shaft power, against throttling the full impeller to the duty flow")
                            .explainedBy(SAVED)
                            .headline())
                    .add(new Step(
                            SAVED,
                            "ΔP = P(Q) − P*(Q)",
                            job.format(Measure.POWER, throttled) + " − " + job.format(Measure.POWER, power) + " = "
                                    + job.format(Measure.POWER, throttled - power),
                            "Shaft power at the duty flow."));
            addBands(cut);
        }
    }

    private void addBands(TrimJob.Cut cut) {
        for (Quantity quantity : List.of(Quantity.POWER, Quantity.EFFICIENCY)) {
            for (int side : new int[] {-1, 1}) {
                BandTable.edge(job, cut, quantity, side)
                        .ifPresent(edge -> result.add(Value.number(
                                        quantity.name().toLowerCase(Locale.ROOT) + (side < 0 ? "_low" : "_high"),
                                        quantity.label() + (side < 0 ? ", at least" : ", at most"),
                                        quantity.measure(),
                                        edge.at(duty.flow()))
                                .basis("The 90 % band, at the duty")
                                .explainedBy(job.withLawSteps())));
            }
        }
    }
}
