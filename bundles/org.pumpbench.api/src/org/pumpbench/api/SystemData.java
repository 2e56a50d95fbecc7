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

/** An immutable snapshot of what a machine works against. Later releases may add to it. */
public final class SystemData {
    private final Part part;
    private final Map<Item, Double> items;
    private final List<PipeRun> pipes;
    private final Optional<FluidState> fluid;
    private final List<Profile> profiles;

    /** The single numbers of a system, in SI. Later releases may add some. */
    public enum Item {
        /** The head at zero flow. */
        STATIC_HEAD,
        /** The same as a pressure, for a fan. */
        STATIC_PRESSURE,
        /** The flow of a known point. */
        KNOWN_FLOW,
        /** The head there. */
        KNOWN_HEAD,
        /** The same as a pressure, for a fan. */
        KNOWN_PRESSURE,
        /** The level on the suction side, above the pump. */
        SUCTION_HEAD,
        /** The absolute pressure on that level. */
        SURFACE_PRESSURE,
        /** The head lost before the pump at the known flow, or else where it runs. */
        SUCTION_LOSS,
        /** Of the site, above sea level. */
        ALTITUDE,
        /** The absolute air pressure at the site. */
        AIR_PRESSURE,
        /** The gauge pressure in a closed suction tank. */
        TANK_PRESSURE,
        /** The density at which the known pressure holds. Without it, that of the system's fluid. */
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

    /** Of a {@code system} that has no errors. */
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

    /** One of which nothing is known yet. */
    public static SystemData named(String name) {
        return new SystemData(Part.of("system").with("name", name), Map.of(), List.of(), Optional.empty(), List.of());
    }

    /** The same with a number. */
    public SystemData with(Item item, double value) {
        Map<Item, Double> more = new HashMap<>(items);
        more.put(item, value);
        return new SystemData(part, more, pipes, fluid, profiles);
    }

    /** The same with these pipes, in series, in place of its own. */
    public SystemData withPipes(List<PipeRun> runs) {
        return new SystemData(part, items, runs, fluid, profiles);
    }

    /** The same with a fluid. */
    public SystemData with(FluidState state) {
        return new SystemData(part, items, pipes, Optional.of(state), profiles);
    }

    /** The same with these profiles in place of its own. */
    public SystemData withProfiles(List<Profile> loads) {
        return new SystemData(part, items, pipes, fluid, loads);
    }

    /** The name that the user gave it. */
    public String name() {
        return part.text("name").orElse("");
    }

    /** The {@code system} element that it was taken from, with all that it holds. It does not follow the {@code with} methods. */
    public Part part() {
        return part;
    }

    /** A number, if it is known. */
    public Optional<Double> get(Item item) {
        return Optional.ofNullable(items.get(item));
    }

    /** The pipes, in series. */
    public List<PipeRun> pipes() {
        return pipes;
    }

    /** The fluid, if one is given. */
    public Optional<FluidState> fluid() {
        return fluid;
    }

    /** The load profiles. */
    public List<Profile> profiles() {
        return profiles;
    }

    /** The head at zero flow, in m of a fluid. */
    public double staticHead(FluidState state) {
        return head(Item.STATIC_HEAD, Item.STATIC_PRESSURE, state).orElse(0.0);
    }

    /**
     * The head in m that a flow needs: by the pipes, or else by the parabola through the known point, if there is either.
     * Friction takes the same head in every fluid, so the pressure that it takes follows the density.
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
