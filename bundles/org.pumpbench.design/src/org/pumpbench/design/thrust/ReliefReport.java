package org.pumpbench.design.thrust;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Cure;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.pump.loads.Balance;
import org.pumpbench.pump.loads.HoleLosses;
import org.pumpbench.pump.loads.MeasuredThrust;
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
        // Beside holes of the user's, the proposal is one value, so that the two designs are not mixed.
        UnaryOperator<Value> rank = value -> study.exists() ? value : value.headline();
        result.add(rank.apply(Value.number("proposal.back_seal", "Proposed seal", Measure.LENGTH, relief.seal())
                        .term("Proposed back seal (wear ring)")
                        .basis("Db for the target; kD = "
                                + Numbers.rounded(study.balance().coefficient(relief.seal()), 3))
                        .explainedBy(SEAL)))
                .add(rank.apply(Value.number("proposal.holes", "Proposed holes", Measure.NUMBER, relief.holes())
                        .term("Proposed number of holes")
                        .explainedBy(HOLES)))
                .add(rank.apply(Value.number("proposal.hole_diameter", "Hole size", Measure.LENGTH, relief.drill())
                        .term("Proposed hole diameter")
                        .basis("The smallest stock size for ko ≥ 5")
                        .explainedBy(HOLES)))
                .add(Value.number("proposal.pitch_diameter", "Proposed pitch circle", Measure.LENGTH, proposal.pitch())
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
                                        study.force(study.balance()
                                                .fullyRelieved(study.plain().frontSeal(), study.balanceFlow())),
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
            new Reversal(study, relief).warn("the proposal", result);
        }
    }

    void addCheck() {
        Relief checked = study.present();
        Balance balance = study.balance();
        double flow = study.flow();
        double thrust = Study.tidy(balance.at(checked, flow));
        String which = study.exists()
                ? study.describe(checked) + (study.isWorn() ? ", worn" : "")
                : "With equal seals and the proposed holes";
        Value residual = Value.number(
                        "residual_thrust",
                        study.exists() ? "With your holes" : "With equal seals",
                        Measure.FORCE,
                        thrust)
                .term(study.exists() ? "Residual thrust" : "Residual thrust with equal seals")
                .basis(which + ", " + study.where() + band(checked, flow));
        Relief balancing = checked.withSeal(study.designer().sealFor(checked));
        DoubleSummaryStatistics band = balance.band().stream()
                .mapToDouble(end -> end.at(checked, flow))
                .summaryStatistics();
        Value seal = Value.number("balancing_seal", "Best back seal for these holes", Measure.LENGTH, balancing.seal())
                .basis(study.designer().meetsTarget(balancing) ? "" : "The best that can be had")
                .explainedBy(residual.column().label(), SEAL);
        String name = residual.column().label();
        result.add(study.exists() ? residual.headline() : residual)
                .add(seal)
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
        result.add(Value.text(
                        "seal_that_balances",
                        "Balancing seal",
                        study.designer().meetsTarget(balancing) ? study.length(balancing.seal()) : "none")
                .basis("The back seal that meets the target with your holes")
                .explainedBy(name, SEAL)
                .headline());
        addDoubts(checked, balancing);
    }

    private void addDoubts(Relief checked, Relief balancing) {
        Balance balance = study.balance();
        if (checked.openingRatio() < Relief.FULL) {
            result.add(
                    Finding.warning(
                            "ko is " + Numbers.rounded(checked.openingRatio(), 3) + ", below the 5 of full relief"
                                    + (balance.tested() ? "" : ", so the thrust rests on our own model")
                                    + ". Drill the holes larger."),
                    Optional.of(checked)
                            .filter(own -> own.holes() > 0)
                            .map(own -> study.designer().drillFor(own, own.holes()))
                            .map(drill -> Cure.setting(
                                    "Take holes of " + study.length(drill), ThrustInputs.HOLE_DIAMETER, drill)));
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
        new Reversal(study, checked).warn("your holes", result);
    }

    /** The user's design and the proposal, each in a column of its own. */
    void addBoth() {
        Relief proposed = study.proposal().relief();
        result.add(Value.text("proposal.summary", "Proposal", study.describe(proposed))
                .basis("What meets the target; see the table of both designs")
                .explainedBy(SEAL, HOLES)
                .headline());
        DataTable.Builder table = DataTable.builder(
                "designs",
                "Your holes and the proposal",
                List.of(
                        Column.text("design", "Design"),
                        Column.number("holes", "Holes", Measure.NUMBER),
                        Column.number("hole_diameter", "Hole size", Measure.LENGTH),
                        Column.number("back_seal", "Back seal", Measure.LENGTH),
                        Column.number("opening_ratio", "ko", Measure.NUMBER),
                        Column.number("thrust", "Thrust", Measure.FORCE),
                        Column.number("head_lost", "Head lost", Measure.FRACTION),
                        Column.number("efficiency_lost", "Efficiency lost", Measure.FRACTION)));
        for (Relief relief : List.of(study.present(), proposed)) {
            HoleLosses price = new HoleLosses(study.pump().ns(), relief);
            table.row(
                    relief == proposed ? "Proposal" : "Your holes",
                    relief.holes(),
                    relief.drill(),
                    relief.seal(),
                    relief.openingRatio(),
                    Study.tidy(study.balance().at(relief, study.flow())),
                    price.headLoss(),
                    price.efficiencyLoss());
        }
        result.add(table.build());
    }

    /** Each test beside what the balance gives for it. */
    void addTests() {
        DataTable.Builder table = DataTable.builder(
                "tests",
                "Measured thrusts, at this speed and in this liquid",
                List.of(
                        Column.number("flow", "Flow", Measure.FLOW),
                        Column.number("holes", "Holes", Measure.NUMBER),
                        Column.number("hole_diameter", "Hole size", Measure.LENGTH),
                        Column.number("back_seal", "Back seal", Measure.LENGTH),
                        Column.number("measured", "Measured", Measure.FORCE),
                        Column.number("calibrated", "Calculated", Measure.FORCE)));
        for (MeasuredThrust test : study.tests().all()) {
            Optional<Relief> holes =
                    Optional.of(test.relief()).filter(relief -> relief.openingRatio() == test.openingRatio());
            table.row(
                    test.flow(),
                    holes.map(Relief::holes),
                    holes.map(Relief::drill),
                    test.relief().seal(),
                    test.thrust(),
                    Study.tidy(study.balance().at(test.relief(), test.openingRatio(), test.flow())
                            - study.balance().shaftEnd()));
        }
        if (!study.tests().all().isEmpty()) {
            result.add(table.build());
        }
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

    private String band(Relief relief, double flow) {
        List<Balance> ends = study.balance().band();
        String low = study.force(ends.get(0).at(relief, flow));
        String high = study.force(ends.get(1).at(relief, flow));
        if (study.balance().tested()) {
            return low.equals(high)
                    ? "; as you have measured it"
                    : "; calibrated on your tests: " + low + " to " + high;
        }
        return "; " + low + " to " + high + " over the band of the residual share";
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
