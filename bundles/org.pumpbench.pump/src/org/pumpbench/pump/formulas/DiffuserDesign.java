package org.pumpbench.pump.formulas;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserChannel;
import org.pumpbench.geometry.diffuser.Pulsation;
import org.pumpbench.geometry.diffuser.Vane;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.UnitSystem;

/**
 * The vaned diffuser for an impeller, after Gülich. What the pump or the user has of it stays, and the rest follows.
 *
 * @param rating of one eye and one stage
 * @param rounding makes a dimension a figure of a drawing, or leaves it as it is
 */
public record DiffuserDesign(
        Rating rating, Map<Dimension, Double> fixed, ToDoubleBiFunction<Dimension, Double> rounding, UnitSystem units) {
    /** The throat over the one that keeps the angular momentum. */
    public static final double THROAT_FACTOR = 1.15;

    private static final double WIDER = 1.15;

    /** L/a3. */
    private static final double LENGTH = 4.5;

    private static final double MOST_LENGTH = 6;
    private static final double MOST_THROAT_FACTOR = 1.3;

    /** c3q/c2, a little inside its usual range. */
    private static final double FASTEST_THROAT = 0.83;

    private static final double FASTEST_IN_A_STACK = 0.78;

    /** c4²/(2gH), the same. */
    private static final double MOST_LEFT = 0.037;

    /** The flow leaves the return vanes at this share of the velocity in the next eye. */
    private static final double RETURN_SHARE = 0.875;

    private static final double ANGLE_STEP = Math.toRadians(0.5);
    private static final int MOST_STEPS = 30;

    /** With figures as the rules give them. */
    public static DiffuserDesign exact(Rating rating, Map<Dimension, Double> fixed, UnitSystem units) {
        return new DiffuserDesign(rating, fixed, (dimension, value) -> value, units);
    }

    /** The least d3/d2 that keeps the pulsation low. */
    public double leastGap() {
        return rating.nq() < 40
                ? 1.015 + 0.08 * Math.pow(Math.max(0, Physics.WATER_DENSITY * rating.head() / 1e6 - 0.1), 0.8)
                : 1.04 + 0.001 * (rating.nq() - 40);
    }

    /** @param swirl c2u, m/s */
    public Diffuser around(Sizes impeller, double swirl) throws ImpellerShape.Impossible {
        Map<Dimension, Double> made = new EnumMap<>(Dimension.class);
        double flow = rating.flow() * (impeller.isDouble() ? 2 : 1);
        double outer = impeller.of(Dimension.OUTER_DIAMETER);

        double inlet = put(made, Dimension.DIFFUSER_INLET_DIAMETER, leastGap() * outer);
        double width = put(made, Dimension.DIFFUSER_WIDTH, WIDER * impeller.outlet());
        double thickness = put(made, Dimension.DIFFUSER_VANE_THICKNESS, 0.0125 * outer);
        double absolute = Math.hypot(swirl, flow / (Math.PI * outer * impeller.outlet()));
        IntToDoubleFunction throatFor = count -> {
            double plain = inlet / 2 * (Math.exp(flow / (width * swirl * outer / 2 * count)) - 1);
            double slowEnough = flow
                    / (count
                            * width
                            * (impeller.machine().stages() > 1 ? FASTEST_IN_A_STACK : FASTEST_THROAT)
                            * absolute);
            return Math.min(
                    0.75 * Math.PI * inlet / count,
                    Math.max(THROAT_FACTOR * plain, Math.min(MOST_THROAT_FACTOR * plain, slowEnough)));
        };
        int vanes = (int) put(
                made,
                Dimension.DIFFUSER_VANE_COUNT,
                vanes(impeller.blades(), count -> width <= 2 * throatFor.applyAsDouble(count)));
        double throat = put(
                made,
                Dimension.DIFFUSER_THROAT,
                fixed.containsKey(Dimension.THROAT_AREA)
                        ? fixed.getOrDefault(Dimension.THROAT_AREA, 0.0) / vanes / width
                        : throatFor.applyAsDouble(vanes));
        // Where a stage follows, the channel is made longer until little velocity is left.
        double ratio = flow / (vanes * throat * width) / Math.sqrt(2 * Physics.G * MOST_LEFT * rating.head());
        double wanted = impeller.machine().stages() == 1
                ? LENGTH * throat
                : Math.max(
                        LENGTH * throat,
                        Math.min(MOST_LENGTH * throat, (ratio - 1.05) / 0.184 * Math.sqrt(throat * width / Math.PI)));
        // With the blockage τ3, tan α3 = τ3 c3m/c3u has the closed form sin(α3 − α) = cos α e3/t3.
        double free = Math.atan2(flow / (Math.PI * inlet * width), swirl * outer / inlet);
        double angle = free + Math.asin(Math.min(1, Math.cos(free) * thickness * vanes / (Math.PI * inlet)));
        DiffuserChannel channel = channel(made, put(made, Dimension.DIFFUSER_INLET_ANGLE, angle), outer, wanted);
        for (int step = 0;
                step < MOST_STEPS
                        && !fixed.containsKey(Dimension.DIFFUSER_INLET_ANGLE)
                        && Math.abs(channel.throat() / throat - 1) > 0.005;
                step++) {
            angle = Math.max(4 * ANGLE_STEP, angle + Math.signum(throat - channel.throat()) * ANGLE_STEP);
            channel = channel(made, put(made, Dimension.DIFFUSER_INLET_ANGLE, angle), outer, wanted);
        }
        if (impeller.machine().stages() > 1) {
            double eye = impeller.of(Dimension.EYE_DIAMETER);
            double back = put(
                    made,
                    Dimension.RETURN_WIDTH,
                    flow / (Math.PI * eye * RETURN_SHARE * rating.inflow(eye, impeller.hubInEye())));
            double round = flow
                    / (vanes * channel.outlet() * width)
                    * Math.cos(made.getOrDefault(Dimension.DIFFUSER_OUTLET_ANGLE, 0.0));
            put(made, Dimension.RETURN_VANE_COUNT, vanes);
            put(
                    made,
                    Dimension.RETURN_INLET_ANGLE,
                    Math.max(
                            Math.toRadians(8),
                            Math.atan2(
                                    flow
                                            / (Math.PI
                                                    * made.getOrDefault(Dimension.DIFFUSER_OUTLET_DIAMETER, outer)
                                                    * back),
                                    round)));
        }
        MachineData.Builder pump = impeller.machine().copy().diffuser(true);
        made.forEach(pump::dimension);
        Optional.ofNullable(fixed.get(Dimension.CROSSOVER_LOSS_SHARE))
                .ifPresent(share -> pump.dimension(Dimension.CROSSOVER_LOSS_SHARE, share));
        return Diffuser.of(pump.build(), units);
    }

    /** The usual number, or else the next smaller calm one whose throat is not too flat. */
    private int vanes(int blades, IntPredicate isSquareEnough) {
        int usual = Pulsation.vanesFor(blades, rating.nq());
        int[] calm = IntStream.iterate(usual, count -> count == usual || count > blades, count -> count - 1)
                .filter(count -> count == usual || new Pulsation(blades, count).isCalm())
                .toArray();
        return IntStream.of(calm).filter(isSquareEnough).findFirst().orElse(calm[calm.length - 1]);
    }

    /** Finds d4 for a length of the channel, and α4 for the best area ratio of that length. */
    private DiffuserChannel channel(Map<Dimension, Double> made, double first, double outer, double wanted) {
        int vanes = made.getOrDefault(Dimension.DIFFUSER_VANE_COUNT, 0.0).intValue();
        double inlet = made.getOrDefault(Dimension.DIFFUSER_INLET_DIAMETER, 0.0);
        double thickness = made.getOrDefault(Dimension.DIFFUSER_VANE_THICKNESS, 0.0);
        double throat = made.getOrDefault(Dimension.DIFFUSER_THROAT, 0.0);
        double radius = Math.sqrt(throat * made.getOrDefault(Dimension.DIFFUSER_WIDTH, 0.0) / Math.PI);
        DoubleBinaryOperator last = (outlet, length) -> fixed.getOrDefault(
                Dimension.DIFFUSER_OUTLET_ANGLE,
                Math.asin(Math.min(
                        0.9,
                        (areaRatio(length / radius) * throat + Vane.THICKER * thickness)
                                * vanes
                                / (Math.PI * outlet))));
        double most = Math.max(1.1 * inlet, (1.15 + 0.01 * rating.nq()) * outer);
        double outlet = fixed.getOrDefault(Dimension.DIFFUSER_OUTLET_DIAMETER, Math.min(most, 1.3 * inlet));
        double length = wanted;
        for (int round = 0; round < 12; round++) {
            double angle = last.applyAsDouble(outlet, length);
            double drawn = DiffuserChannel.of(vanes, inlet, outlet, thickness, first, angle, throat)
                    .length();
            // A longer radius adds its length over sin α4 to the vane.
            double next = fixed.getOrDefault(
                    Dimension.DIFFUSER_OUTLET_DIAMETER,
                    Math.max(1.05 * inlet, Math.min(most, outlet + 1.5 * Math.sin(angle) * (wanted - drawn))));
            if (Math.abs(next - outlet) < 2e-4 * outlet && Math.abs(drawn - length) < 0.01 * length) {
                break;
            }
            length = next == outlet ? Math.max(throat, drawn) : wanted;
            outlet = next;
        }
        outlet = put(made, Dimension.DIFFUSER_OUTLET_DIAMETER, outlet);
        return DiffuserChannel.of(
                vanes,
                inlet,
                outlet,
                thickness,
                first,
                put(made, Dimension.DIFFUSER_OUTLET_ANGLE, last.applyAsDouble(outlet, length)),
                throat);
    }

    /** The best for a length L/R, and within nine tenths of the angle at which the channel would stall. */
    private static double areaRatio(double slenderness) {
        return Math.min(
                1.05 + 0.184 * slenderness,
                Math.pow(1 + slenderness * Math.tan(0.9 * Math.toRadians(16.5) / Math.sqrt(slenderness)), 2));
    }

    private double put(Map<Dimension, Double> made, Dimension dimension, double rule) {
        double value = fixed.getOrDefault(dimension, rounding.applyAsDouble(dimension, rule));
        made.put(dimension, value);
        return value;
    }
}
