package org.pumpbench.design.optimise;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.design.requirements.Judge;
import org.pumpbench.design.requirements.Judgement;
import org.pumpbench.design.requirements.Requirement;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.losses.Stability;
import org.pumpbench.pump.losses.Trait;
import org.pumpbench.pump.sizing.RoundFigures;
import org.pumpbench.pump.sizing.SizedCurves;
import org.pumpbench.pump.sizing.Workshop;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.units.Measure;

/** Turns a point of the {@link Space} into a whole pump that holds its duty, and judges it. Any number of threads may use it. */
final class Trials {
    private static final Dimension OUTER = Dimension.OUTER_DIAMETER;

    /** The head goes with about this power of the diameter. */
    private static final double USUAL_SLOPE = 2.6;

    /** The head is found for so many diameters, before the last is chosen. */
    private static final int MOST_DIAMETERS = 2;

    /** The head may be this share above the duty's, and the best flow this share beside it. */
    private static final double SURPLUS = 0.02;

    private static final double ASIDE = 0.1;

    /** A step outside the known pumps weighs as much as this share of a limit. */
    private static final double PER_STEP = 0.2;

    /** Less than this many steps outside does not widen the band enough to be told. */
    private static final double UNNOTICED = 0.1;

    /** Where the curve must fall, a design keeps well inside the hump that a check lets pass. */
    private static final double NO_HUMP = 0.0002;

    private final Request request;
    private final MachineData base;
    private final Space space;
    private final Set<Lock> locks;
    private final Duty duty;
    private final LossModel model;
    private final double speed;
    private final boolean tested;
    private final double mass;
    private final Map<Trait, Double> strange;
    private final Set<Dimension> advised;
    private final Set<String> unmade;
    private final double aside;
    private final boolean stable;

    /** The sphere with the allowance for casting, as far as the start has that. */
    private final double sphere;

    /** The head of the pump as it is, over the loss model's for water and without holes. */
    private final double level;

    /** @param start with a duty, a speed and a whole geometry */
    Trials(Request request, MachineData start, Set<Lock> locks) throws AnalysisException, ImpellerShape.Impossible {
        this.request = request;
        this.locks = locks;
        duty = start.duty().orElseThrow();
        speed = start.speed().orElseThrow();
        model = LossModels.named(LossModels.idOf(start));
        tested = start.curves().stream()
                .anyMatch(set -> Rerated.weight(set, start.part(set)).isEvidence());
        base = tested
                ? start
                : start.copy()
                        .change(part -> part.withChildren("curves", List.of()))
                        .build();
        ImpellerShape shape = ImpellerShape.of(base, request.units());
        space = new Space(shape, locks);
        PredictedPump prediction =
                PredictedPump.prepare(base, speed, request.units()).by(model);
        Judge judge = new Judge(request, withCurves(base, prediction), Optional.empty());
        mass = judge.mass();
        strange = prediction.strangeness();
        advised = advice(shape).collect(Collectors.toSet());
        // What the optimiser does not vary, such as a wall, cannot be held against its designs.
        unmade = judge.making().stream()
                .filter(verdict -> !verdict.isMet())
                .map(Judgement::name)
                .collect(Collectors.toSet());
        Performance curves = judge.state().curves();
        aside = locks.contains(Lock.THROAT)
                        || locks.contains(Lock.CASING)
                        || shape.sizes().blades() <= 2
                ? Math.max(ASIDE, aside(curves) + 0.02)
                : ASIDE;
        stable = Stability.of(curves).filter(Stability::isStable).isPresent();
        sphere = Requirement.SPHERE
                .of(start)
                .map(limit -> Math.max(
                        limit,
                        Math.min(
                                Workshop.withAllowance(limit),
                                judge.of(Requirement.SPHERE, limit).value().orElse(0.0))))
                .orElse(0.0);
        level = curves.head().at(duty.flow()) / rawHead(base);
    }

    Space space() {
        return space;
    }

    /** The start itself, judged as any other design. */
    Design start() throws AnalysisException, ImpellerShape.Impossible {
        return judged(base, Optional.empty());
    }

    /** The same design with the impeller weighed, where a trial only scales the mass of the start. */
    Optional<Design> confirmed(Design design) {
        try {
            return Optional.of(judged(
                    tested
                            ? design.pump()
                            : design.pump()
                                    .copy()
                                    .change(part -> part.withChildren("curves", List.of()))
                                    .build(),
                    Optional.empty()));
        } catch (AnalysisException | ImpellerShape.Impossible noPump) {
            return Optional.empty();
        }
    }

    /**
     * There is none where the point gives no shape or no head.
     *
     * @param outer a guess of the diameter that holds the duty
     */
    Optional<Design> at(double[] point, double outer) {
        try {
            MachineData pump = locks.contains(Lock.D2)
                    ? space.at(point, base.dimension(OUTER).orElseThrow())
                    : holding(point, outer);
            double growth =
                    pump.dimension(OUTER).orElseThrow() / base.dimension(OUTER).orElseThrow();
            return Optional.of(judged(pump, Optional.of(1.15 * mass * growth * growth)));
        } catch (AnalysisException
                | ImpellerShape.Impossible
                | IllegalArgumentException
                | MathRuntimeException noPump) {
            return Optional.empty();
        }
    }

