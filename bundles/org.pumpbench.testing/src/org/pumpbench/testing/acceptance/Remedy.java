package org.pumpbench.testing.acceptance;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.state.Underfiling;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** What would make a failed pump pass: a cut if it runs high, or else a higher speed or under-filed blade tips. */
record Remedy(Request request, PumpState state, Guarantee promise, Verdict verdict, Result.Builder result) {
    private static final double DEEPEST = 0.25;
    private static final double FREE_CUT = 0.05;
    private static final double MOST_TYPE_NUMBER = 1.5;
    /** The half width of a 90 % band, in standard deviations. */
    private static final double BAND = 1.645;

    private static final int MOST_SPEED_STEPS = 300;
    private static final double FILING_STEP = 0.00025;

    private Performance curves() {
        return state.curves();
    }

    /** Returns the curves that it leads to. */
    Optional<Performance> add() throws AnalysisException {
        double off = promise.headDeviation(curves().head());
        if (verdict.failures().stream()
                .noneMatch(failure -> List.of(Verdict.CROSS, "head").contains(failure)
                        || off > 0 && List.of("power", "shut-off head").contains(failure))) {
            result.add(Finding.warning("The pump fails by its " + String.join(" and ", verdict.failures())
                    + ", which neither a cut nor another speed mends."));
            return Optional.empty();
        }
        if (off > 0) {
            return cut();
        }
        Optional<Performance> faster = speedUp(off);
        return underfile().or(() -> faster);
    }

    private Optional<Performance> cut() throws AnalysisException {
        if (state.fullDiameter().isEmpty() || state.isDiameterAssumed()) {
            result.add(
                    Finding.warning(
                            "The pump runs high. Give the diameter of the tested impeller, on the tab Test (--test-diameter), to get the cut."));
            return Optional.empty();
        }
        double tested = curves().diameter().getAsDouble();

        double step = (request.units() == UnitSystem.US ? 0.0254 / 64 : 0.0005) * Math.ceil(tested / 0.3);
        NavigableMap<Double, Double> chances = new TreeMap<>();
        for (int count = (int) Math.ceil(tested / step - 1e-6) - 1;
                count * step
                        >= Math.max(
                                (1 - DEEPEST) * tested,
                                Trimmer.SMALLEST_RATIO * state.fullDiameter().get());
                count--) {
            request.checkCancelled();
            PumpState trimmed = state.trimmedTo(count * step);
            if (passes(trimmed.curves())) {
                chances.put(
                        count * step,
                        chance(
                                trimmed.curves().head(),
                                trimmed.trimBand().orElseThrow().at(promise.flow())));
            } else if (!chances.isEmpty()) {
                break;
            }
        }
        if (chances.isEmpty()) {
            result.add(Finding.warning(
                    "The pump runs high, but no cut of up to 25 % passes this grade in all its criteria."));
            return Optional.empty();
        }
        // Of equally good ones, the largest: metal that is left can still be cut.
        double best = Collections.max(chances.values());
        double diameter = chances.descendingMap().entrySet().stream()
                .filter(each -> each.getValue() >= best - 0.002)
                .findFirst()
                .orElseThrow()
                .getKey();
        PumpState cut = state.trimmedTo(diameter);
        String law = "By the default trimming law";
        result.add(
                        Value.number("cut_diameter", "Cut to", Measure.LENGTH, diameter)
                                .term("Corrective trim diameter")
                                .basis("The likeliest to pass")
                                .headline(),
                        "Of the diameters whose predicted curves pass, the one with the best chance",
                        request.format(Measure.LENGTH, tested) + " less "
                                + request.format(Measure.FRACTION, 1 - diameter / tested))
                .add(
                        Value.number(
                                        "chance",
                                        "Chance",
                                        Measure.FRACTION,
                                        Math.min(0.99, Math.floor(100 * chances.get(diameter)) / 100))
                                .term("Chance to pass after the trim")
                                .basis("The chance that the pump passes after the cut; at most 99 % is claimed")
                                .headline(),
                        "The share of heads within the tolerance, if they scatter normally with the trimming law's 90 % band",
                        "Band ± "
                                + request.format(
                                        Measure.HEAD,
                                        cut.trimBand().orElseThrow().at(promise.flow())))
                .add(Value.number("least_diameter", "Smallest diameter that passes", Measure.LENGTH, chances.firstKey())
                        .basis(law))
                .add(Value.number("most_diameter", "Largest diameter that passes", Measure.LENGTH, chances.lastKey())
                        .basis(law));
        cut.derivation().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .forEach(result::add);
        addRetest(tested, diameter);
        addDifference(tested, diameter);
        return Optional.of(cut.curves());
    }

