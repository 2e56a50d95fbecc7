package org.pumpbench.trimming;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.units.Measure;

/** Predicts the curves of a trimmed impeller, and finds the diameter for a duty. */
public final class TrimAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return List.of(
                TrimInputs.DUTY_FLOW,
                TrimInputs.DUTY_HEAD,
                TrimInputs.TO,
                TrimInputs.LAW,
                TrimInputs.FROM,
                TrimInputs.AT_SPEED,
                TrimInputs.FLOW_EXPONENT,
                TrimInputs.HEAD_EXPONENT,
                TrimInputs.EPSILON);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        TrimBasis basis = Bases.choose(request);
        MachineData machine = basis.machine();
        String law = request.get(TrimInputs.LAW);
        boolean own = "exponent".equals(law);
        Trimmer trimmer = new Trimmer(
                basis,
                own ? request.get(TrimInputs.FLOW_EXPONENT) : "square".equals(law) ? 2 : 1,
                own ? request.get(TrimInputs.HEAD_EXPONENT) : 2,
                request.find(TrimInputs.EPSILON).orElse(machine.hasDiffuser() ? 0.45 : 0.25));
        Optional<Duty> duty = duty(request);
        List<Double> ratios = new ArrayList<>();
        if (duty.isPresent()) {
            ratios.add(DutySolver.ratio(trimmer::head, basis, duty.get(), request));
        }
        ratios.addAll(chosenRatios(request, basis));
        Result.Builder result = Result.builder()
                .add(Value.number("diameter", "Diameter", Measure.LENGTH, ratios.get(0) * basis.diameter())
                        .headline())
                .add(Value.number("trim", "Trim", Measure.FRACTION, 1 - ratios.get(0))
                        .headline())
                .add(Value.text("law", "Law", law));
        CurveChart chart = new CurveChart(machine)
                .curves(
                        basis.full(),
                        Series.Style.LINE,
                        request.format(Measure.LENGTH, basis.diameter()),
                        series -> series.coloured(Series.GREY));
        for (int i = 0; i < ratios.size(); i++) {
            int colour = i;
            Performance trimmed = trimmer.predict(ratios.get(i));
            result.add(machine, trimmed);
            chart.curves(
                    trimmed,
                    Series.Style.LINE,
                    request.format(Measure.LENGTH, trimmed.diameter().orElseThrow()),
                    series -> series.coloured(colour));
        }
        duty.ifPresent(point -> chart.duty(point, basis.full()));
        return result.add(chart.plot("Curves")).build();
    }

    private static Optional<Duty> duty(Request request) throws AnalysisException {
        if (request.isGiven(TrimInputs.DUTY_FLOW) || request.isGiven(TrimInputs.DUTY_HEAD)) {
            return Optional.of(new Duty("Duty", request.get(TrimInputs.DUTY_FLOW), request.get(TrimInputs.DUTY_HEAD)));
        }
        if (request.isGiven(TrimInputs.TO)) {
            return Optional.empty();
        }
        return Optional.of(request.machine().duties().stream()
                .findFirst()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        TrimInputs.TO,
                        "Give a duty flow and head, or a diameter to trim to.")));
    }

    private static List<Double> chosenRatios(Request request, TrimBasis basis) throws AnalysisException {
        List<Double> ratios = new ArrayList<>();
        for (double diameter : request.find(TrimInputs.TO).orElse(List.of())) {
            double ratio = diameter / basis.diameter();
            if (ratio > 1 + 1e-9 || ratio < Trimmer.SMALLEST_RATIO) {
                throw AnalysisException.badInput(
                        TrimInputs.TO,
                        "%s is %s the full diameter of %s; %s."
                                .formatted(
                                        request.format(Measure.LENGTH, diameter),
                                        ratio > 1 ? "above" : "less than half",
                                        request.format(Measure.LENGTH, basis.diameter()),
                                        ratio > 1
                                                ? "trimming only makes an impeller smaller"
                                                : "no trimming law reaches that far"));
            }
            ratios.add(Math.min(1, ratio));
        }
        return ratios;
    }
}
