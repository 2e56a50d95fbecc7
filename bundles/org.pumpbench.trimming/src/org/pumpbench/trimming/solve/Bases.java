package org.pumpbench.trimming.solve;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;

/** Chooses the curves that a trim starts from. */
public final class Bases {
    /** Which known diameter is cut. */
    public static final Input<Double> FROM = Input.number("from", "Trim from", Measure.LENGTH)
            .positive()
            .group("More")
            .ifAbsent("largest")
            .help("The known diameter to start from.");

    /** Which speed's curves are used. */
    public static final Input<Double> AT_SPEED = Input.number("at-speed", "At speed", Measure.SPEED)
            .positive()
            .group("More")
            .ifAbsent("rated")
            .help("Which curves to use, where the pump has them at several speeds.");
    /** A diameter typed in inches still matches the file's millimetres. */
    private static final double SAME = 0.002;

    private Bases() {}

    /** Each speed of a pump at which two or more diameters are evidence, with the largest as the full one. */
    public static List<TrimBasis> families(MachineData machine) {
        Map<OptionalDouble, Map<Double, Performance>> bySpeed = new LinkedHashMap<>();
        for (Performance set : machine.curves()) {
            if (set.origin().isEvidence() && set.diameter().isPresent()) {
                bySpeed.computeIfAbsent(set.speed(), speed -> new TreeMap<>(Comparator.reverseOrder()))
                        .putIfAbsent(set.diameter().getAsDouble(), set);
            }
        }
        return bySpeed.values().stream()
                .map(sets -> List.copyOf(sets.values()))
                .filter(sets -> sets.size() > 1)
                .map(sets -> new TrimBasis(machine, sets.get(0), sets.subList(1, sets.size())))
                .toList();
    }

    /** The basis that the inputs ask for. */
    public static TrimBasis choose(Request request) throws AnalysisException {
        MachineData machine = request.machine();
        List<Performance> sets = withDiameters(machine, atOneSpeed(request, usable(machine)));
        Optional<Double> from = request.find(FROM);
        Performance full = sets.stream()
                .filter(set -> from.isEmpty() || isSame(set.diameter(), from.get()))
                .findFirst()
                .orElseThrow(() ->
                        absent(request, FROM, from.orElseThrow(), sets.stream().map(Performance::diameter)));
        return new TrimBasis(
                machine,
                full,
                sets.stream()
                        .filter(set -> set != full && set.origin().isEvidence())
                        .toList());
    }

    /** Evidence if there is any, or else estimates. Predictions are never trimmed further. */
    private static List<Performance> usable(MachineData machine) throws AnalysisException {
        List<Performance> sets = machine.curves().stream()
                .filter(set -> set.origin().isEvidence())
                .toList();
        if (sets.isEmpty()) {
            sets = machine.curves().stream()
                    .filter(set -> set.origin() == Origin.ESTIMATED)
                    .toList();
        }
        if (sets.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    machine.name() + " has no "
                            + (machine.curves().isEmpty()
                                    ? "head curve yet. Type, paste or import one."
                                    : "curves but predicted ones, which are not trimmed again."));
        }
        return sets;
    }

    private static List<Performance> atOneSpeed(Request request, List<Performance> sets) throws AnalysisException {
        Optional<Double> asked = request.find(AT_SPEED);
        if (asked.isPresent()) {
            List<Performance> chosen = sets.stream()
                    .filter(set -> isSame(set.speed(), asked.get()))
                    .toList();
            if (chosen.isEmpty()) {
                throw absent(request, AT_SPEED, asked.get(), sets.stream().map(Performance::speed));
            }
            return chosen;
        }
        OptionalDouble rated = request.machine().speed();
        OptionalDouble speed = sets.stream().anyMatch(set -> set.speed().equals(rated))
                ? rated
                : sets.get(0).speed();
        return sets.stream().filter(set -> set.speed().equals(speed)).toList();
    }

    /** One set for each diameter, the largest first. Curves without one take the impeller's, if that is all there is. */
    private static List<Performance> withDiameters(MachineData machine, List<Performance> sets)
            throws AnalysisException {
        Map<Double, Performance> byDiameter = new TreeMap<>(Comparator.reverseOrder());
        sets.forEach(set -> set.diameter().ifPresent(diameter -> byDiameter.putIfAbsent(diameter, set)));
        if (!byDiameter.isEmpty()) {
            return List.copyOf(byDiameter.values());
        }
        double diameter = machine.dimension(Dimension.OUTER_DIAMETER)
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "The curves of " + machine.name()
                                + " have no impeller diameter. Give it in the editor, or with --diameter."));
        return List.of(sets.get(0).copy().diameter(diameter).build());
    }

    private static boolean isSame(OptionalDouble known, double asked) {
        return known.isPresent() && Math.abs(known.getAsDouble() / asked - 1) <= SAME;
    }

    private static AnalysisException absent(
            Request request, Input<Double> input, double asked, Stream<OptionalDouble> known) {
        String list = known.flatMapToDouble(OptionalDouble::stream)
                .distinct()
                .mapToObj(value -> request.format(input.measure(), value))
                .collect(Collectors.joining(", "));
        return AnalysisException.badInput(
                input,
                "There are no curves at " + request.format(input.measure(), asked)
                        + (list.isEmpty() ? "." : ", only at " + list + "."));
    }
}
