package org.pumpbench.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.CurveParts;

/** The curves and the duties that a machine's parts stand for. */
final class MachineViews {
    private final Part machine;

    /** By the identity of their parts. A curve that came as a function is kept as that, and not as its sampled points. */
    private final Map<Part, Object> known = new IdentityHashMap<>();

    private final List<Performance> curves;

    MachineViews(Part machine, Map<Part, Object> earlier) {
        this.machine = machine;
        for (Part set : machine.children("curves")) {
            known.put(
                    set,
                    earlier.containsKey(set)
                            ? earlier.get(set)
                            : CurveParts.performance(set, machine.number("speed"), isFan()));
        }
        machine.children("duty").stream()
                .filter(earlier::containsKey)
                .forEach(duty -> known.put(duty, earlier.get(duty)));
        curves = unthrottled()
                .filter(set -> set.text("state").isEmpty())
                .map(this::curves)
                .toList();
    }

    Map<Part, Object> known() {
        return new IdentityHashMap<>(known);
    }

    List<Performance> curves() {
        return curves;
    }

    Optional<Part> part(Performance set) {
        return machine.children("curves").stream()
                .filter(part -> curves(part) == set)
                .findFirst();
    }

    Optional<Performance> selectable(String id) {
        return unthrottled()
                .filter(set -> !id.isEmpty() && set.id().equals(id))
                .findFirst()
                .map(this::curves);
    }

    /** The first set for each value of an attribute. */
    NavigableMap<Double, Performance> by(String attribute) {
        NavigableMap<Double, Performance> sets = new TreeMap<>();
        usable().forEach(set -> set.number(attribute).ifPresent(value -> sets.putIfAbsent(value, curves(set))));
        return Collections.unmodifiableNavigableMap(sets);
    }

    List<Duty> duties() {
        List<Duty> duties = new ArrayList<>();
        for (Part duty : machine.children("duty")) {
            if (known.get(duty) instanceof Duty exact) {
                duties.add(exact);
            } else {
                (isFan() ? duty.number("pressure").map(pressure -> pressure / weight()) : duty.number("head"))
                        .ifPresent(head -> duties.add(new Duty(
                                duty.text("name").orElse(""),
                                duty.number("flow").orElse(0.0),
                                head)));
            }
        }
        return List.copyOf(duties);
    }

    /** ρg of the air that a fan's duty is in: its own, or else that of its curves. */
    double weight() {
        return Physics.G
                * FluidSpec.within(machine, true)
                        .map(air -> air.state().density())
                        .or(() -> curves.stream().findFirst().map(Performance::density))
                        .orElse(Physics.AIR_DENSITY);
    }

    private Stream<Part> usable() {
        return machine.children("curves").stream()
                .filter(set -> curves(set).curve(Quantity.HEAD).isPresent());
    }

    private Stream<Part> unthrottled() {
        return usable().filter(set ->
                set.number("vaneAngle").isEmpty() && set.number("airShare").isEmpty());
    }

    private Performance curves(Part set) {
        return (Performance) known.get(set);
    }

    private boolean isFan() {
        return "fan".equals(machine.kind());
    }
}
