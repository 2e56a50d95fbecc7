package org.pumpbench.io.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.api.host.SideBySide;
import org.pumpbench.model.Models;
import org.pumpbench.model.Studies;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyKind;
import org.pumpbench.model.pump.StudyRange;
import org.pumpbench.units.UnitSystem;

/** One calculation of a study. The snapshots are taken when it is made, so it can run on any thread. */
public final class StudyRun {
    /** More steps than this give a line or a map of one result, and no chart with a line for each. */
    public static final int MOST_LINES = 41;

    private final AnalysisEntry entry;
    private final UnitSystem units;
    private final String show;
    private final String goal;
    private final List<Finding> notes = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final AtomicInteger done = new AtomicInteger();
    private final List<StudyRange> ranges = new ArrayList<>();
    private Optional<Request> stepped = Optional.empty();
    private volatile Optional<Sweep> sweep = Optional.empty();

    /** A variant or a pump, before it has run. */
    private record Run(String label, Request request) {}

    /**
     * What came of a study of steps.
     *
     * @param output the result that is drawn against the input
     * @param solutions the values of the first input that meet the goal
     */
    public record Swept(Samples samples, Column output, List<Steps> varied, List<Double> solutions) {}

    /** What came of any study. */
    public record Outcome(Result result, Optional<Swept> swept) {}

    /**
     * @param part the case of the study; or, while neither is saved, the machine or the model
     * @param curves the set that the user has selected
     */
    public StudyRun(
            AnalysisEntry entry,
            Study study,
            EObject part,
            Map<String, String> inputs,
            Optional<CurveSet> curves,
            UnitSystem units)
            throws AnalysisException {
        this.entry = entry;
        this.units = units;
        show = Objects.requireNonNullElse(study.getShow(), "");
        goal = Objects.requireNonNullElse(study.getGoal(), "");
        if (study.getKind() == StudyKind.STEPS) {
            stepped = Optional.of(request(part, inputs, curves));
            study.getRanges().forEach(range -> ranges.add(EcoreUtil.copy(range)));
            return;
        }
        for (Named member : Studies.members(study, part)) {
            try {
                runs.add(new Run(
                        member.getName(),
                        member instanceof AnalysisCase variant
                                ? request(variant, Models.inputs(variant), curves)
                                : request(member, inputs, Optional.empty())));
            } catch (AnalysisException failure) {
                notes.add(Finding.warning(member.getName() + " has no result. " + failure.getMessage()));
            }
        }
        Studies.missing(study)
                .forEach(name -> notes.add(Finding.warning(name + " is no longer in the model, and is left out.")));
        if (Studies.members(study, part).size() < 2) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    study.getKind() == StudyKind.PUMPS
                            ? "Tick two or more pumps."
                            : "Two or more cases are needed. Add a variant in the view " + entry.name()
                                    + ", and tick those to compare.");
        }
        if (study.getKind() == StudyKind.PUMPS && !inputs.isEmpty()) {
            notes.add(Finding.info("Each pump is run with the inputs of this case."));
        }
    }

    /** Of a study as it is saved. */
    public static StudyRun of(AnalysisEntry entry, Study study, UnitSystem units) throws AnalysisException {
        return new StudyRun(
                entry,
                study,
                study.eContainer(),
                Models.inputs((AnalysisCase) study.eContainer()),
                Optional.empty(),
                units);
    }

    /** The share of the runs that have ended. */
    public double progress() {
        return sweep.map(Sweep::progress).orElse((double) done.get() / Math.max(1, runs.size()));
    }

    /** Calculates. A run that fails is only a warning, unless all do. */
    public Outcome run(BooleanSupplier cancelled) throws AnalysisException {
        if (stepped.isEmpty()) {
            return compare(cancelled);
        }
        Sweep steps = new Sweep(
                entry, stepped.get(), new StudyRanges(entry, stepped.get().cancelledWhen(cancelled)).steps(ranges));
        sweep = Optional.of(steps.size() <= MOST_LINES ? steps.keepingResults() : steps);
        return present(steps.run(cancelled), cancelled);
    }

    /** The outcome from runs that are there already, since another result to show or another goal needs no new ones. */
    public Outcome present(Samples samples, BooleanSupplier cancelled) throws AnalysisException {
        Result.Builder result = Result.builder();
        notes.forEach(result::add);
        samples.family()
                .ifPresentOrElse(
                        family -> {
                            family.addTo(result, units);
                            family.warnings().forEach(result::add);
                        },
                        () -> result.add(Finding.info("With up to " + MOST_LINES
                                + " runs, each chart of the analysis is shown too, with a line for each run.")));
        Optional<Column> shown = Stream.concat(
                        samples.outputs().stream().filter(column -> column.key().equals(show)),
                        samples.mainOutputs().stream())
                .findFirst();
        if (shown.isEmpty()) {
            return new Outcome(result.build(), Optional.empty());
        }
        boolean sought = !goal.isEmpty() && shown.get().key().equals(show);
        Optional<GoalSeek> seek = sought && samples.sweep().varied().size() == 1
                ? Optional.of(new GoalSeek(samples, shown.get(), goal, cancelled))
                : Optional.empty();
        seek.ifPresent(each -> each.add(result));
        if (samples.family().isPresent()) {
            samples.addRuns(result, List.of(shown.get()));
        } else {
            samples.addTable(result, List.of(shown.get()), Integer.MAX_VALUE);
        }
        result.add(samples.plot(shown.get(), seek.map(GoalSeek::marks).orElse(List.of())));
        return new Outcome(
                result.build(),
                Optional.of(new Swept(
                        samples,
                        shown.get(),
                        samples.sweep().varied(),
                        seek.map(GoalSeek::solutions).orElse(List.of()))));
    }

    private Outcome compare(BooleanSupplier cancelled) throws AnalysisException {
        Map<Integer, Finding> failures = new ConcurrentSkipListMap<>();
        List<SideBySide.Member> members = IntStream.range(0, runs.size())
                .parallel()
                .<Optional<SideBySide.Member>>mapToObj(index -> {
                    Run run = runs.get(index);
                    try {
                        Request request = run.request().cancelledWhen(cancelled);
                        request.checkCancelled();
                        return Optional.of(SideBySide.Member.of(run.label(), entry, request, entry.run(request)));
                    } catch (AnalysisException failure) {
                        failures.put(index, Finding.warning(run.label() + " has no result. " + failure.getMessage()));
                        return Optional.empty();
                    } finally {
                        done.incrementAndGet();
                    }
                })
                .flatMap(Optional::stream)
                .toList();
        List<Finding> said =
                Stream.concat(failures.values().stream(), notes.stream()).toList();
        if (members.isEmpty()) {
            throw AnalysisException.noSolution(said.get(0).message());
        }
        Result.Builder result = Result.builder();
        SideBySide family = new SideBySide(members, false);
        family.addTo(result, units);
        Stream.concat(said.stream(), family.warnings().stream()).forEach(result::add);
        return new Outcome(result.build(), Optional.empty());
    }

    private Request request(EObject part, Map<String, String> inputs, Optional<CurveSet> curves)
            throws AnalysisException {
        CaseRun run = new CaseRun(entry, part, inputs, units);
        curves.ifPresent(run::selecting);
        notes.addAll(run.notes());
        return run.request();
    }
}
