package org.pumpbench.design.prediction;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.snapshot.Part;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.UnitSystem;

/** The curves of the pump as it is, what other dimensions would make of them, and where its geometry loses head. */
public final class PredictAnalysis implements Analysis {
    private static final String CURVES = "curves";

    @Override
    public List<Input<?>> inputs() {
        return PredictInputs.all();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        String losses = request.find(PredictInputs.model()).orElse(LossModels.idOf(request.machine()));
        MachineData model = LossModels.choose(request.machine().copy(), losses).build();
        MachineData changed =
                LossModels.choose(PredictInputs.changed(request).copy(), losses).build();
        boolean same = Baseline.isSame(request.machine(), changed);
        if (!LossModels.idOf(changed).equals(LossModels.idOf(request.machine()))
                && model.curves().stream().allMatch(set -> set.origin() == Origin.ESTIMATED)) {
            // The estimate of one loss model is nothing for another to start from, and that one may be missing.
            model = without(model, set -> true);
        }
        boolean alone =
                request.get(PredictInputs.UNCALIBRATED) || model.curves().isEmpty();
        // The geometry is what this view is about, so its faults are reported before those of the curves.
        double speed = speed(request, model);
        PredictedPump prediction = PredictedPump.of(changed, speed, request.units());

        MachineData marked = alone ? changed : marked(model, changed, request.units());
        PumpState state = PumpState.builder(
                        alone ? without(changed, set -> true) : same ? changed : marked, request.units())
                .speed(speed)
                .build();
        Result.Builder result = Result.builder().about(state.derivation());
        new PredictReport(state, prediction, request, result).add();

        boolean follows = state.has("geometry");
        Optional<Performance> estimate = alone
                ? Optional.of(prediction.curves())
                : state.trimBasis().map(TrimBasis::full).filter(full -> follows && full.origin() == Origin.ESTIMATED);
        if (estimate.isPresent()) {
            MachineData fresh = without(
                    marked,
                    set -> set.text("origin").equals(Optional.of("estimated"))
                            && set.text("state").isEmpty());
            int stages = alone
                    ? changed.stages()
                    : state.trimBasis().orElseThrow().machine().stages();
            result.add(ModelEdit.update(
                    same ? "Use curves" : "Apply",
                    Baseline.markLast(fresh.copy().curves(estimate.get()).build(), stages)));
        } else if (!same || !marked.part().equals(changed.part())) {
            result.add(ModelEdit.update(same ? "Follow geometry" : "Apply", marked));
        }
        return result.build();
    }

    static double speed(Request request, MachineData model) throws AnalysisException {
        Optional<Double> own = model.curves().isEmpty()
                ? model.speed().stream().boxed().findFirst()
                : PumpState.of(model, request.units()).speed();
        return own.isPresent() ? request.find(PredictInputs.SPEED).orElse(own.get()) : request.get(PredictInputs.SPEED);
    }

    private static MachineData without(MachineData pump, Predicate<Part> unwanted) {
        return pump.copy()
                .change(part -> part.withChildren(
                        CURVES,
                        part.children(CURVES).stream().filter(unwanted.negate()).toList()))
                .build();
    }

    /** The changed pump, with curves that say that they hold for the model's geometry, unless they name one already. */
    static MachineData marked(MachineData model, MachineData changed, UnitSystem units) throws AnalysisException {
        Performance largest =
                PumpState.builder(model, units).fullImpeller().build().source();
        if (model.part(largest).filter(Baseline::isMarked).isPresent()) {
            return changed;
        }
        double outer = changed.geometry()
                .outerDiameter()
                .map(now -> model.geometry().outerDiameter().orElse(now))
                .orElseThrow();
        MachineData then = model.copy()
                .dimension(
                        Dimension.OUTER_DIAMETER,
                        model.geometry().trimmedTo().isPresent()
                                ? outer
                                : Math.min(outer, largest.diameter().orElse(outer)))
                .build();
        return changed.copy()
                .change(part -> part.withChild(CURVES, set -> Baseline.markIfGiven(set, then)))
                .build()
                .selecting(model.selectedCurves()
                        .flatMap(model::part)
                        .map(Part::id)
                        .orElse(""));
    }
}