    /** Trimming answers another question, and so may give another diameter. */
    private void addDifference(double tested, double diameter) throws AnalysisException {
        double off = state.trimmedTo(diameter).curves().head().at(promise.flow()) - promise.head();
        double perDiameter = (curves().head().at(promise.flow()) - promise.head() - off) / (tested - diameter);
        result.add(Finding.info(
                "This cut has the best chance to pass within the tolerances. The head meets the guarantee exactly at about "
                        + request.format(Measure.LENGTH, Math.round(1e4 * (diameter - off / perDiameter)) / 1e4)
                        + ", and that is what Trimming gives, rounded up to its step."));
    }

    private void addRetest(double tested, double diameter) throws AnalysisException {
        MachineData pump = state.machine();
        Optional<Double> number = curves().speed().stream().boxed().findFirst().map(speed -> {
            CurvePoint best = curves().bestEfficiency()
                    .map(point -> new CurvePoint(point.flow(), point.head()))
                    .orElse(new CurvePoint(promise.flow(), curves().head().at(promise.flow())));
            return 2
                    * Math.PI
                    * speed
                    * Math.sqrt(best.flow() / (pump.isDoubleSuction() ? 2 : 1))
                    / Math.pow(Physics.G * best.value() / pump.stages(), 0.75);
        });
        number.ifPresent(value -> result.add(
                Value.number("type_number", "Type number K", Measure.NUMBER, value)
                        .basis("At the best point"),
                "K = 2πn √Q/(gH)^0.75",
                Numbers.rounded(value, 3)));
        boolean again = 1 - diameter / tested > FREE_CUT
                || !verdict.grade().isApi()
                        && number.filter(value -> value <= MOST_TYPE_NUMBER).isEmpty();
        result.add(Value.flag("new_test", "New test", again)
                        .term("Retest required")
                        .basis("None is needed for a cut of up to 5 % with K up to 1.5")
                        .headline())
                .add(Finding.warning("The pump runs high. Cut it to " + request.format(Measure.LENGTH, diameter)
                        + (again ? ", and test it again." : "; the standard asks for no new test.")
                        + " A test at that diameter improves the next cut."));
        Optional<Double> inlet = request.find(AcceptInputs.INLET)
                .or(pump.geometry().blades()::inletDiameter)
                .filter(known -> known < diameter);
        for (double ratio : inlet.isEmpty()
                ? List.<Double>of()
                : Solvers.roots(
                        share -> share * share * curves().head().at(promise.flow() / share) - promise.head(), 0.6, 1)) {
            double edge = inlet.orElseThrow();
            result.add(
                    Value.number(
                                    "inlet_edge_diameter",
                                    "Diameter for the guarantee point by the standard's rule",
                                    Measure.LENGTH,
                                    Math.sqrt(edge * edge + ratio * ratio * (tested * tested - edge * edge)))
                            .basis("For cuts up to 5 %"),
                    "D*² = D1² + R² (D² − D1²), with Q R and H R²",
                    "R = " + Numbers.rounded(ratio, 4));
        }
    }

