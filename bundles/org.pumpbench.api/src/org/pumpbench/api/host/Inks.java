package org.pumpbench.api.host;

import java.util.stream.IntStream;
import org.pumpbench.api.Series;

/** The colours of charts and drawings on white, as 0xRRGGBB. They follow Okabe and Ito's colour-blind-safe set. */
public final class Inks {
    /** The index of the colour of grid lines. */
    public static final int GRID = -3;

    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xB88000, 0x3A9FD8, 0x7A5195};

    private static final int[] HEAT = {0x2B1E66, 0x33609A, 0x21968B, 0x6CCB5A, 0xF8E32A};

    private Inks() {}

    /** Whether an index is one of {@link Series#heat}. */
    public static boolean isHeat(int index) {
        return index <= Series.heat(1) && index >= Series.heat(0);
    }

    /** The colour with an index of {@link Series#colour}. */
    public static int rgb(int index) {
        if (isHeat(index)) {
            double place = (index - Series.heat(0)) * (HEAT.length - 1.0) / (Series.heat(1) - Series.heat(0));
            int step = Math.min(HEAT.length - 2, (int) place);
            return IntStream.of(16, 8, 0)
                    .map(shift -> (int) ((HEAT[step] >> shift & 0xFF) * (step + 1 - place)
                                    + (HEAT[step + 1] >> shift & 0xFF) * (place - step))
                            << shift)
                    .sum();
        }
        if (index < 0) {
            return index == Series.INK ? 0x202428 : index == GRID ? 0xDDE0E4 : 0x9AA1A9;
        }
        return SERIES[index % SERIES.length];
    }
}
