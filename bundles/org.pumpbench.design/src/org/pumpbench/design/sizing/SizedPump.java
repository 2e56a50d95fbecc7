package org.pumpbench.design.sizing;

import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.sizing.Estimate;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A sized pump with its one set of curves, which every other view will show too. */
record SizedPump(MachineData pump, Estimate rules, Request request) {
    /** A head this far from the duty's misses it. */
    private static final double MISSED = 0.01;

    /** A shape with its dimensions rounded as they are saved, so that the editor shows the same figures. */
    static ImpellerShape asSaved(ImpellerShape shape, UnitSystem units) {
        MachineData exact = shape.sizes().machine();
        MachineData.Builder saved = exact.copy();
        Stream.of(Dimension.values())
                .forEach(each -> exact.dimension(each)
                        .ifPresent(value -> saved.dimension(each, Tidy.dimension(each.measure(), value))));
        try {
            return ImpellerShape.of(saved.build(), units);
        } catch (ImpellerShape.Impossible atALimit) {
            return shape;
        }
    }

    /** A value of the curves at the design flow, if they reach that flow. */
    Optional<Double> at(Quantity quantity) {
        return curves().curve(quantity)
                .filter(curve -> curve.covers(rules.flow()))
                .map(curve -> curve.at(rules.flow()));
    }

    Performance curves() {
        return pump.curves().get(0);
    }

    /** The chart, the table and the step of the curves, and the offer of the pump. */
    void add(Result.Builder result) {
        Optional<Double> head = at(Quantity.HEAD);
        if (head.filter(own -> Math.abs(own / rules.head() - 1) <= MISSED).isEmpty()) {
            result.add(Finding.warning("The duty is missed: with the fixed volute, "
                    + head.map(own -> "the head is " + request.format(Measure.HEAD, own) + " in place of "
                                    + request.format(Measure.HEAD, rules.head()))
                            .orElse("the curve ends at "
                                    + request.format(
                                            Measure.FLOW, curves().head().maxFlow()))
                    + ". Free the throat, or change the impeller."));
        }
        boolean twoBlades = rules.straight() > 0;
        result.add(new CurveChart(pump)
                        .curves(curves(), Series.Style.DASHED, "", series -> series.named("Estimate"))
                        .duty(pump.duties().get(0), curves())
                        .plot("Curves"))
                .add(pump, curves())
                .add(new Step(
                        "Estimated curves",
                        twoBlades
                                ? "H = H0 − (H0 − Hd)(q + q²)/2, η = ηd q (2 − q), with q = Q/Qd"
                                : "The curves of the loss model, levelled to H0, and to Hd and ηd at the design flow",
                        "H0 = " + request.format(Measure.HEAD, rules.shutOff()) + ", Hd = "
                                + request.format(Measure.HEAD, rules.head()) + ", ηd = "
                                + request.format(Measure.FRACTION, rules.efficiency()),
                        "They are made to pass through the design point, so that point checks nothing. A volute that you fix changes them by the loss model."
                                + (twoBlades ? " The NPSH is that of ordinary impellers with this eye." : "")))
                .add(ModelEdit.newPump("Add pump", pump));
    }
}
