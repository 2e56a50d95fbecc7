package org.pumpbench.testing.acceptance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.testing.cfd.CfdAnalysis;
import org.pumpbench.testing.cfd.SimulatedPoint;
import org.pumpbench.trimming.learning.KnownSets;

/** Draws what the pump's geometry alone predicts, and what a simulation found, beside the measured curves. */
record PredictedOverlay(Request request, PumpState judged, CurveChart chart, Result.Builder result) {
    void add() throws AnalysisException {
        MachineData pump = request.machine();
        Optional<Double> outer = pump.geometry().outerDiameter();
        if (outer.isEmpty()
                || judged.speed().isEmpty()
                || !KnownSets.isSame(judged.curves().diameter(), outer.get())) {
            request.ignore(AcceptInputs.SIMULATION, "the model has no geometry of the tested diameter");
            return;
        }
        double speed = judged.speed().get();
        Optional<String> folder = request.find(AcceptInputs.SIMULATION)
                .or(() -> Optional.ofNullable(pump.part().data(CfdAnalysis.ID).get(CfdAnalysis.DIR.key())));
        try {
            Performance predicted = PumpState.builder(
                            pump.copy()
                                    .change(part -> part.withChildren("curves", List.of()))
                                    .build(),
                            request.units())
                    .fullImpeller()
                    .speed(speed)
                    .fluid(judged.fluid())
                    .build()
                    .curves();
            Stream.of(Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER)
                    .forEach(quantity -> predicted
                            .curve(quantity)
                            .ifPresent(curve -> chart.add(
                                    quantity,
                                    Series.of(Series.Style.DASHED, curve)
                                            .coloured(Series.GREY)
                                            .named("Predicted"))));
            if (folder.isPresent()) {
                CfdAnalysis.read(request, folder.get()).forEach(point -> addSimulated(point, speed / point.speed()));
            }
        } catch (AnalysisException failure) {
            if (failure.kind() != AnalysisException.Kind.INCOMPLETE || folder.isPresent()) {
                result.add(Finding.info("Not drawn: " + failure.getMessage()));
            }
        }
    }

    private void addSimulated(SimulatedPoint point, double ratio) {
        Map.of(
                        Quantity.HEAD,
                        ratio * ratio * point.head(),
                        Quantity.EFFICIENCY,
                        point.efficiency(),
                        Quantity.POWER,
                        Math.pow(ratio, 3) * point.power())
                .forEach((quantity, value) -> chart.add(
                        quantity,
                        Series.marker(ratio * point.flow(), value)
                                .coloured(3)
                                .named(point.settled() ? "Simulated" : "Simulated, not settled")));
    }
}
