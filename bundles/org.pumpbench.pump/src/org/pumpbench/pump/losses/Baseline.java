package org.pumpbench.pump.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.Checksums;

/** The geometry that a set of curves holds for. A set that has one follows the geometry: analyses carry it to the present one. */
public final class Baseline {
    /** Those that the curves depend on. */
    public static final List<Dimension> HYDRAULIC = Stream.concat(
                    ImpellerFlow.SHAPING.stream(),
                    Stream.of(
                            Dimension.FRONT_SEAL_DIAMETER,
                            Dimension.FRONT_SEAL_CLEARANCE,
                            Dimension.FRONT_SEAL_LENGTH,
                            Dimension.THROAT_AREA,
                            Dimension.VOLUTE_COUNT,
                            Dimension.CUTWATER_DIAMETER,
                            Dimension.VOLUTE_WIDTH,
                            Dimension.FLARE_ANGLE,
                            Dimension.CONE_LENGTH,
                            Dimension.DISCHARGE_DIAMETER,
                            Dimension.HUB_HEIGHT,
                            Dimension.ROUGHNESS,
                            Dimension.DIFFUSER_VANE_COUNT,
                            Dimension.DIFFUSER_INLET_DIAMETER,
                            Dimension.DIFFUSER_OUTLET_DIAMETER,
                            Dimension.DIFFUSER_WIDTH,
                            Dimension.DIFFUSER_THROAT,
                            Dimension.DIFFUSER_INLET_ANGLE,
                            Dimension.DIFFUSER_OUTLET_ANGLE,
                            Dimension.DIFFUSER_VANE_THICKNESS,
                            Dimension.CROSSOVER_LOSS_SHARE,
                            Dimension.FIRST_EYE_DIAMETER))
            .toList();

    private static final String OWNER = "org.pumpbench.geometry";
    private static final String KEY = "dimensions";
    private static final String EYES = "eyes";
    private static final String MODEL = "model";
    /** Dimensions are rounded when they enter a model. */
    private static final double SAME = 6e-4;

    private static final double USUAL_ROUGHNESS = Material.GREY_IRON.figure(Dimension.ROUGHNESS);

    private Baseline() {}

    /** A set of curves, marked as holding for a pump's geometry. */
    public static Part mark(Part set, MachineData pump) {
        return set.withData(OWNER, EYES, pump.isDoubleSuction() ? "2" : "1")
                .withData(OWNER, MODEL, LossModels.idOf(pump))
                .withData(
                        OWNER,
                        KEY,
                        HYDRAULIC.stream()
                                .flatMap(dimension ->
                                        value(pump, dimension)
                                                .map(value -> dimension + "=" + value.floatValue())
                                                .stream())
                                .collect(Collectors.joining(" ")));
    }

    /** The same, unless the set has a mark already, or was itself made from other curves. */
    public static Part markIfGiven(Part set, MachineData pump) {
        return Checksums.isGiven(set) && !isMarked(set) ? mark(set, pump) : set;
    }

    /** Whether a set says which geometry it holds for. */
    public static boolean isMarked(Part set) {
        return set.data(OWNER).containsKey(KEY);
    }

    /** The pump with its newest set of curves marked as holding for its geometry, and for a number of stages. */
    public static MachineData markLast(MachineData pump, int stages) {
        List<Part> sets = new ArrayList<>(pump.part().children("curves"));
        sets.add(mark(sets.remove(sets.size() - 1), pump).with("stages", stages));
        return pump.copy().change(part -> part.withChildren("curves", sets)).build();
    }

    /**
     * The pump with the geometry that one of its sets holds for, if the set says so.
     *
     * @throws AnalysisException if the mark has been damaged
     */
    public static Optional<MachineData> of(MachineData pump, Performance set) throws AnalysisException {
        Optional<String> mark = pump.part(set).map(part -> part.data(OWNER).get(KEY));
        if (mark.isEmpty()) {
            return Optional.empty();
        }
        MachineData.Builder then = pump.copy();
        HYDRAULIC.forEach(then::without);
        if (Material.of(pump).isPresent()) {
            then.dimension(Dimension.ROUGHNESS, USUAL_ROUGHNESS);
        }
        pump.part(set).map(part -> part.data(OWNER).get(EYES)).ifPresent(eyes -> then.doubleSuction("2".equals(eyes)));
        if (set.origin() == Origin.ESTIMATED) {
            // An estimate is the word of one loss model, and so follows a change of that too.
            LossModels.choose(
                    then,
                    pump.part(set)
                            .map(part -> part.data(OWNER).getOrDefault(MODEL, ""))
                            .orElse(""));
        }
        for (String pair : mark.get().split(" ")) {
            try {
                then.dimension(
                        Dimension.valueOf(pair.replaceFirst("=.*", "")),
                        Double.parseDouble(pair.replaceFirst(".*=", "")));
            } catch (IllegalArgumentException damaged) {
                throw new AnalysisException(
                        AnalysisException.Kind.BAD_INPUT,
                        pump.name() + ": the data " + OWNER + " of its curves has \"" + pair
                                + "\", which is no dimension and number.");
            }
        }
        // A mark tells the kind of housing by the dimensions that it has.
        MachineData marked = then.build();
        return Optional.of(
                Diffuser.isBegun(marked) == Volute.isBegun(marked)
                        ? marked
                        : then.diffuser(Diffuser.isBegun(marked)).build());
    }

    /** The pump's outer diameter over the one that a set is marked with; 1 if it has no mark that can be read. */
    public static double growth(MachineData pump, Performance set) {
        try {
            return of(pump, set)
                    .filter(then -> !isSame(then, pump))
                    .flatMap(then -> then.geometry().outerDiameter())
                    .flatMap(before -> pump.geometry().outerDiameter().map(now -> now / before))
                    .orElse(1.0);
        } catch (AnalysisException reportedWhenTheSetIsUsed) {
            return 1;
        }
    }

    /** Whether two pumps differ in nothing that the curves depend on. */
    public static boolean isSame(MachineData one, MachineData other) {
        return one.isDoubleSuction() == other.isDoubleSuction()
                && one.hasDiffuser() == other.hasDiffuser()
                && LossModels.idOf(one).equals(LossModels.idOf(other))
                && differences(one, other).isEmpty();
    }

    /** The dimensions in which they differ, of those that the curves depend on. */
    public static List<Dimension> differences(MachineData one, MachineData other) {
        return HYDRAULIC.stream()
                .filter(dimension -> Math.abs(value(one, dimension).orElse(-1.0)
                                - value(other, dimension).orElse(-1.0))
                        > SAME * Math.abs(value(one, dimension).orElse(0.0)))
                .toList();
    }

    /** The roughness may come from the material. The usual one is left out, as it is in the marks of pumps without a material. */
    private static Optional<Double> value(MachineData pump, Dimension dimension) {
        return dimension == Dimension.ROUGHNESS
                ? Optional.of(new Sizes(pump).of(dimension))
                        .filter(roughness -> Math.abs(roughness / USUAL_ROUGHNESS - 1) > SAME)
                : pump.dimension(dimension);
    }
}
