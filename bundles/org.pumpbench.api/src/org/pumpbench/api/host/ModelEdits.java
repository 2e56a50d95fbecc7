package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.Casing;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.FluidKind;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.Suction;
import org.pumpbench.units.Measure;

/** Makes the changes that results offer. */
public final class ModelEdits {
    private ModelEdits() {}

    /**
     * Makes one, and returns the machine that it changed or added.
     *
     * @param subject the machine that was analysed, or any other part of the model
     */
    public static Machine apply(ModelEdit edit, EObject subject) {
        MachineData content = edit.content();
        Machine machine = Models.enclosing(subject, Machine.class)
                .filter(found -> !edit.createsPump())
                .orElseGet(() -> addPump(Models.enclosing(subject, Model.class).orElseThrow(), content));
        List<CurveSet> computed = new ArrayList<>();
        for (Performance performance : content.curves()) {
            CurveSet added = Curves.add(machine, performance);
            if (!performance.origin().isEvidence()) {
                computed.add(added);
            }
            machine.getCurveSets()
                    .removeIf(set -> set != added
                            && !performance.origin().isEvidence()
                            && set.getOrigin() == added.getOrigin()
                            && Objects.equals(set.getDiameter(), added.getDiameter())
                            && Curves.speed(set).equals(Curves.speed(added)));
        }
        for (Duty duty : content.duties()) {
            DutyPoint point = PumpFactory.eINSTANCE.createDutyPoint();
            point.setName(Labels.unique(duty.name(), machine.getDutyPoints()));
            point.setFlow(duty.flow());
            if (machine instanceof Fan) {
                point.setPressure(Curves.tidy(Measure.PRESSURE, duty.head() * Curves.density(machine) * Physics.G));
            } else {
                point.setHead(duty.head());
            }
            machine.getDutyPoints().add(point);
        }
        if (machine instanceof Pump pump) {
            for (Dimension dimension : Dimension.values()) {
                content.dimension(dimension)
                        .filter(value -> !Dimensions.get(pump, dimension).equals(Optional.of(value)))
                        .ifPresent(value -> Dimensions.setTidy(pump, dimension, value));
            }
        }
        computed.removeIf(set -> set.eContainer() == null);
        computed.forEach(set -> record(set, machine, Models.enclosing(subject, Machine.class)));
        return machine;
    }

    /** Notes that a pump which an edit has added comes from the inputs of a case. */
    public static void madeBy(Machine added, AnalysisCase saved) {
        added.getCurveSets().stream()
                .filter(set -> !set.getBases().isEmpty() && saved.eContainer() != added)
                .forEach(set -> Provenance.record(set, BasisKind.INPUTS, saved));
    }

    private static void record(CurveSet set, Machine machine, Optional<Machine> analysed) {
        analysed.ifPresent(source -> Provenance.record(set, BasisKind.CURVES, source));
        analysed.filter(source -> source != machine).ifPresent(source -> {
            Provenance.record(set, BasisKind.GEOMETRY, source);
            Provenance.record(set, BasisKind.RELIEF, source);
        });
        if (set.getOrigin() == CurveOrigin.ESTIMATED && machine instanceof Pump pump && pump.getImpeller() != null) {
            Provenance.record(set, BasisKind.GEOMETRY, machine);
        }
    }

    private static Pump addPump(Model model, MachineData content) {
        Pump pump = PumpFactory.eINSTANCE.createPump();
        pump.setName(Labels.unique(content.name(), Models.machines(model)));
        content.speed().ifPresent(pump::setSpeed);
        pump.setStages(content.stages());
        pump.setSuction(content.isDoubleSuction() ? Suction.DOUBLE : Suction.SINGLE);
        pump.setCasing(content.hasDiffuser() ? Casing.DIFFUSER : Casing.VOLUTE);
        content.mainCurves()
                .map(Performance::density)
                .filter(density -> density != Physics.WATER_DENSITY)
                .ifPresent(density -> {
                    pump.setFluid(PumpFactory.eINSTANCE.createFluid());
                    pump.getFluid().setKind(FluidKind.LIQUID);
                    pump.getFluid().setDensity(density);
                });
        model.getPumps().add(pump);
        return pump;
    }
}
