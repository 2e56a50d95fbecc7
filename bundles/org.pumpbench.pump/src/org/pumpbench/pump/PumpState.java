package org.pumpbench.pump;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.state.AssumedEfficiency;
import org.pumpbench.pump.state.Bands;
import org.pumpbench.pump.state.Chain;
import org.pumpbench.pump.state.Site;
import org.pumpbench.pump.state.SourceChoice;
import org.pumpbench.pump.state.SourceFamily;
import org.pumpbench.pump.state.SuctionSide;
import org.pumpbench.pump.state.Trail;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.UnitSystem;

/**
 * A pump or a fan as it is, and the one way from a model to its curves. Immutable. All numbers are SI.
 *
 * <p>It chooses the source among the saved curves, and then applies the change of geometry, the trim, the under-filing, the relief holes,
 * the wear, the back vanes, the drum, the stages, the speed and the liquid, in that order. A step leaves out what its source already includes. The
 * saved curves are never changed.
 *
 * <pre>{@code
 * PumpState pump = PumpState.of(request);
 * Result.Builder result = Result.builder().about(pump.derivation());
 * double head = pump.curves().head().at(flow);
 * }</pre>
 */
public final class PumpState {
    private final SourceFamily family;
    private final Chain chain;
    private final Optional<AssumedEfficiency> efficiency;
    private final Optional<Double> cut;
    private final boolean saved;
    private final List<Finding> ofSite;
    private final Trail trail;

    /** @param cut the diameter before any change of size */
    private PumpState(
            SourceFamily family,
            Chain chain,
            Optional<AssumedEfficiency> efficiency,
            Optional<Double> cut,
            boolean saved,
            List<Finding> ofSite)
            throws AnalysisException {
        this.family = family;
        this.chain = chain;
        this.efficiency = efficiency;
        this.cut = cut;
        this.saved = saved;
        this.ofSite = ofSite;
        trail = finish(chain, family.trail(cut, saved));
    }

    /**
     * The state of the machine that an analysis runs on, as the model has it.
     *
     * @throws AnalysisException if the machine has neither curves nor a geometry to predict them from, or a step cannot be made
     */
    public static PumpState of(Request request) throws AnalysisException {
        return of(request.machine(), request.units());
    }

    /** The state of any machine, as the model has it. The units are used only for the text of messages. */
    public static PumpState of(MachineData machine, UnitSystem units) throws AnalysisException {
        return builder(machine, units).build();
    }

    /** Starts a state that differs from the model, such as one at another speed. */
    public static Builder builder(MachineData machine, UnitSystem units) {
        return new Builder(machine, units);
    }

    /** The machine, with its geometry and its number of stages. */
    public MachineData machine() {
        return chain.machine();
    }

    /** The curves that the machine runs on, after all steps. They carry their diameter, their speed and their fluid. */
    public Performance curves() {
        return trail.curves();
    }

    /** The saved set of curves that this state starts from; for a pump without saved curves, the curves of the loss model. */
    public Performance source() {
        return trail.source();
    }

    /** The impeller's diameter as it is now, m; empty if it is not known. */
    public Optional<Double> diameter() {
        return boxed(curves().diameter());
    }

    /** The speed that the machine runs at, 1/s; empty if it is not known. */
    public Optional<Double> speed() {
        return boxed(curves().speed());
    }

    /**
     * The fluid that the machine moves. Unless the builder set another, it is the system's fluid, or else the machine's, or
     * else that of its curves.
     */
    public FluidSpec fluid() {
        return chain.fluid();
    }

    /**
     * The gauge pressure at the inlet, Pa: the pump's own value, or else the pressure of its system's suction side at rest. It
     * is empty if neither is known.
     */
    public Optional<Double> suctionPressure() {
        return Site.suctionPressure(machine(), curves().fluid());
    }

    /**
     * The NPSH in m that the pump's system offers at a flow in m³/s. It is empty unless there is a system with a suction level,
     * and the liquid's vapour pressure is known.
     */
    public Optional<Double> npshAvailable(double flow) {
        boolean known = curves().fluid().kind() == FluidState.Kind.WATER
                || !machine().isFan()
                        && fluid().given(FluidSpec.Field.VAPOUR_PRESSURE).isPresent();
        return machine()
                .system()
                .filter(system -> known)
                .flatMap(system -> SuctionSide.of(system, curves().fluid()))
                .map(side -> side.available(flow, flow));
    }

    /** The source curves, and then each step that changed them, in order. */
    public List<Derivation.Change> changes() {
        return trail.changes();
    }

    /** Whether a step, named as in {@link Derivation.Change}, changed the curves. */
    public boolean has(String step) {
        return changes().stream().anyMatch(change -> step.equals(change.step()));
    }

    /** How the curves were made: each step, with every assumption and doubt. Give this to {@code Result.Builder.about}. */
    public Derivation derivation() {
        Derivation own = trail.derivation(machine());
        return new Derivation(
                machine(),
                own.line(),
                own.changes(),
                Stream.concat(ofSite.stream(), own.findings().stream()).toList(),
                own.steps());
    }

    /** The curves that the machine in this state has in another fluid. */
    public Performance curvesIn(FluidState other) throws AnalysisException {
        return finish(chain.in(FluidSpec.of(other)), family.trail(cut, saved)).curves();
    }

    /** Whether the curves rest on a test that does not name its impeller diameter. No trim should then be advised. */
    public boolean isDiameterAssumed() {
        return family.assumesDiameter();
    }

    /** The impeller's diameter before any trim, m; empty if the curves allow no trim. */
    public Optional<Double> fullDiameter() {
        return family.fullDiameter().map(diameter -> diameter * chain.size());
    }

