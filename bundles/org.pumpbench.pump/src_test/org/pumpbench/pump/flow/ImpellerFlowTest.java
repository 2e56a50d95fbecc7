package org.pumpbench.pump.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.pump.sizing.VoluteDesign;
import org.pumpbench.units.UnitSystem;

/** The check values are those of a vortex lattice for thin logarithmic blades, which shares no code with the panels; the first is 2/π exactly. */
class ImpellerFlowTest {
    private static final double SPEED = 2900 / 60.0;
    private static final double UNCUT = Double.POSITIVE_INFINITY;

    private static ImpellerShape logarithmic(double angle, int blades, double inlet, double outer)
            throws ImpellerShape.Impossible {
        return ImpellerShape.of(
                MachineData.builder("P")
                        .dimension(Dimension.OUTER_DIAMETER, outer)
                        .dimension(Dimension.EYE_DIAMETER, Math.max(inlet, 0.1))
                        .dimension(Dimension.INLET_DIAMETER, inlet)
                        .dimension(Dimension.OUTLET_WIDTH, 0.05)
                        .dimension(Dimension.BLADE_COUNT, blades)
                        .dimension(Dimension.INLET_ANGLE, Math.toRadians(angle))
                        .dimension(Dimension.OUTLET_ANGLE, Math.toRadians(angle))
                        .dimension(Dimension.BLADE_THICKNESS, 0.0021)
                        .build(),
                UnitSystem.METRIC);
    }

    private static ImpellerShape sized(double nq, int blades) throws Exception {
        Rating rating = new Rating(100 / 3600.0, 32, SPEED).atNq(nq);
        if (blades <= 2) {
            MachineData two = TwoBladeDesign.shape(
                            new Regressions(rating.flow(), rating.head(), SPEED, "linear", "flow", "both"),
                            1.075,
                            Map.of(),
                            UnitSystem.METRIC)
                    .sizes()
                    .machine();
            return ImpellerShape.of(
                    two.copy()
                            .dimension(Dimension.BLADE_COUNT, blades)
                            .dimension(Dimension.WRAP_ANGLE, Math.toRadians(blades == 1 ? 300 : 155))
                            .build(),
                    UnitSystem.METRIC);
        }
        return new RadialDesign(
                        new Brief(
                                rating,
                                blades,
                                1,
                                Brief.USUAL_INCIDENCE,
                                Set.of(Brief.Option.TEXTBOOK_RULES),
                                Map.of(),
                                VoluteDesign.USUAL),
                        LossModels.standard(),
                        UnitSystem.METRIC)
                .shape();
    }

    /** c2u = σ u2 − f c2m/tan β. The blades are a twentieth as thick as the thinnest that can be entered. */
    @ParameterizedTest
    @CsvSource({
        "89.99, 4, 0.05, 0.6366, 0",
        "89.99, 8, 0.05, 0.7628, 0",
        "30, 6, 0.4, 0.7696, 0.9994",
        "20, 6, 0.4, 0.8090, 1",
        "30, 2, 0.4, 0.4614, 0.6803",
        "20, 2, 0.4, 0.5378, 0.8333",
        "30, 6, 0.8, 0.4736, 0.5282",
        "20, 1, 0.3, 0.3284, 0.5411"
    })
    void thinLogarithmicBlades(double angle, int blades, double inlet, double slip, double fall) throws Exception {
        Linear swirl = new Cascade(
                        BladeProfile.of((PlainShape) logarithmic(angle, blades, inlet, 1), UNCUT)
                                .thinned(0.05),
                        blades,
                        36)
                .solve(0.5)
                .swirl();
        assertEquals(slip, swirl.perTurn() / 0.25, 0.005 * slip);
        if (fall > 0) {
            assertEquals(fall, -swirl.perFlow() / 0.5 * Math.PI * 0.05 * Math.tan(Math.toRadians(angle)), 0.005 * fall);
        }
    }

