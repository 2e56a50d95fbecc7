package org.pumpbench.design.thrust;

import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.state.MissedDuty;
import org.pumpbench.units.UnitSystem;

/** The proposal as a change of the pump, with the dimensions that it rests on. */
record Offer(Study study, Sources sources) {
    static final PumpFacts FACTS =
            new PumpFacts(Map.of(Dimension.BEARING_AXIAL_RATING, ThrustInputs.BEARING), ThrustInputs.SUCTION);

    private static final Map<Dimension, Input<Double>> RESTS_ON = Map.of(
            Dimension.FRONT_SEAL_DIAMETER, ThrustInputs.FRONT_SEAL,
            Dimension.SLEEVE_DIAMETER, ThrustInputs.SLEEVE,
            Dimension.EYE_DIAMETER, ThrustInputs.EYE,
            Dimension.BACK_SEAL_CLEARANCE, ThrustInputs.CLEARANCE,
            Dimension.BACK_SEAL_LENGTH, ThrustInputs.SEAL_LENGTH);

    void add(Result.Builder result) throws AnalysisException {
        MachineData designed = designed();
        addMissedDuty(designed, result);
        try {
            if (!new Sizes(designed).missing().isEmpty()) {
                result.add(
                        Finding.info(
                                "Whether a blade covers the holes is not checked, since the impeller's geometry is not complete."));
            } else if (ImpellerShape.of(designed, study.request().units()).coversHoles()) {
                result.add(
                        Finding.warning(
                                "Wherever the proposed holes are, a blade covers part of one, so ko is less than it seems. Move or resize them in the impeller editor."));
            }
            result.add(
                    study.request().machines().isEmpty()
                            ? ModelEdit.newPump(
                                            "Apply",
                                            FACTS.into(designed.copy(), study.request())
                                                    .build())
                                    .taking(FACTS.given(study.request()))
                            : ModelEdit.update("Apply", designed));
        } catch (ImpellerShape.Impossible impossible) {
            result.add(Finding.warning("The proposal cannot be written into the geometry. " + impossible.getMessage()));
        }
    }

    /** Holes cost head. Once they are in the model, the way back to the duty is offered. */
    private void addMissedDuty(MachineData designed, Result.Builder result) throws AnalysisException {
        MachineData pump = sources.machine();
        if (study.request().machines().isEmpty()
                || pump.duty().isEmpty()
                || pump.curves().isEmpty()) {
            return;
        }
        UnitSystem units = study.request().units();
        boolean drilled = pump.geometry().reliefHoles().count().orElse(0) > 0;
        MachineData judged = drilled ? study.request().machine() : designed;
        MissedDuty.Curves curves = machine -> PumpState.of(machine, units).curves();
        Optional<MissedDuty> missed = MissedDuty.of(judged, curves.of(judged), curves, units);
        missed.ifPresent(known -> result.add(Finding.warning((drilled ? "" : "With the proposal: ") + known.words())));
        missed.filter(known -> drilled).flatMap(MissedDuty::cure).ifPresent(result::add);
    }

    private MachineData designed() throws AnalysisException {
        MachineData pump = sources.machine();
        MachineData.Builder designed = study.designer()
                .with(study.proposal().relief(), study.proposal().pitch())
                .copy();
        RESTS_ON.forEach((dimension, input) -> {
            if (sources.isAssumed(input, dimension)
                    && !(dimension == Dimension.FRONT_SEAL_DIAMETER
                            && study.plain().semiOpen())) {
                designed.assumed(dimension);
            }
        });
        study.request()
                .find(ThrustInputs.WORN)
                .ifPresent(worn -> designed.dimension(Dimension.BACK_SEAL_WORN_CLEARANCE, worn));
        if (study.request().machines().isEmpty()) {
            designed.speed(study.pump().speed()).stages(study.pump().stages());
        } else if (pump.geometry().reliefHoles().count().orElse(0) == 0) {
            designed.change(part -> part.withChildren(
                    "curves",
                    part.children("curves").stream()
                            .map(set -> set.text("state").isEmpty() ? set.with("reliefHoles", "without") : set)
                            .toList()));
        }
        return designed.build();
    }
}
