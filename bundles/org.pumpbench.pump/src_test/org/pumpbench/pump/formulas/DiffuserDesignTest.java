package org.pumpbench.pump.formulas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserChannel;
import org.pumpbench.geometry.diffuser.Pulsation;
import org.pumpbench.geometry.diffuser.Vane;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.units.UnitSystem;

/** Against a published example of Gülich's method (jorgeviloria/turbopump), and against closed forms. */
class DiffuserDesignTest {
    private static void near(double expected, double found) {
        assertEquals(expected, found, 0.02 * expected);
    }

    private static Diffuser example() throws ImpellerShape.Impossible {
        MachineData impeller = MachineData.builder("P")
                .dimension(Dimension.OUTER_DIAMETER, 0.1722)
                .dimension(Dimension.OUTLET_WIDTH, 0.0174)
                .dimension(Dimension.BLADE_COUNT, 7)
                .build();
        return DiffuserDesign.exact(new Rating(100 / 3600.0, 32, 2900 / 60.0), Map.of(), UnitSystem.METRIC)
                .around(new Sizes(impeller), 13.24);
    }

    @Test
    void thePublishedExampleHoldsWithinTwoPerCent() throws ImpellerShape.Impossible {
        Diffuser diffuser = example();
        DiffuserChannel channel = diffuser.channel();
        assertEquals(12, diffuser.vanes());
        near(0.1748, diffuser.of(Dimension.DIFFUSER_INLET_DIAMETER));
        near(0.0201, diffuser.of(Dimension.DIFFUSER_WIDTH));
        near(13.6, Math.toDegrees(diffuser.of(Dimension.DIFFUSER_INLET_ANGLE)));
        near(0.01071, channel.throat());
        near(0.0482, channel.length());
        near(2.12, channel.areaRatio());
        near(0.0228, channel.outlet());
        near(0.57, channel.straightRecovery(0.0201));
        near(
                0.79,
                100 / 3600.0 / diffuser.throatArea() / Math.hypot(13.24, 100 / 3600.0 / (Math.PI * 0.1722 * 0.0174)));
        near(0.2308, diffuser.of(Dimension.DIFFUSER_OUTLET_DIAMETER));
        near(25.5, Math.toDegrees(diffuser.of(Dimension.DIFFUSER_OUTLET_ANGLE)));
        assertEquals(List.of(), diffuser.advice(UnitSystem.METRIC));
    }

    /** A vane of one angle is a logarithmic spiral, whose normal meets the next turn at r (e^(θ tan α) − 1) cos α or a little less. */
    @Test
    void aVaneOfOneAngle() {
        double angle = Math.toRadians(10);
        Vane vane = new Vane(0.1, 0.14, 1e-6, share -> angle);
        assertEquals(Math.log(1.4) / Math.tan(angle), vane.wrap(), 1e-4);
        assertEquals(0.04 / Math.sin(angle), vane.lengthFrom(0), 1e-9);
        near(
                0.1 * (Math.exp(Math.PI / 6 * Math.tan(angle)) - 1) * Math.cos(angle),
                vane.throat(12).width());
    }

    @Test
    void vanesAreCheckedAgainstBlades() {
        assertEquals(List.of("2 × 6 blades against 1 × 12 vanes"), new Pulsation(6, 12).pulsing());
        assertEquals(List.of("1 × 7 blades against 1 × 8 vanes"), new Pulsation(7, 8).shaking());
        for (int blades = 3; blades <= 9; blades++) {
            for (double nq : new double[] {15, 30}) {
                int vanes = Pulsation.vanesFor(blades, nq);
                for (int order = 0; order < 9; order++) {
                    assertNotEquals((order % 3 + 1) * vanes, (Math.floorDiv(order, 3) + 1) * blades);
                }
            }
        }
    }
}
