package org.pumpbench.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

class InputTest {
    private static final Input<List<Double>> DIAMETERS =
            Input.numbers("to", "Trim to", Measure.LENGTH).positive();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            130,120       | 130 mm; 120 mm
            130, 95       | 130 mm; 95 mm
            187,5         | 187.5 mm
            187,5; 190    | 187.5 mm; 190 mm
            7.5in,7in     | 190.5 mm; 177.8 mm
            """)
    void readsListsAndStoresThemWithUnits(String typed, String stored) throws Exception {
        assertEquals(stored, DIAMETERS.store(DIAMETERS.parse(typed, UnitSystem.METRIC)));
    }

    @Test
    void aStoredValueIsTheSameInEveryUnitSystem() throws Exception {
        Input<Double> flow = Input.number("flow", "Flow", Measure.FLOW);
        double typed = flow.parse("200", UnitSystem.US);
        for (UnitSystem units : UnitSystem.values()) {
            assertEquals(typed, flow.parse(flow.store(typed), units));
        }
        assertEquals("45.4249", flow.show(typed, UnitSystem.METRIC));
    }

    @Test
    void aValueOutOfRangeNamesItsInputAndTheLimit() {
        AnalysisException negative =
                assertThrows(AnalysisException.class, () -> DIAMETERS.parse("130; -5", UnitSystem.METRIC));
        assertEquals("Trim to must be above zero, but is -5 mm", negative.getMessage());
        assertEquals(Optional.of("to"), negative.inputKey());
        assertEquals(
                "Holes must be from 1 to 8, but is 9",
                assertThrows(
                                AnalysisException.class,
                                () -> Input.integer("holes", "Holes")
                                        .range(1, 8)
                                        .parse("9", UnitSystem.METRIC))
                        .getMessage());
    }

    @Test
    void noResultHoldsANumberThatIsNotFinite() {
        assertThrows(IllegalArgumentException.class, () -> Value.number("a", "A", Measure.HEAD, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Series.marker(1, Double.POSITIVE_INFINITY));
        assertThrows(
                IllegalArgumentException.class,
                () -> DataTable.builder("t", "T", List.of(Column.number("a", "A", Measure.HEAD)))
                        .row(Optional.of(Double.NaN)));
    }
}
