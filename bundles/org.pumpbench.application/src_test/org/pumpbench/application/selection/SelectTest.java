package org.pumpbench.application.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;

class SelectTest {
    private static final List<MachineData> PUMPS = List.of(
            Range.pump("Cut", 111.111, 40 / 0.81, 0.7, 1, 0.9, 0.8),
            Range.pump("Exact", 100, 40, 0.8, 1),
            Range.pump("Weak", 100, 38, 0.8, 1),
            Range.pump("Strong", 125, 40 / 0.64, 0.8, 1, 0.83),
            Range.pump("Far", 10, 8, 0.5, 1));
    private static final String DUTY = "duty-flow=100 duty-head=40";
    private static final double HYDRAULIC = 998.2 * 9.80665 * 40 * 100 / 3600;

    @Test
    void candidatesAreTrimmedAndRankedByPower() throws AnalysisException {
        Result result = select(DUTY + " npsh-available=5");
        assertEquals(List.of("Exact", "Cut"), column(result, "candidates", "pump"));
        assertEquals(0.2, number(result, "diameter_mm", 0), 2e-4);
        assertEquals(0.18, number(result, "diameter_mm", 1), 3e-4);
        assertEquals(HYDRAULIC / 0.8, number(result, "power_kw", 0), 20);
        assertEquals(HYDRAULIC / 0.7, number(result, "power_kw", 1), 80);
        // At the curve's end: 13.6 kW × 0.76/0.6 = 17.2 kW.
        assertEquals(18_500, number(result, "motor_kw", 0), 1e-6);
        assertEquals(1, number(result, "bep_share_pct", 0), 0.005);
        assertEquals(2, number(result, "npsh_margin_m", 0), 0.01);
        assertEquals(25 * 745.7, number(select(DUTY + " motors=nema"), "motor_kw", 0), 1);
    }

    /** The large one gives 32.064 × (1.25 − 0.0025) = 40 m at 100 of its 1400 m³/h, which is 7 %. */
    @Test
    void withNoBestPointAPumpNearShutOffIsMarkedAndComesLast() throws AnalysisException {
        MachineData large = Range.headOnly("Large", 1000, 32.064);
        Result both = new SelectAnalysis().run(Range.request(List.of(large, Range.headOnly("Fitting", 100, 40)), DUTY));
        assertEquals(List.of("Fitting", "Large"), column(both, "candidates", "pump"));
        assertEquals(
                List.of("power unknown", "at 7 % of its curve's last flow; power unknown"),
                column(both, "candidates", "note"));
        assertTrue(new SelectAnalysis()
                .run(Range.request(List.of(large), DUTY))
                .findings()
                .toString()
                .contains("runs at 7 % of its curve's last flow"));
    }

    @Test
    void nearMissesSayWhy() throws AnalysisException {
        Result result = select(DUTY + " npsh-available=2.5");
        assertEquals(List.of("Cut", "Exact", "Weak", "Strong"), column(result, "near_misses", "pump"));
        List<Object> reasons = column(result, "near_misses", "reason");
        assertTrue(reasons.get(1).toString().contains("NPSH of 3"), reasons::toString);
        assertTrue(reasons.get(2).toString().contains("only 38"), reasons::toString);
        assertTrue(reasons.get(3).toString().contains("smallest impeller is 166"), reasons::toString);
        assertEquals(List.of(), result.edits());
        assertTrue(column(select(DUTY + " most-trim=25"), "candidates", "pump").contains("Strong"));
    }

    /** Water at 20 °C: (101.325 − 2.339 kPa)/(998.2 kg/m³ g) = 10.11 m, less a lift of 5 m and a loss of 1 m. */
    @Test
    void aSystemsSuctionSideGivesTheNpsh() throws AnalysisException {
        List<SystemData> well = List.of(
                SystemData.named("Well").with(SystemData.Item.SUCTION_HEAD, -5).with(SystemData.Item.SUCTION_LOSS, 1));
        Result result = new SelectAnalysis().run(Range.request(PUMPS, DUTY).withSystems(well));
        assertEquals(4.11 - 3, number(result, "npsh_margin_m", 0), 0.01);
        Result typed = new SelectAnalysis()
                .run(Range.request(PUMPS, DUTY + " npsh-available=5").withSystems(well));
        assertEquals(2, number(typed, "npsh_margin_m", 0), 0.01);
        Result petrol = new SelectAnalysis()
                .run(Range.request(PUMPS, DUTY + " density=740").withSystems(well));
        assertTrue(petrol.number("npsh_available_m").isEmpty());
        assertTrue(petrol.findings().toString().contains("vapour pressure"));
    }

    @Test
    void theLiquidSetsThePower() throws AnalysisException {
        assertEquals(1200 / 998.2 * HYDRAULIC / 0.8, number(select(DUTY + " density=1200"), "power_kw", 0), 25);
    }

    @ParameterizedTest
    @CsvSource({"throttle, 0.7916667", "speed, 0.125"})
    void aProfileRanksByEnergy(String control, double shareOfPower) throws AnalysisException {
        Result result = new SelectAnalysis()
                .run(Range.request(PUMPS, DUTY + " static-head=0 profile=Half control=" + control)
                        .withProfile(Profile.of("Half", List.of(new Profile.Load(50 / 3600.0, 3.6e6)))));
        assertEquals(1, number(result, "energy_kwh", 0) / (shareOfPower * HYDRAULIC / 0.8 * 3.6e6), 0.003);
    }

    @Test
    void aRowOffersItsPumpAsItIsSelected() throws AnalysisException {
        MachineData taken =
                select(DUTY).links().ofRow("candidates", 1).orElseThrow().content();
        assertEquals("Cut", taken.name());
        assertEquals(0.18, taken.geometry().trimmedTo().orElseThrow(), 3e-4);
        assertEquals(40, taken.duties().get(0).head());
    }

    @Test
    void aGapStartsASizingAndAFieldDoesNot() throws AnalysisException {
        Result result = new SelectAnalysis()
                .run(Range.request(List.of(Range.pump("A", 30, 40, 0.7, 1), Range.pump("B", 300, 40, 0.8, 1)), ""));
        assertTrue(result.number("gaps_pct").orElseThrow() > 0.5);
        assertEquals(
                Map.of("flow", "100 m3/h", "head", "35 m", "speed", "2900 rpm", "blades", "6"),
                result.links()
                        .ofSpot(Field.spot(100 / 3600.0, 35))
                        .orElseThrow()
                        .inputs());
        assertEquals(Optional.empty(), result.links().ofSpot(Field.spot(27 / 3600.0, 33)));
    }

    private static Result select(String inputs) throws AnalysisException {
        return new SelectAnalysis().run(Range.request(PUMPS, inputs));
    }

    private static double number(Result result, String key, int row) {
        return (Double) column(result, "candidates", key).get(row);
    }

    private static List<Object> column(Result result, String name, String key) {
        DataTable table = result.tables().stream()
                .filter(each -> each.key().equals(name))
                .findFirst()
                .orElseThrow();
        int index = table.columns().stream().map(Column::key).toList().indexOf(key);
        return table.rows().stream().map(row -> row.get(index).orElse("")).toList();
    }
}
