package org.pumpbench.model.file;

import java.util.Optional;

/** The limits of size. What is within one works in a heap of 1 GB, and each grows with the heap that Java has. */
public enum Limit {
    /** Of a file to import. */
    IMPORT_MEGABYTES(32, 256, "MiB for an import", "Split it"),
    /** Of all the tables of a file. */
    CELLS(2_500_000, 20_000_000, "cells", "Split it, or delete the columns that are not needed"),
    /** Of the curves that are imported or listed. */
    POINTS(700_000, Long.MAX_VALUE, "points", "Split it, or keep fewer points of each curve"),
    /** Of the curves in a file. */
    SETS(45_000, Long.MAX_VALUE, "sets of curves", "Split it"),
    /** Of a .pump file. */
    MODEL_MEGABYTES(80, 1024, "MiB for a model", "Split it"),
    /** Of one report. */
    REPORTED_MACHINES(1000, Long.MAX_VALUE, "machines for one report", "Pick one machine (--pump)"),
    /** Of one report. */
    REPORTED_POINTS(80_000, Long.MAX_VALUE, "points for one report", "Pick one machine (--pump)");

    /** In GB. Java reports a little less than it was given. */
    private static final double HEAP = Runtime.getRuntime().maxMemory() / (0.95 * (1L << 30));

    private final long perGigabyte;
    private final long most;
    private final String unit;
    private final String wayOn;

    /** @param most whatever the heap is */
    Limit(long perGigabyte, long most, String unit, String wayOn) {
        this.perGigabyte = perGigabyte;
        this.most = most;
        this.unit = unit;
        this.wayOn = wayOn;
    }

    /** Why so many are refused, if they are. */
    public Optional<String> objection(double count) {
        long limit = Math.min(most, (long) (perGigabyte * (HEAP < 1 ? HEAP : Math.floor(HEAP))));
        return count <= limit
                ? Optional.empty()
                : Optional.of("it is larger than the limit of " + limit + " " + unit + ". " + wayOn
                        + (count > most
                                ? ""
                                : ", or give Java more memory, as with JAVA_TOOL_OPTIONS=-Xmx"
                                        + (long) Math.max(2 * HEAP, Math.ceil(count / perGigabyte)) + "g"));
    }

    /** Refuses a file that has too many. */
    public void check(String file, double count) throws FileProblem {
        Optional<String> tooMany = objection(count);
        if (tooMany.isPresent()) {
            throw new FileProblem(file, 0, tooMany.get());
        }
    }

    /** The same for a limit in MiB. */
    public void checkBytes(String file, long bytes) throws FileProblem {
        check(file, (double) bytes / (1 << 20));
    }
}
