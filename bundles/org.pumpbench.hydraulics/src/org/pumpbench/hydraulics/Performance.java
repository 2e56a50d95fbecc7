package org.pumpbench.hydraulics;

import java.util.EnumMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The curves of a machine at one diameter and speed. Of efficiency and power, one is given and the other follows from P =
 * ρgQH/η, so they always agree. Where pressure is given, the head follows from p = ρgH.
 */
public final class Performance {
    private final OptionalDouble diameter;
    private final OptionalDouble speed;
    private final double density;
    private final Optional<FluidState> fluid;
    private final Origin origin;
    private final Map<Quantity, Fit> fits;
    private final Map<Quantity, Curve> given;
    private final Map<Quantity, Curve> curves;
    private volatile @Nullable Optional<BestEfficiencyPoint> bestPoint;

    private Performance(Builder builder) {
        diameter = builder.diameter;
        speed = builder.speed;
        density = builder.density;
        fluid = builder.fluid;
        origin = builder.origin;
        fits = new EnumMap<>(builder.fits);
        given = new EnumMap<>(builder.curves);
        if (given.containsKey(Quantity.EFFICIENCY) && given.containsKey(Quantity.POWER)) {
            given.remove(builder.powerLeads ? Quantity.EFFICIENCY : Quantity.POWER);
        }
        curves = PowerBalance.complete(given, density);
    }

    /** Starts a set of catalogue curves for water. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a set of curves with this set's diameter, speed, fluid and origin, but without its curves. */
    public Builder withoutCurves() {
        Builder builder = new Builder().density(density).origin(origin);
        builder.diameter = diameter;
        builder.speed = speed;
        builder.fluid = fluid;
        return builder;
    }

    /** Starts a builder that is filled with this set's data and curves, to make a changed copy. */
    public Builder copy() {
        Builder builder = withoutCurves();
        builder.fits.putAll(fits);
        builder.curves.putAll(given);
        return builder;
    }

    /**
     * The curves of a geometrically similar machine, at the same efficiency: Q ∝ n D³, H ∝ n² D², P ∝ ρ n³ D⁵. This is not a
     * trim.
     *
     * @param speedRatio the new speed divided by the speed of this set
     * @param sizeRatio the new size divided by the present size, for all dimensions
     * @param newDensity the density that the new curves hold for, kg/m³
     */
    public Performance similar(double speedRatio, double sizeRatio, double newDensity) {
        double flow = speedRatio * Math.pow(sizeRatio, 3);
        double head = Math.pow(speedRatio * sizeRatio, 2);
        Builder builder = withoutCurves().density(newDensity);
        speed.ifPresent(value -> builder.speed(value * speedRatio));
        diameter.ifPresent(value -> builder.diameter(value * sizeRatio));
        given.forEach((quantity, curve) -> builder.curve(
                quantity,
                curve.scaled(
                        flow,
                        switch (quantity) {
                            case HEAD, NPSHR -> head;
                            case PRESSURE -> head * newDensity / density;
                            case EFFICIENCY -> 1;
                            case POWER -> flow * head * newDensity / density;
                        })));
        return builder.build();
    }

    /** The impeller's outer diameter D2 that these curves hold for, m; empty if it is not known. */
    public OptionalDouble diameter() {
        return diameter;
    }

    /** The speed that these curves hold for, 1/s; empty if it is not known. */
    public OptionalDouble speed() {
        return speed;
    }

    /** The density that power and pressure hold for, kg/m³. */
    public double density() {
        return density;
    }

    /** The fluid that the curves hold for. Unless one is named, it is water or, for curves of pressure, air at 20 °C. */
    public FluidState fluid() {
        return fluid.orElse(FluidState.standard(given.containsKey(Quantity.PRESSURE)))
                .withDensity(density);
    }

    /** Where the curves come from. */
    public Origin origin() {
        return origin;
    }

    /** The curve of a quantity in SI against flow in m³/s; empty if the curve is neither given nor can be derived from the others. */
    public Optional<Curve> curve(Quantity quantity) {
        return Optional.ofNullable(curves.get(quantity));
    }