    /** With the least round diameter that gives the head. */
    private MachineData holding(double[] point, double guess) throws AnalysisException {
        double outer = guess;
        double slope = USUAL_SLOPE;
        double before = Double.NaN;
        double lackedBefore = 0;
        for (int round = 1; true; round++) {
            MachineData pump = space.at(point, outer);
            double lacking = Math.log(duty.head() / Math.max(0.3 * duty.head(), level * rawHead(pump)));
            if (round > 1) {
                slope = Math.max(1.5, Math.min(6, (lackedBefore - lacking) / Math.log(outer / before)));
            }
            double next = RoundFigures.up(OUTER, outer * Math.exp(lacking / slope));
            if (next == outer || lacking <= 0 && lacking > -SURPLUS / 2) {
                return pump;
            }
            if (round == MOST_DIAMETERS || Math.abs(lacking) < SURPLUS) {
                return space.at(point, next);
            }
            before = outer;
            lackedBefore = lacking;
            outer = next;
        }
    }

    private double rawHead(MachineData pump) throws AnalysisException {
        PredictedPump.Prepared prepared = PredictedPump.prepare(pump, speed, request.units());
        return pump.stages()
                * model.use(
                        prepared.channel(),
                        prepared.housing(),
                        speed,
                        stage -> stage.head(duty.flow() / (pump.isDoubleSuction() ? 2 : 1)));
    }

    private Design judged(MachineData bare, Optional<Double> knownMass)
            throws AnalysisException, ImpellerShape.Impossible {
        PredictedPump prediction =
                PredictedPump.prepare(bare, speed, request.units()).by(model);
        MachineData pump = withCurves(bare, prediction);
        Judge judge = new Judge(request, pump, knownMass);
        Performance curves = judge.state().curves();
        Map<String, Double> guards = new TreeMap<>();
        double head = judge.atDuty(Quantity.HEAD) / duty.head() - 1;
        guards.put("the head at the duty", Math.max(0, Math.max(-head, head - SURPLUS)));
        guards.put("a best flow near the duty", Math.max(0, aside(curves) - aside) / 2);
        prediction
                .strangeness()
                .forEach((trait, steps) -> guards.put(
                        "the known pumps, in " + trait.words(),
                        PER_STEP * Math.max(0, steps - UNNOTICED - strange.getOrDefault(trait, 0.0))));
        advice(prediction.stage().model().channel().shape())
                .filter(dimension -> !advised.contains(dimension))
                .forEach(
                        dimension -> guards.put("the usual " + dimension.label().toLowerCase(Locale.ROOT), 0.005));
        judge.making().stream()
                .filter(verdict -> !unmade.contains(verdict.name()))
                .forEach(verdict -> guards.put("the limit on: " + verdict.name(), verdict.shortfall()));
        Stability.of(curves).ifPresent(own -> {
            guards.put("a stable curve", stable && !own.isStable() ? 0.005 + own.hump() : 0);
            Requirement.HEAD_RISE
                    .of(pump)
                    .ifPresent(any -> guards.put("a curve that falls throughout", Math.max(0, own.hump() - NO_HUMP)));
            // The rise that Prediction shows is from the best point, and must hold too.
            Requirement.HEAD_RISE
                    .of(pump)
                    .ifPresent(least -> guards.put(
                            "the head rise from the best point",
                            Math.max(
                                    0,
                                    Math.min(least, curves.head().at(0) / ((1 + head) * duty.head()) - 1)
                                            - own.rise())));
        });
        List<Judgement> stated = judge.stated();
        stated.stream()
                .filter(each -> Judge.PASSAGE.equals(each.name()) && each.isMet())
                .forEach(each -> guards.put(
                        "the allowance on the sphere",
                        Judgement.atLeast(
                                        "", Measure.LENGTH, sphere, each.value().orElseThrow())
                                .shortfall()));
        guards.values().removeIf(share -> share == 0);
        return new Design(pump, judge.atDuty(Quantity.EFFICIENCY), judge.atDuty(Quantity.NPSHR), stated, guards);
    }

    /** Tested curves follow the geometry. A pump without any gets those of the loss model. */
    private MachineData withCurves(MachineData bare, PredictedPump prediction) {
        return tested ? bare : SizedCurves.add(bare, prediction.curves());
    }

    private double aside(Performance curves) {
        return curves.bestEfficiency()
                .map(best -> Math.abs(best.flow() / duty.flow() - 1))
                .orElse(1.0);
    }

    private Stream<Dimension> advice(ImpellerShape shape) throws ImpellerShape.Impossible {
        Housing volute = Housings.of(shape.sizes().machine(), request.units());
        return Stream.of(
                        Advice.on(shape, request.units()).stream(),
                        volute.advice(request.units()).stream(),
                        volute.misfit(request.units()).stream())
                .flatMap(flaws -> flaws)
                .map(Flaw::dimension);
    }
}
