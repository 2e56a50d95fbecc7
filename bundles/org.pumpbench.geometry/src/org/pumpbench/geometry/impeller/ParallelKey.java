package org.pumpbench.geometry.impeller;

import java.util.stream.Stream;

/**
 * A parallel key of DIN 6885, in m.
 *
 * @param shaftDepth t1, of the keyway in the shaft
 */
public record ParallelKey(double width, double height, double shaftDepth) {
    /** The largest shaft, b, h and t1, in mm. */
    private static final double[][] TABLE = {
        {10, 3, 3, 1.8},
        {12, 4, 4, 2.5},
        {17, 5, 5, 3},
        {22, 6, 6, 3.5},
        {30, 8, 7, 4},
        {38, 10, 8, 5},
        {44, 12, 8, 5},
        {50, 14, 9, 5.5},
        {58, 16, 10, 6},
        {65, 18, 11, 7},
        {75, 20, 12, 7.5},
        {85, 22, 14, 9},
        {95, 25, 14, 9}
    };

    private static final double PLAY = 0.0003;
    /** For a shaft's diameter. Beyond 95 mm, the last key is scaled up. */
    public static ParallelKey on(double shaft) {
        double[] row = Stream.of(TABLE)
                .filter(each -> 1000 * shaft <= each[0] + 1e-9)
                .findFirst()
                .orElse(TABLE[TABLE.length - 1]);
        double scale = Math.max(1, 1000 * shaft / row[0]);
        return new ParallelKey(
                Math.round(scale * row[1]) / 1000.0,
                Math.round(scale * row[2]) / 1000.0,
                Math.round(10 * scale * row[3]) / 1e4);
    }
    /** t2, of the keyway in the hub. */
    public double hubDepth() {
        return height - shaftDepth + PLAY;
    }
}
