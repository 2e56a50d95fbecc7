package org.pumpbench.design.thrust;

import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;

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
        try {
            if (new Sizes(designed).missing().isEmpty()
                    && ImpellerShape.of(designed, study.request().units()).coversHoles()) {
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
