package org.pumpbench.pump;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.UnitSystem;

/** Each step against a calculation by hand. The pump has H = 60 − 0.001 Q² at 200 mm and 2900 rpm, and 78 % at 100 m³/h. */
class PumpStateTest {
    private static final double SPEED = 2900 / 60.0;
    private static final double BEST = 100 / 3600.0;
    private static final Part OIL = Part.of("fluid")
            .with("kind", "liquid")
            .with("density", 900.0)
            .with("viscosity", 200e-6)
            .with("called", "oil");

    /** With its flows and heads scaled as by the affinity laws, and its heads once more by a share. */
    private static Performance curves(Origin origin, double diameter, double share) {
        double ratio = diameter / 0.2;
        return Performance.builder()
                .origin(origin)
                .diameter(diameter)
                .speed(SPEED)
                .curve(
                        Quantity.HEAD,
                        new Curve(0, 1.4 * BEST, flow -> 60 - 10 * Math.pow(flow / BEST, 2))
                                .scaled(ratio, share * ratio * ratio))
                .curve(
                        Quantity.EFFICIENCY,
                        new Curve(0, 1.4 * BEST, flow -> 0.78 * flow / BEST * (2 - flow / BEST)).scaled(ratio, 1))
                .build();
    }

    /** @param includes attributes of its measured set, as names and values in turn */
    private static MachineData.Builder pump(Object... includes) {
        MachineData plain = MachineData.builder("P")
                .speed(SPEED)
                .dimension(Dimension.OUTER_DIAMETER, 0.2)
                .dimension(Dimension.FRONT_SEAL_DIAMETER, 0.11)
                .dimension(Dimension.FRONT_SEAL_CLEARANCE, 0.0002)
                .dimension(Dimension.FRONT_SEAL_LENGTH, 0.013)
                .curves(curves(Origin.MEASURED, 0.2, 1))
                .build();
        Part set = plain.part().child("curves").orElseThrow();
        for (int index = 0; index < includes.length; index += 2) {
            set = set.with((String) includes[index], includes[index + 1]);
        }
        return MachineData.of(plain.part().withChildren("curves", List.of(set))).copy();
    }

    private static MachineData.Builder drilled(MachineData.Builder pump) {
        return pump.dimension(Dimension.RELIEF_HOLES_COUNT, 6)
                .dimension(Dimension.RELIEF_HOLES_DIAMETER, 0.0095)
                .dimension(Dimension.BACK_SEAL_DIAMETER, 0.12)
                .dimension(Dimension.BACK_SEAL_CLEARANCE, 0.0002);
    }

    private static PumpState state(MachineData.Builder pump) throws AnalysisException {
        return PumpState.of(pump.build(), UnitSystem.METRIC);
    }

    private static double head(MachineData.Builder pump) throws AnalysisException {
        return state(pump).curves().head().at(BEST);
    }

    @Test
    void theStepsComeInOneOrderAndTheSavedCurvesStay() throws AnalysisException {
        MachineData.Builder pump = drilled(pump("reliefHoles", "without", "stages", 1))
                .trimmedTo(0.185)
                .dimension(Dimension.FRONT_SEAL_WORN_CLEARANCE, 0.0005)
                .stages(2)
                .speed(40)
                .change(part -> part.plus(OIL));
        Part before = pump.build().part();
        PumpState state = state(pump);
        assertEquals(
                List.of("source", "trim", "holes", "wear", "stages", "speed", "liquid"),
                state.changes().stream().map(Derivation.Change::step).toList());
        assertEquals(
                "Tested at 200 mm and 2900 rpm, trimmed to 185 mm, with relief holes, worn, with 2 stages, run at 2400 rpm, in oil of 900 kg/m³ and 200 cSt",
                state.derivation().line());
        assertEquals(before, state.machine().part());
        assertEquals(50, state.source().head().at(BEST), 1e-3);
    }

    @Test
    void aTestComesBeforeTheCatalogueAndThatBeforeAnEstimate() throws AnalysisException {
        MachineData.Builder pump = MachineData.builder("P").speed(SPEED).curves(curves(Origin.ESTIMATED, 0.2, 1.1));
        assertEquals(55, head(pump), 1e-9);
        assertEquals(50, head(pump.curves(curves(Origin.CATALOGUE, 0.2, 1))), 1e-9);
        assertEquals(45, head(pump.curves(curves(Origin.MEASURED, 0.2, 0.9))), 1e-9);
        assertEquals(45, head(pump.curves(curves(Origin.CATALOGUE, 0.2, 1.2))), 1e-9);
    }