    /**
     * The state of this machine with its impeller cut by the default trimming law. The head has no jumps along the diameter,
     * and the law is prepared only once, so this method suits a search for a diameter.
     *
     * @param diameter the trimmed diameter in m, from half the {@link #fullDiameter} to all of it
     */
    public PumpState trimmedTo(double diameter) throws AnalysisException {
        return diameter().filter(own -> own == diameter).isPresent()
                ? this
                : new PumpState(family, chain, efficiency, Optional.of(diameter / chain.size()), false, ofSite);
    }

    /**
     * The distance from the predicted head within which 90 % of real points lie, in m against flow. It is empty if the impeller
     * is not trimmed, or the trimming law gives no band.
     */
    public Optional<Curve> trimBand() throws AnalysisException {
        Optional<Double> ratio = family.fullDiameter()
                .flatMap(full -> cut.map(own -> own / full))
                .filter(share -> share < 1);
        if (ratio.isEmpty()) {
            return Optional.empty();
        }
        Performance before = family.trimmer().predict(ratio.get());
        return family.trimmer()
                .law()
                .band(ratio.get())
                .map(band -> Bands.carried(band, Quantity.HEAD, before, curves()));
    }

    /**
     * What a trimming law starts from: the curves of all known diameters for the present geometry, before the later steps. It
     * is empty if the curves allow no trim. Give the curves that the law predicts to {@link #carry}.
     */
    public Optional<TrimBasis> trimBasis() {
        return family.fullDiameter().map(diameter -> family.basis());
    }

    /** Applies the steps after the trim to other curves of this machine: a saved set, or a set made from the {@link #trimBasis}. */
    public Performance carry(Performance set) throws AnalysisException {
        return finish(chain, family.trail(set)).curves();
    }

    private Trail finish(Chain steps, Trail start) throws AnalysisException {
        Trail finished = steps.finish(family.withStageCuts(family.completed(start)));
        return efficiency
                .map(assumed -> assumed.apply(finished, steps.machine(), steps.units()))
                .orElse(finished);
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }

    /** Collects the ways in which a {@link PumpState} is to differ from the model. */
    public static final class Builder {
        private final MachineData machine;
        private final UnitSystem units;
        private MachineData holes;
        private Optional<Double> diameter = Optional.empty();
        private Optional<Double> speed = Optional.empty();
        private Optional<Double> size = Optional.empty();
        private Optional<Double> efficiency = Optional.empty();
        private Optional<FluidSpec> fluid = Optional.empty();
        private boolean full;
        private boolean measuredOnly;
        private boolean worn = true;

        private Builder(MachineData machine, UnitSystem units) {
            this.machine = machine;
            this.units = units;
            this.holes = machine;
        }

        /** Cuts the impeller to this diameter, m. Without this call, the diameter is that of the selected curves, or else that of the model. */
        public Builder diameter(double value) {
            diameter = Optional.of(value);
            return this;
        }

        /** Uses the largest impeller that has curves at the machine's speed. */
        public Builder fullImpeller() {
            full = true;
            return this;
        }

        /** Runs the machine at this speed, 1/s, in place of the rated speed. */
        public Builder speed(double value) {
            speed = Optional.of(value);
            return this;
        }

        /** Scales to a geometrically similar machine with this full diameter, m. A {@link #diameter} then applies to the scaled machine. */
        public Builder size(double value) {
            size = Optional.of(value);
            return this;
        }

        /** Runs the machine in this fluid, in place of the model's fluid. */
        public Builder fluid(FluidSpec value) {
            fluid = Optional.of(value);
            return this;
        }

        /** Takes the relief holes, the back seal, the back vanes and the drum from a changed copy of the machine. The copy may have none of them. */
        public Builder holesOf(MachineData changed) {
            holes = changed;
            return this;
        }

        /** Does not borrow efficiency and NPSH from other curves. Without this call, they are borrowed where a test has not measured them. */
        public Builder measuredOnly() {
            measuredOnly = true;
            return this;
        }

        /** Ignores wear, as if the seal rings were new. */
        public Builder withoutWear() {
            worn = false;
            return this;
        }

        /** Assumes one efficiency, as a fraction, for all flows if the curves have no efficiency. A further trim lowers that efficiency. */
        public Builder assumingEfficiency(double value) {
            efficiency = Optional.of(value);
            return this;
        }

        /**
         * Calculates the state with the chosen differences from the model.
         *
         * @throws AnalysisException if the machine has neither curves nor a geometry to predict them from, or a step cannot be made
         */
        public PumpState build() throws AnalysisException {
            Site site = Site.of(machine, units);
            SourceChoice choice = SourceChoice.of(
                    machine,
                    speed,
                    diameter,
                    size,
                    full,
                    fluid.orElse(site.fluid()).state());
            SourceFamily family = new SourceFamily(machine, choice.sets(), diameter, choice.speed(), units);
            if (measuredOnly) {
                family.borrowNothing();
            }
            Chain chain =
                    new Chain(machine, holes, worn, choice.speed(), choice.size(), fluid.orElse(site.fluid()), units);
            List<Finding> ofSite = chain.fluid().state().equals(site.fluid().state()) ? site.findings() : List.of();
            PumpState state = new PumpState(family, chain, Optional.empty(), choice.diameter(), true, ofSite);
            if (state.trail.refusal().isPresent()) {
                throw AnalysisException.noSolution(state.trail.refusal().get());
            }
            return efficiency.isEmpty()
                    ? state
                    : new PumpState(
                            family,
                            chain,
                            Optional.of(new AssumedEfficiency(
                                    efficiency.get(), state.curves().diameter())),
                            choice.diameter(),
                            true,
                            ofSite);
        }
    }
}
