package org.pumpbench.design.thrust;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.loads.Balance;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.pump.loads.ReliefDesigner;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The proposal, the check of a given design, and the load on the bearing. */
record ReliefReport(Study study, Result.Builder result) {
    private static final String TESTS = "Published: tests at the Silesian University of Technology.";

    private static final String SEAL = "The seal that balances";
    private static final String HOLES = "The proposed holes";

    void addProposal() throws AnalysisException {
        ReliefDesigner.Proposal proposal = study.proposal();
        Relief relief = proposal.relief();
        double left = study.balance().at(relief, study.balanceFlow());
        result.add(Value.number("proposal.back_seal", "Proposed seal", Measure.LENGTH, relief.seal())
                        .term("Proposed back seal (wear ring)")
                        .basis("Db for the target; kD = "
                                + Numbers.rounded(study.balance().coefficient(relief.seal()), 3))
                        .explainedBy(SEAL)
                        .headline())
                .add(Value.number("proposal.holes", "Holes", Measure.NUMBER, relief.holes())
                        .term("Number of relief holes")
                        .explainedBy(HOLES)
                        .headline())
                .add(Value.number("proposal.hole_diameter", "Drill", Measure.LENGTH, relief.drill())
                        .term("Relief hole diameter")
                        .basis("The smallest stock size for ko ≥ 5")
                        .explainedBy(HOLES)
                        .headline())
                .add(Value.number("proposal.pitch_diameter", "Pitch circle", Measure.LENGTH, proposal.pitch())
                        .basis("Near the hub; it hardly affects the relief"))
                .add(Value.number("proposal.opening_ratio", "Proposed ko", Measure.NUMBER, relief.openingRatio())
                        .explainedBy(HOLES))
                .add(Value.number("proposal.thrust", "Thrust with the proposal", Measure.FORCE, Study.tidy(left))
                        .basis("At " + study.request().format(Measure.FLOW, study.balanceFlow())
                                + band(relief, study.balanceFlow()))
                        .explainedBy(SEAL))
                .add(opening(HOLES, relief))
                .add(new Step(
                        SEAL,
                        "Db = √(Df² + 4 (P0 − target)/(π Δp)), where P0 is the thrust that remains with equal seals",
                        "P0 = %s, Δp = %s: Db = %s"
                                .formatted(
                                        study.force(
                                                study.balance().at(study.plain().frontSeal(), 1, study.balanceFlow())),
                                        study.request()
                                                .format(
                                                        Measure.LIQUID_PRESSURE,
                                                        study.balance().perArea(study.balanceFlow())),
                                        study.length(relief.seal())),
                        TESTS + " It holds for ko ≥ 5."));
        if (!proposal.meetsTarget()) {
            result.add(Finding.warning("No back seal from the front seal's "
                    + study.length(study.plain().frontSeal()) + " to the rim leaves "
                    + study.force(study.request().get(ThrustInputs.TARGET)) + ". The best is "
                    + study.length(relief.seal()) + ", which leaves " + study.force(left)
                    + ". Choose the bearing for that, or another target."));
        }
        if (relief.openingRatio() < Relief.FULL) {
            result.add(Finding.warning("Between the hub and the seal ring there is room only for holes of ko "
                    + Numbers.rounded(relief.openingRatio(), 3)
                    + ", below the 5 of full relief. Use a smaller clearance or sleeve."));
        }
        if (!study.exists()) {
            addReversal(relief, "proposed");
        }
    }

