package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.CamberLine;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.trimming.laws.InletEdgeLaw;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.trimming.learning.Shape;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Limits;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** Holds each cut against the range of its law and rule, the published limits, and the overlap of the blades. */
record TrimChecks(TrimJob job, Result.Builder result) {
    static final String RULE = "Efficiency and power";

    /** The share of its highest head that a pump has at its best point, where no efficiency tells. */
    private static final double HEAD_AT_BEST = 0.85;

    /** A small cut can raise the best efficiency by about this much. */
    private static final double MOST_GAIN = 0.01;

    void add() throws AnalysisException {
        TrimJob.Cut deepest = Collections.min(job.cuts(), Comparator.comparingDouble(TrimJob.Cut::ratio));
        job.law().findings(deepest.ratio()).forEach(result::add);
        if (job.trimmer().source().basis().full().origin() == Origin.ESTIMATED) {
            result.add(
                    Finding.warning(
                            "The full impeller's curves are an estimate, whose error comes on top of the band. Replace them with measured ones before you cut."));
        }
        Optional<Double> ns = job.ns();
        addRule(deepest, ns);
        addLimits(1 - deepest.ratio(), ns.or(this::estimatedNs), ns.isEmpty());
        addOverlap(deepest);
        addPresentDiameter();
    }

    /** Metal that is cut off cannot be put back. */
    private void addPresentDiameter() {
        Geometry shape = job.machine().geometry();
        double largest =
                job.cuts().stream().mapToDouble(TrimJob.Cut::diameter).max().orElseThrow();
        shape.trimmedTo()
                .or(shape::outerDiameter)
                .filter(present -> largest > present * (1 + KnownSets.SAME))
                .ifPresent(present ->
                        result.add(Finding.warning("The impeller is cut to " + job.format(Measure.LENGTH, present)
                                + " already, so " + job.format(Measure.LENGTH, largest) + " needs a new impeller.")));
    }

    private Optional<Double> estimatedNs() {
        Performance full = job.basis().full();
        double head = HEAD_AT_BEST * full.head().peak().value();
        if (full.speed().isEmpty() || head <= 0) {
            return Optional.empty();
        }
        double stages =
                (double) Shape.of(job.machine(), full).stages() / job.machine().stages();
        return Optional.of(Physics.ns(job.machine()
                .nq(full.speed().getAsDouble(), Shape.flowAtShareOfHead(full.head(), HEAD_AT_BEST), head / stages)));
    }

    private void addRule(TrimJob.Cut deepest, Optional<Double> ns) throws AnalysisException {
        Optional<BestEfficiencyPoint> best = job.first().curves().bestEfficiency();
        if (best.isEmpty() || job.trimmer().source().basis().bestEfficiency().isEmpty()) {
            return;
        }
        EfficiencyRule rule = job.trimmer().source().appliedRule();
        result.add(Value.text(
                        "efficiency_rule", "Efficiency rule", rule.choice().id()))
                .add(Value.number(
                                "best_efficiency",
                                "Best efficiency after the trim",
                                Measure.FRACTION,
                                best.get().efficiency())
                        .basis(rule.source())
                        .explainedBy(job.withLawSteps(RULE)));
        if (rule != EfficiencyRule.LAW) {
            double parameter = rule.parameter(job.machine(), job.request());
            result.add(new Step(
                    RULE,
                    rule.formula(),
                    "r = %s%s: η* = %s at the best point"
                            .formatted(
                                    Numbers.rounded(job.first().ratio(), 4),
                                    parameter == 0 ? "" : ", with " + Numbers.rounded(parameter, 4),
                                    job.format(Measure.FRACTION, best.get().efficiency())),
                    rule.source()));
        }
        rule.objection(deepest.ratio(), ns)
                .ifPresent(why -> result.add(Finding.warning("The efficiency rule "
                        + rule.choice().id() + " is out of its range: " + why + ". Compare the other rules.")));
        double before = job.basis()
                .bestEfficiency()
                .map(BestEfficiencyPoint::efficiency)
                .orElse(1.0);
        deepest.curves()
                .bestEfficiency()
                .filter(point -> rule != EfficiencyRule.LAW && point.efficiency() > before + MOST_GAIN)
                .ifPresent(point -> result.add(Finding.warning(
                        "By this rule the trim lifts the best efficiency from " + job.format(Measure.FRACTION, before)
                                + " to " + job.format(Measure.FRACTION, point.efficiency())
                                + ". A trim lowers it in nearly all real pumps; check the exponent.")));
        deepest.curves()
                .bestEfficiency()
                .filter(point -> point.efficiency() > 1)
                .ifPresent(point -> result.add(
                        Finding.error("The efficiency comes to " + job.format(Measure.FRACTION, point.efficiency())
                                + ", which is impossible. Check the exponents and the units of the curves.")));
    }

