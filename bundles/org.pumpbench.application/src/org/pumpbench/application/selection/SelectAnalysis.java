package org.pumpbench.application.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Links;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;

/** The pumps of a catalogue that meet a duty, best first, and the range's coverage. */
public final class SelectAnalysis implements Analysis {
    private static final String CANDIDATES = "candidates";
    private static final int MOST_NAMES = 8;

    /** The fields of a larger range are drawn by the affinity laws, to keep the chart quick. */
    private static final int MOST_EXACT = 40;

    @Override
    public List<Input<?>> inputs() {
        return SelectInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        Optional<Duty> duty = request.isGiven(SelectInputs.FLOW) || request.isGiven(SelectInputs.HEAD)
                ? Optional.of(new Duty("Duty", request.get(SelectInputs.FLOW), request.get(SelectInputs.HEAD)))
                : Optional.empty();
        Optional<SystemData> system = request.system(SelectInputs.SYSTEM);
        Resolver resolver = new Resolver(request);
        FluidSpec liquid = resolver.fluid(
                system.flatMap(known -> FluidSpec.within(known.part(), false))
                        .filter(known -> !known.isAir())
                        .or(() -> sharedLiquid(request))
                        .orElse(FluidSpec.of(FluidState.standard(false))),
                Map.of(
                        FluidSpec.Field.DENSITY,
                        SelectInputs.DENSITY,
                        FluidSpec.Field.VISCOSITY,
                        SelectInputs.VISCOSITY));
        List<RangeMember> members = members(request, liquid, result);
        List<Candidate> ranked = new ArrayList<>();
        if (duty.isPresent()) {
            Optional<Year> year = Year.of(request, system, duty.get(), liquid.state());
            Optional<Double> npsh =
                    NpshAtDuty.available(request, system, liquid, duty.get().flow(), result);
            // Each pump near the duty has to learn its trimming law, which is nearly all of the work.
            List<Sieve> verdicts = members.parallelStream()
                    .map(member -> new Sieve(request, duty.get(), npsh, year).apply(member))
                    .toList();
            verdicts.forEach(verdict -> verdict.candidate().ifPresent(ranked::add));
            DataTable.Builder misses = DataTable.builder(
                    "near_misses",
                    "Near misses",
                    List.of(
                            Column.text("pump", "Pump"),
                            Column.number("speed", "Speed", Measure.SPEED),
                            Column.text("reason", "Left out because")));
            IntStream.range(0, members.size())
                    .forEach(index -> verdicts.get(index)
                            .reason()
                            .ifPresent(reason -> misses.row(
                                    members.get(index).pump().name(),
                                    members.get(index).speed(),
                                    reason)));
            ranked.sort(Comparator.comparingDouble(
                            (Candidate each) -> each.energy().orElse(Double.POSITIVE_INFINITY))
                    .thenComparingDouble(each -> each.value(Quantity.POWER).orElse(Double.POSITIVE_INFINITY))
                    .thenComparingDouble(Candidate::astray));
            new CandidateReport(request, ranked, year, npsh).addTo(result, CANDIDATES);
            result.add(misses.build());
        }
        result.add(
                Value.text("liquid", "Liquid", liquid.describe(request.units())).basis("All pumps are compared in it"));
        List<Field> fields = members.parallelStream()
                .flatMap(member -> (members.size() <= MOST_EXACT ? Field.exact(member) : Field.of(member)).stream())
                .toList();
        Optional<Coverage> coverage = fields.isEmpty() ? Optional.empty() : Optional.of(new Coverage(fields, duty));
        coverage.ifPresent(chart -> result.add(chart.drawing(request.units()))
                .add(
                        Value.number("gaps", "Gaps in the range", Measure.FRACTION, chart.gapShare())
                                .basis("Of its area on logarithmic axes; hatched in the chart. Range plan fills them"),
                        "Uncovered area with pumps on both sides, over that and the covered area",
                        "Each field spans 70 to 120 % of the best flow, from the largest impeller to the smallest"));
        return result.linked(new Clicks(ranked, coverage)).build();
    }

    /** A candidate's row leads to its pump, and a gap to a new one. */
    private record Clicks(List<Candidate> ranked, Optional<Coverage> coverage) implements Links {
        @Override
        public Optional<ModelEdit> ofRow(String table, int row) {
            return CANDIDATES.equals(table) && row < ranked.size()
                    ? Optional.of(ranked.get(row).edit())
                    : Optional.empty();
        }

        @Override
        public Optional<NewCase> ofSpot(Drawing.Spot spot) {
            return coverage.flatMap(chart -> chart.sizing(spot));
        }
    }

    /** The liquid that every pump of the model names, if there is one. */
    private static Optional<FluidSpec> sharedLiquid(Request request) {
        List<MachineData> pumps =
                request.machines().stream().filter(machine -> !machine.isFan()).toList();
        return pumps.stream()
                .findFirst()
                .flatMap(first -> FluidSpec.within(first.part(), false))
                .filter(liquid -> pumps.stream().allMatch(pump -> pump.fluid().equals(Optional.of(liquid.state()))));
    }

    /** Each pump gets the sisters that it has in the trimming view, so that both give one diameter. */
    private static List<RangeMember> members(Request request, FluidSpec liquid, Result.Builder result)
            throws AnalysisException {
        Map<Optional<String>, List<MachineData>> series =
                request.machines().stream().collect(Collectors.groupingBy(MachineData::series));
        List<RangeMember> members = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (MachineData pump : request.machines()) {
            request.checkCancelled();
            List<MachineData> sisters = pump.series().isEmpty()
                    ? List.of()
                    : series.getOrDefault(pump.series(), List.of()).stream()
                            .filter(other -> other != pump)
                            .toList();
            if (pump.isFan()
                    || !pump.curves().isEmpty()
                            && pump.curves().stream().allMatch(set -> set.origin() == Origin.PREDICTED)) {
                passed.add(pump.name());
                continue;
            }
            try {
                members.addAll(RangeMember.of(pump.withSisters(sisters), liquid, request));
            } catch (AnalysisException failure) {
                if (failure.kind() == AnalysisException.Kind.INCOMPLETE) {
                    passed.add(pump.name());
                } else {
                    failures.add(pump.name() + " is left out. " + failure.getMessage());
                }
            }
        }
        if (members.isEmpty() && !failures.isEmpty()) {
            throw AnalysisException.noSolution(failures.get(0));
        }
        failures.stream().limit(MOST_NAMES).map(Finding::warning).forEach(result::add);
        if (failures.size() > MOST_NAMES) {
            result.add(Finding.warning("So are " + (failures.size() - MOST_NAMES) + " more pumps."));
        }
        if (members.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "There is no pump with curves to select from. Import a catalogue.");
        }
        if (!passed.isEmpty()) {
            result.add(Finding.info("Fans, and pumps with no curves or only predicted ones, are left out: "
                    + String.join(", ", passed.subList(0, Math.min(MOST_NAMES, passed.size())))
                    + (passed.size() > MOST_NAMES ? " and " + (passed.size() - MOST_NAMES) + " more." : ".")));
        }
        return members;
    }
}
