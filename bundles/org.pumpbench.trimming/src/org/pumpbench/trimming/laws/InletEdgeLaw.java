package org.pumpbench.trimming.laws;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.api.Step;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.units.Measure;

/** Q ∝ R and H ∝ R², where R² is the share of the bladed ring's area that is left. */
public final class InletEdgeLaw implements TrimmingLaw {
    /** D1. */
    public static final Input<Double> INLET = Input.number("inlet-diameter", "Blade inlet D1", Measure.LENGTH)
            .positive()
            .plausible(Plausible.of(8, 4000, Measure.LENGTH, "mm"))
            .group("Rules")
            .ifAbsent("geometry")
            .help("The diameter at the leading edges, for the law inlet-edge.")
            .term("Blade inlet diameter D1");

    private static final double DEEPEST = 0.05;

    /** Keeps a curve in being when a search for the diameter passes below the leading edges. */
    private static final double LEAST_AREA = 1e-6;

    @Override
    public List<Input<?>> inputs() {
        return List.of(INLET);
    }

    /** R² for a ratio r, where the leading edges lie at this share of the full diameter. */
    static double areaLeft(double inletRatio, double ratio) {
        return Math.max(LEAST_AREA, (ratio * ratio - inletRatio * inletRatio) / (1 - inletRatio * inletRatio));
    }

    @Override
    public Prediction prepare(TrimBasis basis, Request request) throws AnalysisException {
        double inlet = request.find(INLET)
                .or(() -> basis.machine().dimension(Dimension.INLET_DIAMETER))
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        INLET,
                        "The law inlet-edge needs the blade inlet diameter."));
        if (inlet >= basis.diameter()) {
            throw AnalysisException.badInput(
                    INLET,
                    "The blade inlet diameter of " + request.format(Measure.LENGTH, inlet)
                            + " must be below the full diameter of " + request.format(Measure.LENGTH, basis.diameter())
                            + ".");
        }
        DoubleUnaryOperator area = ratio -> areaLeft(inlet / basis.diameter(), ratio);
        return new SimilarCurves(basis, ratio -> Math.sqrt(area.applyAsDouble(ratio)), area) {
            @Override
            public List<Finding> findings(double ratio) {
                return 1 - ratio <= DEEPEST + 1e-9
                        ? List.of()
                        : List.of(Finding.warning("The law inlet-edge is known for trims up to 5 %, and this is "
                                + request.format(Measure.FRACTION, 1 - ratio) + ". Compare it with the law fitted."));
            }

            @Override
            public List<Step> steps(double ratio) {
                return List.of(step(
                        ratio,
                        "R = √((D*² − D1²)/(D² − D1²)), Q* = Q R, H* = H R², with D1 = "
                                + request.format(Measure.LENGTH, inlet),
                        "Known from ISO 9906 for trims up to 5 %; not checked against the standard's text."));
            }
        };
    }
}