    private Optional<Performance> speedUp(double off) {
        Optional<Double> ratio = IntStream.rangeClosed(1, MOST_SPEED_STEPS)
                .mapToObj(step -> 1 + step / 1000.0)
                .filter(each -> passes(curves().similar(each, 1, curves().density())))
                .findFirst();
        String low =
                "The pump runs " + request.format(Measure.HEAD, -off * promise.head()) + " low, which no cut mends. ";
        ratio.ifPresent(known -> result.add(Value.number("speed_rise", "Faster by", Measure.FRACTION, known - 1)
                .term("Speed increase needed")
                .basis("The least that passes, by the affinity laws")
                .headline()));
        ratio.ifPresent(known -> curves().speed()
                .ifPresent(
                        speed -> result.add(Value.number("passing_speed", "Least speed", Measure.SPEED, known * speed)
                                .term("Lowest speed that passes")
                                .basis("By the affinity laws")
                                .headline())));
        result.add(Finding.warning(low
                + ratio.map(known -> "It just passes at " + request.format(Measure.FRACTION, known - 1)
                                + " more speed, with " + request.format(Measure.FRACTION, Math.pow(known, 3) - 1)
                                + " more power; check the motor and the NPSH.")
                        .orElse("No speed up to 30 % higher passes this grade in all its criteria.")));
        return ratio.map(known -> curves().similar(known, 1, curves().density()));
    }

    /** The least filing that passes with half its predicted gain; or else the most that the tips allow, if that passes at all. */
    private Optional<Performance> underfile() {
        if (!Underfiling.isPossible(curves())) {
            return Optional.empty();
        }
        MachineData pump = request.machines().get(0);
        Underfiling filing = new Underfiling(pump, curves(), pump.stages(), request.units());
        double had = Underfiling.of(pump.part());
        List<Double> passing = DoubleStream.iterate(
                        had + FILING_STEP, each -> each <= filing.most() + 1e-9, each -> each + FILING_STEP)
                .filter(each -> passes(filing.changed(curves(), had, each)))
                .mapToObj(each -> Tidy.value(Measure.LENGTH, each))
                .toList();
        if (passing.isEmpty()) {
            return Optional.empty();
        }
        double amount = passing.stream()
                .filter(each -> passes(filing.changed(curves(), had, (had + each) / 2)))
                .findFirst()
                .orElse(passing.get(passing.size() - 1));
        ModelEdit edit = ModelEdit.update(
                        "Under-file",
                        pump.copy()
                                .change(part -> part.with(Underfiling.ATTRIBUTE, amount))
                                .build())
                .byButtonOnly();
        result.add(Value.number("underfile", "Or under-file by", Measure.LENGTH, amount)
                        .term("Under-filing of the blade tips")
                        .basis("It is predicted to pass from " + request.format(Measure.LENGTH, passing.get(0))
                                + "; the rest is a margin")
                        .headline())
                .add(
                        Finding.warning(
                                "It should also pass with " + request.format(Measure.LENGTH, amount)
                                        + " filed off the suction face of each blade tip. No measured case has checked our model of that, so test the pump again."),
                        Optional.of(Cure.making(edit)))
                .add(edit);
        filing.assumptions().ifPresent(result::add);
        return Optional.of(filing.changed(curves(), had, amount));
    }

    /** NPSH is not predicted, and so is left out. */
    private boolean passes(Performance changed) {
        return Verdict.of(
                        verdict.grade(),
                        new Guarantee(
                                promise.flow(),
                                promise.head(),
                                promise.efficiency(),
                                promise.power(),
                                promise.shutOff(),
                                Optional.empty()),
                        changed,
                        Optional.empty())
                .passes();
    }

    /** That the curve, shifted by the law's error, cuts a bar. */
    private double chance(Curve head, double band) {
        Grade grade = verdict.grade();
        double off = promise.head() - head.at(promise.flow());
        double least = Math.min(
                off + grade.headLow() * promise.head(),
                promise.head() - head.at(promise.flow() * (1 + grade.flowLow())));
        double most = Math.max(
                off + grade.headHigh() * promise.head(),
                promise.head() - head.at(promise.flow() * (1 + grade.flowHigh())));
        return new NormalDistribution(0, Math.max(1e-9, band / BAND)).probability(least, most);
    }
}
