package org.pumpbench.api.host;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.Casing;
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
        for (Machine machine : machines) {
            for (Problem problem : Validation.check(machine, units)) {
                if (problem.error()) {
                    throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, problem.describe(units));
                }
            }
        }
        return machines.stream().map(Snapshots::of).toList();
    }

    /** A snapshot of a machine as it is. */
    public static MachineData of(Machine machine) {
        MachineData.Builder data = MachineData.builder(machine.getName())
                .fan(machine instanceof Fan)
                .stages(machine.getStages())
                .doubleSuction(machine.getSuction() == Suction.DOUBLE)
                .diffuser(machine.getCasing() == Casing.DIFFUSER);
        Optional.ofNullable(machine.getSpeed()).ifPresent(data::speed);
        machine.getCurveSets().stream()
                .map(Curves::snapshot)
                .filter(set -> set.curve(Quantity.HEAD).isPresent())
                .forEach(data::curves);
        for (DutyPoint duty : machine.getDutyPoints()) {
            Optional<Double> head = machine instanceof Fan
                    ? Optional.ofNullable(duty.getPressure())
                            .map(pressure -> pressure / (Curves.density(machine) * Physics.G))
                    : Optional.ofNullable(duty.getHead());
            head.ifPresent(value -> data.duty(new Duty(duty.getName(), duty.getFlow(), value)));
        }
        if (machine instanceof Pump pump && pump.getImpeller() != null) {
            addDimensions(data, pump.getImpeller(), "");
        }
        return data.build();
    }

    /** A {@link Dimension} is named after its path in the model: frontSeal and diameter give FRONT_SEAL_DIAMETER. */
    private static void addDimensions(MachineData.Builder data, EObject part, String prefix) {
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            String name =
                    prefix + feature.getName().replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
            if (part.eGet(feature) instanceof Number number) {
                data.dimension(Dimension.valueOf(name), number.doubleValue());
            } else if (part.eGet(feature) instanceof EObject child) {
                addDimensions(data, child, name + "_");
            }
        }
    }
}
