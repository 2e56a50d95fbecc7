package org.pumpbench.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Whether the curves of one set are complete and agree with each other. */
final class CurveChecks {
    /** Catalogue curves that were read off a chart agree better than this share. */
    private static final double DISAGREEMENT = 0.05;

    /** More head than a larger diameter by this share, in the mean, is more than an error of reading. */
    private static final double MORE_HEAD = 0.003;

    /** Values at one flow that differ by more than this share of the highest are more than scatter. */
    private static final double DISTINCT = 0.01;

    /** Liquids that are pumped have from this many times the density of water to that many. */
    private static final double LIGHTEST = 0.45;

    private static final double HEAVIEST = 2;

    private static final int SAMPLES = 41;
    private static final Map<Double, String> MIXED_UP = new TreeMap<>(Map.of(
            1.35,
            "kW and hp, so check the unit of the power",
            3.28,
            "m and ft, so check the unit of the head",
            3.6,
            "L/s and m³/h, so check the unit of the flow",
            4.4,
            "m³/h and gpm, so check the unit of the flow",
            1000.0,
            "W and kW, so check the unit of the power"));

    private final CurveSet set;
    private final UnitSystem units;
    private final List<Problem> problems = new ArrayList<>();

    private CurveChecks(CurveSet set, UnitSystem units) {
        this.set = set;
        this.units = units;
    }

    static List<Problem> check(CurveSet set, UnitSystem units) {
        CurveChecks checks = new CurveChecks(set, units);
        Machine machine = (Machine) set.eContainer();
        Performance performance = Curves.snapshot(set);
        checks.checkCurves(machine, performance);
        if (performance.curve(Quantity.HEAD).isEmpty()) {
            checks.report(
                    false,
                    set,
                    Curves.lift(machine).label()
                            + " needs points at two flows or more; until then these curves are not used");
        } else if (performance.curve(Quantity.EFFICIENCY).isPresent()) {
            checks.checkEfficiency(performance);
            checks.checkAgreement(performance, Quantity.POWER);
            checks.checkAgreement(performance, Quantity.EFFICIENCY);
        }
        return checks.problems;
    }

    /** A smaller diameter with more head than a larger one is the usual sign of a wrong label. */
    static List<Problem> checkOrder(Machine machine, UnitSystem units) {
        List<Problem> problems = new ArrayList<>();
        Map<List<Object>, Performance> larger = new HashMap<>();
        for (CurveSet set : machine.getCurveSets().stream()
                .filter(each -> each.getDiameter() != null
                        && each.getState() == null
                        && machine.getCurveSets().size() > 1)
                .sorted(Comparator.comparingDouble(each -> -each.getDiameter()))
                .toList()) {
            Performance own = Curves.snapshot(set);
            if (own.curve(Quantity.HEAD).isEmpty()) {
                continue;
            }
            Performance above = larger.put(
                    List.of(
                            own.speed(),
                            own.origin().isEvidence(),
                            Optional.ofNullable(set.getVaneAngle()),
                            Optional.ofNullable(set.getAirShare()),
                            own.fluid().viscosity()),
                    own);
            if (above != null && above.diameter().orElseThrow() > set.getDiameter()) {
                List<CurvePoint> common = own.head().sample(SAMPLES).stream()
                        .filter(point -> above.head().covers(point.flow()))
                        .toList();
                double excess = common.stream()
                        .mapToDouble(point -> point.value() - above.head().at(point.flow()))
                        .average()
                        .orElse(0);
                if (excess > MORE_HEAD * own.head().at(own.head().minFlow())) {
                    problems.add(new Problem(
                            false,
                            set,
                            "It has more head than the larger diameter of "
                                    + units.format(
                                            Measure.LENGTH, above.diameter().orElseThrow())
                                    + "; check which curve has which diameter"));
                }
            }
        }
        return problems;
    }

    private void checkCurves(Machine machine, Performance performance) {
        Set<Quantity> seen = EnumSet.noneOf(Quantity.class);
        for (PointCurve curve : set.getCurves()) {
            Quantity quantity = Curves.quantity(curve);
            Optional<Fit> fit = performance.fit(quantity);
            FitMethod asked = Curves.method(curve);
            checkRepeats(curve);
            if (!seen.add(quantity)) {
                report(true, curve, "There are two curves of this quantity; remove one");
            } else if (!Curves.quantities(machine).contains(quantity)) {
                report(true, curve, "A " + (machine instanceof Fan ? "fan" : "pump") + " has no such curve");
            } else if (fit.isEmpty()
                    && quantity != Curves.lift(machine)
                    && !curve.getPoints().isEmpty()) {
                report(false, curve, "The curve needs points at two flows or more; until then it is not used");
            } else if (fit.isPresent()
                    && asked.order() > 0
                    && !fit.get().method().equals(asked)) {
                report(
                        false,
                        curve,
                        "Order %d needs %d different flows; order %d is used"
                                .formatted(
                                        asked.order(),
                                        asked.order() + 1,
                                        fit.get().method().order()));
            }
        }
    }