    private void addLimits(double trim, Optional<Double> ns, boolean estimated) {
        if (job.machine().isFan()) {
            return;
        }
        double gulich = Limits.gulich(ns.orElse(0.0));
        result.add(
                Value.number("gulich_limit", "Gülich's limit", Measure.FRACTION, gulich)
                        .basis(
                                ns.isEmpty()
                                        ? "The top of 15–20 %, assuming ns up to 146"
                                        : "The top of 15–20 % up to ns 146; its fall beyond is unconfirmed"),
                "A published range, read at the pump's ns",
                ns.map(value -> "ns = " + Numbers.rounded(value, 4) + ": ").orElse("")
                        + job.format(Measure.FRACTION, gulich));
        List<String> passed = new ArrayList<>();
        if (ns.isEmpty()) {
            result.add(Finding.info("Zlatarev's limit needs the speed."));
        } else {
            double zlatarev = Limits.zlatarev(ns.get());
            result.add(
                            Value.number("ns", "Specific speed ns", Measure.NUMBER, ns.get())
                                    .basis(
                                            estimated
                                                    ? "Assumed at 85 % of the highest head, as no efficiency is known"
                                                    : "At the best efficiency point, per eye and stage"),
                            "ns = 3.65 n √Q/H^0.75, in rpm, m³/s and m",
                            job.basis()
                                            .full()
                                            .bestEfficiency()
                                            .map(best -> "Q = " + job.format(Measure.FLOW, best.flow()) + ", H = "
                                                    + job.format(Measure.HEAD, best.head()) + " for the whole pump: ")
                                            .orElse("")
                                    + "ns = " + Numbers.rounded(ns.get(), 4))
                    .add(Value.number("zlatarev_limit", "Zlatarev's limit", Measure.FRACTION, zlatarev)
                            .basis("Published, as fitted by Popov")
                            .explainedBy("How far to trim"))
                    .add(new Step(
                            "How far to trim",
                            "δmax = 24.952 − 0.0888 ns + 0.0001 ns² %",
                            "ns = " + Numbers.rounded(ns.get(), 4) + ": δmax = "
                                    + job.format(Measure.FRACTION, zlatarev),
                            "Published: Zlatarev, as fitted by Popov. To about ns 350."));
            if (job.request().units() == UnitSystem.US) {
                result.add(
                        Value.number(
                                "us_ns",
                                "US specific speed Ns",
                                Measure.NUMBER,
                                Physics.usSpecificSpeed(ns.get() / Physics.ns(1))),
                        "Ns = n √Q/H^0.75, in rpm, gpm and ft",
                        "51.645 nq");
            }
            if (ns.get() > Limits.MOST_NS) {
                result.add(
                        Finding.warning(
                                "ns " + Numbers.rounded(ns.get(), 3)
                                        + " is beyond the 350 at which Zlatarev's limit ends; such an impeller is cut obliquely, if at all. Ask the maker."));
            }
            if (trim > zlatarev) {
                passed.add("Zlatarev's " + job.format(Measure.FRACTION, zlatarev));
            }
        }
        if (trim > gulich) {
            passed.add("Gülich's " + job.format(Measure.FRACTION, gulich));
        }
        if (!passed.isEmpty()) {
            result.add(Finding.warning("The trim of " + job.format(Measure.FRACTION, trim) + " is beyond the limit: "
                    + String.join(" and ", passed)
                    + ". Makers go to 25–30 %, at a cost in efficiency; consider a smaller pump or a lower speed."));
        } else if (trim > gulich - 0.05) {
            result.add(Finding.info("The trim of " + job.format(Measure.FRACTION, trim)
                    + " is within the last five points of Gülich's limit, which he gives as a range."));
        }
    }

