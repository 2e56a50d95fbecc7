package org.pumpbench.pump.flow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathRuntimeException;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.hydraulics.Physics;

/** The flow through one half of an impeller: on the hub, the middle and the shroud surface, or on the one surface of a straight impeller. */
public final class ImpellerFlow {
    /** The dimensions that it depends on. */
    public static final List<Dimension> SHAPING = List.of(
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
            Dimension.WRAP_ANGLE,
            Dimension.FRONT_BEND_ANGLE,
            Dimension.REAR_BEND_ANGLE,
            Dimension.NOSE_LENGTH,
            Dimension.HUB_AXIAL_SHARE,
            Dimension.HUB_RADIAL_SHARE,
            Dimension.SHROUD_AXIAL_SHARE,
            Dimension.SHROUD_RADIAL_SHARE);

    private static final int PANELS_OF_A_FACE = 36;
    private static final int MOST_KEPT = 32;

    /** The editor and every view ask for the same shape after an edit. */
    private static final Map<List<Optional<Double>>, ImpellerFlow> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

    private final List<BladeFlow> lines;
    private final Linear swirl;
    private final double wallSlowing;

    private ImpellerFlow(List<BladeFlow> lines, double wallSlowing) {
        this.wallSlowing = wallSlowing;
        this.lines = lines;
        swirl = new Linear(
                mean(line -> line.swirl().perFlow()), mean(line -> line.swirl().perTurn()));
    }

    /** On the usual grid. */
    public static ImpellerFlow of(ImpellerShape shape) throws ImpellerShape.Impossible {
        List<Optional<Double>> key =
                SHAPING.stream().map(shape.sizes().machine()::dimension).toList();
        synchronized (KEPT) {
            Optional<ImpellerFlow> kept = Optional.ofNullable(KEPT.get(key));
            if (kept.isPresent()) {
                return kept.get();
            }
        }
        ImpellerFlow flow = of(shape, 1, FlowSpread.EVENED, Double.POSITIVE_INFINITY);
        synchronized (KEPT) {
            KEPT.put(key, flow);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
        }
        return flow;
    }

    /**
     * @param fineness 1 for the usual grid, 2 for one that is twice as fine
     * @param trim the diameter that the blades are cut to, if that is less than their own
     */
    public static ImpellerFlow of(ImpellerShape shape, int fineness, FlowSpread spread, double trim)
            throws ImpellerShape.Impossible {
        if (trim < shape.sizes().of(Dimension.OUTER_DIAMETER) && shape.wrapWithin(trim / 2) < 0.05 * shape.wrap()) {
            throw new ImpellerShape.Impossible(
                    List.of(new Flaw(Dimension.OUTER_DIAMETER, "The trim leaves next to nothing of the blades.")));
        }
        try {
            ImpellerFlow flow = solve(shape, fineness, spread, trim / 2, 0, 0.5, 1);
            if (Double.isFinite(flow.swirl.at(1, 1))) {
                return flow;
            }
        } catch (MathRuntimeException folded) {
            throw unsolved();
        }
        throw unsolved();
    }

    /** The middle surface alone, on the usual grid. */
    static BladeFlow middleOf(ImpellerShape shape) throws ImpellerShape.Impossible {
        try {
            return solve(shape, 1, FlowSpread.EVENED, Double.POSITIVE_INFINITY, 0.5)
                    .middle();
        } catch (MathRuntimeException folded) {
            throw unsolved();
        }
    }

    private static ImpellerFlow solve(
            ImpellerShape shape, int fineness, FlowSpread spread, double cut, double... shares) {
        int blades = shape.sizes().blades();
        if (shape instanceof CurvedShape curved) {
            MeridianFlow meridian =
                    new MeridianFlow(curved.contour(), fineness, spread, Contour.edge(shape.sizes(), 0.5));
            return new ImpellerFlow(
                    DoubleStream.of(shares)
                            .mapToObj(share -> new Cascade(
                                            BladeProfile.of(curved, meridian.surface(share), cut),
                                            blades,
                                            fineness * PANELS_OF_A_FACE)
                                    .solve(share))
                            .toList(),
                    meridian.slowing() / 6);
        }
        return new ImpellerFlow(
                List.of(new Cascade(BladeProfile.of((PlainShape) shape, cut), blades, fineness * PANELS_OF_A_FACE)
                        .solve(0.5)),
                0);
    }

    private static ImpellerShape.Impossible unsolved() {
        return new ImpellerShape.Impossible(
                List.of(
                        new Flaw(
                                Dimension.AXIAL_LENGTH,
                                "The flow through this channel cannot be solved, since its walls bend too sharply. Make the contours smoother.")));
    }

    /** From the hub. */
    public List<BladeFlow> lines() {
        return lines;
    }

    /** That which halves the flow. */
    public BladeFlow middle() {
        return lines.get(lines.size() / 2);
    }

    /** Over the flow, by Simpson's rule. */
    public double mean(ToDoubleFunction<BladeFlow> value) {
        double middle = value.applyAsDouble(middle());
        return lines.size() == 1
                ? middle
                : (value.applyAsDouble(lines.get(0)) + 4 * middle + value.applyAsDouble(lines.get(2))) / 6;
    }

    /** On any surface. */
    public double most(ToDoubleFunction<BladeFlow> value) {
        return lines.stream().mapToDouble(value).max().orElseThrow();
    }

    /** The square of the fall of cm along the walls for a flow of 1 m³/s, as a mean over the flow. It is 0 for a straight impeller. */
    public double wallSlowing() {
        return wallSlowing;
    }

    /** The mean r2 c2u. */
    public Linear swirl() {
        return swirl;
    }

    /** Euler's head. */
    public double head(double flow, double speed) {
        return 2 * Math.PI * speed * swirl.at(flow, speed) / Physics.G;
    }
}
