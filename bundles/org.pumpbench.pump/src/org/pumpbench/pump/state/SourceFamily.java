package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.trimming.solve.DefaultCutting;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The curves of one machine at about one speed, for its present geometry. It makes the first three steps of a state: it
 * chooses the source, follows the geometry, and trims.
 */
public final class SourceFamily {
    /** A saved prediction is of a diameter that was rounded to four digits. */
    private static final double ROUNDING = 5e-4;

    private final MachineData machine;
    private final UnitSystem units;
    private final GeometryChange geometry;
    private final List<SourceSet> sources = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private Optional<Borrowed> borrowed;
    private Optional<TrimBasis> basis = Optional.empty();
    private Optional<Trimmer> trimmer = Optional.empty();

    /**
     * @param sets a family of {@link KnownSets}, or one named state. Without any, the loss model gives the curves
     * @param diameter stands in where neither the curves nor the geometry have one
     * @param speed stands in where the curves have none
     */
    public SourceFamily(
            MachineData machine,
            List<Performance> sets,
            Optional<Double> diameter,
            Optional<Double> speed,
            UnitSystem units)
            throws AnalysisException {
        this.machine = machine;
        this.units = units;
        geometry = new GeometryChange(machine, units);
        borrowed = Optional.of(new Borrowed(machine, units));
        for (Performance set : sets.isEmpty() ? List.of(modelled(speed)) : sets) {
            sources.add(source(set, machine.geometry().outerDiameter().or(() -> diameter), speed));
        }
    }

    /** From now on, what a test did not measure stays unknown. */
    public void borrowNothing() {
        borrowed = Optional.empty();
    }

    /** Adds to a trail what its test did not measure, from other curves of the machine. */
    public Trail completed(Trail trail) throws AnalysisException {
        Origin origin = machine.part(trail.source()).isPresent()
                ? trail.source().origin()
                : sources.get(0).saved().origin();
        return borrowed.isPresent() ? borrowed.get().complete(trail, origin) : trail;
    }

    /** That of the largest impeller, if the curves allow a trim. */
    public Optional<Double> fullDiameter() {
        SourceSet largest = sources.get(0);
        boolean named =
                machine.part(largest.saved()).flatMap(set -> set.text("state")).isPresent();
        return largest.present().diameter().stream()
                .boxed()
                .findFirst()
                .filter(diameter -> !named && largest.saved().origin() != Origin.PREDICTED);
    }

    /** Whether the diameter of a test among the curves is only assumed, so that no cut may be advised from them. */
    public boolean assumesDiameter() {
        return sources.stream().anyMatch(each -> Tests.assumesDiameter(machine, each.saved()));
    }

    /**
     * The way to a diameter: its own curves, or else a saved prediction that is up to date, or else a new one.
     *
     * @param saved whether a saved prediction may be used. A search must not, since it needs a head without jumps
     */
    public Trail trail(Optional<Double> diameter, boolean saved) throws AnalysisException {
        SourceSet largest = sources.get(0);
        double full = largest.present().diameter().orElse(Double.NaN);
        Optional<SourceSet> own = sources.stream()
                .filter(source -> diameter.isEmpty()
                        || Math.abs(source.present().diameter().orElse(full) / diameter.get() - 1)
                                <= (saved ? KnownSets.SAME : 1e-9))
                .findFirst();
        if (own.isPresent()) {
            return start(own.get(), own.get().includes());
        }
        double wanted = diameter.orElseThrow();
        if (!(wanted < full) || fullDiameter().isEmpty()) {
            Trail trail = start(largest, largest.includes());
            trail.add(Finding.warning(
                    (Double.isNaN(full) ? "The curves have no diameter" : "The curves are of " + length(full))
                            + ", and the impeller is of " + length(wanted)
                            + ". They are used as they are; add curves of that size."));
            return trail;
        }
        return trimmed(wanted, saved ? savedPrediction(wanted) : Optional.empty());
    }

    /** The way of other curves of the machine: a saved set, or what a law has made from the {@link #basis}. */
    public Trail trail(Performance set) throws AnalysisException {
        if (machine.part(set).isEmpty()) {
            return new Trail(set, set, sources.get(0).includes());
        }
        Optional<SourceSet> known =
                sources.stream().filter(own -> own.saved() == set).findFirst();
        SourceSet source = known.isPresent() ? known.get() : source(set, Optional.empty(), Optional.empty());
        Performance present = source.present();
        return new Trail(
                set,
                present.origin() == set.origin()
                        ? present
                        : present.copy().origin(set.origin()).build(),
                source.includes());
    }

