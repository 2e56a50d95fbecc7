package org.pumpbench.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.Blades;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.FluidKind;
import org.pumpbench.model.pump.Hub;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Meridian;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pipe;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.SealRing;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Finds what is impossible or doubtful in a model. */
public final class Validation {
    /** 60 rpm. */
    private static final double SLOWEST = 1;

    private final UnitSystem units;
    private final List<Problem> problems = new ArrayList<>();

    private Validation(UnitSystem units) {
        this.units = units;
    }

    /** The problems of a part and of all that it contains, with their numbers in these units. */
    public static List<Problem> check(EObject root, UnitSystem units) {
        Validation validation = new Validation(units);
        validation.visit(root);
        return validation.problems;
    }

    /** The problems of a model that lie in no one machine. */
    public static List<Problem> checkBesideMachines(Model model, UnitSystem units) {
        Validation validation = new Validation(units);
        model.getSystems().forEach(validation::visit);
        validation.checkAcross(Models.machines(model));
        return validation.problems;
    }

    private void visit(EObject part) {
        int before = problems.size();
        checkBounds(part);
        part.eContents().forEach(this::visit);
        // Relations between values mean little while one of the values is impossible.
        boolean sound = problems.subList(before, problems.size()).stream().noneMatch(Problem::error);
        if (part instanceof Model model) {
            checkAcross(Models.machines(model));
        } else if (part instanceof Machine machine && sound) {
            checkMachine(machine);
        } else if (part instanceof CurveSet set && sound) {
            problems.addAll(CurveChecks.check(set, units));
        } else if (part instanceof Impeller impeller && sound) {
            checkImpeller(impeller);
        } else if (part instanceof SealRing seal
                && sound
                && seal.getWornClearance() != null
                && seal.getClearance() != null
                && seal.getWornClearance() < seal.getClearance()) {
            problems.add(new Problem(
                    true,
                    seal,
                    "The worn clearance must not be below the new one of "
                            + units.format(Measure.LENGTH, seal.getClearance())));
        } else if (part instanceof PipingSystem system && sound) {
            checkSystem(system);
        } else if (part instanceof Fluid fluid && sound) {
            checkFluid(fluid);
        } else if (part instanceof Pipe pipe && sound) {
            checkPipe(pipe);
        }
    }

    private void checkSystem(PipingSystem system) {
        requireBelow(
                system,
                PumpPackage.Literals.PIPING_SYSTEM__STATIC_HEAD,
                system,
                PumpPackage.Literals.PIPING_SYSTEM__KNOWN_HEAD);
        requireBelow(
                system,
                PumpPackage.Literals.PIPING_SYSTEM__STATIC_PRESSURE,
                system,
                PumpPackage.Literals.PIPING_SYSTEM__KNOWN_PRESSURE);
        if (system.eContainer() instanceof Model model
                && model.getSystems().stream()
                        .takeWhile(other -> other != system)
                        .anyMatch(other -> other.getName().equals(system.getName()))) {
            problems.add(new Problem(false, system, "Another system has the same name; rename one"));
        }
        if (system.getKnownFlow() != null && !system.getPipes().isEmpty()) {
            problems.add(new Problem(false, system, "There are pipes and a known point; the pipes are used"));
        }
        for (LoadProfile profile : system.getLoadProfiles()) {
            if (profile.getTrace() != null
                    && !Stream.of(profile.getTrace().split(" "))
                            .allMatch(word -> word.matches("-|\\d{1,15}(\\.\\d+)?(E-\\d+)?"))) {
                problems.add(new Problem(true, profile, "The trace of the log is damaged; import the log again"));
            }
        }
    }

    private void checkFluid(Fluid fluid) {
        FluidSpec spec = Fluids.spec(fluid);
        FluidState state = spec.state();
        for (EAttribute unused : spec.isAir()
                ? List.of(PumpPackage.Literals.FLUID__VAPOUR_PRESSURE)
                : List.of(PumpPackage.Literals.FLUID__PRESSURE, PumpPackage.Literals.FLUID__HUMIDITY)) {
            if (fluid.eIsSet(unused)) {
                problems.add(new Problem(
                        false,
                        fluid,
                        Fields.label(unused) + " is not used for " + (spec.isAir() ? "air" : "a liquid")));
            }
        }
        if (fluid.getKind() == FluidKind.LIQUID && fluid.getDensity() == null) {
            problems.add(new Problem(
                    false,
                    fluid,
                    "No density is given, so " + units.format(Measure.DENSITY, state.density()) + " is used"));
        } else if (fluid.getKind() == FluidKind.WATER
                && !spec.isAir()
                && (state.temperature() < FluidState.COLDEST_WATER || state.temperature() > FluidState.HOTTEST_WATER)) {
            problems.add(new Problem(
                    true,
                    fluid,
                    "Water must be from 0 to 300 °C, but is "
                            + units.format(Measure.TEMPERATURE, state.temperature())));
        }
    }

