package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.RoundFigures;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Puts each size into the result with its source, its step, and the alternative regressions beside it. */
record MainSizes(Regressions sizes, Sizes made, SizedPump sized, Request request, Result.Builder result) {
    private static final String FIT = "Regression on 33 points of Polish series pumps, n_sf 40–130";
    private static final Map<String, String> FORMULAS = Map.of(
            "d2 linear",
            "ξH = 1.229 − 0.00363 n_sf",
            "d2 exponential",
            "ξH = −9.98 + 11.16 exp(−0.000247 n_sf)",
            "d2 eye",
            "ξH = 1.163 − 0.00514 n_sf + 0.541 d0/d2",
            "d0 flow",
            "d0/d2 = 0.181 + 2.547 ξQ",
            "d0 velocity",
            "Kc0 = 0.146 + 0.000896 n_sf",
            "efficiency both",
            "η = 0.478 n_sf^0.119 Q^0.068",
            "efficiency speed",
            "η = 1.18 − 0.75 exp(−0.00489 n_sf)",
            "efficiency flow",
            "η = 0.868 Q^0.092");
    private static final Map<String, Double> CORRELATIONS = Map.of(
            "d2 linear",
            0.902,
            "d2 exponential",
            0.902,
            "d2 eye",
            0.908,
            "d0 flow",
            0.946,
            "d0 velocity",
            0.496,
            "efficiency both",
            0.827,
            "efficiency speed",
            0.722,
            "efficiency flow",
            0.802);

    void add() {
        String nsf = "n_sf = " + Numbers.rounded(sizes.nsf(), 4);
        add(
                Value.number("nsf", "n_sf", Measure.NUMBER, sizes.nsf())
                        .term("Specific speed n_sf")
                        .headline(),
                "n_sf = 1000 n √Q/(gH)^0.75, with n in 1/s",
                "n = %s, Q = %s, H = %s"
                        .formatted(
                                Numbers.rounded(sizes.speed(), 4),
                                Numbers.rounded(sizes.flow(), 4),
                                Numbers.rounded(sizes.head(), 4)),
                "A reconstructed definition; the method holds from 40 to 130");
        double coefficient = sizes.headCoefficient();
        String band = coefficient > 2 * Regressions.HEAD_COEFFICIENT_BAND
                ? "; 95 % within "
                        + request.units()
                                .number(Measure.LENGTH, sizes.outer(coefficient + Regressions.HEAD_COEFFICIENT_BAND))
                        + " to "
                        + request.format(Measure.LENGTH, sizes.outer(coefficient - Regressions.HEAD_COEFFICIENT_BAND))
                : "";
        addSize(
                Dimension.OUTER_DIAMETER,
                sizes.outer(),
                length("d2", "Outer d2", Dimension.OUTER_DIAMETER)
                        .term("Impeller diameter d2")
                        .headline(),
                FORMULAS.get("d2 " + sizes.outerRule()) + "; d2 = √(2gH/ξH)/(π n)",
                nsf + ", ξH = " + Numbers.rounded(coefficient, 4),
                fit("d2 " + sizes.outerRule()) + band);
        addSize(
                Dimension.EYE_DIAMETER,
                sizes.eye(),
                length("d0", "Eye d0", Dimension.EYE_DIAMETER).term("Eye diameter d0"),
                FORMULAS.get("d0 " + sizes.eyeRule())
                        + ("flow".equals(sizes.eyeRule()) ? ", ξQ = Q/(n d2³)" : ", c0 = Kc0 √(2gH)"),
                nsf + ", ξQ = " + Numbers.rounded(sizes.flow() / sizes.speed() / Math.pow(sizes.outer(), 3), 4),
                fit("d0 " + sizes.eyeRule()));
        addSize(
                Dimension.INLET_DIAMETER,
                sizes.inlet(),
                length("d1", "Blade inlet d1", Dimension.INLET_DIAMETER),
                "d1 = (1.28 − 0.0044 n_sf) d0",
                nsf,
                FIT);
        addSize(
                Dimension.OUTLET_WIDTH,
                sizes.width(),
                length("b2", "Width b2", Dimension.OUTLET_WIDTH)
                        .term("Outlet width b2")
                        .headline(),
                "b2/d2 = 0.06 + 0.00135 n_sf",
                nsf,
                FIT + ", r = 0.838");
        chosen("b1", "Inlet width b1", Dimension.INLET_WIDTH, "1.05 to 1.10 b2");
        chosen("beta1", "Inlet angle β1", Dimension.INLET_ANGLE, "10 to 18°");
        chosen("beta2", "Outlet angle β2", Dimension.OUTLET_ANGLE, "28 to 36°");
        chosen("wrap", "Wrap", Dimension.WRAP_ANGLE, "140 to 170°");
        chosen("thickness", "Blade thickness", Dimension.BLADE_THICKNESS, "0.03 to 0.13 d2, the less the larger");
        result.add(length("shaft", "Shaft", Dimension.BORE_DIAMETER)
                        .basis("The seat of the impeller: the next standard size for the torque"))
                .add(length("hub", "Hub", Dimension.HUB_DIAMETER)
                        .basis("Behind the back shroud, so that it blocks nothing"));
        addPredicted();
        addPublished(nsf, coefficient);
        addAlternatives();
    }