    /** A trail with the stages that are cut further than the others. Their heads and their powers add. */
    public Trail withStageCuts(Trail trail) throws AnalysisException {
        Map<Integer, Double> cuts = StageCuts.of(machine);
        if (cuts.isEmpty()) {
            return trail;
        }
        double usual = trail.curves().diameter().orElse(0);
        List<Performance> stages = new ArrayList<>();
        Map<Double, Performance> made = new HashMap<>();
        for (int stage = 1; stage <= machine.stages(); stage++) {
            double diameter = cuts.getOrDefault(stage, usual);
            if (diameter < usual && fullDiameter().isPresent() && !made.containsKey(diameter)) {
                made.put(
                        diameter, completed(trail(Optional.of(diameter), false)).curves());
            }
            stages.add(made.getOrDefault(diameter, trail.curves()));
        }
        StageCuts.apply(machine, trail, stages, fullDiameter().isPresent(), units);
        return trail;
    }

    /** All diameters, made alike to the largest in all that they include, with the sisters to learn from. */
    public synchronized TrimBasis basis() {
        if (basis.isEmpty()) {
            Includes common = sources.get(0).includes();
            MachineData staged = common.stages() == machine.stages()
                    ? machine
                    : machine.copy().stages(common.stages()).build();
            basis = Optional.of(KnownSets.basis(
                    staged.withSisters(
                            machine.sisters().stream().map(this::alike).toList()),
                    sources.stream()
                            .map(source -> Chain.alike(machine, source.present(), source.includes(), common))
                            .toList()));
        }
        return basis.get();
    }

    /** The default law, prepared for the {@link #basis}. */
    public synchronized Trimmer trimmer() throws AnalysisException {
        if (trimmer.isEmpty()) {
            trimmer = Optional.of(DefaultCutting.trimmer(basis(), units));
        }
        return trimmer.get();
    }

