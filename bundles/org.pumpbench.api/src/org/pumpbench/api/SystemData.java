package org.pumpbench.api;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;

/** An immutable snapshot of a system: the heads, pipes, fluid and load profiles that a machine works against. Later releases may add to it. */
public final class SystemData {
    private final Part part;
    private final Map<Item, Double> items;
    private final List<PipeRun> pipes;
    private final Optional<FluidState> fluid;
    private final List<Profile> profiles;

    /** The single numbers of a system, in SI. Later releases may add some. */
    public enum Item {
        /** The system's head at zero flow, m. */
        STATIC_HEAD,
        /** The system's pressure at zero flow, for a fan, Pa. */
        STATIC_PRESSURE,
        /** The flow at a known point of the system curve, m³/s. */
        KNOWN_FLOW,
        /** The head at the known point of the system curve, m. */
        KNOWN_HEAD,
        /** The pressure at the known point of the system curve, for a fan, Pa. */
        KNOWN_PRESSURE,
        /** The height of the liquid level on the suction side above the pump, m. */
        SUCTION_HEAD,
        /** The absolute pressure on the liquid surface on the suction side, Pa. */
        SURFACE_PRESSURE,
        /** The head that is lost before the pump, m. It holds at the known flow, or else at the flow at which the pump runs. */
        SUCTION_LOSS,
        /** The altitude of the site above sea level, m. */
        ALTITUDE,
        /** The absolute air pressure at the site, Pa. */
        AIR_PRESSURE,
        /** The gauge pressure in a closed suction tank, Pa. */
        TANK_PRESSURE,
        /** The density at which the known pressure holds, kg/m³. If it is not given, the density of the system's fluid applies. */
        KNOWN_DENSITY
    }

    private SystemData(
            Part part,
            Map<Item, Double> items,
            List<PipeRun> pipes,
            Optional<FluidState> fluid,
            List<Profile> profiles) {
        this.part = part;
        this.items = Map.copyOf(items);
        this.pipes = List.copyOf(pipes);
        this.fluid = fluid;
        this.profiles = List.copyOf(profiles);
    }

    /** Creates the snapshot of a system from a part of the kind {@code system}, which must have no errors. */
    public static SystemData of(Part system) {
        Map<Item, Double> items = new EnumMap<>(Item.class);
        system.attributes().forEach((name, value) -> {
            if (value instanceof Double number) {
                items.put(Item.valueOf(name.replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT)), number);
            }
        });
        return new SystemData(
                system,
                items,
                system.children("pipe").stream().map(SystemParts::pipe).toList(),
                FluidSpec.within(system, false).map(FluidSpec::state),
                system.children("profile").stream().map(SystemParts::profile).toList());
    }

    /** Creates a system that has only a name. */
    public static SystemData named(String name) {
        return new SystemData(Part.of("system").with("name", name), Map.of(), List.of(), Optional.empty(), List.of());
    }

    /** A copy of this system with one of its numbers set to a value in SI. */
    public SystemData with(Item item, double value) {
        Map<Item, Double> more = new HashMap<>(items);
        more.put(item, value);
        return new SystemData(part, more, pipes, fluid, profiles);
    }

    /** A copy of this system with these pipes, in series, in place of its own. */
    public SystemData withPipes(List<PipeRun> runs) {
        return new SystemData(part, items, runs, fluid, profiles);
    }

    /** A copy of this system with this fluid. */
    public SystemData with(FluidState state) {
        return new SystemData(part, items, pipes, Optional.of(state), profiles);
    }

    /** A copy of this system with these load profiles in place of its own. */
    public SystemData withProfiles(List<Profile> loads) {
        return new SystemData(part, items, pipes, fluid, loads);
    }

    /** The name that the user gave this system. */
    public String name() {
        return part.text("name").orElse("");
    }

    /** The {@code system} element that this snapshot was taken from. Changes made by the {@code with} methods are not in the element. */
    public Part part() {
        return part;
    }

    /** One of the system's numbers, in SI; empty if it is not given. */
    public Optional<Double> get(Item item) {
        return Optional.ofNullable(items.get(item));
    }

    /** The pipes, in series. */
    public List<PipeRun> pipes() {
        return pipes;
    }

    /** The fluid in this system; empty if none is given. */
    public Optional<FluidState> fluid() {
        return fluid;
    }

    /** The load profiles. */
    public List<Profile> profiles() {
        return profiles;
    }

    /** The system's head at zero flow, in m of the given fluid; 0 if neither a static head nor a static pressure is given. */
    public double staticHead(FluidState state) {
        return head(Item.STATIC_HEAD, Item.STATIC_PRESSURE, state).orElse(0.0);
    }

    /**
     * The system curve in a fluid: the head in m for a flow in m³/s, from the pipes or else from the parabola through the known
     * point. It is empty if the system has neither pipes nor a known point. The parabola's friction takes the same head in
     * every fluid, so the pressure that it takes follows the density.
     */
    public Optional<DoubleUnaryOperator> head(FluidState state) {
        double still = staticHead(state);
        if (!pipes.isEmpty()) {
            return Optional.of(flow -> {
                double head = still;
                for (PipeRun pipe : pipes) {
                    head += pipe.headLoss(flow, state.viscosity());
                }
                return head;
            });
        }
        FluidState then = state.withDensity(
                get(Item.KNOWN_DENSITY).or(() -> fluid.map(FluidState::density)).orElse(state.density()));
        return get(Item.KNOWN_FLOW)
                .flatMap(known -> head(Item.KNOWN_HEAD, Item.KNOWN_PRESSURE, then)
                        .map(head -> {
                            double resistance = (head - staticHead(then)) / (known * known);
                            return flow -> still + resistance * flow * flow;
                        }));
    }

    /** For air a pressure comes first, and for a liquid a head. */
    private Optional<Double> head(Item head, Item pressure, FluidState state) {
        Optional<Double> fromPressure = get(pressure).map(value -> value / (state.density() * Physics.G));
        return state.kind() == FluidState.Kind.AIR
                ? fromPressure.or(() -> get(head))
                : get(head).or(() -> fromPressure);
    }
}
