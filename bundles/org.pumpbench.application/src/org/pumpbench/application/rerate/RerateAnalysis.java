package org.pumpbench.application.rerate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.pump.rerating.Rerating;
import org.pumpbench.pump.rerating.ScaleSearch;
import org.pumpbench.pump.rerating.Wanted;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** A new pump from one that has curves: at another scale, speed, number of stages or liquid, under-filed, or for a duty. */
public final class RerateAnalysis implements Analysis {
    private static final String MATCHES = "matches";
    private static final int MOST_MATCHES = 10;

    @Override
    public List<Input<?>> inputs() {
        return RerateInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        if (request.machine().isFan()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "Re-rating is for pumps. Energy shows a fan at another speed or size.");
        }
        Wanted wanted = RerateInputs.wanted(request);
        Result.Builder result = Result.builder();
        if (!request.isGiven(RerateInputs.FOR_FLOW) && !request.isGiven(RerateInputs.FOR_HEAD)) {
            Rerating made = new Rerating(
                    request.machine(),
                    wanted.atScale(request.find(RerateInputs.SCALE).orElse(1.0)),
                    request.units());
            return new RerateReport(request, made, made.pump(), result).build();
        }
        request.ignore(RerateInputs.SCALE, "the duty decides it");
        Duty duty = new Duty("Duty", request.get(RerateInputs.FOR_FLOW), request.get(RerateInputs.FOR_HEAD));
        List<ScaleSearch.Match> matches = matches(request, duty, wanted, result);
        ScaleSearch.Made made = ScaleSearch.make(matches.get(0), duty, wanted, request.units());
        DataTable.Builder table = DataTable.builder(
                        MATCHES,
                        "Pumps that can be scaled to the duty",
                        List.of(
                                Column.text("pump", "Pump"),
                                Column.number("scale", "Scale", Measure.NUMBER),
                                Column.number("trim", "Trim", Measure.FRACTION),
                                Column.number("of_best_flow", "Of BEP flow", Measure.FRACTION),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION)))
                .formula(
                        "For each pump, the trim of up to 15 % and the scale that are most efficient at the duty, inside the preferred region");
        matches.stream()
                .limit(MOST_MATCHES)
                .forEach(match -> table.row(
                        match.pump().name(), match.scale(), 1 - match.trim(), match.share(), match.efficiency()));
        return new RerateReport(request, made.rerating(), made.pump(), result.add(table.build())).build();
    }

    /** The most efficient first; at least one. */
    private static List<ScaleSearch.Match> matches(Request request, Duty duty, Wanted wanted, Result.Builder result)
            throws AnalysisException {
        boolean alone = request.get(RerateInputs.ONLY_THIS) || request.others().isEmpty();
        List<MachineData> pumps = alone
                ? request.machines()
                : request.others().stream().filter(pump -> !pump.isFan()).toList();
        // A scale of a scale is less certain than one of its source, and an estimate less than a real pump.
        List<MachineData> real = pumps.stream()
                .filter(pump ->
                        pump.curves().stream().anyMatch(set -> set.origin().isEvidence()))
                .toList();
        if (!real.isEmpty() && real.size() < pumps.size()) {
            result.add(Finding.info("Only pumps with measured or catalogue curves are tried."));
        }
        List<ScaleSearch.Match> matches = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (MachineData pump : real.isEmpty() ? pumps : real) {
            request.checkCancelled();
            try {
                ScaleSearch.best(pump, duty, wanted, request.units()).ifPresent(matches::add);
            } catch (AnalysisException failure) {
                failures.add(String.valueOf(failure.getMessage()));
            }
        }
        String left = failures.isEmpty()
                ? ""
                : failures.get(0)
                        + (failures.size() > 1
                                ? " It is left out, and so are " + (failures.size() - 1) + " more."
                                : " It is left out.");
        if (matches.isEmpty()) {
            throw AnalysisException.noSolution(
                    (alone ? "No scale of " + request.machine().name() : "No scale of a pump of this model")
                            + " has that duty in its preferred region, with a factor of up to "
                            + Numbers.rounded(ScaleSearch.MOST_SCALE, 2)
                            + " and a trim of up to 15 %. Try another speed or number of stages, or size a new pump."
                            + (left.isEmpty() ? "" : " " + left));
        }
        if (!left.isEmpty()) {
            result.add(Finding.info(left));
        }
        matches.sort(Comparator.comparingDouble(match -> -match.merit()));
        if (matches.get(0).efficiency().isEmpty()) {
            result.add(
                    Finding.warning(
                            matches.get(0).pump().name()
                                    + " has no curve of efficiency or power, so its best point is taken to lie at 68 % of its last flow."));
        }
        return matches;
    }
}
