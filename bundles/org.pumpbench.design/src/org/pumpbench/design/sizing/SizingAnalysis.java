package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.pump.sizing.RadialPump;
import org.pumpbench.pump.sizing.Workshop;
import org.pumpbench.units.Measure;

/** Sizes an impeller and its volute for a duty. */
public final class SizingAnalysis implements Analysis {
    private static final int USUAL_BLADES = 6;

    /** Blades that are together thicker than this share of d2 crowd the inlet. */
    private static final double CROWDED = 0.4;

    @Override
    public List<Input<?>> inputs() {
        return Stream.concat(SizingInputs.ALL.stream(), Stream.of(modelInput())).toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        try {
            if (blades(request) > 2) {
                return radial(request);
            }
            Result result = TwoBladeSizing.run(request);
            return request.isGiven(SizingInputs.KIND) || request.isGiven(SizingInputs.BLADES)
                    ? result
                    : result.copy()
                            .add(Finding.info("No kind of pump is given, so this is a sewage impeller with two blades. "
                                    + "One for a clean liquid is more efficient (--kind clean)."))
                            .build();
        } catch (ImpellerShape.Impossible impossible) {
            throw SizingRequest.refusal(impossible, request);
        }
    }

    private static Result radial(Request request) throws AnalysisException, ImpellerShape.Impossible {
        Brief brief = SizingRequest.brief(request);
        Rating rating = brief.rating();
        if (brief.isByTheBook()) {
            RadialDesign design = new RadialDesign(brief, model(request), request.units());
            Volute volute = brief.volute().around(design.shape().sizes(), rating, design.swirl(), request.units());
            return new RadialReport(design, volute, request).build();
        }
        Workshop workshop = SizingRequest.workshop(request, rating, Math.PI * rating.outerDiameter() * rating.speed());
        double wall = workshop.figure(Dimension.LEAST_WALL);
        try {
            RadialPump made = RadialPump.of(brief, workshop);
            return new RadialReport(made.design(), Volute.of(made.pump(), request.units()), request).build();
        } catch (AnalysisException failure) {
            if (failure.kind() != AnalysisException.Kind.NO_SOLUTION
                    || brief.blades() * wall < CROWDED * rating.outerDiameter()) {
                throw failure;
            }
            throw AnalysisException.noSolution("An impeller of about "
                    + request.format(Measure.LENGTH, rating.outerDiameter()) + " has too little room for "
                    + brief.blades() + " blades of " + request.format(Measure.LENGTH, wall)
                    + ", which is the least that can be cast. Use fewer blades, a lower speed, or a material with thinner walls. "
                    + failure.getMessage());
        }
    }

    static LossModel model(Request request) throws AnalysisException {
        return LossModels.named(request.get(modelInput()));
    }

    /** Its choices are those that there are now. */
    private static Input<String> modelInput() {
        return ModelInput.now().byDefault(LossModels.STANDARD).group("Layout");
    }

    /** The number that is given, or else that of the kind of pump. */
    static int blades(Request request) throws AnalysisException {
        boolean clean = request.find(SizingInputs.KIND).equals(Optional.of("clean"));
        return request.find(SizingInputs.BLADES).orElse(clean ? USUAL_BLADES : 2);
    }

    /** A dimension that the user has not fixed follows from the duty. */
    static String blameOnTheDuty(Flaw flaw, Request request) {
        try {
            return "No impeller can be laid out for " + request.format(Measure.FLOW, request.get(SizingInputs.FLOW))
                    + " and "
                    + request.format(Measure.HEAD, request.get(SizingInputs.HEAD))
                    + request.find(SizingInputs.SPEED)
                            .map(speed -> " at " + request.format(Measure.SPEED, speed))
                            .orElse("")
                    + (SizingRequest.fixesAny(request) ? " with the dimensions that are fixed" : "")
                    + ". Try another speed: a lower one makes the impeller larger. In the one that was tried: "
                    + flaw.message();
        } catch (AnalysisException checkedBefore) {
            return flaw.message();
        }
    }
}
