package org.pumpbench.pump.sizing;

import java.util.List;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** The one set of curves of a pump that has just been sized. */
public final class SizedCurves {
    private static final int POINTS = 25;

    private SizedCurves() {}

    /** The pump with these curves, which are marked as holding for its geometry. */
    public static MachineData add(MachineData pump, Performance curves) {
        return Baseline.markLast(
                pump.copy()
                        .curves(asPoints(curves, pump.duties().get(0).flow()))
                        .build(),
                pump.stages());
    }

    /** As a model will hold them, with a point at the design flow. So the sizing and the saved pump show the same numbers. */
    private static Performance asPoints(Performance curves, double designFlow) {
        Performance.Builder saved = curves.withoutCurves();
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.POWER, Quantity.NPSHR)) {
            curves.curve(quantity).ifPresent(curve -> {
                double step = (curve.maxFlow() - curve.minFlow()) / (POINTS - 1);
                saved.fit(
                        quantity,
                        new Fit(
                                curve.sample(POINTS).stream()
                                        .map(point -> point.flow() > curve.minFlow()
                                                        && curve.covers(designFlow)
                                                        && Math.abs(point.flow() - designFlow) < step / 2
                                                ? designFlow
                                                : point.flow())
                                        .map(flow -> new CurvePoint(
                                                Tidy.value(Measure.FLOW, flow),
                                                Tidy.value(quantity.measure(), curve.at(flow))))
                                        .toList(),
                                FitMethod.SPLINE));
            });
        }
        return saved.build();
    }
}
