package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.MakersFit;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.UnitSystem;

class MakersFitTest {
    private static final List<String> DUTIES = List.of(
            "flow=30 head=30 speed=2900",
            "flow=100 head=32 speed=2900",
            "flow=200 head=25 speed=1450",
            "flow=60 head=50 speed=2900");

    /** A maker whose pumps all give less than the standard model says, in a way that is none of its constants. */
    private static MachineData tested(String duty) throws AnalysisException {
        MachineData pump = Pumps.sized(duty + " blades=6");
        Performance own = pump.curves().get(0);
        double flow = pump.duty().orElseThrow().flow();
        Curve head = new Curve(0, 1.3 * flow, at -> own.head().at(at) * (0.95 - 0.04 * at / flow));
        return MachineData.of(pump.copy()
                .change(part -> part.withChildren("curves", List.of()))
                .curves(own.withoutCurves()
                        .origin(Origin.MEASURED)
                        .fit(Quantity.HEAD, new Fit(head.sample(9), FitMethod.SPLINE))
                        .build())
                .build()
                .part());
    }

    private static Result fit(int pumps) throws AnalysisException {
        List<MachineData> all = new ArrayList<>();
        for (String duty : DUTIES.subList(0, pumps)) {
            all.add(tested(duty));
        }
        all.add(Pumps.sized(Pumps.EXAMPLE));
        return new LossFitAnalysis().run(Request.of(all, Map.of()));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void evenTwoPumpsHelpWithOneThatIsLeftOut(int pumps) throws AnalysisException {
        Result result = fit(pumps);
        assertEquals(pumps, result.number("pumps").orElseThrow());
        assertEquals(0.09, result.number("unfitted_head_error_pct").orElseThrow(), 0.02);
        assertTrue(result.number("head_error_pct").orElseThrow() < 0.03, result.number("head_error_pct")::toString);
        assertTrue(result.number("head_band_pct").orElseThrow()
                < LossModels.standard().band());
        assertTrue(result.findings().toString().contains("is left out. It has no measured curves"));
    }

    @Test
    void onePumpIsTooFew() {
        assertTrue(String.valueOf(
                        assertThrows(AnalysisException.class, () -> fit(1)).getMessage())
                .contains("two or more pumps"));
    }

    /** A row has: pump, kind, speed, flow, head, efficiency, head_is, d2, b2, d1, b1, blades, β1, β2, thickness, wrap, and the diffuser's vanes, d3 and d4. */
    @Test
    void realGeometriesAreInTheirBandOrHaveNone() throws Exception {
        List<MakersFit.Tested> pumps = new ArrayList<>();
        List<String> outside = new ArrayList<>();
        for (String[] row : RealPumps.rows("geometries.csv")) {
            double[] cells = Stream.of(row)
                    .mapToDouble(cell -> cell.matches("[\\d.]+") ? Double.parseDouble(cell) : Double.NaN)
                    .toArray();
            Duty duty = new Duty("Duty", cells[3] / 3600, cells[4]);
            MachineData.Builder pump = MachineData.builder(row[0])
                    .speed(cells[2] / 60)
                    .duty(duty)
                    .diffuser(true)
                    .dimension(Dimension.OUTER_DIAMETER, cells[7] / 1000)
                    .dimension(Dimension.OUTLET_WIDTH, cells[8] / 1000)
                    .dimension(Dimension.INLET_DIAMETER, cells[9] / 1000)
                    .dimension(Dimension.EYE_DIAMETER, cells[9] / 1000)
                    .dimension(Dimension.INLET_WIDTH, cells[10] / 1000)
                    .dimension(Dimension.BLADE_COUNT, cells[11])
                    .dimension(Dimension.INLET_ANGLE, Math.toRadians(cells[12]))
                    .dimension(Dimension.OUTLET_ANGLE, Math.toRadians(cells[13]))
                    .dimension(Dimension.BLADE_THICKNESS, cells[14] / 1000);
            if (!Double.isNaN(cells[15])) {
                pump.dimension(Dimension.WRAP_ANGLE, Math.toRadians(cells[15]));
            }
            List<Dimension> ofDiffuser = List.of(
                    Dimension.DIFFUSER_VANE_COUNT,
                    Dimension.DIFFUSER_INLET_DIAMETER,
                    Dimension.DIFFUSER_OUTLET_DIAMETER);
            IntStream.range(0, 3)
                    .filter(index -> cells.length > 16 + index && !Double.isNaN(cells[16 + index]))
                    .forEach(index ->
                            pump.dimension(ofDiffuser.get(index), cells[16 + index] / (index == 0 ? 1 : 1000)));
            PredictedPump.Prepared geometry = PredictedPump.prepare(pump.build(), cells[2] / 60, UnitSystem.METRIC);
            PredictedPump standard = geometry.by(LossModels.standard());
            double head = standard.stage().head(duty.flow());
            System.out.printf(
                    Locale.ROOT, "%s: %+.0f %%, %s%n", row[0], 100 * (head / duty.head() - 1), standard.trust());
            standard.trust()
                    .band()
                    .filter(band -> Math.abs(head - duty.head())
                            > band * standard.best().head())
                    .ifPresent(band -> outside.add(row[0]));
            pumps.add(new MakersFit.Tested(
                    geometry, List.of(new CurvePoint(duty.flow(), duty.head())), List.of(), duty.head()));
        }
        MakersFit fit = new MakersFit(pumps, share -> {});
        IntStream.range(0, pumps.size())
                .forEach(index -> System.out.printf(Locale.ROOT, "left out: %.0f %%%n", 100 * fit.leftOutError(index)));
        System.out.printf(Locale.ROOT, "band %.0f %%%n", 100 * fit.model("real").band());
        assertEquals(List.of(), outside);
    }
}