    private void addOverlap(TrimJob.Cut cut) throws AnalysisException {
        Optional<Integer> blades = job.machine().geometry().blades().count();
        Optional<DoubleUnaryOperator> blade =
                job.machine().geometry().meridian().axialLength().isPresent()
                        ? twisted()
                        : camberLine().map(line -> line::wrapAt);
        if (blades.isEmpty() || blade.isEmpty()) {
            return;
        }
        double pitch = 2 * Math.PI / blades.get();
        double before = blade.get().applyAsDouble(job.basis().diameter() / 2) - pitch;
        double after = blade.get().applyAsDouble(cut.diameter() / 2) - pitch;
        result.add(Value.number("blade_overlap", "Blade overlap after the cut", Measure.ANGLE, after)
                        .basis("From the geometry; a gap is negative")
                        .explainedBy("Blade overlap"))
                .add(new Step(
                        "Blade overlap",
                        "θ(D*) − 360°/z",
                        job.format(Measure.ANGLE, after + pitch) + " − " + job.format(Measure.ANGLE, pitch) + " = "
                                + job.format(Measure.ANGLE, after),
                        "From the camber line of the impeller's geometry."));
        if (after < 0) {
            result.add(Finding.warning((before < 0
                            ? "The blades do not overlap even at full size, and the cut widens their gap from %s to %s."
                                    .formatted(job.format(Measure.ANGLE, -before), job.format(Measure.ANGLE, -after))
                            : "The blades no longer overlap at %s: their overlap of %s becomes a gap of %s."
                                    .formatted(
                                            job.format(Measure.LENGTH, cut.diameter()),
                                            job.format(Measure.ANGLE, before),
                                            job.format(Measure.ANGLE, -after)))
                    + " Head may fall more than predicted; cut less, or in steps."));
        }
    }

    private Optional<DoubleUnaryOperator> twisted() {
        try {
            return Optional.of(ImpellerShape.of(job.machine(), job.request().units())::wrapWithin);
        } catch (ImpellerShape.Impossible impossible) {
            result.add(Finding.info("The overlap of the blades is not checked. " + impossible.getMessage()));
            return Optional.empty();
        }
    }

    /** Where only the wrap or only one angle is known, the blade is taken as a logarithmic spiral. */
    private Optional<CamberLine> camberLine() throws AnalysisException {
        MachineData machine = job.machine();
        double outer = machine.geometry().outerDiameter().orElse(job.basis().diameter()) / 2;
        Geometry.Blades blades = machine.geometry().blades();
        Optional<Double> wrap = blades.wrapAngle();
        return job.request()
                .find(InletEdgeLaw.INLET)
                .or(blades::inletDiameter)
                .filter(inlet -> inlet < 2 * outer)
                .flatMap(inlet -> blades.outletAngle()
                        .or(() -> wrap.map(angle -> Math.atan2(Math.log(2 * outer / inlet), angle)))
                        .flatMap(outlet -> {
                            double first = blades.inletAngle().orElse(outlet);
                            return wrap.isPresent()
                                    ? CamberLine.withWrap(inlet / 2, outer, first, outlet, wrap.get())
                                    : Optional.of(CamberLine.plain(inlet / 2, outer, first, outlet))
                                            .filter(line -> Double.isFinite(line.wrap()));
                        }));
    }
}
