package org.pumpbench.acceptance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.cfd.CfdAnalysis;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.prediction.Prediction;

/** Draws what the pump's geometry predicts, and what a simulation found, beside the measured curves. */
record Overlay(Request request, Performance measured, CurveChart chart, Result.Builder result) {
    void add() throws AnalysisException {
        MachineData pump = request.machine();
        Optional<Double> outer = pump.geometry().outerDiameter();
        if (outer.isEmpty()
                || measured.speed().isEmpty()
                || Math.abs(measured.diameter().orElse(outer.get()) / outer.get() - 1) > 0.002) {
            request.ignore(AcceptInputs.SIMULATION, "the model has no geometry of the tested diameter");
            return;
        }
        double speed = measured.speed().getAsDouble();
        Optional<String> folder = request.find(AcceptInputs.SIMULATION)
                .or(() -> Optional.ofNullable(
                        pump.part().data("org.pumpbench.cfd").get(CfdAnalysis.DIR.key())));
        try {
            Performance predicted = Prediction.of(pump, speed, request.units()).curves();
            Stream.of(Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER)
                    .forEach(quantity -> predicted
                            .curve(quantity)
                            .ifPresent(curve -> chart.add(
                                    quantity,
                                    Series.of(Series.Style.DASHED, curve)
                                            .coloured(Series.GREY)
                                            .named("Predicted"))));
            if (folder.isPresent()) {
                addSimulated(folder.get(), speed / Prediction.speedOf(pump).orElse(speed));
            }
        } catch (AnalysisException failure) {
            if (failure.kind() != AnalysisException.Kind.INCOMPLETE || folder.isPresent()) {
                result.add(Finding.info("Not drawn: " + failure.getMessage()));
            }
        }
    }

    private void addSimulated(String folder, double ratio) throws AnalysisException {
        DataTable points = new CfdAnalysis()
                .run(request.aside()
                        .withInputs(Map.of(CfdAnalysis.DIR.key(), folder, CfdAnalysis.READ_ONLY.key(), "true")))
                .tables()
                .get(0);
        List<String> keys = points.columns().stream().map(Column::key).toList();
        for (List<Optional<Object>> row : points.rows()) {
            Function<String, Object> cell = key -> row.get(keys.indexOf(key)).orElseThrow();
            Map.of(
                            Quantity.HEAD,
                            ratio * ratio * (Double) cell.apply("head_m"),
                            Quantity.EFFICIENCY,
                            (Double) cell.apply("efficiency_pct"),
                            Quantity.POWER,
                            Math.pow(ratio, 3) * (Double) cell.apply("power_kw"))
                    .forEach((quantity, value) -> chart.add(
                            quantity,
                            Series.marker(ratio * (Double) cell.apply("flow_m3h"), value)
                                    .coloured(3)
                                    .named(
                                            "yes".equals(cell.apply("converged"))
                                                    ? "Simulated"
                                                    : "Simulated, not settled")));
        }
    }
}
