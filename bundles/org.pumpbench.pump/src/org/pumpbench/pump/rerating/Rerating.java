package org.pumpbench.pump.rerating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.state.HeadBand;
import org.pumpbench.pump.state.SourceChoice;
import org.pumpbench.pump.state.StageCuts;
import org.pumpbench.pump.state.Underfiling;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * A new pump that is made from another. Its saved curves are those of the source's state at the new speed and size. The trim, the
 * under-filing, the holes, the back vanes, the stages and the liquid are left to its own state, so they can still be changed.
 */
public final class Rerating {
    /** These belong to the source as it was built, tested and sold. */
    private static final List<String> LEFT_BEHIND =
            List.of("curves", "duty", "case", "test", "thrust", "requirements", "data");

    private final PumpState source;
    private final Wanted wanted;
    private final UnitSystem units;
    private final ScaledGeometry geometry;
    private final List<Part> sets = new ArrayList<>();
    private final ScaleEffects effects;
    private final HeadBand band;
    private final double speedRatio;
    private final MachineData pump;

    /** @throws AnalysisException if the source has no curves, or they lack the diameter or the speed that is to change */
    public Rerating(MachineData from, Wanted wanted, UnitSystem units) throws AnalysisException {
        this.wanted = wanted;
        this.units = units;
        source = PumpState.of(from, units);
        if (wanted.speed().isPresent() && source.speed().isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "The curves of " + from.name()
                            + " have no speed to start from. Give it in the pump's Properties (--speed).");
        }
        speedRatio = wanted.speed()
                .map(speed -> speed / source.speed().orElseThrow())
                .orElse(1.0);
        geometry = new ScaledGeometry(from, wanted.scale(), units);
        // A selected set may be a saved state, which is then the only source.
        boolean named = from.selectedCurves()
                .filter(set -> !from.curves().contains(set))
                .isPresent();
        MachineData cast = (named ? from : from.selecting(""))
                .copy()
                .change(part -> StageCuts.into(part, Map.of()).without(Underfiling.ATTRIBUTE))
                .build();
        List<FluidState> fluids = fluids(named);
        PumpState first = similar(cast, fluids.get(0), named);
        effects = ScaleEffects.of(
                from,
                first.curves(),
                first.speed().orElse(1.0)
                        / first.source().speed().orElse(first.speed().orElse(1.0)),
                wanted.scale(),
                wanted.stepUp());
        band = HeadBand.of(first.derivation(), first.source(), Optional.empty(), units);
        for (FluidState fluid : fluids) {
            addSets(fluid == fluids.get(0) ? first : similar(cast, fluid, named), named);
        }
        MachineData bare = assembled(first);
        boolean loaded = wanted.scale() != 1
                || speedRatio != 1
                || bare.stages() != from.stages()
                || wanted.liquid().isPresent();
        MachineData whole =
                loaded ? geometry.withRotor(bare, source.curves(), stateOf(bare).curves()) : bare;
        boolean follows = new Sizes(whole).missing().isEmpty();
        pump = whole.copy()
                .change(part -> part.withChildren(
                        "curves",
                        sets.stream()
                                .map(set -> follows ? Baseline.mark(set, whole) : set)
                                .toList()))
                .build();
    }

    /** The pump that it is made from, as that is. */
    public PumpState source() {
        return source;
    }

    /** The new one. It is in no model yet. */
    public MachineData pump() {
        return pump;
    }

    public Wanted wanted() {
        return wanted;
    }

    public ScaleEffects effects() {
        return effects;
    }

    public List<ScaledGeometry.Redone> redone() {
        return geometry.redone(pump);
    }

    public List<Finding> findings() {
        return geometry.findings();
    }

    /** Of the new pump or a changed copy of it, in the wanted liquid even if the model's system holds another. */
    public PumpState stateOf(MachineData made) throws AnalysisException {
        PumpState.Builder state = PumpState.builder(made, units);
        wanted.liquid().ifPresent(state::fluid);
        return state.build();
    }

    /** That of the source's curves, with each step from them to a state of the new pump. */
    public HeadBand band(PumpState state) throws AnalysisException {
        Map<String, Double> steps = new LinkedHashMap<>(band.steps());
        HeadBand.of(state.derivation(), state.source(), state.trimBand(), units)
                .steps()
                .forEach((step, share) -> steps.merge(step, share, Math::hypot));
        return new HeadBand(band.source(), steps);
    }

    /** Each liquid that the source has curves in, the thinnest first. So a viscous test goes with the new pump. */
    private List<FluidState> fluids(boolean named) {
        List<FluidState> fluids = new ArrayList<>(List.of(source.source().fluid()));
        for (Performance set : named ? List.<Performance>of() : source.machine().curves()) {
            if (Rerated.weight(set, source.machine().part(set)).isEvidence()
                    && fluids.stream().noneMatch(other -> KnownSets.isNear(other, set.fluid()))) {
                fluids.add(set.fluid());
            }
        }
        fluids.sort(Comparator.comparingDouble(FluidState::viscosity));
        return fluids;
    }

    private PumpState similar(MachineData cast, FluidState fluid, boolean named) throws AnalysisException {
        PumpState.Builder state = PumpState.builder(cast, units)
                .holesOf(BalanceSeals.without(cast.copy())
                        .without(Dimension.RELIEF_HOLES_COUNT)
                        .without(Dimension.BACK_VANES_COUNT)
                        .build())
                .withoutWear()
                .fluid(FluidSpec.of(fluid));
        wanted.speed().or(source::speed).ifPresent(state::speed);
        if (wanted.scale() != 1) {
            state.size(wanted.scale() * SourceChoice.largest(cast).orElse(1.0));
        }
        return (named ? state : state.fullImpeller()).build();
    }

    private void addSets(PumpState state, boolean named) throws AnalysisException {
        MachineData cast = state.machine();
        FluidState fluid = state.curves().fluid();
        List<Performance> family = named || cast.curves().isEmpty()
                ? List.of(state.source())
                : KnownSets.family(cast, state.speed(), 0, fluid);
        for (Performance set : family) {
            if (KnownSets.isNear(set.fluid(), fluid)) {
                Optional<Rerated> earlier = cast.part(set).flatMap(Rerated::of);
                Part saved = MachineData.builder("")
                        .curves(effects.applyTo(set == state.source() ? state.curves() : state.carry(set)))
                        .build()
                        .part()
                        .child("curves")
                        .orElseThrow()
                        .with("stages", cast.stages());
                sets.add(new Rerated(
                                cast.name(),
                                earlier.map(Rerated::origin).orElse(set.origin()),
                                wanted.scale(),
                                speedRatio,
                                band.share())
                        .into(saved));
            }
        }
    }

    private MachineData assembled(PumpState full) {
        MachineData from = source.machine();
        double scale = wanted.scale();
        int stages = wanted.stages().orElse(from.stages());
        double filed = wanted.filed().orElse(Tidy.dimension(Measure.LENGTH, scale * Underfiling.of(from.part())));
        MachineData.Builder made = from.selecting("")
                .copy()
                .stages(stages)
                .name(name())
                .change(part -> {
                    Map<Integer, Double> cuts = new TreeMap<>(StageCuts.of(from));
                    cuts.keySet().removeIf(stage -> stage > stages);
                    cuts.replaceAll((stage, diameter) -> Tidy.dimension(Measure.LENGTH, scale * diameter));
                    Part bare = StageCuts.into(part, cuts).without("trimmedTo").without(Underfiling.ATTRIBUTE);
                    for (String kind : LEFT_BEHIND) {
                        bare = bare.withChildren(kind, List.of());
                    }
                    bare = scale == 1 ? bare : bare.withChildren("bearings", List.of());
                    bare = filed > 0 ? bare.with(Underfiling.ATTRIBUTE, filed) : bare;
                    bare = wanted.viscousMethod().isPresent()
                            ? bare.with("viscousMethod", wanted.viscousMethod().get())
                            : bare;
                    return bare.withChildren("curves", sets)
                            .withChildren(
                                    "fluid",
                                    wanted
                                            .liquid()
                                            .map(liquid -> FluidSpec.of(liquid.state()))
                                            .or(this::ownLiquid)
                                            .map(FluidSpec::part)
                                            .stream()
                                            .toList());
                });
        geometry.into(made);
        if (stages == 1) {
            made.change(part -> part.withChildren("stack", List.of()));
        } else if (stages != from.stages()
                && from.dimension(Dimension.OPPOSED_COUNT).isPresent()) {
            made.dimension(Dimension.OPPOSED_COUNT, Math.floorDiv(stages, 2));
        }
        full.speed().ifPresent(made::speed);
        source.diameter()
                .map(diameter -> scale * diameter)
                .filter(diameter -> diameter < full.diameter().orElse(0.0) * (1 - KnownSets.SAME))
                .ifPresent(diameter -> made.trimmedTo(Tidy.dimension(Measure.LENGTH, diameter)));
        for (Duty duty : from.duties()) {
            made.duty(new Duty(
                    duty.name(),
                    Tidy.value(Measure.FLOW, duty.flow() * speedRatio * Math.pow(scale, 3)),
                    Tidy.value(Measure.HEAD, duty.head() * Math.pow(speedRatio * scale, 2) * stages / from.stages())));
        }
        return made.build();
    }

    /** The source's own liquid, or else that of its selected viscous test. */
    private Optional<FluidSpec> ownLiquid() {
        return FluidSpec.within(source.machine().part(), false)
                .or(() -> Optional.of(source.fluid())
                        .filter(liquid -> source.machine().system().isEmpty() && Conversion.isViscous(liquid.state())));
    }

    /** Such as "65-200 × 1.2 at 3500 rpm". */
    private String name() {
        MachineData from = source.machine();
        return from.name()
                + (wanted.scale() == 1 ? "" : " × " + Numbers.rounded(wanted.scale(), 4))
                + wanted.speed()
                        .filter(speed -> speedRatio != 1)
                        .map(speed -> " at " + units.format(Measure.SPEED, speed))
                        .orElse("")
                + wanted.stages()
                        .filter(count -> count != from.stages())
                        .map(count -> count == 1 ? " with one stage" : " with " + count + " stages")
                        .orElse("")
                + wanted.liquid()
                        .map(FluidSpec::state)
                        .map(liquid -> " for "
                                + (Conversion.isViscous(liquid)
                                        ? units.format(Measure.VISCOSITY, liquid.viscosity())
                                        : units.format(Measure.DENSITY, liquid.density())))
                        .orElse("")
                + (wanted.filed().isPresent() ? " under-filed" : "");
    }
}
