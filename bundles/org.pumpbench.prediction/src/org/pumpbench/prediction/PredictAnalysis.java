package org.pumpbench.prediction;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.impeller.Baseline;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/** Head, power, efficiency and NPSH from the geometry, starting from the pump's own curves where it has real ones. */
public final class PredictAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return PredictInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData model = request.machine();
        MachineData pump = PredictInputs.changed(request);
        Optional<Performance> real = request.get(PredictInputs.UNCALIBRATED)
                ? Optional.empty()
                : model.fullCurves()
                        .filter(set -> set.origin().isEvidence() && set.speed().isPresent());
        Optional<Double> own = Prediction.speedOf(model);
        double speed = own.isPresent()
                ? request.find(PredictInputs.SPEED).orElse(own.get())
                : request.get(PredictInputs.SPEED);
        Prediction prediction = Prediction.of(pump, speed, request.units());
        Result.Builder result = Result.builder()
                .showing(request.format(
                        Measure.LENGTH, pump.geometry().outerDiameter().orElseThrow()));
        PredictReport report = new PredictReport(pump, prediction, request, result);
        if (real.isEmpty()) {
            Performance curves = prediction.curves();
            report.add(curves, Optional.empty());
            MachineData fresh = pump.copy()
                    .change(part -> part.withChildren(
                            "curves",
                            part.children("curves").stream()
                                    .filter(set -> !set.text("origin").equals(Optional.of("estimated"))
                                            || set.text("state").isPresent())
                                    .toList()))
                    .curves(curves)
                    .build();
            return result.add(ModelEdit.update(
                            Baseline.isSame(model, pump) ? "Use curves" : "Apply", Baseline.markLast(fresh)))
                    .build();
        }
        Performance known = real.get();
        Optional<MachineData> marked = Baseline.of(model, known);
        MachineData then = marked.orElse(model.copy()
                .dimension(
                        Dimension.OUTER_DIAMETER,
                        known.diameter().orElse(new Sizes(model).of(Dimension.OUTER_DIAMETER)))
                .build());
        Prediction before = Prediction.of(then, known.speed().orElseThrow(), request.units());
        report.add(prediction.carry(known, before), real);
        report.addCalibration(known, before, marked.isPresent());
        if (marked.isEmpty() || !Baseline.isSame(model, pump)) {
            Part set = model.part(known).orElseThrow();
            result.add(ModelEdit.update(
                    Baseline.isSame(model, pump) ? "Follow geometry" : "Apply",
                    pump.copy()
                            .change(part ->
                                    part.withChild("curves", each -> each == set ? Baseline.mark(each, then) : each))
                            .build()));
        }
        return result.build();
    }
}