    /**
     * The head curve, in m of the fluid.
     *
     * @throws NoSuchElementException if there is neither head nor pressure
     */
    public Curve head() {
        return curve(Quantity.HEAD).orElseThrow();
    }

    /** The points of a quantity and their fit; empty if the quantity was not given as points. */
    public Optional<Fit> fit(Quantity quantity) {
        return Optional.ofNullable(fits.get(quantity));
    }

    /** Whether the curve of a quantity is calculated from the other curves. Any points that were given for that quantity are then not used. */
    public boolean isDerived(Quantity quantity) {
        return curves.containsKey(quantity) && !given.containsKey(quantity);
    }

    /**
     * The best efficiency point. It is empty unless head and efficiency are known over a common range, and that point has a
     * flow, a head and an efficiency above zero.
     */
    public Optional<BestEfficiencyPoint> bestEfficiency() {
        Optional<BestEfficiencyPoint> known = bestPoint;
        if (known == null) {
            known = findBest();
            bestPoint = known;
        }
        return known;
    }

    private Optional<BestEfficiencyPoint> findBest() {
        Curve efficiency = curves.get(Quantity.EFFICIENCY);
        Curve power = curves.get(Quantity.POWER);
        if (efficiency == null || power == null || !curves.containsKey(Quantity.HEAD)) {
            return Optional.empty();
        }
        Curve common = isDerived(Quantity.POWER) ? power : efficiency;
        double flow = Solvers.maximum(efficiency::at, common.minFlow(), common.maxFlow());
        double margin = 0.005 * (common.maxFlow() - common.minFlow());
        boolean atEnd = flow < common.minFlow() + margin || flow > common.maxFlow() - margin;
        BestEfficiencyPoint best =
                new BestEfficiencyPoint(flow, head().at(flow), efficiency.at(flow), power.at(flow), atEnd);
        return flow > 0 && best.head() > 0 && best.efficiency() > 0 ? Optional.of(best) : Optional.empty();
    }

    /** Collects the parts of a {@link Performance}. */
    public static final class Builder {
        private final Map<Quantity, Fit> fits = new EnumMap<>(Quantity.class);
        private final Map<Quantity, Curve> curves = new EnumMap<>(Quantity.class);
        private OptionalDouble diameter = OptionalDouble.empty();
        private OptionalDouble speed = OptionalDouble.empty();
        private double density = Physics.WATER_DENSITY;
        private Optional<FluidState> fluid = Optional.empty();
        private Origin origin = Origin.CATALOGUE;
        private boolean powerLeads;

        private Builder() {}

        /** Sets the outer diameter, m. */
        public Builder diameter(double value) {
            diameter = OptionalDouble.of(value);
            return this;
        }

        /** Sets the speed, 1/s. */
        public Builder speed(double value) {
            speed = OptionalDouble.of(value);
            return this;
        }

        /** Sets the density, kg/m³. */
        public Builder density(double value) {
            density = value;
            return this;
        }

        /** Sets the fluid that the curves hold for, and with it the density. */
        public Builder fluid(FluidState value) {
            fluid = Optional.of(value);
            return density(value.density());
        }

        /** Sets where the curves come from, such as a catalogue or a test. */
        public Builder origin(Origin value) {
            origin = value;
            return this;
        }

        /**
         * Says which curve counts if both power and efficiency are given. If true, efficiency is derived from power; by
         * default, power from efficiency.
         */
        public Builder powerLeads(boolean value) {
            powerLeads = value;
            return this;
        }

        /** Sets the curve of a quantity from fitted points, in SI against flow in m³/s. */
        public Builder fit(Quantity quantity, Fit fit) {
            fits.put(quantity, fit);
            curves.put(quantity, fit.curve());
            return this;
        }

        /** Sets the curve of a quantity from a function, in SI against flow in m³/s. */
        public Builder curve(Quantity quantity, Curve curve) {
            fits.remove(quantity);
            curves.put(quantity, curve);
            return this;
        }

        /** The finished set. */
        public Performance build() {
            return new Performance(this);
        }
    }
}
