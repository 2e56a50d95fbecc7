package org.pumpbench.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.snapshot.Part;

/** How long each flow is needed. Immutable. */
public final class Profile {
    private final String name;
    private final List<Load> loads;
    private final Optional<Log> log;

    /** A flow in m³/s, and the time in s for which it is needed. */
    public record Load(double flow, double duration) {}

    /**
     * What is kept of a time-stamped log besides its loads.
     *
     * @param start its first time stamp, as text
     * @param span from then to its end, gaps included, s
     * @param slices equal parts of the span; one that lies in a gap is empty
     */
    public record Log(String start, double span, List<Optional<Slice>> slices) {
        /** Copies the list. */
        public Log {
            slices = List.copyOf(slices);
        }
    }

    /** The least and the greatest flow in a part of a log. */
    public record Slice(double least, double greatest) {}

    private Profile(String name, List<Load> loads, Optional<Log> log) {
        this.name = name;
        this.loads = List.copyOf(loads);
        this.log = log;
    }

    /** Hours at each flow. */
    public static Profile of(String name, List<Load> loads) {
        return new Profile(name, loads, Optional.empty());
    }

    /** The same, summed from a log. */
    public static Profile of(String name, List<Load> loads, Log log) {
        return new Profile(name, loads, Optional.of(log));
    }

    /** The name that the user gave it. */
    public String name() {
        return name;
    }

    /** In no particular order. */
    public List<Load> loads() {
        return loads;
    }

    /** The log, if it is from one. */
    public Optional<Log> log() {
        return log;
    }

    /** As an element of a system. A log is summed into 400 classes of flow. */
    public Part part() {
        return SystemParts.of(this);
    }

    /** The time of all loads, s. */
    public double duration() {
        return loads.stream().mapToDouble(Load::duration).sum();
    }

    /** With loads merged into at most so many classes of flow, and zero apart. Time and volume stay as they are. */
    public Profile inClasses(int most) {
        if (loads.size() <= most) {
            return this;
        }
        double width = loads.stream().mapToDouble(Load::flow).max().orElseThrow() / most;
        Map<Long, Load> classes = new TreeMap<>();
        loads.stream()
                .filter(load -> load.duration > 0)
                .forEach(load -> classes.merge(
                        load.flow == 0 ? 0 : Math.min(most, (long) Math.ceil(load.flow / width)),
                        load,
                        (one, other) -> new Load(
                                (one.flow * one.duration + other.flow * other.duration)
                                        / (one.duration + other.duration),
                                one.duration + other.duration)));
        return new Profile(name, List.copyOf(classes.values()), log);
    }
}
