package org.pumpbench.design.sizing;

import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.formulas.DiffuserDesign;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.pump.sizing.RadialPump;
import org.pumpbench.pump.sizing.Workshop;
import org.pumpbench.units.Measure;

/** Sizes an impeller and its volute or its diffuser for a duty. */
public final class SizingAnalysis implements Analysis {
    private static final int USUAL_BLADES = 6;

    /** Seven blades go with more numbers of vanes than six do. */
    private static final int DIFFUSER_BLADES = 7;

    /** Blades that are together thicker than this share of d2 crowd the inlet. */
    private static final double CROWDED = 0.4;

    @Override
    public List<Input<?>> inputs() {
        return Stream.<Input<?>>concat(
                        SizingInputs.ALL.stream()
                                .<Input<?>>map(input -> input == SizingInputs.MATERIAL
                                        ? SizingRequest.material(Company.current())
                                        : input),
                        Stream.of(modelInput()))
                .toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        try {
            if (blades(request) > 2) {
                return radial(request);
            }
            if (hasDiffuser(request)) {
                throw AnalysisException.badInput(
                        StackInputs.CASING,
                        "A sewage impeller is sized with a volute, since solids would stick in a diffuser.");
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
            MachineData.Builder impeller = design.shape().sizes().machine().copy();
            design.firstEye().ifPresent(eye -> impeller.dimension(Dimension.FIRST_EYE_DIAMETER, eye));
            Sizes sizes = new Sizes(impeller.build());
            Housing housing = hasDiffuser(request)
                    ? DiffuserDesign.exact(rating, brief.fixed(), request.units())
                            .around(sizes, design.swirl())
                    : brief.volute().around(sizes, rating, design.swirl(), request.units());
            return new RadialReport(design, housing, request).build();
        }
        Workshop workshop = SizingRequest.workshop(request, rating, Math.PI * rating.outerDiameter() * rating.speed());
        double wall = workshop.figure(Dimension.LEAST_WALL);
        try {
            RadialPump made = RadialPump.of(brief, workshop);
            return new RadialReport(made.design(), Housings.of(made.pump(), request.units()), request).build();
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
        boolean diffuser = hasDiffuser(request);
        boolean clean = request.find(SizingInputs.KIND).map("clean"::equals).orElse(diffuser);
        return request.find(SizingInputs.BLADES).orElse(!clean ? 2 : diffuser ? DIFFUSER_BLADES : USUAL_BLADES);
    }

    static boolean hasDiffuser(Request request) throws AnalysisException {
        return "diffuser".equals(request.get(StackInputs.CASING));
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
