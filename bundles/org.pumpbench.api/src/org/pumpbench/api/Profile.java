package org.pumpbench.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.snapshot.Part;

/** A load profile: for how long each flow is needed. Immutable. */
public final class Profile {
    private final String name;
    private final List<Load> loads;
    private final Optional<Log> log;

    /** A flow in m³/s, and the time in s for which it is needed. */
    public record Load(double flow, double duration) {}

    /**
     * What is kept of a time-stamped log besides its loads.
     *
     * @param start the log's first time stamp, as text
     * @param span the time from the first time stamp to the end of the log, gaps included, s
     * @param slices equal parts of the span; a slice that lies in a gap of the log is empty
     */
    public record Log(String start, double span, List<Optional<Slice>> slices) {
        /** Creates a log, with its own copy of the list of slices. */
        public Log {
            slices = List.copyOf(slices);
        }
    }

    /** The least and the greatest flow in one time slice of a log, m³/s. */
    public record Slice(double least, double greatest) {}

    private Profile(String name, List<Load> loads, Optional<Log> log) {
        this.name = name;
        this.loads = List.copyOf(loads);
        this.log = log;
    }

    /** Creates a load profile from loads, each a flow in m³/s with its duration in s. */
    public static Profile of(String name, List<Load> loads) {
        return new Profile(name, loads, Optional.empty());
    }

    /** Creates a load profile from loads that were summed from a time-stamped log, and keeps that log's outline. */
    public static Profile of(String name, List<Load> loads, Log log) {
        return new Profile(name, loads, Optional.of(log));
    }

    /** The name that the user gave this load profile. */
    public String name() {
        return name;
    }

    /** The loads of this profile, each a flow with its duration, in no particular order. */
    public List<Load> loads() {
        return loads;
    }

    /** The time-stamped log that this profile was summed from; empty if the profile does not come from a log. */
    public Optional<Log> log() {
        return log;
    }

    /** This profile as a {@code profile} element of a system. More than 400 loads are merged into 400 classes of flow. */
    public Part part() {
        return SystemParts.of(this);
    }

    /** The sum of the durations of all loads, s. */
    public double duration() {
        return loads.stream().mapToDouble(Load::duration).sum();
    }

    /**
     * This profile with its loads merged into at most {@code most} classes of flow, plus a class for zero flow. The total time
     * and volume stay the same.
     */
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
