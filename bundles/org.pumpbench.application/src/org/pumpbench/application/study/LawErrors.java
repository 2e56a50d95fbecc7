package org.pumpbench.application.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.learning.Family;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;

/** The table and the chart of each law's error over a catalogue. */
final class LawErrors {
    private final DataTable.Builder table = DataTable.builder(
                    "laws",
                    "Error of each law, as the mean over the series",
                    List.of(
                            Column.text("law", "Law"),
                            Column.number("curves", "Curves", Measure.NUMBER),
                            Column.number("head_error", "Head error", Measure.FRACTION),
                            Column.number("covered", "Points covered", Measure.FRACTION),
                            Column.number("in_band", "In the band", Measure.FRACTION),
                            Column.number("power_error", "Power error", Measure.FRACTION),
                            Column.number("power_covered", "Power covered", Measure.FRACTION),
                            Column.text("note", "Predicted")))
            .formula("The mean over the series and their curves of RMS(predicted − real)/highest value");
    private final List<Series> chart = new ArrayList<>();
    private final Set<List<CurvePoint>> drawn = new HashSet<>();

    /** Scores a law from the largest diameter alone; the calibrated one from the largest and the smallest. */
    void add(Contribution<TrimmingLaw> law, List<Range> ranges, Request request) {
        Level level = law.id().equals(Laws.CALIBRATED) ? Level.ENDS : Level.ONE_CURVE;
        String note = level == Level.ENDS ? "From the largest and the smallest" : "From the largest";
        note += level == Level.ENDS || law.id().equals(Laws.FITTED) ? "; flattered by series that are in its fit" : "";
        List<Scores> series = new ArrayList<>();
        for (Range range : ranges.stream().filter(each -> !each.weak()).toList()) {
            Scores scores = new Scores();
            series.add(scores);
            for (Family family : range.families()) {
                request.checkCancelled();
                TrimBasis basis = level.basis(family);
                try {
                    law.use(each -> {
                        Trimmer trimmer = new Trimmer(basis, each.prepare(basis, request), EfficiencyRule.LAW, request);
                        for (Trial trial : level.trials(family)) {
                            scores.addCurves(trial, trimmer);
                        }
                        return trimmer;
                    });
                } catch (AnalysisException unusable) {
                    note = String.valueOf(unusable.getMessage());
                }
            }
        }
        row(law.id(), series, note);
        List<CurvePoint> errors = series.stream()
                .flatMap(scores -> scores.head().errors().stream())
                .toList();
        // The user's exponents are the square law's until they are given, and would hide its points.
        if (!errors.isEmpty() && drawn.add(errors)) {
            chart.add(Series.of(Series.Style.POINTS, errors).named(law.name()).coloured(chart.size()));
        }
    }

    /** Scripts know the refit by two names. Returns its error of head, if anything could be left out. */
    Optional<Double> add(CrossValidation validation) throws AnalysisException {
        List<Scores> refit = validation.refit();
        Optional<Double> error = Scores.mean(refit, scores -> scores.head().error());
        if (error.isPresent()) {
            row(
                    "refit",
                    refit,
                    validation.isOneSeries() ? "Leaving each pump out of its series" : "Leaving each series out");
            row("refit-constant", refit, "The same as refit");
        }
        return error;
    }

    DataTable table() {
        return table.build();
    }

    Plot plot() {
        return Plot.of("Errors", StudyPlots.TRIM, new Plot.Axis("RMS error of head", Measure.FRACTION, true), chart);
    }

    private void row(String id, List<Scores> series, String note) {
        table.row(
                id,
                series.stream()
                        .mapToInt(scores -> scores.head().errors().size())
                        .sum(),
                Scores.mean(series, scores -> scores.head().error()),
                Scores.mean(series, scores -> scores.head().coverage()),
                Scores.mean(series, scores -> scores.head().shareInBand()),
                Scores.mean(series, scores -> scores.of(Quantity.POWER).error()),
                Scores.mean(series, scores -> scores.of(Quantity.POWER).coverage()),
                note);
    }
}
