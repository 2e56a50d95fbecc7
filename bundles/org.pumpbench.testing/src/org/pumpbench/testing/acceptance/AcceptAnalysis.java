package org.pumpbench.testing.acceptance;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.UserFiles;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.testing.bench.BenchInputs;
import org.pumpbench.units.Measure;

/** Judges measured curves against a guarantee, by every grade. */
public final class AcceptAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return AcceptInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData model = request.machine();
        Result.Builder result = Result.builder();
        Judged judged = Judged.of(request, result);
        Optional<Reduction> test = judged.test();
        Performance curves = judged.curves();
        Guarantee promise = AcceptInputs.guarantee(request);
        if (!curves.head().covers(promise.flow())) {
            throw AnalysisException.noSolution("There is no verdict: the curve runs from "
                    + request.format(Measure.FLOW, curves.head().minFlow()) + " to "
                    + request.format(Measure.FLOW, curves.head().maxFlow())
                    + ", and does not reach the guaranteed flow. Test there.");
        }
        result.about(judged.state().derivation());
        Map<String, Grade> grades = grades(request, curves, promise, result);
        Optional<Double> npsh = curves.curve(Quantity.NPSHR)
                .filter(curve -> curve.covers(promise.flow()))
                .map(curve -> curve.at(promise.flow()))
                .or(() -> test.stream()
                        .flatMap(known -> known.series().stream())
                        .filter(series -> Math.abs(judged.speedRatio() * series.flow() / promise.flow() - 1) < 0.03)
                        .flatMap(series -> series
                                .npsh3(model.stages())
                                .map(value -> value * series.factor() * Math.pow(judged.speedRatio(), 2))
                                .stream())
                        .findFirst());
        List<Verdict> verdicts = grades.values().stream()
                .map(grade -> Verdict.of(grade, promise, curves, npsh))
                .toList();
        Verdict verdict = verdicts.get(List.copyOf(grades.keySet()).indexOf(request.get(AcceptInputs.GRADE)));
        if (!verdict.unknown().isEmpty()) {
            throw AnalysisException.noSolution("There is no verdict: the measured curves do not give the "
                    + String.join(" and the ", verdict.unknown()) + " without extrapolation. "
                    + (test.filter(Reduction::isWireToWater).isPresent()
                            ? "Give the motor's efficiency."
                            : "Test further, or guarantee less."));
        }
        request.ignore(
                verdict.grade().isApi() ? AcceptInputs.EFFICIENCY : AcceptInputs.SHUT_OFF,
                "this grade does not judge it");
        AcceptReport report = new AcceptReport(request, judged, promise, result);
        report.add(verdict, verdicts);

        Optional<Performance> corrected = verdict.passes()
                ? Optional.empty()
                : new Remedy(request, judged.state(), promise, verdict, result).add();
        report.addCharts(verdict.grade(), corrected);
        test.filter(known -> !model.part().children("test").contains(known.test()))
                .ifPresent(known -> result.add(ModelEdit.update("Keep bench data", BenchInputs.applied(model, known))));
        if (model.duty().isEmpty()) {
            result.add(ModelEdit.update(
                            "Keep as duty",
                            model.copy()
                                    .mainDuty(new Duty("Guarantee", promise.flow(), promise.head()))
                                    .build())
                    .taking(List.of(AcceptInputs.FLOW, AcceptInputs.HEAD)));
        }
        return result.build();
    }

    private static Map<String, Grade> grades(
            Request request, Performance curves, Guarantee promise, Result.Builder result) throws AnalysisException {
        Map<String, Grade> grades = Grade.shipped();
        Optional<String> file = request.find(AcceptInputs.TOLERANCES);
        Map<String, Grade> own;
        try {
            own = file.isEmpty()
                    ? Map.of()
                    : Grade.read(new String(UserFiles.read(Path.of(file.get())), StandardCharsets.UTF_8));
        } catch (AnalysisException failure) {
            throw AnalysisException.badInput(AcceptInputs.TOLERANCES, failure.getMessage() + ".");
        } catch (IOException | InvalidPathException failure) {
            throw AnalysisException.badInput(
                    AcceptInputs.TOLERANCES, file.orElseThrow() + ": " + failure.getMessage() + ".");
        }
        grades.putAll(own);
        String chosen = request.get(AcceptInputs.GRADE);
        result.add(Finding.info((own.containsKey(chosen)
                        ? "The tolerances are those of " + file.orElseThrow() + "."
                        : "Our tolerances are not checked against the text of the standards.")
                + " This is not a certificate."));
        Optional<Double> most = curves.curve(Quantity.POWER)
                .map(power -> power.sample(25).stream()
                        .filter(point -> point.flow() <= Math.max(power.minFlow(), 1.2 * promise.flow()))
                        .mapToDouble(CurvePoint::value)
                        .max()
                        .orElseThrow());
        most.filter(watts -> watts > 1e3 && watts <= 10e3)
                .ifPresent(watts -> grades.put(Grade.SMALL, Grade.small(watts)));
        most.filter(watts -> watts <= 1e3)
                .ifPresent(watts -> result.add(
                        Finding.warning("At up to 1 kW, no grade applies unless the parties agree on one.")));
        if (!grades.containsKey(chosen)) {
            throw AnalysisException.badInput(
                    AcceptInputs.GRADE, "The tolerances of small pumps are for a measured shaft power of 1 to 10 kW.");
        }
        return grades;
    }
}
