package org.pumpbench.trimming.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;

/** The table and the chart of each law's error over a catalogue. */
final class LawErrors {
    private final DataTable.Builder table = DataTable.builder(
            "laws",
            "Error of each law",
            List.of(
                    Column.text("law", "Law"),
                    Column.number("curves", "Curves", Measure.NUMBER),
                    Column.number("head_error", "Head error", Measure.FRACTION),
                    Column.number("covered", "Points covered", Measure.FRACTION),
                    Column.number("in_band", "In the band", Measure.FRACTION),
                    Column.number("power_error", "Power error", Measure.FRACTION),
                    Column.number("power_covered", "Power covered", Measure.FRACTION),
                    Column.text("note", "Predicted")));
    private final List<Series> chart = new ArrayList<>();
    private final Set<List<CurvePoint>> drawn = new HashSet<>();

    /** Scores a law from the largest diameter alone; the calibrated one from the largest and the smallest. */
    void add(Contribution<TrimmingLaw> law, List<List<Trial>> pumps, Request request) {
        boolean fromEnds = law.id().equals(Laws.CALIBRATED);
        Score head = new Score();
        Score power = new Score();
        String note = fromEnds ? "From the largest and the smallest" : "From the largest";
        Map<TrimBasis, List<Trial>> families = pumps.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Trial::family, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<TrimBasis, List<Trial>> family : families.entrySet()) {
            request.checkCancelled();
            List<Trial> trials = family.getValue();
            int scored = trials.size() - (fromEnds ? 1 : 0);
            TrimBasis basis = new TrimBasis(
                    family.getKey().machine(),
                    family.getKey().full(),
                    trials.stream().skip(scored).map(Trial::actual).toList());
            try {
                law.use(each -> {
                    Trimmer trimmer = new Trimmer(basis, each.prepare(basis, request), EfficiencyRule.LAW, request);
                    for (Trial trial : trials.subList(0, scored)) {
                        Performance predicted = trimmer.predict(trial.ratio());
                        head.add(
                                trial,
                                Quantity.HEAD,
                                predicted.head(),
                                trimmer.law().band(trial.ratio()));
                        predicted
                                .curve(Quantity.POWER)
                                .ifPresent(curve -> power.add(trial, Quantity.POWER, curve, Optional.empty()));
                    }
                    return trimmer;
                });
            } catch (AnalysisException unusable) {
                note = String.valueOf(unusable.getMessage());
            }
        }
        row(law.id(), head, power, note);
        // The user's exponents are the square law's until they are given, and would hide its points.
        if (!head.errors().isEmpty() && drawn.add(head.errors())) {
            chart.add(Series.of(Series.Style.POINTS, head.errors())
                    .named(law.name())
                    .coloured(chart.size()));
        }
    }

    void add(CrossValidation validation) {
        row(
                validation.form() == Form.PROPORTIONS ? "refit" : "refit-constant",
                validation.head(),
                validation.power(),
                "Leaving each pump out; " + validation.form().label());
    }

    DataTable table() {
        return table.build();
    }

    Plot plot() {
        return Plot.of("Errors", StudyPlots.TRIM, new Plot.Axis("RMS error of head", Measure.FRACTION, true), chart);
    }

    private void row(String id, Score head, Score power, String note) {
        table.row(
                id,
                head.errors().size(),
                head.error(),
                head.coverage(),
                head.shareInBand(),
                power.error(),
                power.coverage(),
                note);
    }
}