    @Test
    void aTestOfASmallerDiameterInformsACutAndDoesNotReplaceTheFullImpeller() throws AnalysisException {
        Performance low = curves(Origin.MEASURED, 0.18, 0.9);
        assertEquals(50, head(pump().curves(low)), 1e-3);
        assertEquals(0.9 * 38.6, head(pump().curves(low).trimmedTo(0.18)), 1e-6);
        assertTrue(head(pump().curves(low).trimmedTo(0.19)) < head(pump().trimmedTo(0.19)) - 0.5);
    }

    @Test
    void whatTheCurvesIncludeIsNotCountedAgain() throws AnalysisException {
        assertTrue(head(drilled(pump("reliefHoles", "without"))) < 49.5);
        assertEquals(50, head(drilled(pump("reliefHoles", "with"))), 1e-3);
        assertEquals(50, head(pump("wear", "with").dimension(Dimension.FRONT_SEAL_WORN_CLEARANCE, 0.0008)), 1e-3);
        assertEquals(50, head(pump("stages", 2).stages(2)), 1e-3);
        assertEquals(75, head(pump("stages", 2).stages(3)), 1e-3);
    }

    @Test
    void holesThatTheCurvesDoNotSpeakOfAreAWarning() throws AnalysisException {
        PumpState state = state(drilled(pump()));
        assertFalse(state.has("holes"));
        assertTrue(state.derivation().findings().toString().contains("their losses are not counted"));
    }

    /**
     * 0.84 · 50 − 8.20 = 33.80 m stand across the ring, so 25.75 m/s. μ A is 0.6202 · 69.12 mm² when new, and 0.7845 · 276.5 mm²
     * at 0.8 mm. So 16.13 m³/h more leak back, and the head of the best point is left for 83.87 m³/h.
     */
    @Test
    void wearTakesItsLeakageOffTheFlow() throws AnalysisException {
        MachineData worn =
                pump().dimension(Dimension.FRONT_SEAL_WORN_CLEARANCE, 0.0008).build();
        assertEquals(50, state(worn.copy()).curves().head().at(83.87 / 3600), 0.02);
        assertEquals(
                50,
                PumpState.builder(worn, UnitSystem.METRIC)
                        .withoutWear()
                        .build()
                        .curves()
                        .head()
                        .at(BEST),
                1e-3);
    }

    /** Gülich's gap at 110 mm is 0.22 · (100/110)^0.53 mm. */
    @Test
    void wearStartsFromTheUsualClearanceIfNoneIsGiven() throws AnalysisException {
        PumpState worn = state(
                pump().without(Dimension.FRONT_SEAL_CLEARANCE).dimension(Dimension.FRONT_SEAL_WORN_CLEARANCE, 0.0008));
        assertTrue(worn.has("wear"));
        assertTrue(worn.derivation().findings().toString().contains("from an assumed 0.2092 mm to 0.8 mm"));
    }

    @Test
    void speedFollowsTheAffinityLaws() throws AnalysisException {
        Performance slow = PumpState.builder(pump().build(), UnitSystem.METRIC)
                .speed(SPEED / 2)
                .build()
                .curves();
        assertEquals(12.5, slow.head().at(BEST / 2), 1e-3);
        assertEquals(0.78, slow.curve(Quantity.EFFICIENCY).orElseThrow().at(BEST / 2), 1e-4);
    }

    /** By HI 9.6.7, B = 7.221, CQ = CH = 0.9029 and Cη = 0.6550. */
    @Test
    void oilTakesFlowHeadAndEfficiency() throws AnalysisException {
        Performance oil = state(pump().change(part -> part.plus(OIL))).curves();
        assertEquals(0.9029 * 50, oil.head().at(0.9029 * BEST), 0.02);
        assertEquals(0.6550 * 0.78, oil.curve(Quantity.EFFICIENCY).orElseThrow().at(0.9029 * BEST), 5e-4);
    }

    @Test
    void anAssumptionTravelsWithTheCurves() throws AnalysisException {
        PumpState state = state(drilled(pump("reliefHoles", "without")).assumed(Dimension.BACK_SEAL_CLEARANCE));
        assertTrue(state.trimmedTo(0.19).derivation().findings().toString().contains("at an assumed clearance"));
    }

    @Test
    void aPumpWithoutCurvesOrGeometryIsIncomplete() {
        assertEquals(
                AnalysisException.Kind.INCOMPLETE,
                assertThrows(AnalysisException.class, () -> state(MachineData.builder("P")))
                        .kind());
    }
}