    void addCheck() {
        Relief checked = study.present();
        Balance balance = study.balance();
        double flow = study.pump().flow();
        double thrust = Study.tidy(balance.at(checked, flow));
        String which = study.exists()
                ? "Of the design that was given" + (study.isWorn() ? ", worn" : "")
                : "With equal seals and the proposed holes";
        Value residual = Value.number(
                        "residual_thrust", study.exists() ? "Residual" : "Equal seals", Measure.FORCE, thrust)
                .term(study.exists() ? "Residual thrust" : "Residual thrust with equal seals")
                .basis(which + ", at the nominal point" + band(checked, flow));
        Relief balancing = checked.withSeal(study.designer().sealFor(checked));
        DoubleSummaryStatistics band = balance.band().stream()
                .mapToDouble(end -> end.at(checked, flow))
                .summaryStatistics();
        String name = residual.column().label();
        result.add(residual.headline())
                .add(Value.number("residual_thrust_low", name + ", at least", Measure.FORCE, Study.tidy(band.getMin()))
                        .term(residual.term() + ", at least")
                        .explainedBy(name))
                .add(Value.number("residual_thrust_high", name + ", at most", Measure.FORCE, Study.tidy(band.getMax()))
                        .term(residual.term() + ", at most")
                        .explainedBy(name))
                .add(Value.number("opening_ratio", "Opening ratio ko", Measure.NUMBER, checked.openingRatio())
                        .basis(which))
                .add(
                        Value.number(
                                        "relief_coefficient",
                                        "Relief coefficient kD",
                                        Measure.NUMBER,
                                        balance.coefficient(checked.seal()))
                                .basis(which),
                        "kD = (Db² − Df²)/(D2² − Df²)",
                        "Db = %s, Df = %s, D2 = %s: kD = %s"
                                .formatted(
                                        study.length(checked.seal()),
                                        study.length(study.plain().frontSeal()),
                                        study.length(study.pump().diameter()),
                                        Numbers.rounded(balance.coefficient(checked.seal()), 3)))
                .add(Value.number("residual", "Residual share", Measure.NUMBER, balance.residual())
                        .basis(balance.basis())
                        .explainedBy(name))
                .add(Value.number("balancing_seal", "Balancing seal for these holes", Measure.LENGTH, balancing.seal())
                        .basis(study.designer().meetsTarget(balancing) ? "" : "The best that can be had")
                        .explainedBy(name, SEAL))
                .add(opening("Opening ratio ko", checked))
                .add(new Step(
                        name,
                        "P* = (1 − e (1 − residual)) P − e Δp [A(Db) − A(Df)], with e = 1 from ko = 5 on",
                        "e = " + Numbers.rounded(checked.effect(checked.openingRatio()), 3) + ": P* = "
                                + study.force(thrust),
                        "Published for ko ≥ 5. Below that, e is from our own model of seal and holes in series."));
        if (!study.exists()) {
            return;
        }
        if (checked.openingRatio() < Relief.FULL) {
            result.add(Finding.warning("ko is " + Numbers.rounded(checked.openingRatio(), 3)
                    + ", below the 5 of full relief, so the thrust rests on our own model. Drill the holes larger."));
        }
        if (!study.designer().meetsTarget(balancing) && study.proposal().meetsTarget()) {
            result.add(Finding.warning("No back seal balances the thrust with these holes. The best is "
                    + study.length(balancing.seal()) + ", which leaves "
                    + study.force(balance.at(balancing, study.balanceFlow())) + "; the proposal has larger holes."));
        }
        if (checked.seal() < study.plain().frontSeal() * (1 - 1e-9)) {
            result.add(Finding.warning(
                    "The back seal is smaller than the front one, which the tests did not cover: kD is below 0."));
        }
        if (!study.designer().fits(checked)) {
            result.add(Finding.warning(
                    "The holes leave too little metal to the hub, the seal ring or each other. Use the proposal."));
        }
        addReversal(checked, "checked");
    }

    /** @param rating the axial load that the bearing may carry */
    void addBearing(Optional<Double> rating) {
        double worst = study.balance().band().stream()
                .flatMap(end -> Stream.of(study.subject(), study.subject().withClearance(study.worn()))
                        .flatMap(relief -> study.working(end, relief).sample(41).stream()))
                .mapToDouble(point -> Math.abs(point.value()))
                .max()
                .orElseThrow();
        result.add(
                Value.number("largest_thrust", "Largest load on the bearing", Measure.FORCE, worst)
                        .basis("Over the working range and the band, new and worn"),
                "The greatest |P*(Q)|",
                "From " + study.request().format(Measure.FLOW, study.from()) + " to "
                        + study.request().format(Measure.FLOW, study.to()) + ": " + study.force(worst));

        if (rating.isPresent()) {
            result.add(
                    Value.number("bearing_margin", "Bearing margin", Measure.FRACTION, 1 - worst / rating.get())
                            .basis("The share of its rating that is left")
                            .headline(),
                    "1 − load/rating",
                    "1 − " + study.force(worst) + "/" + study.force(rating.get()));
            if (worst > rating.get()) {
                result.add(Finding.warning("The thrust can reach " + study.force(worst) + ", above the bearing's "
                        + study.force(rating.get()) + ". Choose a stronger bearing, or narrow the working range."));
            }
        }
    }

    private void addReversal(Relief relief, String which) {
        Curve thrust = study.working(study.balance(), relief);
        List<Double> zeros = Solvers.roots(thrust::at, study.from(), study.to());
        if (!zeros.isEmpty()) {
            double enough = study.balance().at(relief, study.balanceFlow())
                    + thrust.scaled(1, -1).peak().value();
            result.add(Finding.warning(
                    "The " + which + " thrust reverses at " + study.request().format(Measure.FLOW, zeros.get(0))
                            + ", within the working range. Leave more than " + study.force(enough)
                            + ", or use a bearing for both directions."));
        }
    }

    private String band(Relief relief, double flow) {
        List<Balance> ends = study.balance().band();
        return study.balance().tested()
                ? "; calibrated on your tests"
                : "; " + study.force(ends.get(0).at(relief, flow)) + " to "
                        + study.force(ends.get(1).at(relief, flow)) + " over the band of the residual share";
    }

    private Step opening(String title, Relief relief) {
        return new Step(
                title,
                "ko = z π d²/4/(π Db s); the relief is full from 5 on",
                "%d × %s, Db = %s, s = %s: ko = %s"
                        .formatted(
                                relief.holes(),
                                study.length(relief.drill()),
                                study.length(relief.seal()),
                                study.length(relief.clearance()),
                                Numbers.rounded(relief.openingRatio(), 3)),
                TESTS);
    }
}
