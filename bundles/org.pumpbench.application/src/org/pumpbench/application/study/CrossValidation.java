package org.pumpbench.application.study;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.learning.Family;
import org.pumpbench.trimming.learning.Learned;
import org.pumpbench.trimming.learning.Lessons;
import org.pumpbench.trimming.learning.PowerRule;
import org.pumpbench.trimming.learning.Prior;
import org.pumpbench.trimming.learning.TestedPoint;
import org.pumpbench.trimming.learning.Training;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;

/** The law that learns, scored on each series by a prior that was fitted without that series. */
final class CrossValidation {
    /** With more pumps than this, those of a single series are left out in so many groups. */
    private static final int MOST_FOLDS = 25;

    private final List<Range> ranges;
    private final List<Range> sound;
    private final Request request;
    private final Map<Level, Map<Range, Scores>> scores = new EnumMap<>(Level.class);

    CrossValidation(List<Range> ranges, Request request) throws AnalysisException {
        this.ranges = ranges;
        this.sound = ranges.stream().filter(range -> !range.weak()).toList();
        this.request = request;
        // The fits without each fold follow, and take about as long.
        double work = 2.0
                * Level.values().length
                * ranges.stream().mapToInt(range -> range.families().size()).sum();
        int done = 0;
        for (Range range : ranges) {
            List<Range> others = ranges.stream().filter(other -> other != range).toList();
            Prior prior = others.stream().allMatch(Range::weak)
                    ? new FittedLaw().prior()
                    : fit(others, PowerRule.PUBLISHED, false);
            for (Level level : Level.values()) {
                Scores own = scores.computeIfAbsent(level, absent -> new IdentityHashMap<>())
                        .computeIfAbsent(range, absent -> new Scores());
                for (Family family : range.families()) {
                    request.reportProgress(done++ / work);
                    score(level, prior, family, range.sistersOf(family), own);
                }
            }
        }
    }

    List<Range> ranges() {
        return ranges;
    }

    /** Whether there is no other sound series to fit on, so that the product's own prior was scored. */
    boolean isOneSeries() {
        return sound.size() == 1;
    }

    Scores scores(Level level, Range range) {
        return scores.get(level).get(range);
    }

    /** Those of the sound series. */
    List<Scores> scores(Level level) {
        return sound.stream().map(range -> scores(level, range)).toList();
    }

    /** What a fit on this catalogue reaches from one curve: on new series, or else on new pumps of its one series. */
    List<Scores> refit() throws AnalysisException {
        if (!isOneSeries()) {
            return scores(Level.ONE_CURVE);
        }
        Range range = sound.get(0);
        List<MachineData> pumps = range.pumps();
        int folds = pumps.size() < 2 ? 0 : Math.min(MOST_FOLDS, pumps.size());
        Scores all = new Scores();
        for (int fold = 0; fold < folds; fold++) {
            request.reportProgress(0.5 + 0.5 * fold / folds);
            int left = fold;
            Map<Boolean, List<Family>> parts = range.families().stream()
                    .collect(Collectors.partitioningBy(
                            family -> pumps.indexOf(family.basis().machine()) % folds == left));
            Prior prior = Training.fit(List.of(parts.get(false)), List.of(), PowerRule.PUBLISHED, true);
            for (Family family : parts.get(true)) {
                score(Level.ONE_CURVE, prior, family, List.of(), all);
            }
        }
        return List.of(all);
    }

    /** Fitted on all the series. Without power in them, the product's own rule for it stays. */
    Prior prior() {
        return fit(ranges, new FittedLaw().prior().power(), isOneSeries());
    }

    private static Prior fit(List<Range> some, PowerRule fallback, boolean withinSeries) {
        Map<Boolean, List<List<Family>>> byWeakness = some.stream()
                .collect(Collectors.partitioningBy(
                        Range::weak, Collectors.mapping(Range::families, Collectors.toList())));
        return Training.fit(byWeakness.get(false), byWeakness.get(true), fallback, withinSeries);
    }

    private void score(Level level, Prior prior, Family family, List<Family> sisters, Scores into)
            throws AnalysisException {
        request.checkCancelled();
        if (level == Level.SISTERS && sisters.isEmpty()) {
            return;
        }
        TrimBasis basis = level.basis(family);
        Trimmer untested =
                trimmer(new Lessons(prior, basis, level == Level.SISTERS ? sisters : List.of(), Optional.empty()));
        for (Trial trial : level.trials(family)) {
            for (double share : Scores.DUTIES) {
                double flow = Scores.dutyFlow(trial, share);
                Trimmer trimmer = level == Level.TESTED
                        ? tested(
                                        prior,
                                        basis,
                                        family.trimmed().get(family.trimmed().indexOf(trial.actual()) - 1),
                                        flow)
                                .orElse(untested)
                        : untested;
                into.addDuty(trial, flow, trimmer);
                if (share == Scores.DUTIES.get(1)) {
                    into.addCurves(trial, trimmer);
                }
            }
        }
    }

    /** Empty where the point is refused, as it would be for a user. */
    private Optional<Trimmer> tested(Prior prior, TrimBasis basis, Performance firstCut, double dutyFlow) {
        double flow =
                Math.max(firstCut.head().minFlow(), Math.min(firstCut.head().maxFlow(), dutyFlow));
        try {
            return Optional.of(trimmer(new Lessons(
                    prior,
                    basis,
                    List.of(),
                    Optional.of(new TestedPoint(
                            firstCut.diameter().orElseThrow(),
                            flow,
                            firstCut.head().at(flow))))));
        } catch (AnalysisException refused) {
            return Optional.empty();
        }
    }

    private Trimmer trimmer(Lessons lessons) throws AnalysisException {
        return new Trimmer(lessons.basis(), new Learned(lessons, request), EfficiencyRule.LAW, request);
    }
}
