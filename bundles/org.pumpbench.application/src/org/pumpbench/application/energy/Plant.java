package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The machines of a station and their system. Each flow is served by the cheapest combination of them. */
final class Plant {
    private final List<Member> members;
    private final boolean series;
    private final DoubleUnaryOperator need;
    private final Control control;
    private final Map<List<Integer>, Group> groups = new ConcurrentHashMap<>();
    private final List<Group> combinations = new ArrayList<>();

    /** Which machines have a speed drive. */
    enum Drives {
        NONE,
        ONE,
        ALL
    }

    /** @param members equal machines are the same object */
    Plant(List<Member> members, boolean series, DoubleUnaryOperator need, Drivetrain drivetrain) {
        this.members = members;
        this.series = series;
        this.need = need;
        this.control = new Control(drivetrain);
        // Of equal machines, a later one runs only with those before it.
        IntStream.range(1, 1 << members.size())
                .filter(chosen -> IntStream.range(1, members.size())
                        .noneMatch(i -> members.get(i) == members.get(i - 1) && (chosen >> i - 1 & 3) == 2))
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .forEach(chosen -> combinations.add(group(IntStream.range(0, members.size())
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(i -> i + 1)
                        .toList())));
    }

    /** The same machines in another system. */
    Plant against(DoubleUnaryOperator otherNeed) {
        return new Plant(members, series, otherNeed, control.drivetrain());
    }

    /** The same system with each kind of machine changed. */
    Plant with(UnaryOperator<Member> change) {
        Map<Member, Member> changed = new HashMap<>();
        return new Plant(
                members.stream()
                        .map(member -> changed.computeIfAbsent(member, change))
                        .toList(),
                series,
                need,
                control.drivetrain());
    }

    List<Member> members() {
        return members;
    }

    Control control() {
        return control;
    }

    /** From the fewest machines to all. */
    List<Group> combinations() {
        return combinations;
    }

    Group all() {
        return combinations.get(combinations.size() - 1);
    }

    Group group(List<Integer> numbers) {
        return groups.computeIfAbsent(
                numbers,
                key -> new Group(
                        numbers.stream().map(number -> members.get(number - 1)).toList(), numbers, series));
    }

    double need(double flow) {
        return need.applyAsDouble(flow);
    }

    /** Every flow at which all the machines, uncontrolled, meet the system. */
    List<Double> crossings() {
        return all().head().crossings(need).stream().filter(flow -> flow > 0).toList();
    }

    /** The greatest flow that a group delivers at full speed, within the reach of its curve. */
    double capacity(Group group) {
        return group.head().greatestFlow(need);
    }

    Run throttle(double flow) {
        return cheapest(flow, Drives.NONE);
    }

    Run bypass(double flow) {
        double head = need(flow);
        return cheapest(flow, group -> control.bypass(group, flow, head));
    }

    Run cheapest(double flow, Drives drives) {
        double head = need(flow);
        return cheapest(flow, group -> run(group, flow, head, drives));
    }

    /** One combination. A single drive belongs to the first machine. */
    Run run(Group group, double flow, double head, Drives drives) {
        if (drives == Drives.NONE || drives == Drives.ONE && group.numbers().get(0) != 1) {
            return control.throttle(group, flow, head);
        }
        if (drives == Drives.ALL || group.numbers().size() == 1) {
            return control.speed(group, flow, head);
        }
        return control.mixed(
                group(List.of(1)),
                group(group.numbers().subList(1, group.numbers().size())),
                flow,
                head,
                group.label());
    }

    /** With the machines started in a given order, each when those before it no longer suffice. */
    Run inOrder(List<Integer> order, double flow, Drives drives) {
        Run run = Run.refused(Run.TOO_MUCH);
        for (int count = 1; count <= order.size() && !run.isServed(); count++) {
            run = run.or(run(group(order.subList(0, count).stream().sorted().toList()), flow, need(flow), drives));
        }
        return flow == 0 && control.drivetrain().stops() ? Run.OFF : run;
    }

    private Run cheapest(double flow, Function<Group, Run> way) {
        if (flow == 0 && control.drivetrain().stops()) {
            return Run.OFF;
        }
        Run best = Run.refused(Run.TOO_MUCH);
        for (Group group : combinations) {
            best = best.or(way.apply(group));
        }
        return best;
    }
}
