package org.pumpbench.design.requirements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** Judges a pump as it is against its requirements. */
public final class CheckAnalysis implements Analysis {
    /** Its id. */
    public static final String ID = "org.pumpbench.check";

    @Override
    public List<Input<?>> inputs() {
        return Requirement.inputs().stream()
                .<Input<?>>map(input -> input.group("Try other limits"))
                .toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData pump = Requirement.laidOver(request);
        Judge judge = new Judge(request, pump, Optional.empty());
        Result.Builder result = Result.builder().about(judge.state().derivation());
        new CheckReport(judge, request, result).add();
        List<Input<Double>> given =
                Requirement.inputs().stream().filter(request::isGiven).toList();
        if (!given.isEmpty()) {
            result.add(ModelEdit.update("Keep in pump", pump).taking(given));
        }
        return result.add(plot(judge, pump)).build();
    }

    /** The curves with the limits that lie on them. */
    private static Plot plot(Judge judge, MachineData pump) {
        Performance curves = judge.state().curves();
        CurveChart chart = new CurveChart(pump).curves(curves, Series.Style.LINE, "", series -> series.named("Pump"));
        pump.duty().ifPresent(duty -> chart.duty(duty, curves));
        Map.of(
                        Requirement.MOTOR,
                        Quantity.POWER,
                        Requirement.NPSH,
                        Quantity.NPSHR,
                        Requirement.EFFICIENCY,
                        Quantity.EFFICIENCY)
                .forEach((requirement, quantity) -> requirement
                        .of(pump)
                        .filter(limit -> curves.curve(quantity).isPresent())
                        .ifPresent(limit -> chart.add(
                                quantity,
                                Series.of(
                                                Series.Style.DASHED,
                                                new double[] {0, curves.head().maxFlow()},
                                                new double[] {limit, limit})
                                        .coloured(1)
                                        .named("Limit"))));
        return chart.plot("Limits");
    }
}
