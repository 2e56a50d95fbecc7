package org.pumpbench.trimming.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscosityCorrection;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;

/** Chooses the curves that a trim starts from. */
public final class Bases {
    /** Which known diameter is cut. */
    public static final Input<Double> FROM = Input.number("from", "Trim from", Measure.LENGTH)
            .positive()
            .group("More")
            .ifAbsent("selected")
            .help("The known diameter to start from: the largest, unless another is selected.")
            .term("Diameter before the trim");

    /** Which speed's curves are used. */
    public static final Input<Double> AT_SPEED = Input.number("at-speed", "At speed", Measure.SPEED)
            .positive()
            .group("More")
            .ifAbsent("rated")
            .help("Which curves to use, where the pump has them at several speeds.")
            .term("Speed");
    /** A diameter typed in inches still matches the file's millimetres. */
    private static final double SAME = 0.002;

    private Bases() {}

    /**
     * The basis that the inputs ask for, or else the selection.
     *
     * @param fluid to which all its curves are carried; without one, that of the curves that are cut
     */
    public static TrimBasis choose(Request request, Optional<FluidState> fluid, Consumer<Finding> findings)
            throws AnalysisException {
        MachineData machine = request.machine();
        List<Performance> usable = usable(machine);
        Optional<Performance> selected = machine.selectedCurves().filter(usable::contains);
        List<Performance> family = atOneSpeed(request, usable, selected);
        List<Performance> sets = withDiameters(
                machine,
                Stream.concat(
                                selected.filter(family::contains).stream(),
                                family.stream().sorted(Comparator.comparing(set -> set.origin() != Origin.MEASURED)))
                        .toList());
        Optional<Double> from = request.find(FROM);
        Performance full = sets.stream()
                .filter(set -> from.map(asked -> isSame(set.diameter(), asked))
                        .orElse(selected.filter(sets::contains).orElse(set) == set))
                .findFirst()
                .orElseThrow(() ->
                        absent(request, FROM, from.orElseThrow(), sets.stream().map(Performance::diameter)));
        if (sets.size() < family.size()) {
            findings.accept(
                    Finding.info(
                            "Of the curves at this speed, those without a diameter are not used. Of two with one diameter, the selected or else the measured ones are."));
        }
        FluidState common = fluid.orElse(full.fluid());
        Conversion main = new Conversion(full, machine.stages(), 1, 1, common);
        if (main.curves() != full) {
            findings.accept(Finding.info(
                    "The curves are for " + FluidSpec.of(full.fluid()).describe(request.units())
                            + ", and are converted to " + FluidSpec.of(common).describe(request.units()) + "."));
        }
        if (main.correction()
                .filter(known -> known.parameter() >= ViscosityCorrection.LAST_PARAMETER)
                .isPresent()) {
            throw AnalysisException.noSolution(
                    "The liquid is too viscous for the correction, which ends at B = 40. Use a displacement pump.");
        }
        List<Conversion> others = sets.stream()
                .filter(set -> set != full && set.origin().isEvidence())
                .map(set -> new Conversion(set, machine.stages(), 1, 1, common))
                .toList();
        if (!main.isComplete() || !others.stream().allMatch(Conversion::isComplete)) {
            findings.accept(
                    Finding.warning(
                            "Curves without a speed or a best efficiency point are not corrected for the viscosity, so the diameter may be too small. Add an efficiency curve."));
        }
        if (!request.isGiven(AT_SPEED) && family.size() < usable.size()) {
            full.speed()
                    .ifPresent(speed ->
                            findings.accept(Finding.info("The curves at " + request.format(Measure.SPEED, speed)
                                    + " are used, and not those at other speeds (--at-speed).")));
        }
        return new TrimBasis(
                machine, main.curves(), others.stream().map(Conversion::curves).toList());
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

    private static List<Performance> atOneSpeed(Request request, List<Performance> sets, Optional<Performance> selected)
            throws AnalysisException {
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
        OptionalDouble speed =
                selected.or(request.machine()::fullCurves).orElseThrow().speed();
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
