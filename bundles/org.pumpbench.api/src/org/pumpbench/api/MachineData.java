package org.pumpbench.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;

/** An immutable snapshot of a pump or a fan. */
public final class MachineData {
    private final String name;
    private final boolean fan;
    private final int stages;
    private final boolean doubleSuction;
    private final boolean diffuser;
    private final OptionalDouble speed;
    private final List<Performance> curves;
    private final Optional<FluidState> fluid;
    private final NavigableMap<Double, Performance> vanes;
    private final NavigableMap<Double, Performance> air;
    private final List<Duty> duties;
    private final Map<Dimension, Double> impeller;

    private MachineData(Builder builder) {
        name = builder.name;
        fan = builder.fan;
        stages = builder.stages;
        doubleSuction = builder.doubleSuction;
        diffuser = builder.diffuser;
        speed = builder.speed;
        curves = List.copyOf(builder.curves);
        duties = List.copyOf(builder.duties);
        impeller = Map.copyOf(builder.impeller);
        fluid = builder.fluid;
        vanes = Collections.unmodifiableNavigableMap(new TreeMap<>(builder.vanes));
        air = Collections.unmodifiableNavigableMap(new TreeMap<>(builder.air));
    }

    /** Starts a single-stage, single-suction volute pump. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Starts a machine that equals this one. */
    public Builder copy() {
        Builder builder = new Builder(name)
                .fan(fan)
                .stages(stages)
                .doubleSuction(doubleSuction)
                .diffuser(diffuser);
        builder.speed = speed;
        builder.curves.addAll(curves);
        builder.duties.addAll(duties);
        builder.impeller.putAll(impeller);
        builder.fluid = fluid;
        builder.vanes.putAll(vanes);
        builder.air.putAll(air);
        return builder;
    }

    /** The name that the user gave it. */
    public String name() {
        return name;
    }

    /** Whether it is a fan, whose curves give pressure. */
    public boolean isFan() {
        return fan;
    }

    /** The number of impellers in series. The curves are those of the whole machine. */
    public int stages() {
        return stages;
    }

    /** Whether the impeller has two eyes. */
    public boolean isDoubleSuction() {
        return doubleSuction;
    }

    /** Whether it has a vaned diffuser rather than a volute. */
    public boolean hasDiffuser() {
        return diffuser;
    }

    /** The rated speed, 1/s. */
    public OptionalDouble speed() {
        return speed;
    }

    /** The sets of curves, each of which has a head curve. */
    public List<Performance> curves() {
        return curves;
    }

    /**
     * The set that stands for the machine: at its rated speed if there is one, and of the largest diameter. Catalogue and
     * measured curves come before estimated ones, and those before predicted ones.
     */
    public Optional<Performance> mainCurves() {
        return curves.stream()
                .min(Comparator.comparingInt((Performance set) ->
                                set.origin().isEvidence() ? 0 : set.origin() == Origin.ESTIMATED ? 1 : 2)
                        .thenComparing(set -> !set.speed().equals(speed))
                        .thenComparingDouble(set -> -set.speed().orElse(0))
                        .thenComparingDouble(set -> -set.diameter().orElse(0)));
    }

    /** The curves with inlet vanes closed, by their angle in rad. They are not among {@link #curves}. */
    public NavigableMap<Double, Performance> vaneCurves() {
        return vanes;
    }

    /** The curves with air admitted at the inlet, by its share. They are not among {@link #curves}. */
    public NavigableMap<Double, Performance> airCurves() {
        return air;
    }

    /** The fluid that the curves hold for, if the model names one. */
    public Optional<FluidState> fluid() {
        return fluid;
    }

    /** The duty points. */
    public List<Duty> duties() {
        return duties;
    }

    /** A dimension of the impeller, if it is known. */
    public Optional<Double> dimension(Dimension dimension) {
        return Optional.ofNullable(impeller.get(dimension));
    }

    /** Head for a pump, pressure for a fan. */
    public Quantity lift() {
        return fan ? Quantity.PRESSURE : Quantity.HEAD;
    }

    /** The specific speed nq, per eye and stage, if these curves have a speed and a best efficiency point. */
    public Optional<Double> nq(Performance performance) {
        OptionalDouble at = performance.speed();
        return performance
                .bestEfficiency()
                .filter(best -> at.isPresent())
                .map(best -> nq(at.getAsDouble(), best.flow(), best.head()));
    }

    /** The specific speed nq, per eye and stage, of a point of the whole machine. */
    public double nq(double atSpeed, double flow, double head) {
        return Physics.nq(atSpeed, flow / (doubleSuction ? 2 : 1), head / stages);
    }

    /** Collects the parts of a {@link MachineData}. */
    public static final class Builder {
        private final String name;
        private final List<Performance> curves = new ArrayList<>();
        private final List<Duty> duties = new ArrayList<>();
        private final Map<Dimension, Double> impeller = new EnumMap<>(Dimension.class);
        private final Map<Double, Performance> vanes = new HashMap<>();
        private final Map<Double, Performance> air = new HashMap<>();
        private Optional<FluidState> fluid = Optional.empty();
        private boolean fan;
        private int stages = 1;
        private boolean doubleSuction;
        private boolean diffuser;
        private OptionalDouble speed = OptionalDouble.empty();

        private Builder(String name) {
            this.name = name;
        }

        /** Makes it a fan. */
        public Builder fan(boolean value) {
            fan = value;
            return this;
        }

        /** Sets the number of stages. */
        public Builder stages(int value) {
            stages = value;
            return this;
        }

        /** Gives the impeller two eyes. */
        public Builder doubleSuction(boolean value) {
            doubleSuction = value;
            return this;
        }

        /** Gives it a diffuser. */
        public Builder diffuser(boolean value) {
            diffuser = value;
            return this;
        }

        /** Sets the rated speed, 1/s. */
        public Builder speed(double value) {
            speed = OptionalDouble.of(value);
            return this;
        }

        /** Adds a set of curves. */
        public Builder curves(Performance value) {
            curves.add(value);
            return this;
        }

        /** Adds the curves for an angle of the inlet vanes. */
        public Builder vaneCurves(double angle, Performance value) {
            vanes.putIfAbsent(angle, value);
            return this;
        }

        /** Adds the curves for a share of admitted air. */
        public Builder airCurves(double share, Performance value) {
            air.putIfAbsent(share, value);
            return this;
        }

        /** Names the fluid that the curves hold for. */
        public Builder fluid(FluidState value) {
            fluid = Optional.of(value);
            return this;
        }

        /** Adds a duty point. */
        public Builder duty(Duty value) {
            duties.add(value);
            return this;
        }

        /** Sets a dimension of the impeller. */
        public Builder dimension(Dimension dimension, double value) {
            impeller.put(dimension, value);
            return this;
        }

        /** The finished snapshot. */
        public MachineData build() {
            return new MachineData(this);
        }
    }
}
