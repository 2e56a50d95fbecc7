package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.BladeChart;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.units.Measure;

/** Sizes a two-blade impeller for a duty. */
final class TwoBladeSizing {
    private static final Map<Dimension, Input<?>> INPUT_OF =
            Map.of(Dimension.BLADE_THICKNESS, SizingInputs.THICKNESS, Dimension.WRAP_ANGLE, SizingInputs.WRAP);

    private static final List<Input<?>> ORDINARY = List.of(
            SizingInputs.SHROUDS,
            SizingInputs.RULES,
            SizingInputs.EYE_FOR,
            SizingInputs.SLIP,
            SizingInputs.INFLOW,
            SizingInputs.INCIDENCE,
            SizingInputs.OUTER,
            SizingInputs.WIDTH,
            SizingInputs.EYE,
            SizingInputs.HUB,
            SizingInputs.SHAFT,
            SizingInputs.AXIAL);

    /** In m³/s. The source does not give the flows of its pumps, so this limit is our own. */
    private static final double FAR_BEYOND = 1200 / 3600.0;

    private TwoBladeSizing() {}

    static Result run(Request request) throws AnalysisException, ImpellerShape.Impossible {
        if (request.get(SizingInputs.STAGES) > 1 || "double".equals(request.get(SizingInputs.SUCTION))) {
            throw AnalysisException.badInput(
                    SizingInputs.BLADES, "Two blades are sized for one stage and one eye. Choose 3 to 9 blades.");
        }
        ORDINARY.forEach(
                input -> request.ignore(input, "two blades are sized by their regressions; choose 3 to 9 blades"));
        Regressions sizes = SizingRequest.regressions(request);
        MotorSpeeds speeds = new MotorSpeeds(sizes, request);
        ImpellerShape shape = shape(sizes, speeds, request);
        Result.Builder result = Result.builder();
        if (!sizes.isInRange()) {
            result.add(Finding.warning(speeds.outOfRange()));
        }
        if (TwoBladeDesign.efficiency(sizes) < sizes.efficiency()) {
            result.add(Finding.warning(
                    "The regression gives an efficiency of " + request.format(Measure.FRACTION, sizes.efficiency())
                            + " for so large a flow; 90 % is used. Compare the other regressions."));
        }
        if (sizes.flow() > FAR_BEYOND) {
            result.add(
                    Finding.warning(
                            "The flow of " + request.format(Measure.FLOW, sizes.flow())
                                    + " is far beyond the series pumps that the regressions rest on. Above "
                                    + request.format(Measure.FLOW, FAR_BEYOND)
                                    + " their efficiency goes on rising with the flow, and nothing confirms it. Consider 3 to 9 blades."));
        }
        Sizes made = shape.sizes();
        double tipSpeed = Math.PI * sizes.outer() * sizes.speed();
        VoluteSizing volute = new VoluteSizing(
                shape,
                new Rating(sizes.flow(), sizes.head(), sizes.speed()),
                Optional.empty(),
                SizingAnalysis.model(request),
                request);
        double swirl = volute.swirl();
        SizedPump sized = volute.sized();
        new MainSizes(sizes, made, sized, request, result).add();
        ImpellerShape saved = sized.shape();
        FreePassage passage = FreePassage.of(saved);
        new PassageAdvice(passage, request, result)
                .add(wanted -> speeds.passing(wanted)
                        .map(speed -> "Use " + speed + ". Or, in")
                        .orElse("No standard speed helps. In"));
        Advice.on(shape, request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        result.add(new ImpellerDrawing(saved, request.units())
                .sphere(passage.place(saved), passage.diameter())
                .build());
        volute.add(result, passage.diameter());
        new Triangles(
                        new Triangles.Triangle(
                                Math.PI * sizes.inlet() * sizes.speed(),
                                sizes.flow() / (Math.PI * sizes.inlet() * made.of(Dimension.INLET_WIDTH)),
                                0,
                                made.of(Dimension.INLET_ANGLE)),
                        new Triangles.Triangle(
                                tipSpeed,
                                sizes.flow() / (Math.PI * sizes.outer() * sizes.width()),
                                swirl,
                                made.of(Dimension.OUTLET_ANGLE)),
                        request)
                .add(result, "c1m = Q/(π d1 b1), u1 = π d1 n", "c2u by the loss model");
        sized.add(
                result,
                Optional.of(TwoBladeDesign.estimate(sizes).curves(sizes.outer(), sizes.speed())),
                "Published method");
        RegressionCharts.add(sizes, result);
        return result.add(BladeChart.of(shape))
                .add(speeds.table())
                .add(Finding.info(
                        "The curves are an estimate, and the method has not been validated against a measured pump."))
                .build();
    }

    private static ImpellerShape shape(Regressions sizes, MotorSpeeds speeds, Request request)
            throws AnalysisException {
        if (!sizes.givesSizes() || !Double.isFinite(sizes.outer())) {
            throw AnalysisException.noSolution("The regressions give no impeller. " + speeds.outOfRange());
        }
        try {
            return SizingRequest.twoBlades(sizes, request);
        } catch (ImpellerShape.Impossible impossible) {
            Flaw flaw = impossible.flaws().get(0);
            if (sizes.isInRange() && INPUT_OF.containsKey(flaw.dimension())) {
                throw AnalysisException.badInput(INPUT_OF.get(flaw.dimension()), flaw.message());
            }
            throw AnalysisException.noSolution(flaw.message() + (sizes.isInRange() ? "" : " " + speeds.outOfRange()));
        }
    }
}