    private void checkPipe(Pipe pipe) {
        requireBelow(pipe, PumpPackage.Literals.PIPE__ROUGHNESS, pipe, PumpPackage.Literals.PIPE__DIAMETER);
        try {
            Fittings.lossCoefficient(Objects.requireNonNullElse(pipe.getFittings(), ""));
        } catch (IllegalArgumentException unknown) {
            problems.add(new Problem(true, pipe, "Fittings: " + unknown.getMessage()));
        }
    }

    private void checkBounds(EObject part) {
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (part.eGet(attribute) instanceof Number number) {
                Fields.objection(part, attribute, number.doubleValue(), units)
                        .ifPresent(message -> problems.add(new Problem(true, part, message)));
            }
        }
    }

    private void checkAcross(List<Machine> machines) {
        problems.addAll(Provenance.problems(machines));
        Set<String> names = new HashSet<>();
        for (Machine machine : machines) {
            if (!names.add(machine.getName())) {
                problems.add(new Problem(false, machine, "Another machine has the same name; rename one"));
            }
        }
    }

    private void checkMachine(Machine machine) {
        Set<List<Object>> seen = new HashSet<>();
        for (CurveSet set : machine.getCurveSets()) {
            // To test a pump again is no mistake, and every result names the test that it uses.
            boolean retest = set.getBases().stream().anyMatch(basis -> basis.getKind() == BasisKind.TEST);
            if (!retest
                    && !seen.add(List.of(
                            Optional.ofNullable(set.getDiameter()),
                            Curves.speed(set),
                            set.getOrigin(),
                            Optional.ofNullable(set.getState()),
                            Optional.ofNullable(set.getVaneAngle()),
                            Optional.ofNullable(set.getAirShare())))) {
                problems.add(new Problem(
                        false,
                        set,
                        "Other curves have the same diameter and speed; the "
                                + (set.getOrigin() == CurveOrigin.MEASURED ? "last" : "first") + " are used"));
            }
        }
        machine.getCurveSets().stream()
                .flatMap(set -> Curves.speed(set).stream())
                .filter(speed -> speed > 0 && speed < SLOWEST)
                .findFirst()
                .ifPresent(
                        speed -> problems.add(
                                new Problem(
                                        false,
                                        machine,
                                        "A speed of " + units.format(Measure.SPEED, speed)
                                                + " is too low for a pump or a fan; check its unit, and whether a mark of thousands was read as a decimal one")));
        problems.addAll(CurveChecks.checkOrder(machine, units));
        boolean fan = machine instanceof Fan;
        for (DutyPoint duty : machine.getDutyPoints()) {
            if ((fan ? duty.getPressure() : duty.getHead()) == null) {
                problems.add(new Problem(
                        false, duty, "The duty point has no " + (fan ? "pressure" : "head") + " and is not used"));
            }
        }
    }

    private void checkImpeller(Impeller impeller) {
        EAttribute outer = PumpPackage.Literals.IMPELLER__OUTER_DIAMETER;
        EAttribute eye = PumpPackage.Literals.MERIDIAN__EYE_DIAMETER;
        for (EObject child : impeller.eContents()) {
            if (child instanceof Meridian) {
                requireBelow(child, eye, impeller, outer);
            } else if (child instanceof Blades) {
                requireBelow(child, PumpPackage.Literals.BLADES__INLET_DIAMETER, impeller, outer);
            } else if (child instanceof Hub hub
                    && impeller.getMeridian() != null
                    && !Objects.equals(hub.getHubHeight(), 0.0)) {
                requireBelow(child, PumpPackage.Literals.HUB__HUB_DIAMETER, impeller.getMeridian(), eye);
            } else if (child instanceof SealRing) {
                requireBelow(child, PumpPackage.Literals.SEAL_RING__DIAMETER, impeller, outer);
            }
        }
    }

    private void requireBelow(EObject part, EAttribute small, EObject other, EAttribute large) {
        if (part.eGet(small) instanceof Double value && other.eGet(large) instanceof Double limit && value >= limit) {
            Measure measure = Fields.measure(part, small).orElseThrow();
            problems.add(new Problem(
                    true,
                    part,
                    "%s %s must be below the %s of %s"
                            .formatted(
                                    Fields.label(small),
                                    units.format(measure, value),
                                    Fields.label(large).toLowerCase(Locale.ROOT),
                                    units.format(measure, limit))));
        }
    }
}
