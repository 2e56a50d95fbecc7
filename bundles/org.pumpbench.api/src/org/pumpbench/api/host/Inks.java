package org.pumpbench.api.host;

import org.pumpbench.api.Series;

/** The colours of charts and drawings on white, as 0xRRGGBB. They follow Okabe and Ito's colour-blind-safe set. */
public final class Inks {
    /** The index of the colour of grid lines. */
    public static final int GRID = -3;

    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xB88000, 0x3A9FD8, 0x7A5195};

    private Inks() {}

    /** The colour with an index of {@link Series#colour}. */
    public static int rgb(int index) {
        if (index < 0) {
            return index == Series.INK ? 0x202428 : index == GRID ? 0xDDE0E4 : 0x9AA1A9;
        }
        return SERIES[index % SERIES.length];
    }
}
