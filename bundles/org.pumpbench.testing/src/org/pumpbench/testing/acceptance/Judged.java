package org.pumpbench.testing.acceptance;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.testing.bench.BenchInputs;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;

/**
 * The pump that a verdict is about.
 *
 * @param test the bench test that its curves come from, with the inputs laid over it
 */
record Judged(PumpState state, Optional<Reduction> test) {
    /** The pump as it is. One that has bench readings only at another diameter is judged at that, since a cut may be only planned. */
    static Judged of(Request request, Result.Builder result) throws AnalysisException {
        MachineData model = request.machine();
        Optional<Reduction> test = BenchInputs.reduce(request.selecting(model.selectedCurves()
                .or(() -> testedAsItIs(request, model))
                .flatMap(model::part)
                .map(Part::id)
                .orElse("")));
        if (model.isFan() || test.filter(known -> known.curves().isEmpty()).isPresent()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "Acceptance needs a pump with curves, or with readings at two flows.");
        }
        if (test.isEmpty()) {
            return new Judged(builder(model, request).build(), test);
        }
        PumpState state = ofTest(BenchInputs.applied(model, test.get()), test.get(), request);
        model.geometry()
                .trimmedTo()
                .or(model.geometry()::outerDiameter)
                .filter(own -> state.diameter().isPresent()
                        && !KnownSets.isSame(state.curves().diameter(), own))
                .ifPresent(own -> result.add(Finding.info("The verdict is of the tested impeller of "
                        + request.format(Measure.LENGTH, state.diameter().orElseThrow()) + ". The other views show the "
                        + request.format(Measure.LENGTH, own) + " that the model has.")));
        return new Judged(state, test);
    }

    /** The curves of a bench test, if the pump as it is starts from them and is not cut further. */
    private static Optional<Performance> testedAsItIs(Request request, MachineData model) {
        try {
            PumpState state = PumpState.of(model, request.units());
            return Optional.of(state.source())
                    .filter(set -> model.part(set)
                                    .flatMap(part -> Tests.behind(model, part))
                                    .isPresent()
                            && !state.has("trim"));
        } catch (AnalysisException reportedWithTheTest) {
            return Optional.empty();
        }
    }

    private static PumpState ofTest(MachineData pump, Reduction test, Request request) throws AnalysisException {
        Part set = Tests.curvesOf(pump, test.test()).orElseThrow();
        PumpState state = builder(pump.selecting(set.id()), test, request).build();
        // The test may be too far from the rated speed, or have no diameter, to be chosen over other curves.
        return state.machine().part(state.source()).equals(Optional.of(set))
                ? state
                : builder(
                                pump.copy()
                                        .change(part -> part.withChildren("curves", List.of(set)))
                                        .build(),
                                test,
                                request)
                        .build();
    }

    private static PumpState.Builder builder(MachineData pump, Reduction test, Request request)
            throws AnalysisException {
        PumpState.Builder builder = builder(pump, request);
        Performance curves = test.curves().orElseThrow();
        if (pump.selectedCurves().isEmpty()) {
            curves.diameter().ifPresent(builder::diameter);
        }
        (BenchInputs.givesRatedSpeed(request) ? curves.speed() : pump.speed()).ifPresent(builder::speed);
        return builder;
    }

    private static PumpState.Builder builder(MachineData pump, Request request) throws AnalysisException {
        PumpState.Builder builder = PumpState.builder(pump, request.units()).measuredOnly();
        return request.get(AcceptInputs.FOR_WATER) ? builder.fluid(FluidSpec.of(FluidState.standard(false))) : builder;
    }

    Performance curves() {
        return state.curves();
    }

    /** The speed of the verdict over that of the curves that it starts from. */
    double speedRatio() {
        return state.speed().orElse(1.0)
                / state.source().speed().orElse(state.speed().orElse(1.0));
    }

    /** The steps that make the curves differ from what was read, as people read them. */
    List<String> steps() {
        return state.changes().stream()
                .skip(1)
                .map(Derivation.Change::step)
                .distinct()
                .toList();
    }
}
