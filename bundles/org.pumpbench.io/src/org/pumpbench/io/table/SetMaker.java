package org.pumpbench.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.FitKind;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.FluidKind;
import org.pumpbench.model.pump.HolesInCurves;
import org.pumpbench.model.pump.Leading;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Puts the curves of one set into a machine, and notes each power whose unit is still open. */
record SetMaker(
        String file,
        Machine machine,
        Optional<Contours> contours,
        List<PointCurve> unitless,
        Consumer<Finding> findings) {

    private static final double AGREEMENT = 0.03;
    private static final int ZEROS_NAMED = 6;

    void add(Place place, boolean ownSpeed, Map<Quantity, RawCurve> curves) throws FileProblem {
        CurveSet set = PumpFactory.eINSTANCE.createCurveSet();
        place.number(Role.DIAMETER).ifPresent(set::setDiameter);
        place.number(Role.SPEED).filter(speed -> ownSpeed).ifPresent(set::setSpeed);
        place.number(Role.VANE_ANGLE).ifPresent(set::setVaneAngle);
        place.number(Role.AIR_SHARE).ifPresent(set::setAirShare);
        int line = curves.values().iterator().next().line();

        machine.getCurveSets().add(set);
        fluid(machine, place).ifPresent(set::setFluid);

        describe(set, place, line);
        double density = Fluids.of(set).state().density();
        curves.values()
                .forEach(curve -> curve.toVolume(density)
                        .ifPresent(column -> warn(column + " is a mass flow, and was turned into volume at "
                                + UnitSystem.METRIC.format(Measure.DENSITY, density)
                                + ". If that is wrong, give the density (--file-density).")));
        dropFillers(set, curves);
        if (machine instanceof Pump && curves.containsKey(Quantity.PRESSURE) && curves.containsKey(Quantity.HEAD)) {
            compare(curves.get(Quantity.HEAD), curves.remove(Quantity.PRESSURE), density);
        } else if (machine instanceof Pump && curves.containsKey(Quantity.PRESSURE)) {
            curves.put(Quantity.HEAD, curves.remove(Quantity.PRESSURE));
            curves.get(Quantity.HEAD).scale(1 / (density * Physics.G));
            findings.accept(Finding.info(file + ": the pressure was turned into head for a density of "
                    + UnitSystem.METRIC.format(Measure.DENSITY, density) + "."));
        }
        RawCurve efficiency = curves.get(Quantity.EFFICIENCY);
        if (efficiency != null
                && efficiency.highest() > 0
                && efficiency.highest() <= 0.01
                && !"fraction".equals(efficiency.heading().unit())) {
            efficiency.scale(100);
            findings.accept(Finding.info(file + ": no efficiency is above 1, so they were read as fractions."));
        }
        RawCurve lift = curves.get(Curves.lift(machine));
        double end = lift == null
                ? 0
                : lift.points().stream()
                        .filter(point -> point.value() > 0)
                        .mapToDouble(CurvePoint::flow)
                        .max()
                        .orElse(0);
        if (efficiency != null
                && efficiency
                        .points()
                        .removeIf(point -> point.value() == 0 && point.flow() > 0 && point.flow() <= end)) {
            warn(Labels.path(set, UnitSystem.METRIC) + ": an efficiency of zero while there is flow and "
                    + Curves.lift(machine).label().toLowerCase(Locale.ROOT)
                    + " would take infinite power, and was left out.");
        }
        for (Map.Entry<Quantity, RawCurve> entry : curves.entrySet()) {
            if (Curves.quantities(machine).contains(entry.getKey())) {
                if (entry.getKey() == Quantity.POWER
                        && entry.getValue().heading().unit().isEmpty()) {
                    unitless.add(Curves.findOrAdd(set, Quantity.POWER));
                }
                fill(Curves.findOrAdd(set, entry.getKey()), entry.getValue());

            } else {
                warn(Labels.path(set, UnitSystem.METRIC) + ": " + entry.getKey().label() + " does not go with "
                        + Curves.lift(machine).label() + " and was left out.");
            }
        }
        if (contours.isPresent()
                && efficiency == null
                && curves.containsKey(Quantity.HEAD)
                && Fit.isPossible(curves.get(Quantity.HEAD).points())) {
            contours.get()
                    .along(Curves.snapshot(set).head(), List.of())
                    .forEach(point -> Curves.addPoint(
                            Curves.findOrAdd(set, Quantity.EFFICIENCY),
                            Curves.tidy(Measure.FLOW, point.flow()),
                            point.value()));
            set.setLeading(curves.containsKey(Quantity.POWER) ? Leading.POWER : Leading.EFFICIENCY);
            findings.accept(Finding.info(file + ": the efficiencies are where the contours meet each head curve."));
        }
    }

    /** Whether the product's export could have written a cell in such a column. */
    static boolean isWordOf(Role role, String cell) {
        Predicate<List<? extends Enumerator>> among =
                known -> known.stream().anyMatch(value -> value.getLiteral().equalsIgnoreCase(cell));
        return switch (role) {
            case ORIGIN -> among.test(CurveOrigin.VALUES);
            case LEADING -> among.test(Leading.VALUES);
            case RELIEF_HOLES, SEAL_WEAR -> among.test(HolesInCurves.VALUES);
            case FIT -> FitKind.get(cell) != null || cell.matches("polynomial [1-6]");
            default -> true;
        };
    }

    /** Tables write a zero where they have no value: no pump needs no NPSH, and a head reaches zero at one flow only. */
    private void dropFillers(CurveSet set, Map<Quantity, RawCurve> curves) {
        for (Quantity quantity : List.copyOf(curves.keySet())) {
            List<CurvePoint> points = curves.get(quantity).points();
            List<Double> zeros = points.stream()
                    .filter(point -> point.value() == 0)
                    .map(CurvePoint::flow)
                    .distinct()
                    .toList();
            if (quantity == Quantity.NPSHR && !zeros.isEmpty()
                    || quantity == Quantity.HEAD && zeros.size() > 1 && zeros.size() < points.size() - 1) {
                points.removeIf(point -> point.value() == 0);
                curves.keySet().removeIf(other -> other == quantity && points.isEmpty());
                warn(Labels.path(set, UnitSystem.METRIC) + ": " + quantity.label() + " is zero at "
                        + zeros.stream()
                                .limit(ZEROS_NAMED)
                                .map(flow -> UnitSystem.METRIC.format(Measure.FLOW, flow))
                                .collect(Collectors.joining(", "))
                        + (zeros.size() > ZEROS_NAMED ? ", …" : "")
                        + ". Such zeros stand for empty cells, and were left out.");
            }
        }
    }

    /** The head is read, and a pressure beside it only checks it. */
    private void compare(RawCurve head, RawCurve pressure, double density) {
        double asHead = pressure.highest() / (density * Physics.G);
        String both = "\"" + pressure.heading().text() + "\" was left out for \""
                + head.heading().text() + "\"";
        if (Math.abs(asHead / head.highest() - 1) > AGREEMENT) {
            warn(both + ", and the pressure disagrees with it: its highest is "
                    + UnitSystem.METRIC.format(Measure.HEAD, asHead) + " at "
                    + UnitSystem.METRIC.format(Measure.DENSITY, density) + ", and the head's is "
                    + UnitSystem.METRIC.format(Measure.HEAD, head.highest())
                    + ". If the liquid is another, give its density (--file-density).");
        } else {
            findings.accept(Finding.info(file + ": " + both + ", with which it agrees."));
        }
    }

    /** What the curves hold for, as an export has written it. */
    private void describe(CurveSet set, Place place, int line) throws FileProblem {
        choice(place, Role.ORIGIN, CurveOrigin.VALUES, line).ifPresent(set::setOrigin);
        choice(place, Role.LEADING, Leading.VALUES, line).ifPresent(set::setLeading);
        choice(place, Role.RELIEF_HOLES, HolesInCurves.VALUES, line).ifPresent(set::setReliefHoles);
        choice(place, Role.SEAL_WEAR, HolesInCurves.VALUES, line).ifPresent(set::setWear);
        String stages = place.text(Role.CURVE_STAGES);
        if (stages.matches("[1-9]\\d{0,2}")) {
            set.setStages(Integer.valueOf(stages));
        } else if (!stages.isEmpty()) {
            throw new FileProblem(file, line, "the curve stages \"" + stages + "\" are no whole number above zero");
        }
        set.setState(place.text(Role.SET_STATE).isEmpty() ? null : place.text(Role.SET_STATE));
        set.setNote(place.text(Role.SET_NOTE).isEmpty() ? null : place.text(Role.SET_NOTE));
    }

    private <T extends Enumerator> Optional<T> choice(Place place, Role role, List<T> known, int line)
            throws FileProblem {
        String word = place.text(role);
        Optional<T> found = known.stream()
                .filter(value -> value.getLiteral().equalsIgnoreCase(word))
                .findFirst();
        if (found.isEmpty() && !word.isEmpty()) {
            throw new FileProblem(file, line, "the " + role.word() + " \"" + word + "\" is none of " + known);
        }
        return found;
    }

    /** The fluid of some curves, if anything is said of it. */
    static Optional<Fluid> fluid(Machine machine, Place place) {
        Optional<FluidKind> kind = Optional.ofNullable(FluidKind.get(place.text(Role.FLUID_KIND)));
        if (kind.isEmpty()) {
            return place.number(Role.DENSITY).map(density -> Fluids.ofDensity(machine, density));
        }
        Fluid fluid = PumpFactory.eINSTANCE.createFluid();
        fluid.setKind(kind.get());
        place.number(Role.DENSITY).ifPresent(fluid::setDensity);
        place.number(Role.TEMPERATURE).ifPresent(fluid::setTemperature);
        place.number(Role.VISCOSITY).ifPresent(fluid::setViscosity);
        place.number(Role.VAPOUR_PRESSURE).ifPresent(fluid::setVapourPressure);
        return Optional.of(fluid);
    }

    private void fill(PointCurve curve, RawCurve raw) throws FileProblem {
        raw.points().stream()
                .sorted(Comparator.comparingDouble(CurvePoint::flow).thenComparingDouble(CurvePoint::value))
                .forEach(point -> Curves.addPoint(curve, point.flow(), point.value()));
        if (raw.fit().matches("polynomial [1-6]")) {
            Curves.setMethod(
                    curve, FitMethod.polynomial(raw.fit().charAt(raw.fit().length() - 1) - '0'));
        } else if (!raw.fit().isEmpty()) {
            curve.setFit(Optional.ofNullable(FitKind.get(raw.fit()))
                    .orElseThrow(() -> new FileProblem(
                            file, raw.line(), "the fit \"" + raw.fit() + "\" is none of " + FitKind.VALUES)));
        }
    }

    private void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }
}
