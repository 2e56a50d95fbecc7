package org.pumpbench.application.plan;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Request;
import org.pumpbench.application.selection.Footprint;

/**
 * Finds few footprints that cover a field. That is the set cover problem, on a grid of duties: a greedy start, and then a local search in
 * which a duty weighs more the longer it stays open. The answer is the same each time, but is not proven to be the least.
 */
final class CoverSearch {
    private static final int COLUMNS = 64;
    private static final int ROWS = 40;

    /** Places are tried this far apart, in the common logarithms of flow and head. */
    private static final double FLOW_STEP = 0.02;

    private static final double HEAD_STEP = 0.015;

    /** A wide field gets wider steps, so that no more places than this are tried at a speed. */
    private static final int MOST_PLACES = 5000;

    /** How far a best point may lie outside the field. */
    private static final double BEYOND = 0.16;

    /** A foreseen footprint counts as this much narrower on each side, since the real one differs. */
    private static final double MARGIN = 0.008;

    private static final int MOVES = 700;
    private static final double SCALED_BONUS = 1.03;

    private final Rectangle2D field;
    private final Request request;
    private final List<Option> options = new ArrayList<>();
    private final int[] count = new int[ROWS * COLUMNS];
    private final double[] weight = new double[ROWS * COLUMNS];
    private final double[] sums = new double[ROWS * (COLUMNS + 1)];
    private final boolean[] reachable = new boolean[ROWS * COLUMNS];

    /** @param runs for each row that it reaches: that row, its first column, and the one after its last */
    private record Option(Place place, int[] runs, double merit) {}

    CoverSearch(Rectangle2D field, List<Double> speeds, SizeMaker maker, Request request) {
        this.field = field;
        this.request = request;
        double wider = Math.max(
                1,
                Math.sqrt((field.getWidth() + 2 * BEYOND)
                        * (field.getHeight() + 2 * BEYOND)
                        / FLOW_STEP
                        / HEAD_STEP
                        / MOST_PLACES));
        List<Place> places = new ArrayList<>();
        for (double speed : speeds) {
            for (double x = field.getMinX() - BEYOND / 2; x < field.getMaxX() + BEYOND; x += wider * FLOW_STEP) {
                for (double y = field.getMinY(); y < field.getMaxY() + BEYOND; y += wider * HEAD_STEP) {
                    places.add(Place.at(new Drawing.Spot(x, y), speed));
                }
            }
        }
        // Of places that cover as much, the more efficient one wins, and a tested hydraulic before that.
        options.addAll(places.parallelStream()
                .flatMap(place -> maker.foresee(place).stream()
                        .map(footprint -> new Option(
                                place,
                                runs(footprint, MARGIN),
                                (maker.isScaled(place) ? SCALED_BONUS : 1)
                                        * (1 + place.rating().efficiency(1) / 2))))
                .filter(option -> option.runs.length > 0)
                .toList());
        options.forEach(option -> cells(option.runs).forEach(cell -> reachable[cell] = true));
    }

    /** The places of the sizes that must join some that are there, so that no more than a share of the field stays open. */
    List<Place> cover(List<Footprint> there, double open) {
        Arrays.fill(count, 0);
        Arrays.fill(weight, 1);
        there.forEach(footprint -> mark(runs(footprint, 0), 1));
        int allowed = (int) (open * count.length);
        List<Option> chosen = new ArrayList<>();
        while (open() > allowed) {
            chosen.add(placeBest(Optional.empty()));
        }
        List<Option> best = List.copyOf(chosen);
        while (chosen.size() > 1 && tighten(chosen, allowed)) {
            best = List.copyOf(chosen);
        }
        return best.stream().map(Option::place).toList();
    }

    /** Takes one away, and moves the others until they cover enough again. Returns whether they do. */
    private boolean tighten(List<Option> chosen, int allowed) {
        Arrays.fill(weight, 1);
        Option least = Collections.min(
                chosen,
                Comparator.comparingLong(option ->
                        cells(option.runs).filter(cell -> count[cell] == 1).count()));
        chosen.remove(least);
        mark(least.runs, -1);
        for (int move = 0; move < MOVES * Math.sqrt(chosen.size()) && open() > allowed; move++) {
            request.checkCancelled();
            int index = move % chosen.size();
            mark(chosen.get(index).runs, -1);
            chosen.set(index, placeBest(Optional.of(chosen.get(index)).filter(own -> index != 0 || chosen.size() > 2)));
            for (int cell = 0; cell < count.length; cell++) {
                weight[cell] += count[cell] == 0 ? 0.2 : 0;
            }
        }
        return open() <= allowed;
    }

    /** @param near if it is given, only places in its neighbourhood are tried */
    private Option placeBest(Optional<Option> near) {
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                int cell = row * COLUMNS + column;
                sums[cell + row + 1] = sums[cell + row] + (count[cell] == 0 ? weight[cell] : 0);
            }
        }
        double least = near.map(own -> own.place.flow() / 1.7).orElse(0.0);
        double most = near.map(own -> own.place.flow() * 1.7).orElse(Double.MAX_VALUE);
        Option best = options.get(0);
        double bestGain = -1;
        for (Option option : options) {
            double gain = 0;
            int[] runs = option.runs;
            for (int index = 0;
                    index < runs.length && option.place.flow() >= least && option.place.flow() <= most;
                    index += 3) {
                int start = runs[index] * (COLUMNS + 1);
                gain += sums[start + runs[index + 2]] - sums[start + runs[index + 1]];
            }
            if (gain * option.merit > bestGain) {
                best = option;
                bestGain = gain * option.merit;
            }
        }
        mark(best.runs, 1);
        return best;
    }

    /** Duties that no size can reach do not count. */
    private int open() {
        int open = 0;
        for (int cell = 0; cell < count.length; cell++) {
            open += count[cell] == 0 && reachable[cell] ? 1 : 0;
        }
        return open;
    }

    private void mark(int[] runs, int change) {
        cells(runs).forEach(cell -> count[cell] += change);
    }

    private static IntStream cells(int[] runs) {
        return IntStream.range(0, runs.length / 3)
                .flatMap(run -> IntStream.range(runs[3 * run + 1], runs[3 * run + 2])
                        .map(column -> runs[3 * run] * COLUMNS + column));
    }

    /** The grid includes the edges of the field. */
    private int[] runs(Footprint footprint, double margin) {
        IntStream.Builder runs = IntStream.builder();
        for (int row = 0; row < ROWS; row++) {
            double y = field.getMinY() + field.getHeight() * row / (ROWS - 1);
            double[] below = footprint.across(y - margin / 2);
            double[] above = footprint.across(y + margin / 2);
            double first = Math.max(
                    0,
                    Math.ceil((Math.max(below[0], above[0]) + margin - field.getMinX())
                            / field.getWidth()
                            * (COLUMNS - 1)));
            double last = Math.min(
                    COLUMNS - 1,
                    Math.floor((Math.min(below[1], above[1]) - margin - field.getMinX())
                            / field.getWidth()
                            * (COLUMNS - 1)));
            if (first <= last) {
                runs.add(row).add((int) first).add((int) last + 1);
            }
        }
        return runs.build().toArray();
    }
}
