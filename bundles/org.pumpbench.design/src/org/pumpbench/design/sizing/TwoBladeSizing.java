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
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.SewagePump;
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
        if (request.isGiven(SizingInputs.INLET_WIDTH)) {
            request.ignore(SizingInputs.WIDTH_RATIO, "b1 is fixed");
        }
        if (!sizes.givesSizes() || !Double.isFinite(sizes.outer())) {
            throw AnalysisException.noSolution("The regressions give no impeller. " + speeds.outOfRange());
        }
        Rating rating = new Rating(sizes.flow(), sizes.head(), sizes.speed());
        SewagePump design = new SewagePump(
                sizes,
                request.get(SizingInputs.WIDTH_RATIO),
                SizingRequest.workshop(request, rating, Math.PI * sizes.outer() * sizes.speed()));
        ImpellerShape shape = shape(design, speeds, request);
        Result.Builder result = Result.builder();
        addRange(sizes, speeds, request, result);
        Sizes made = shape.sizes();
        double outer = made.of(Dimension.OUTER_DIAMETER);
        double inlet = made.of(Dimension.INLET_DIAMETER);
        double tipSpeed = Math.PI * outer * sizes.speed();
        VoluteSizing volute = new VoluteSizing(
                Volute.of(made.machine(), request.units()),
                rating,
                Optional.empty(),
                SizingAnalysis.model(request),
                request);
        double swirl = volute.swirl();
        SizedPump sized = volute.sized();
        new MainSizes(sizes, made, sized, request, result).add();
        ImpellerShape saved = sized.shape();
        new MetalReport(made, new SizeLines(request, result, "d2 = " + request.format(Measure.LENGTH, outer))).add();
        PumpPassage passage = PumpPassage.of(saved, request.units());
        new PassageCost(design, sized, passage, request).add(result);
        new PassageAdvice(passage, request, result)
                .add(wanted -> speeds.passing(wanted)
                        .map(speed -> "Use " + speed + ". Or, in")
                        .orElse("No standard speed helps. In"));
        Advice.on(shape, request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        result.add(new ImpellerDrawing(saved, request.units())
                .sphere(passage.impeller().place(saved), passage.diameter())
                .build());
        volute.add(result);
        new Triangles(
                        new Triangles.Triangle(
                                Math.PI * inlet * sizes.speed(),
                                sizes.flow() / (Math.PI * inlet * made.of(Dimension.INLET_WIDTH)),
                                0,
                                made.of(Dimension.INLET_ANGLE)),
                        new Triangles.Triangle(
                                tipSpeed,
                                sizes.flow() / (Math.PI * outer * made.of(Dimension.OUTLET_WIDTH)),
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

    private static void addRange(Regressions sizes, MotorSpeeds speeds, Request request, Result.Builder result) {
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
    }

    private static ImpellerShape shape(SewagePump design, MotorSpeeds speeds, Request request)
            throws AnalysisException {
        Regressions sizes = design.sizes();
        try {
            return ImpellerShape.of(design.build(), request.units());
        } catch (ImpellerShape.Impossible impossible) {
            Flaw flaw = impossible.flaws().get(0);
            if (Optional.ofNullable(SizingInputs.FIXING.get(flaw.dimension()))
                    .filter(request::isGiven)
                    .isPresent()) {
                throw SizingRequest.refusal(impossible, request);
            }
            if (sizes.isInRange() && INPUT_OF.containsKey(flaw.dimension())) {
                throw AnalysisException.badInput(INPUT_OF.get(flaw.dimension()), flaw.message());
            }
            throw AnalysisException.noSolution(flaw.message() + (sizes.isInRange() ? "" : " " + speeds.outOfRange()));
        }
    }
}
