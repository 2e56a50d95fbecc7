package org.pumpbench.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.FitKind;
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

    void add(Place place, boolean ownSpeed, Map<Quantity, RawCurve> curves) throws FileProblem {
        CurveSet set = PumpFactory.eINSTANCE.createCurveSet();
        place.diameter().ifPresent(set::setDiameter);
        place.speed().filter(speed -> ownSpeed).ifPresent(set::setSpeed);
        place.vaneAngle().ifPresent(set::setVaneAngle);
        place.airShare().ifPresent(set::setAirShare);
        int line = curves.values().iterator().next().line();
        if (!place.origin().isEmpty()) {
            set.setOrigin(Optional.ofNullable(CurveOrigin.get(place.origin().toLowerCase(Locale.ROOT)))
                    .orElseThrow(() -> new FileProblem(
                            file, line, "the origin \"" + place.origin() + "\" is none of " + CurveOrigin.VALUES)));
        }
        machine.getCurveSets().add(set);
        place.density().ifPresent(given -> set.setFluid(Fluids.ofDensity(machine, given)));
        double density = Fluids.of(set).state().density();
        if (machine instanceof Pump && curves.containsKey(Quantity.PRESSURE)) {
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
                    .along(Curves.snapshot(set).head())
                    .forEach(point -> Curves.addPoint(
                            Curves.findOrAdd(set, Quantity.EFFICIENCY),
                            Curves.tidy(Measure.FLOW, point.flow()),
                            point.value()));
            set.setLeading(curves.containsKey(Quantity.POWER) ? Leading.POWER : Leading.EFFICIENCY);
            findings.accept(Finding.info(file + ": the efficiencies are where the contours meet each head curve."));
        }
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
