package org.pumpbench.trimming.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.learning.Shape;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** A user's law that was saved in format 1. It gives the numbers that it always gave, and learns nothing more. */
record Format1Law(Coefficients coefficients, Evidence evidence) implements TrimmingLaw {

    /** So far beyond the catalogue's φ, as a factor, a pump still counts as within it. */
    private static final double NEAR = 1.2;

    @Override
    public Prediction prepare(TrimBasis basis, Request request) {
        Shape shape = Shape.of(basis.machine(), basis.full());
        return new SimilarCurves(
                basis, ratio -> coefficients.flowFactor(shape, ratio), ratio -> coefficients.headFactor(shape, ratio)) {
            @Override
            public Optional<Curve> power(double ratio) {
                return basis.full()
                        .curve(Quantity.POWER)
                        .map(full -> coefficients.power(full, ratio, flowFactor(ratio), headFactor(ratio)));
            }

            @Override
            public Optional<Curve> band(double ratio) {
                return Optional.of(Band.about(head(ratio), evidence.band(), 1 - ratio));
            }

            @Override
            public List<Finding> findings(double ratio) {
                return doubts(basis.machine(), shape, ratio, request);
            }

            @Override
            public List<Step> steps(double ratio) {
                Step proportions = new Step(
                        "Proportions of the impeller",
                        "φ = Q80/(D² √(2g Hmax)), ψ = 2g Hmax/u2², per eye and stage",
                        "φ = " + Numbers.rounded(shape.flowNumber(), 3)
                                + (shape.headNumber().isPresent()
                                        ? ", ψ = "
                                                + Numbers.rounded(
                                                        shape.headNumber().getAsDouble(), 4)
                                        : "; ψ is unknown, so 1.17 is assumed"),
                        "From the head curve, which has fallen to 80 % of its highest at Q80.");
                String source =
                        "A fit to %d trimmed curves of %d pumps, which missed pumps that were left out by %s of head. For φ from %s to %s, and trims up to %s."
                                .formatted(
                                        evidence.curves(),
                                        evidence.pumps(),
                                        percent(evidence.error()),
                                        Numbers.rounded(evidence.leastFlowNumber(), 2),
                                        Numbers.rounded(evidence.mostFlowNumber(), 2),
                                        percent(evidence.deepestTrim()));
                String exponents = ratio < 1
                        ? ", which here is Q* = Q r^%s, H* = H r^%s"
                                .formatted(
                                        Numbers.rounded(Math.log(flowFactor(ratio)) / Math.log(ratio), 3),
                                        Numbers.rounded(Math.log(headFactor(ratio)) / Math.log(ratio), 3))
                        : "";
                return List.of(
                        proportions,
                        step(
                                ratio,
                                "Q* = Q fQ(r, φ, ψ), H* = H fH(r, φ, ψ)" + exponents + "; P* = P0 r^"
                                        + Numbers.rounded(coefficients.shutOffPower(), 3) + " + (P − P0) fQ fH",
                                source));
            }
        };
    }

    private List<Finding> doubts(MachineData machine, Shape shape, double ratio, Request request) {
        List<Finding> doubts = new ArrayList<>();
        doubts.add(
                Finding.info(
                        "This law's band was measured within the series that it was fitted on, and is too narrow for others. Make it again with trim-fit."));
        if (shape.stages() != machine.stages()) {
            doubts.add(shape.noteOnStages(machine));
        }
        boolean wide = shape.flowNumber() > NEAR * evidence.mostFlowNumber();
        if (machine.isFan()) {
            doubts.add(
                    Finding.warning(
                            "The law was fitted on pumps and is untried on fans, so its band does not hold. Add the curve of a second diameter."));
        } else if (wide || shape.flowNumber() < evidence.leastFlowNumber() / NEAR) {
            doubts.add(Finding.warning(
                    "This pump's flow number φ is %s, %s the %s of the pumps that the law was fitted on, so the error may exceed the band. Add the curve of a second diameter, or cut in two steps."
                            .formatted(
                                    Numbers.rounded(shape.flowNumber(), 2),
                                    wide ? "above" : "below",
                                    Numbers.rounded(
                                            wide ? evidence.mostFlowNumber() : evidence.leastFlowNumber(), 2))));
        }
        if (1 - ratio > evidence.deepestTrim()) {
            doubts.add(Finding.warning("A trim of " + request.format(Measure.FRACTION, 1 - ratio) + " is beyond the "
                    + percent(evidence.deepestTrim())
                    + " that the law was fitted on. Choose a smaller pump or a lower speed."));
        }
        return doubts;
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