    private Trail trimmed(double diameter, Optional<Performance> saved) throws AnalysisException {
        SourceSet largest = sources.get(0);
        double full = fullDiameter().orElseThrow();
        if (diameter < Trimmer.SMALLEST_RATIO * full) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The curves are of " + length(full) + ", and cannot be trimmed to " + length(diameter) + ".");
        }
        Trail trail = start(
                largest,
                saved.flatMap(machine::part).map(largest.includes()::handedTo).orElse(largest.includes()));
        Supplier<String> words = () -> "The curves of " + length(full) + " are trimmed to " + length(diameter)
                + (saved.isPresent() ? ", as the saved prediction has them." : " by the default law.");
        trail.step(
                "trim",
                () -> "trimmed to " + length(diameter),
                words,
                saved.isPresent()
                        ? withNpsh(saved.get(), largest.present())
                        : trimmer().predict(diameter / full));
        trail.addLater(() -> List.of(Finding.info(words.get())));
        trail.addLater(() -> doubts(diameter / full));
        return trail;
    }

    /** A trim leaves the eye as it is. */
    private static Performance withNpsh(Performance trimmed, Performance full) {
        return full.curve(Quantity.NPSHR)
                .filter(curve -> trimmed.curve(Quantity.NPSHR).isEmpty()
                        && trimmed.speed().equals(full.speed())
                        && curve.minFlow() < trimmed.head().maxFlow())
                .map(curve -> trimmed.copy()
                        .curve(
                                Quantity.NPSHR,
                                new Curve(
                                        curve.minFlow(),
                                        Math.min(curve.maxFlow(), trimmed.head().maxFlow()),
                                        curve::at))
                        .build())
                .orElse(trimmed);
    }

    private List<Finding> doubts(double ratio) {
        try {
            return trimmer().law().findings(ratio);
        } catch (AnalysisException failure) {
            return List.of(Finding.warning(String.valueOf(failure.getMessage())));
        }
    }

    private Trail start(SourceSet source, Includes includes) {
        Trail trail = source.trail(machine, includes, units);
        findings.forEach(trail::add);
        trail.addLater(() -> sources.stream()
                .filter(each -> Tests.assumesDiameter(machine, each.saved()))
                .map(each -> Tests.diameterAssumed(each.saved().diameter().orElseThrow(), units))
                .toList());
        if (source.saved().origin() == Origin.ESTIMATED) {
            sources.stream()
                    .filter(other -> other.saved().origin().isEvidence())
                    .findFirst()
                    .ifPresent(
                            real -> trail.add(
                                    Finding.info(
                                            "The real curves are of "
                                                    + length(real.present()
                                                            .diameter()
                                                            .orElseThrow())
                                                    + ", so a larger impeller starts from the estimate. If the pump has that diameter now, give it under \"Trimmed to\".")));
        }
        return trail;
    }

    /** It may come from a plug-in's law, so it is never computed again while it holds. A selected one is shown even if it does not. */
    private Optional<Performance> savedPrediction(double diameter) throws AnalysisException {
        SourceSet largest = sources.get(0);
        for (Performance set : Stream.concat(machine.selectedCurves().stream(), machine.curves().stream())
                .toList()) {
            if (set.origin() != Origin.PREDICTED
                    || Math.abs(set.diameter().orElse(0) / diameter - 1) > ROUNDING
                    || !set.speed().equals(largest.saved().speed())
                            && !KnownSets.isSame(
                                    set.speed(), largest.saved().speed().orElse(0))) {
                continue;
            }
            boolean marked = machine.part(set).filter(Baseline::isMarked).isPresent();
            boolean ofThisGeometry =
                    marked ? geometry.earlier(set).isEmpty() : largest.change().isEmpty();
            if (ofThisGeometry
                    && (!machine.isOutOfDate(set)
                            || machine.selectedCurves()
                                    .filter(own -> own == set)
                                    .isPresent())) {
                return Optional.of(set);
            }
        }
        return Optional.empty();
    }

    private Performance modelled(Optional<Double> speed) throws AnalysisException {
        if (machine.isFan() || !new Sizes(machine).missing().isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    machine.name() + " has no curves yet. Type, paste or import them.");
        }
        return PredictedPump.of(
                        machine,
                        speed.orElseThrow(() -> new AnalysisException(
                                AnalysisException.Kind.INCOMPLETE,
                                machine.name() + " needs curves, or a speed to predict them for.")),
                        units)
                .curves();
    }

    /** A smaller catalogue diameter without a mark of its own holds for the geometry of the largest. */
    private SourceSet source(Performance set, Optional<Double> diameter, Optional<Double> speed)
            throws AnalysisException {
        Performance labelled = set;
        if (set.diameter().isEmpty() && diameter.isPresent() || set.speed().isEmpty() && speed.isPresent()) {
            Performance.Builder builder = set.copy();
            diameter.filter(known -> set.diameter().isEmpty()).ifPresent(builder::diameter);
            speed.filter(known -> set.speed().isEmpty()).ifPresent(builder::speed);
            labelled = builder.build();
        }
        boolean ownMark = sources.isEmpty()
                || machine.part(set).filter(Baseline::isMarked).isPresent()
                || !sources.get(0).saved().origin().isEvidence();
        Optional<MachineData> then =
                geometry.earlier(ownMark ? set : sources.get(0).saved());
        if (then.isPresent() && labelled.speed().isEmpty()) {
            findings.add(Finding.warning(
                    "The geometry has changed since the curves were made. They cannot follow it without a speed."));
            then = Optional.empty();
        }
        Includes includes = Includes.of(machine, set);
        Origin weight = Rerated.weight(set, machine.part(set));
        Performance weighed = weight == set.origin()
                ? labelled
                : labelled.copy().origin(weight).build();
        Performance present = then.isPresent() ? geometry.carry(weighed, then.get()) : weighed;
        Optional<String> change =
                then.isPresent() ? Optional.of(geometry.describe(then.get(), labelled, present)) : Optional.empty();
        if (set.origin() == Origin.ESTIMATED && set.curve(Quantity.NPSHR).isEmpty() && !machine.isFan()) {
            Optional<Curve> npsh = PredictedPump.npshRequired(machine, present, includes.stages());
            if (npsh.isPresent()) {
                findings.add(Finding.info("The NPSH required is estimated from the eye of the impeller."));
                present = present.copy().curve(Quantity.NPSHR, npsh.get()).build();
                labelled = then.isPresent()
                        ? labelled
                        : present.copy().origin(set.origin()).build();
            }
        }
        return new SourceSet(set, labelled, present, includes, change);
    }

    /** A sister whose diameters differ in their holes, wear or stages would teach that difference as part of a trim. */
    private MachineData alike(MachineData sister) {
        List<Performance> sets = sister.curves();
        if (sister.part().children("curves").stream()
                        .noneMatch(set -> Stream.of(
                                        "reliefHoles",
                                        "backVanes",
                                        "balancing",
                                        "wear",
                                        "stages",
                                        Underfiling.ATTRIBUTE)
                                .anyMatch(set.attributes()::containsKey))
                || sets.isEmpty()) {
            return sister;
        }
        Includes common = Includes.of(sister, sister.fullCurves().orElseThrow());
        MachineData.Builder same = sister.copy()
                .change(part -> part.withChildren("curves", List.of()))
                .stages(common.stages());
        sets.forEach(set -> same.curves(Chain.alike(sister, set, Includes.of(sister, set), common)));
        return same.build();
    }

    private String length(double diameter) {
        return units.format(Measure.LENGTH, diameter);
    }
}