    /** The pressures and the circulation are two ways to the torque, which agree only if the solution is right. */
    @ParameterizedTest
    @CsvSource({"8, 6", "20, 9", "36, 6", "36, 3", "60, 5", "15, 2", "40, 2", "30, 1"})
    void theTorqueClosesAndTheGridIsFineEnough(double nq, int blades) throws Exception {
        ImpellerShape shape = sized(nq, blades);
        ImpellerFlow usual = ImpellerFlow.of(shape);
        ImpellerFlow fine = ImpellerFlow.of(shape, 2, FlowSpread.EVENED, UNCUT);
        for (double flow : List.of(60 / 3600.0, 103 / 3600.0, 125 / 3600.0)) {
            assertEquals(
                    1,
                    usual.mean(line -> line.torque(flow, SPEED))
                            / (flow * usual.swirl().at(flow, SPEED)),
                    0.03);
        }
        double flow = 103 / 3600.0;
        assertEquals(1, usual.head(flow, SPEED) / fine.head(flow, SPEED), 0.005);
        assertEquals(
                1,
                usual.most(line -> line.inception(flow, SPEED)) / fine.most(line -> line.inception(flow, SPEED)),
                0.05);
    }

    /** Logarithmic blades that are cut are the same blades, made smaller. */
    @Test
    void aTrimIsAShorterBlade() throws Exception {
        assertEquals(
                1,
                ImpellerFlow.of(logarithmic(25, 6, 0.4, 1), 1, FlowSpread.EVENED, 0.8)
                                .head(0.3, 10)
                        / ImpellerFlow.of(logarithmic(25, 6, 0.4, 0.8)).head(0.3, 10),
                0.002);
    }

    /** A flow without vorticity is faster on the inside of a bend, and far from it the flow over the area. */
    @Test
    void theMeridionalFlowIsFasterAtTheShroudAndEvenFarFromTheBend() throws Exception {
        Contour contour = ((CurvedShape) sized(10, 6)).contour();
        MeridianFlow flow = new MeridianFlow(contour);
        assertTrue(flow.velocity(1, 0.1) > 1.2 * flow.velocity(0, 0.1));
        for (double line : List.of(0.0, 0.5, 1.0)) {
            assertEquals(1, flow.velocity(line, 0.9) * contour.area(0.9), 0.03);
        }
    }

    @Test
    void theFirstBubblesComeLatestNearTheShocklessFlow() throws Exception {
        BladeFlow line = ImpellerFlow.of(sized(36, 6)).middle();
        double shockless = line.shockless(SPEED);
        assertTrue(line.inception(0.6 * shockless, SPEED) > 1.3 * line.inception(shockless, SPEED));
        assertTrue(line.inception(1.4 * shockless, SPEED) > 1.3 * line.inception(shockless, SPEED));
    }

    /** The blade that is found is solved anew, on all three surfaces. */
    @Test
    void aWantedLoadingOrAngleGivesTheBladeThatHasIt() throws Exception {
        ImpellerShape shape = sized(36, 6);
        double flow = 103 / 3600.0;
        double swirl = ImpellerFlow.of(shape).middle().swirl().at(flow, SPEED);
        BladeFlow start = ImpellerFlow.of(shape).middle();
        double[] wanted = {0.8, 0.95, 0.85};
        ImpellerShape blade = changed(
                shape,
                BladeCourse.withLoading(shape, WantedLoading.of(start, wanted, flow, SPEED), false)
                        .orElseThrow());
        BladeFlow found = ImpellerFlow.of(blade).middle();
        assertArrayEquals(
                wanted,
                BladeCourse.PLACES.stream()
                        .mapToDouble(share -> found.station(share).loading(flow, SPEED))
                        .toArray(),
                0.08);
        assertTrue(start.loading(flow, SPEED) > 1.2 && found.loading(flow, SPEED) < 1.05);
        assertEquals(1, found.swirl().at(flow, SPEED) / swirl, 0.003);
        assertTrue(blade.angles().getMin() > Math.toRadians(13));

        double[] angles = {0.5, 0.42, 0.45};
        for (ImpellerShape each : List.of(shape, sized(30, 2))) {
            ImpellerShape bent =
                    changed(each, BladeCourse.withAngles(each, angles).orElseThrow());
            assertArrayEquals(
                    angles,
                    BladeCourse.PLACES.stream()
                            .mapToDouble(share -> BladeCourse.angle(bent, share))
                            .toArray(),
                    0.002);
        }
    }

    private static ImpellerShape changed(ImpellerShape shape, Map<Dimension, Double> dimensions)
            throws ImpellerShape.Impossible {
        return ImpellerShape.of(BladeCourse.with(shape.sizes().machine(), dimensions), UnitSystem.METRIC);
    }
}
