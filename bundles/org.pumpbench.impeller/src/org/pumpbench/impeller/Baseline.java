package org.pumpbench.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.snapshot.Part;

/** The geometry that a set of curves holds for. A set that has one follows the geometry: analyses carry it to the present one. */
public final class Baseline {
    /** Those that the curves depend on. */
    public static final List<Dimension> HYDRAULIC = List.of(
            Dimension.OUTER_DIAMETER,
            Dimension.EYE_DIAMETER,
            Dimension.INLET_DIAMETER,
            Dimension.HUB_DIAMETER,
            Dimension.INLET_WIDTH,
            Dimension.OUTLET_WIDTH,
            Dimension.AXIAL_LENGTH,
            Dimension.BLADE_COUNT,
            Dimension.INLET_ANGLE,
            Dimension.OUTER_INLET_ANGLE,
            Dimension.MIDDLE_INLET_ANGLE,
            Dimension.INNER_INLET_ANGLE,
            Dimension.HUB_INLET_ANGLE,
            Dimension.STREAMLINE_COUNT,
            Dimension.HUB_EDGE_SHARE,
            Dimension.SHROUD_EDGE_SHARE,
            Dimension.OUTLET_ANGLE,
            Dimension.BLADE_THICKNESS,
            Dimension.FRONT_SEAL_DIAMETER,
            Dimension.FRONT_SEAL_CLEARANCE,
            Dimension.FRONT_SEAL_LENGTH,
            Dimension.THROAT_AREA,
            Dimension.VOLUTE_COUNT,
            Dimension.CUTWATER_DIAMETER,
            Dimension.VOLUTE_WIDTH,
            Dimension.FLARE_ANGLE,
            Dimension.CONE_LENGTH,
            Dimension.DISCHARGE_DIAMETER);

    private static final String OWNER = "org.pumpbench.geometry";
    private static final String KEY = "dimensions";
    /** Dimensions are rounded when they enter a model. */
    private static final double SAME = 6e-4;

    private Baseline() {}

    /** A set of curves, marked as holding for a pump's geometry. */
    public static Part mark(Part set, MachineData pump) {
        return set.withData(
                OWNER,
                KEY,
                HYDRAULIC.stream()
                        .flatMap(dimension ->
                                pump.dimension(dimension).map(value -> dimension + "=" + value.floatValue()).stream())
                        .collect(Collectors.joining(" ")));
    }

    /** The pump with its newest set of curves marked so. */
    public static MachineData markLast(MachineData pump) {
        List<Part> sets = new ArrayList<>(pump.part().children("curves"));
        sets.add(mark(sets.remove(sets.size() - 1), pump));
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
        return Optional.of(then.build());
    }

    /** Whether two pumps differ in nothing that the curves depend on. */
    public static boolean isSame(MachineData one, MachineData other) {
        return HYDRAULIC.stream()
                .allMatch(dimension -> Math.abs(one.dimension(dimension).orElse(-1.0)
                                - other.dimension(dimension).orElse(-1.0))
                        <= SAME * one.dimension(dimension).orElse(0.0));
    }
}
