package org.pumpbench.sizing;

import java.util.List;
import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.impeller.Advice;
import org.pumpbench.impeller.BladeChart;
import org.pumpbench.impeller.Flaw;
import org.pumpbench.impeller.FreePassage;
import org.pumpbench.impeller.ImpellerDrawing;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Sizes;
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
            SizingInputs.INCIDENCE,
            SizingInputs.OUTER,
            SizingInputs.WIDTH,
            SizingInputs.EYE,
            SizingInputs.HUB,
            SizingInputs.SHAFT,
            SizingInputs.AXIAL);

    private TwoBladeSizing() {}

    static Result run(Request request) throws AnalysisException {
        if (request.get(SizingInputs.STAGES) > 1 || "double".equals(request.get(SizingInputs.SUCTION))) {
            throw AnalysisException.badInput(
                    SizingInputs.BLADES, "Two blades are sized for one stage and one eye. Choose 3 to 9 blades.");
        }
        ORDINARY.forEach(
                input -> request.ignore(input, "two blades are sized by their regressions; choose 3 to 9 blades"));
        Regressions sizes = Regressions.of(request);
        MotorSpeeds speeds = new MotorSpeeds(sizes, request);
        ImpellerShape shape = shape(sizes, speeds, request);
        Result.Builder result = Result.builder();
        if (!sizes.isInRange()) {
            result.add(Finding.warning(speeds.outOfRange()));
        }
        if (Design.efficiency(sizes) < sizes.efficiency()) {
            result.add(Finding.warning(
                    "The regression gives an efficiency of " + request.format(Measure.FRACTION, sizes.efficiency())
                            + " for so large a flow; 90 % is used. Compare the other regressions."));
        }
        new MainSizes(sizes, shape.sizes(), request, result).add();
        FreePassage passage = FreePassage.of(shape);
        new PassageAdvice(passage, request, result)
                .add(wanted -> speeds.passing(wanted)
                        .map(speed -> "Use " + speed + ". Or, in")
                        .orElse("No standard speed helps. In"));
        Advice.on(shape, request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        result.add(new ImpellerDrawing(shape, request.units())
                .sphere(passage.place(shape), passage.diameter())
                .build());
        Sizes made = shape.sizes();
        double tipSpeed = Math.PI * sizes.outer() * sizes.speed();
        double swirl = Physics.G * sizes.head() / (Math.sqrt(Design.efficiency(sizes)) * tipSpeed);
        VoluteSizing volute =
                new VoluteSizing(made, new Rating(sizes.flow(), sizes.head(), sizes.speed()), swirl, request);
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
                .add(result, "c1m = Q/(π d1 b1), u1 = π d1 n", "ηh = √η");
        MachineData pump = volute.pump();
        Design.estimate(sizes).add(pump, request, result);
        RegressionCharts.add(sizes, result);
        return result.add(BladeChart.of(shape))
                .add(speeds.table())
                .add(Finding.info(
                        "The curves are an estimate, and the method has not been validated against a measured pump."))
                .add(ModelEdit.newPump("Add pump", pump))
                .build();
    }

    private static ImpellerShape shape(Regressions sizes, MotorSpeeds speeds, Request request)
            throws AnalysisException {
        if (!sizes.givesSizes() || !Double.isFinite(sizes.outer())) {
            throw AnalysisException.noSolution("The regressions give no impeller. " + speeds.outOfRange());
        }
        try {
            return Design.shape(sizes, request);
        } catch (ImpellerShape.Impossible impossible) {
            Flaw flaw = impossible.flaws().get(0);
            if (sizes.isInRange() && INPUT_OF.containsKey(flaw.dimension())) {
                throw AnalysisException.badInput(INPUT_OF.get(flaw.dimension()), flaw.message());
            }
            throw AnalysisException.noSolution(flaw.message() + (sizes.isInRange() ? "" : " " + speeds.outOfRange()));
        }
    }
}
