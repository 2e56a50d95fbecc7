package org.pumpbench.pump.losses;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.sizing.Estimate;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The one set of curves of a pump that has just been sized. */
public final class SizedCurves {
    private static final int POINTS = 21;

    private SizedCurves() {}

    /**
     * The pump with its curves, which are marked as holding for its geometry. They have the shape of the loss model, and are levelled to the shut-off head, the best point and the NPSH of the sizing rules. Two blades keep the
     * shape of their estimate, since the loss model is not made for them.
     *
     * @param asSized the same pump with the volute that suits it. A volute that the user has fixed changes the curves
     * @param npsh at the design flow, if the rules give one
     */
    public static MachineData add(
            MachineData pump, MachineData asSized, Estimate rules, Optional<Double> npsh, UnitSystem units)
            throws AnalysisException {
        double speed = pump.speed().orElseThrow();
        Performance curves = rules.curves(pump.geometry().outerDiameter().orElseThrow(), speed);
        Optional<Curve> suction = PredictedPump.npshRequired(asSized, curves, pump.stages());
        if (new Sizes(pump).blades() > 2) {
            curves = levelled(curves, asSized, rules, units);
        }
        Performance.Builder whole = curves.copy();
        double end = curves.head().maxFlow();
        suction.map(curve -> new Curve(curve.minFlow(), Math.min(end, curve.maxFlow()), curve::at)
                        .scaled(
                                1,
                                npsh.map(value -> value / curve.at(rules.flow()))
                                        .orElse(1.0)))
                .ifPresent(curve -> whole.curve(Quantity.NPSHR, curve));
        curves = whole.build();
        if (!Baseline.isSame(pump, asSized)) {
            curves = PredictedPump.of(pump, speed, units).carry(curves, PredictedPump.of(asSized, speed, units));
        }
        return Baseline.markLast(
                pump.copy().curves(asPoints(curves, rules.flow())).build(), pump.stages());
    }

    /** The estimate stays where the loss model does not reach the design flow. */
    private static Performance levelled(Performance estimate, MachineData pump, Estimate rules, UnitSystem units) {
        Performance model;
        try {
            model = PredictedPump.of(pump, estimate.speed().orElseThrow(), units)
                    .curves();
        } catch (AnalysisException noHead) {
            return estimate;
        }
        Curve head = model.head();
        Curve power = model.curve(Quantity.POWER).orElseThrow();
        double flow = rules.flow();
        if (head.maxFlow() < 1.1 * flow) {
            return estimate;
        }
        double atRest = rules.shutOff() / head.at(0);
        double atDuty = rules.head() / head.at(flow);
        Curve level = new Curve(
                0,
                head.maxFlow(),
                at -> head.at(at) * (atDuty + (atRest - atDuty) * Math.pow(Math.max(0, 1 - at / flow), 2)));
        // The rules come from the best points of real pumps. Efficiency is highest where power grows as flow times head
        // does.
        double tilt = 1 + growth(level, flow) - growth(power, flow);
        double factor = estimate.curve(Quantity.POWER).orElseThrow().at(flow) / power.at(flow);
        return estimate.withoutCurves()
                .curve(Quantity.HEAD, level)
                .curve(
                        Quantity.POWER,
                        new Curve(0, head.maxFlow(), at -> factor * power.at(at) * Math.exp(tilt * (at / flow - 1))))
                .build();
    }

    /** By how many per cent a value grows for one per cent more flow. */
    private static double growth(Curve curve, double flow) {
        return (curve.at(1.01 * flow) - curve.at(0.99 * flow)) / 0.02 / curve.at(flow);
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
