package org.pumpbench.api.host;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.Casing;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.Suction;
import org.pumpbench.units.UnitSystem;

/** Copies the editable model into the immutable data that analyses get. */
public final class Snapshots {
    private Snapshots() {}

    /** Snapshots of machines that have no errors; the first error is thrown. */
    public static List<MachineData> checked(List<Machine> machines, UnitSystem units) throws AnalysisException {
        requireSound(machines, units);
        return machines.stream().map(Snapshots::of).toList();
    }

    /** Throws the first error of some parts of a model. */
    public static void requireSound(List<? extends EObject> parts, UnitSystem units) throws AnalysisException {
        for (EObject part : parts) {
            for (Problem problem : Validation.check(part, units)) {
                if (problem.error()) {
                    throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, problem.describe(units));
                }
            }
        }
    }

    /** A snapshot of a machine as it is. */
    public static MachineData of(Machine machine) {
        MachineData.Builder data = MachineData.builder(machine.getName())
                .fan(machine instanceof Fan)
                .stages(machine.getStages())
                .doubleSuction(machine.getSuction() == Suction.DOUBLE)
                .diffuser(machine.getCasing() == Casing.DIFFUSER);
        Optional.ofNullable(machine.getSpeed()).ifPresent(data::speed);
        Optional.ofNullable(machine.getFluid()).map(Fluids::state).ifPresent(data::fluid);
        for (CurveSet set : machine.getCurveSets()) {
            Performance curves = Curves.snapshot(set);
            if (curves.curve(Quantity.HEAD).isEmpty()) {
                continue;
            }
            Optional.ofNullable(set.getVaneAngle()).ifPresent(angle -> data.vaneCurves(angle, curves));
            Optional.ofNullable(set.getAirShare()).ifPresent(share -> data.airCurves(share, curves));
            if (!Curves.isThrottled(set)) {
                data.curves(curves);
            }
        }
        for (DutyPoint duty : machine.getDutyPoints()) {
            Optional<Double> head = machine instanceof Fan
                    ? Optional.ofNullable(duty.getPressure())
                            .map(pressure -> pressure / (Curves.density(machine) * Physics.G))
                    : Optional.ofNullable(duty.getHead());
            head.ifPresent(value -> data.duty(new Duty(duty.getName(), duty.getFlow(), value)));
        }
        if (machine instanceof Pump pump) {
            for (Dimension dimension : Dimension.values()) {
                Dimensions.get(pump, dimension).ifPresent(value -> data.dimension(dimension, value));
            }
        }
        return data.build();
    }
}
