package org.pumpbench.io.profile;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.io.table.CellNumbers;

/** Judges the flows of a log: counts those that are no number or below zero, and finds those that are impossibly high. */
final class Readings {
    /** A meter may read this share of its largest flow below zero. */
    private static final double NOISE = 0.02;

    /** What loggers write for a failure: nines, eights, the ends of 16 and 32 bits, or a huge number. */
    private static final Pattern MARKER =
            Pattern.compile("9{3,}\\d?|8{4,}|3276[78]|6553[45]|214748364[78]|429496729[45]");

    /** A marker is one if it is so many times the other flows, and any other number if it is so many, rare and never twice in a row. */
    private static final double MARKER_JUMP = 3;

    private static final double SPIKE_JUMP = 15;
    private static final double RARE = 0.1;

    /** The readings of each sign, by their power of two. */
    private final NavigableMap<Integer, Octave> above = new TreeMap<>();

    private final NavigableMap<Integer, Octave> below = new TreeMap<>();
    private final Octave unreadable = new Octave();
    private double previous;
    private int count;

    private static final class Octave {
        private int count;
        private int line;
        private String cell = "";
        private double least = Double.POSITIVE_INFINITY;
        private double most;
        private boolean sustained;

        void add(int at, String text, double size) {
            line = count == 0 ? at : line;
            cell = count++ == 0 ? text : cell;
            least = Math.min(least, size);
            most = Math.max(most, size);
        }
    }

    /** @param flow NaN for a cell that is no number */
    void add(int line, String cell, double flow) {
        count++;
        if (Double.isNaN(flow)) {
            unreadable.add(line, cell, 0);
        } else if (flow != 0) {
            Octave octave = (flow > 0 ? above : below).computeIfAbsent(Math.getExponent(flow), absent -> new Octave());
            octave.add(line, cell, Math.abs(flow));
            octave.sustained |= previous > flow / 4;
        }
        previous = flow;
    }

    /** The greatest flow that is no failure. */
    double greatest() {
        int positive = above.values().stream().mapToInt(octave -> octave.count).sum();
        double greatest = above.isEmpty() ? 0 : above.lastEntry().getValue().most;
        int higher = 0;
        boolean markers = true;
        boolean spikes = true;
        for (Map.Entry<Integer, Octave> entry : above.descendingMap().entrySet()) {
            Octave octave = entry.getValue();
            Map.Entry<Integer, Octave> next = above.lowerEntry(entry.getKey());
            boolean marker = octave.least == octave.most
                            && MARKER.matcher(octave.cell
                                            .replaceFirst("[.,]0+$", "")
                                            .replaceAll("\\D", ""))
                                    .matches()
                    || CellNumbers.roughly(octave.cell) >= 1e7;
            higher += marker ? 0 : octave.count;
            markers &= marker;
            spikes &= marker || !octave.sustained && higher <= Math.max(1, RARE * positive);
            if (next == null || !spikes) {
                break;
            }
            greatest = octave.least > (markers ? MARKER_JUMP : SPIKE_JUMP) * next.getValue().most
                    ? next.getValue().most
                    : greatest;
        }
        return greatest;
    }

    /** The least flow that is still noise about zero. */
    static double least(double greatest) {
        return -NOISE * greatest;
    }

    boolean hasNoise(double greatest) {
        return below.values().stream().anyMatch(octave -> octave.least <= NOISE * greatest);
    }

    /** The first line with a failed reading and its cell, if there is one. */
    Optional<Map.Entry<Integer, String>> firstFailure(double greatest) {
        return Stream.of(
                        Stream.of(unreadable).filter(octave -> octave.count > 0),
                        above.values().stream().filter(octave -> octave.most > greatest),
                        below.values().stream().filter(octave -> octave.most > NOISE * greatest))
                .flatMap(octaves -> octaves)
                .min(Comparator.comparingInt(octave -> octave.line))
                .map(octave -> Map.entry(octave.line, octave.cell));
    }

    int unreadable() {
        return unreadable.count;
    }

    int count() {
        return count;
    }
}
