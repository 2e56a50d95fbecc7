package org.pumpbench.twoblade;

import java.util.List;
import java.util.Map;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.impeller.Advice;
import org.pumpbench.impeller.BladeChart;
import org.pumpbench.impeller.Flaw;
import org.pumpbench.impeller.FreePassage;
import org.pumpbench.impeller.ImpellerDrawing;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.units.Measure;

/** Sizes a two-blade impeller for a duty. */
public final class SizingAnalysis implements Analysis {
    private static final Map<Dimension, Input<?>> INPUT_OF =
            Map.of(Dimension.BLADE_THICKNESS, SizingInputs.THICKNESS, Dimension.WRAP_ANGLE, SizingInputs.WRAP);

    @Override
    public List<Input<?>> inputs() {
        return SizingInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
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
        new PassageAdvice(passage, request, result).add(speeds);
        Advice.on(shape, request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        result.add(new ImpellerDrawing(shape, request.units())
                .sphere(passage.place(shape), passage.diameter())
                .build());
        new Triangles(sizes, shape.sizes(), request).add(result);

        MachineData pump = shape.sizes().machine();
        Performance curves = pump.curves().get(0);
        result.add(new CurveChart(pump)
                .curves(curves, Series.Style.DASHED, "", series -> series.named("Estimate"))
                .duty(pump.duties().get(0), curves)
                .plot("Curves"));
        RegressionCharts.add(sizes, result);
        return result.add(BladeChart.of(shape.blade()))
                .add(speeds.table())
                .add(pump, curves)
                .add(Finding.info(
                        "The curves are an estimate, and the method has not been validated against a measured pump."))
                .add(new Step(
                        "Estimated curves",
                        "H = H0 − (H0 − Hd)(q + q²)/2, η = ηd q (2 − q), with q = Q/Qd",
                        "H0 = " + request.format(Measure.HEAD, Design.shutOffHead(sizes)) + ", ηd = "
                                + request.format(Measure.FRACTION, Design.efficiency(sizes)),
                        "Assumed shapes through the shut-off head and the design point."))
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
