package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.pump.state.MissedDuty;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.units.UnitSystem;

/** The user's holes and the proposal, each as a change of the pump, with the dimensions that it rests on. */
record Offer(Study study, Sources sources) {
    static final PumpFacts FACTS =
            new PumpFacts(Map.of(Dimension.BEARING_AXIAL_RATING, ThrustInputs.BEARING), ThrustInputs.SUCTION);

    private static final Map<Dimension, Input<Double>> RESTS_ON = Map.of(
            Dimension.FRONT_SEAL_DIAMETER, ThrustInputs.FRONT_SEAL,
            Dimension.SLEEVE_DIAMETER, ThrustInputs.SLEEVE,
            Dimension.EYE_DIAMETER, ThrustInputs.EYE,
            Dimension.BACK_SEAL_CLEARANCE, ThrustInputs.CLEARANCE,
            Dimension.BACK_SEAL_LENGTH, ThrustInputs.SEAL_LENGTH);

    private static final List<Input<?>> DESIGN =
            List.of(ThrustInputs.HOLES, ThrustInputs.HOLE_DIAMETER, ThrustInputs.BACK_SEAL);

    /** Where holes are typed, a command saves those, and the proposal is only a button. */
    void add(Result.Builder result) throws AnalysisException {
        boolean typed = DESIGN.stream().anyMatch(study.request()::isGiven);
        MachineData proposed =
                designed(study.proposal().relief(), study.proposal().pitch());
        MachineData first = typed ? designed(study.checked(), pitchOfOwn()) : proposed;
        if (fits(first)) {
            addMissedDuty(first, typed ? "With your holes: " : "With the proposal: ", result);
        }
        if (!new Sizes(first).missing().isEmpty()) {
            result.add(Finding.info(
                    "Whether a blade covers the holes is not checked, since the impeller's geometry is not complete."));
        }
        if (typed) {
            edit("Apply your holes", "your holes", first, result).ifPresent(result::add);
        }
        edit("Apply proposal", "the proposed holes", proposed, result)
                .map(edit -> typed ? edit.byButtonOnly() : edit)
                .ifPresent(result::add);
    }

    /** Offers to move the inputs that are facts of the pump into it. */
    void addFacts(Result.Builder result) throws AnalysisException {
        if (!study.request().machines().isEmpty() && !facts().isEmpty()) {
            result.add(
                    ModelEdit.update("Keep in pump", withFacts(study.request().machine()))
                            .taking(facts()));
        }
    }

    private Optional<ModelEdit> edit(String label, String which, MachineData designed, Result.Builder result)
            throws AnalysisException {
        try {
            if (new Sizes(designed).missing().isEmpty()
                    && ImpellerShape.of(designed, study.request().units()).coversHoles()) {
                result.add(
                        Finding.warning(
                                "Wherever " + which
                                        + " are, a blade covers part of one, so ko is less than it seems. Move or resize them in the impeller editor."));
            }
        } catch (ImpellerShape.Impossible impossible) {
            result.add(Finding.warning("The geometry has no room for " + which + ". " + impossible.getMessage()));
            return Optional.empty();
        }
        return Optional.of(
                study.request().machines().isEmpty()
                        ? ModelEdit.newPump(label, withFacts(designed))
                                .taking(Stream.concat(DESIGN.stream(), facts().stream())
                                        .toList())
                        : ModelEdit.update(
                                        label,
                                        BalanceSeals.without(designed.copy()).build())
                                .taking(DESIGN));
    }

    /** A design for which the geometry has no room has no curves either. */
    private boolean fits(MachineData designed) {
        try {
            if (new Sizes(designed).missing().isEmpty()) {
                ImpellerShape.of(designed, study.request().units());
            }
            return true;
        } catch (ImpellerShape.Impossible toldWithItsEdit) {
            return false;
        }
    }

    private List<Input<?>> facts() {
        return Stream.<Input<?>>concat(FACTS.given(study.request()).stream(), study.tests().inputs().stream())
                .toList();
    }

    private MachineData withFacts(MachineData pump) throws AnalysisException {
        return study.tests().into(FACTS.into(pump.copy(), study.request())).build();
    }

    /** Holes of the same number and size stay where they are. */
    private double pitchOfOwn() {
        Geometry.Holes own = sources.machine().geometry().reliefHoles();
        return sources.machine()
                .dimension(Dimension.RELIEF_HOLES_PITCH_DIAMETER)
                .filter(pitch -> own.count().equals(Optional.of(study.checked().holes()))
                        && own.diameter().equals(Optional.of(study.checked().drill())))
                .orElseGet(() -> study.designer().pitch(study.checked()));
    }

    /** Holes cost head. Once they are in the model, the way back to the duty is offered. */
    private void addMissedDuty(MachineData designed, String which, Result.Builder result) throws AnalysisException {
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
        Optional<ModelEdit> cure = missed.filter(known -> drilled).flatMap(MissedDuty::cure);
        missed.ifPresent(
                known -> result.add(Finding.warning((drilled ? "" : which) + known.words()), cure.map(Cure::making)));
        cure.ifPresent(result::add);
    }

    private MachineData designed(Relief relief, double pitch) throws AnalysisException {
        MachineData pump = sources.machine();
        MachineData.Builder designed = study.designer().with(relief, pitch).copy();
        RESTS_ON.forEach((dimension, input) -> {
            if (sources.isAssumed(input, dimension)
                    && !(dimension == Dimension.FRONT_SEAL_DIAMETER
                            && (study.plain().semiOpen()
                                    || SealRing.onTheCollar(pump).isPresent()))) {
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
