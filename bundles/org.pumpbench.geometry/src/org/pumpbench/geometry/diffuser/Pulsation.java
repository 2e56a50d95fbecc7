package org.pumpbench.geometry.diffuser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How the blades of an impeller excite the vanes round it: m = |ν3 zd − ν2 z|, for the orders ν from 1 to 3 (Gülich). */
public record Pulsation(int blades, int vanes) {
    private static final int ORDERS = 3;

    /** The usual number, moved to the nearest one that gives no m of 0, and no m of 1 in the first two orders. */
    public static int vanesFor(int blades, double nq) {
        int usual = nq < 20 ? 8 : 12;
        return IntStream.range(0, 2 * usual)
                .map(step -> usual + (step % 2 == 0 ? -1 : 1) * ((step + 1) / 2))
                .filter(vanes -> vanes > blades && new Pulsation(blades, vanes).isCalm())
                .findFirst()
                .orElse(blades + 2);
    }

    /** Whether it neither pulsates, nor shakes the rotor at a low order. */
    public boolean isCalm() {
        return orders(0, ORDERS).isEmpty() && orders(1, ORDERS - 1).isEmpty();
    }

    /** The orders at which m is 0, so that all vanes are hit at once. */
    public List<String> pulsing() {
        return orders(0, ORDERS);
    }

    /** Those at which it is 1, which shakes the rotor sideways. */
    public List<String> shaking() {
        return orders(1, ORDERS);
    }

    private List<String> orders(int m, int highest) {
        List<String> found = new ArrayList<>();
        for (int ofBlades = 1; ofBlades <= highest; ofBlades++) {
            for (int ofVanes = 1; ofVanes <= highest; ofVanes++) {
                if (Math.abs(ofVanes * vanes - ofBlades * blades) == m) {
                    found.add(ofBlades + " × " + blades + " blades against " + ofVanes + " × " + vanes + " vanes");
                }
            }
        }
        return found;
    }
}
