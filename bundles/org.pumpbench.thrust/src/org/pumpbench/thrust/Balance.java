package org.pumpbench.thrust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.state.Relief;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/**
 * The thrust with relief.
 *
 * @param residual the share of the unrelieved thrust that remains with equal seals
 * @param sealFactor on Stepanoff's Δp, where tests have shown how much a larger seal really does
 * @param shaftEnd the force of the suction pressure, which no relief changes
 * @param basis a few words on where the residual share is from
 * @param tested whether it is from tests of this pump, so that the band of other pumps does not apply
 */
record Balance(Unrelieved plain, double residual, double sealFactor, double shaftEnd, String basis, boolean tested) {
    static final double LEAST_RESIDUAL = 0.10;
    static final double MOST_RESIDUAL = 0.30;
    private static final double USUAL_RESIDUAL = 0.27;

    static Balance of(Unrelieved plain, Sources sources) throws AnalysisException {
        Request request = sources.request();
        double shaftEnd = -request.find(ThrustInputs.SUCTION).orElse(0.0) * Unrelieved.area(plain.sleeve()) + 0.0;
        List<Input<?>> ways = Stream.<Input<?>>of(ThrustInputs.RESIDUAL, ThrustInputs.TABLE_NS, ThrustInputs.TEST_SEALS)
                .filter(request::isGiven)
                .toList();
        if (ways.size() > 1) {
            throw AnalysisException.badInput(
                    ways.get(0), "Give only one of the residual share, your table and tested seals.");
        }
        if (request.isGiven(ThrustInputs.TEST_SEALS) || request.isGiven(ThrustInputs.TEST_THRUSTS)) {
            request.get(ThrustInputs.TEST_THRUSTS);
            return fromTests(plain, shaftEnd, sources);
        }
        if (request.isGiven(ThrustInputs.TABLE_NS)) {
            request.get(ThrustInputs.TABLE_RESIDUAL);
        }
        Optional<Curve> table = sources.curve(ThrustInputs.TABLE_NS, ThrustInputs.TABLE_RESIDUAL, FitMethod.SEGMENTS);
        if (table.isEmpty()) {
            return new Balance(
                    plain,
                    sources.take(ThrustInputs.RESIDUAL, Optional.empty(), USUAL_RESIDUAL),
                    1,
                    shaftEnd,
                    request.isGiven(ThrustInputs.RESIDUAL) ? "Given" : "Assumed; pumps have 0.10 to 0.30",
                    false);
        }
        double ns = plain.pump().ns();
        double within = Math.max(table.get().minFlow(), Math.min(table.get().maxFlow(), ns));
        if (within != ns) {
            sources.add(Finding.warning("ns " + Numbers.rounded(ns, 3) + " is outside your table, so its share at ns "
                    + Numbers.rounded(within, 3) + " is used. Extend the table."));
        }
        return new Balance(
                plain,
                sources.note(ThrustInputs.RESIDUAL, table.get().at(within), "your table"),
                1,
                shaftEnd,
                "From your table",
                false);
    }

    /** The thrust with a design at a flow. */
    double at(Relief relief, double flow) {
        return at(relief.seal(), relief.effect(relief.openingRatio()), flow);
    }

    /** The same for a seal, and a share of the greatest relief. */
    double at(double seal, double effect, double flow) {
        return (1 - effect * (1 - residual)) * plain.at(flow)
                - effect * perArea(flow) * (Unrelieved.area(seal) - Unrelieved.area(plain.frontSeal()))
                + shaftEnd;
    }

    /** The thrust that each m² of a larger back seal takes away. */
    double perArea(double flow) {
        return sealFactor * plain.pump().stages() * plain.pressure(flow);
    }

    /** kD. */
    double coefficient(double seal) {
        return (Unrelieved.area(seal) - Unrelieved.area(plain.frontSeal()))
                / (Unrelieved.area(plain.pump().diameter()) - Unrelieved.area(plain.frontSeal()));
    }

    /** The back seal of a kD. */
    double seal(double coefficient) {
        return Math.sqrt((1 - coefficient) * Math.pow(plain.frontSeal(), 2)
                + coefficient * Math.pow(plain.pump().diameter(), 2));
    }

    /** This one at both ends of the band of the residual share; only itself if it was tested. */
    List<Balance> band() {
        return tested
                ? List.of(this, this)
                : Stream.of(Math.min(LEAST_RESIDUAL, residual), Math.max(MOST_RESIDUAL, residual))
                        .map(share -> new Balance(plain, share, sealFactor, shaftEnd, basis, false))
                        .toList();
    }

    /** Two seals fix the line in kD. One fixes its height, and its slope stays Stepanoff's. */
    private static Balance fromTests(Unrelieved plain, double shaftEnd, Sources sources) throws AnalysisException {
        List<CurvePoint> tests = new ArrayList<>();
        for (CurvePoint test : sources.pairs(ThrustInputs.TEST_SEALS, ThrustInputs.TEST_THRUSTS)) {
            if (test.flow() >= plain.pump().diameter()) {
                throw AnalysisException.badInput(
                        ThrustInputs.TEST_SEALS,
                        "A tested seal of " + sources.request().format(Measure.LENGTH, test.flow())
                                + " is not smaller than the impeller.");
            }
            tests.add(new CurvePoint(Unrelieved.area(test.flow()), test.value()));
        }
        double flow = plain.pump().flow();
        double front = Unrelieved.area(plain.frontSeal());
        double slope = plain.pump().stages() * plain.pressure(flow);
        Curve line = Fit.isPossible(tests)
                ? new Fit(tests, FitMethod.polynomial(1)).curve()
                : new Curve(
                        0,
                        1,
                        area -> tests.stream()
                                        .mapToDouble(CurvePoint::value)
                                        .average()
                                        .orElseThrow()
                                - slope * (area - tests.get(0).flow()));
        double factor = (line.at(front) - line.at(2 * front)) / front / slope;
        double residual = line.at(front) / plain.at(flow);
        if (!(factor > 0) || !Double.isFinite(factor + residual)) {
            throw AnalysisException.badInput(
                    ThrustInputs.TEST_THRUSTS,
                    "The thrust must fall as the back seal grows. Check the order and the signs; positive is towards the inlet.");
        }
        if (residual < LEAST_RESIDUAL || residual > MOST_RESIDUAL || factor < 0.5 || factor > 2) {
            sources.add(Finding.warning(
                    "Your tests give a residual share of %s, against the usual 0.10 to 0.30, and %s times the expected effect of the seal. They are used; check them."
                            .formatted(Numbers.rounded(residual, 2), Numbers.rounded(factor, 2))));
        }
        return new Balance(
                plain,
                sources.note(ThrustInputs.RESIDUAL, residual, "your tests"),
                factor,
                shaftEnd,
                "Calibrated on your tests",
                true);
    }
}
