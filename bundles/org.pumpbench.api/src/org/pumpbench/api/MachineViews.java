package org.pumpbench.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.Checksums;
import org.pumpbench.snapshot.views.CurveParts;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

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

    /** Those of a machine with more duty points. */
    static MachineViews withDuties(Part machine, Map<Part, Object> known, List<Duty> duties) {
        Part whole = machine;
        Map<Part, Object> all = new IdentityHashMap<>(known);
        double weight = duties.isEmpty() ? 0 : new MachineViews(machine, all).weight();
        for (Duty duty : duties) {
            Part point = point(duty, "fan".equals(machine.kind()), weight);
            all.put(point, duty);
            whole = whole.plus(point);
        }
        return new MachineViews(whole, all);
    }

    Part machine() {
        return machine;
    }

    /** See {@link MachineData#fullCurves}. */
    Optional<Performance> full(OptionalDouble ratedSpeed) {
        return curves.stream()
                .min(Comparator.comparingInt((Performance set) ->
                                set.origin().isEvidence() ? 0 : set.origin() == Origin.ESTIMATED ? 1 : 2)
                        .thenComparing(set -> !set.speed().equals(ratedSpeed))
                        .thenComparingDouble(set -> -set.speed().orElse(0))
                        .thenComparingDouble(set -> -set.diameter().orElse(0)));
    }

    boolean isOutOfDate(Performance set) {
        return part(set).stream()
                .anyMatch(made -> made.children("basis").stream()
                        .filter(basis -> basis.text("of").isEmpty())
                        .anyMatch(basis -> !Checksums.holds(basis, machine, made.id())));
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

    /** @param weight ρg of a fan's air */
    static Part point(Duty duty, boolean ofFan, double weight) {
        Part point = Part.of("duty").with("name", duty.name()).with("flow", duty.flow());
        return ofFan
                ? point.with("pressure", Tidy.value(Measure.PRESSURE, duty.head() * weight))
                : point.with("head", duty.head());
    }

    /** The machine's part with a duty point first. One of the same flow and head keeps its name and its id. */
    static Part withFirst(MachineData machine, Duty duty) {
        Part wanted = point(duty, machine.isFan(), new MachineViews(machine.part(), Map.of()).weight());
        List<Part> points = new ArrayList<>(machine.part().children("duty"));
        Part first = points.stream()
                .filter(own -> Stream.of("flow", "head", "pressure")
                        .allMatch(name -> own.number(name).equals(wanted.number(name))))
                .findFirst()
                .orElse(wanted);
        points.remove(first);
        points.add(0, first);
        return machine.part().withChildren("duty", points);
    }
}