    /** A fit takes the mean of the values at one flow, which is right only for readings of one curve. */
    private void checkRepeats(PointCurve curve) {
        List<CurvePoint> points = Curves.points(curve).stream()
                .sorted(Comparator.comparingDouble(CurvePoint::flow).thenComparingDouble(CurvePoint::value))
                .toList();
        double highest = points.stream().mapToDouble(CurvePoint::value).max().orElse(0);
        int[] clashes = IntStream.range(1, points.size())
                .filter(index -> points.get(index).flow()
                                == points.get(index - 1).flow()
                        && points.get(index).value() - points.get(index - 1).value() > DISTINCT * highest)
                .toArray();
        // A bench test has its own search for readings that are out of line.
        if (clashes.length > 0 && set.getBases().stream().noneMatch(basis -> basis.getKind() == BasisKind.TEST)) {
            Measure measure = Curves.quantity(curve).measure();
            report(
                    false,
                    curve,
                    "at %s the values are %s and %s%s. They were averaged; if they are of several curves, put each into a set of its own, or in a table add a column that tells them apart"
                            .formatted(
                                    flow(points.get(clashes[0])),
                                    units.number(
                                            measure, points.get(clashes[0] - 1).value()),
                                    units.format(measure, points.get(clashes[0]).value()),
                                    clashes.length > 1
                                            ? ", and " + (clashes.length - 1) + " more repeated flows differ too"
                                            : ""));
        }
    }

    private void checkEfficiency(Performance performance) {
        Curve head = performance.head();
        double someHead = 0.01 * Math.abs(head.at(head.minFlow()));
        boolean given = !performance.isDerived(Quantity.EFFICIENCY);
        for (CurvePoint point :
                performance.curve(Quantity.EFFICIENCY).orElseThrow().sample(SAMPLES)) {
            if (point.value() > 1) {
                report(
                        false,
                        set,
                        "Efficiency comes to %s at %s; check the units of flow, head and power, and the fit"
                                .formatted(units.format(Measure.FRACTION, point.value()), flow(point)));
                return;
            }
            if (given
                    && point.flow() > 0
                    && point.value() <= 0
                    && head.covers(point.flow())
                    && head.at(point.flow()) > someHead) {
                report(
                        true,
                        set,
                        "Efficiency falls to zero at " + flow(point)
                                + ", where the power would be infinite; correct the points or choose another fit");
                return;
            }
            if (given && point.flow() == 0 && point.value() > 0) {
                report(false, set, "Efficiency must be 0 at zero flow, or the derived power vanishes at shut-off");
            }
        }
    }

    private void checkAgreement(Performance performance, Quantity quantity) {
        Optional<Fit> unused = performance.fit(quantity).filter(fit -> performance.isDerived(quantity));
        if (unused.isEmpty()) {
            return;
        }
        Curve derived = performance.curve(quantity).orElseThrow();
        ToDoubleFunction<CurvePoint> gap = point -> Math.abs(derived.at(point.flow()) / point.value() - 1);
        unused.get().points().stream()
                .filter(point -> point.flow() > 0 && point.value() > 0 && derived.covers(point.flow()))
                .max(Comparator.comparingDouble(gap))
                .filter(point -> gap.applyAsDouble(point) > DISAGREEMENT)
                .ifPresent(point -> report(
                        false,
                        set,
                        "Head, efficiency and power disagree: at %s the %s is given as %s, but P = ρgQH/η gives %s; %s"
                                .formatted(
                                        flow(point),
                                        quantity.label().toLowerCase(Locale.ROOT),
                                        units.format(quantity.measure(), point.value()),
                                        units.format(quantity.measure(), derived.at(point.flow())),
                                        suspect(derived.at(point.flow()) / point.value())
                                                + otherDensity(performance, unused.get(), quantity))));
    }

    /** The power of another liquid is off by one factor at every flow. */
    private String otherDensity(Performance performance, Fit given, Quantity quantity) {
        Curve derived = performance.curve(quantity).orElseThrow();
        DoubleSummaryStatistics factors = given.points().stream()
                .filter(point -> point.flow() > 0 && point.value() > 0 && derived.covers(point.flow()))
                .mapToDouble(point -> point.value() / derived.at(point.flow()))
                .summaryStatistics();
        double factor = factors.getAverage();
        return factors.getCount() > 1
                        && factors.getMax() - factors.getMin() < DISAGREEMENT * factor
                        && factor > LIGHTEST
                        && factor < HEAVIEST
                ? ". A density of about "
                        + units.format(
                                Measure.DENSITY,
                                Double.parseDouble(String.format(
                                        Locale.ROOT,
                                        "%.1e",
                                        factor * performance.fluid().density())))
                        + " would fit at every flow; if that is right, give it as the fluid of the curves (--file-density)"
                : "";
    }

    /** A wrong unit shows as its factor, in either direction. */
    private static String suspect(double ratio) {
        return MIXED_UP.entrySet().stream()
                .filter(entry -> Math.abs(Math.abs(Math.log(ratio)) - Math.log(entry.getKey())) < DISAGREEMENT)
                .map(entry -> "that is the factor between " + entry.getValue())
                .findFirst()
                .orElse("check the units");
    }

    private String flow(CurvePoint point) {
        return units.format(Measure.FLOW, point.flow());
    }

    private void report(boolean error, EObject part, String message) {
        problems.add(new Problem(error, part, message));
    }
}