    private void addPublished(String nsf, double coefficient) {
        double efficiency = TwoBladeDesign.efficiency(sizes);
        add(
                Value.number("efficiency", "Published efficiency", Measure.FRACTION, efficiency)
                        .headline(),
                FORMULAS.get("efficiency " + sizes.efficiencyRule()),
                nsf + ", Q = " + Numbers.rounded(sizes.flow(), 4),
                fit("efficiency " + sizes.efficiencyRule()));
        add(
                Value.number(
                        "shutoff_head", "Published shut-off head", Measure.HEAD, TwoBladeDesign.shutOffHead(sizes)),
                "H0/H = 0.828 + 0.00677 n_sf",
                nsf,
                "Regression on 15 points, n_sf 40–130, r = 0.922");
        double useful = Physics.WATER_DENSITY * Physics.G * sizes.flow() * sizes.head();
        add(
                Value.number("power", "Published shaft power", Measure.POWER, useful / efficiency),
                "P = ρgQH/η",
                request.format(Measure.POWER, useful) + "/" + Numbers.rounded(efficiency, 3),
                "For water at 20 °C");
        result.add(Value.number("head_coefficient", "Head coefficient ξH", Measure.NUMBER, coefficient)
                .basis("Standard error 0.053")
                .explainedBy("Outer d2"));
    }

    /** What the saved curves have, and so every other view. */
    private void addPredicted() {
        Stream.of(
                        sized.at(Quantity.HEAD)
                                .map(head -> Value.number("predicted_head", "Head", Measure.HEAD, head)
                                        .term("Head at the design flow")
                                        .headline()),
                        sized.at(Quantity.EFFICIENCY)
                                .map(share -> Value.number(
                                                "predicted_efficiency", "Efficiency", Measure.FRACTION, share)
                                        .headline()),
                        Optional.of(Value.number(
                                "predicted_shutoff_head",
                                "Shut-off head",
                                Measure.HEAD,
                                sized.curves().head().at(0))))
                .flatMap(Optional::stream)
                .forEach(value -> result.add(
                        value.basis("By the loss model, as in every other view").explainedBy("Estimated curves")));
    }

    private void addAlternatives() {
        DataTable.Builder table = DataTable.builder(
                        "regressions",
                        "The regressions side by side",
                        List.of(
                                Column.text("of", "For"),
                                Column.text("rule", "Rule"),
                                Column.number("diameter", "Diameter", Measure.LENGTH),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.number("r", "r", Measure.NUMBER),
                                Column.text("formula", "Formula"),
                                Column.text("note", "Note")))
                .formula("The regression in the row, at this duty");
        for (Input<String> input : List.of(SizingInputs.D2_RULE, SizingInputs.D0_RULE, SizingInputs.EFFICIENCY_RULE)) {
            String of = input.key().replace("-rule", "");
            for (Input.Choice rule : input.choices()) {
                Regressions other = SizingRequest.by(sizes, input, rule.id());
                boolean isEfficiency = input == SizingInputs.EFFICIENCY_RULE;
                table.row(
                        of,
                        rule.id(),
                        Optional.of(input == SizingInputs.D2_RULE ? other.outer() : other.eye())
                                .filter(value -> !isEfficiency && Double.isFinite(value)),
                        Optional.of(other.efficiency()).filter(value -> isEfficiency),
                        CORRELATIONS.get(of + " " + rule.id()),
                        FORMULAS.get(of + " " + rule.id()),
                        other.equals(sizes) ? "Chosen" : "");
            }
        }
        result.add(table.build());
    }

    private void chosen(String key, String label, Dimension dimension, String range) {
        result.add(Value.number(key, label, dimension.measure(), made.of(dimension))
                .basis("Chosen; the series pumps have " + range));
    }

    private void add(Value value, String formula, String given, String source) {
        result.add(value.basis(source))
                .add(new Step(
                        value.column().label(), formula, given + ": " + value.format(request.units()), source + "."));
    }

    /** A size is the regression's, rounded, unless the user, the sphere or the duty has asked for another. */
    private void addSize(
            Dimension dimension, double published, Value value, String formula, String given, String source) {
        String regression = request.format(Measure.LENGTH, published);
        String reason = Optional.ofNullable(SizingInputs.FIXING.get(dimension))
                        .filter(request::isGiven)
                        .isPresent()
                ? "Fixed by you"
                : Math.abs(made.of(dimension) - published) <= 0.51 * RoundFigures.step(dimension, published)
                        ? ""
                        : dimension == Dimension.OUTER_DIAMETER
                                ? "Solved for the duty's head"
                                : "Fitted to the sphere and the other sizes";
        result.add(value.basis(reason.isEmpty() ? source : reason + "; the regression gives " + regression))
                .add(new Step(
                        value.column().label(),
                        formula,
                        given + ": " + regression + ", and it is made " + value.format(request.units()),
                        source + "."));
    }

    private Value length(String key, String label, Dimension dimension) {
        return Value.number(key, label, Measure.LENGTH, made.of(dimension));
    }

    private static String fit(String rule) {
        return FIT + ", r = " + CORRELATIONS.get(rule);
    }
}
