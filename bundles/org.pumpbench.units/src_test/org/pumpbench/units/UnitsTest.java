package org.pumpbench.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    /** Factors from NIST Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FLOW        | 1 gpm     | 6.309020e-5
            FLOW        | 1cfm      | 4.719474e-4
            FLOW        | 36 M^3/H  | 0.01
            FLOW        | 36        | 0.01
            HEAD        | 12,5      | 12.5
            HEAD        | 10 ft     | 3.048
            LENGTH      | 7.5in     | 0.1905
            POWER       | 1 hp      | 745.6999
            POWER       | 1 PS      | 735.4988
            PRESSURE    | 1 psi     | 6894.757
            PRESSURE    | 1 inH2O   | 249.0889
            DENSITY     | 1 lb/ft3  | 16.01846
            TEMPERATURE | 68 F      | 293.15
            SPEED       | 2 900 rpm | 48.33333
            FRACTION    | 75 %      | 0.75
            """)
    void readsTypedValues(Measure measure, String text, double si) {
        assertEquals(si, UnitSystem.METRIC.parse(measure, text), 1e-6 * si);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e999", "1.2.3", "12d", "0x10", "5 kW", "1,450", "1,2,3"})
    void refusesWhatIsNoHead(String text) {
        assertThrows(NumberFormatException.class, () -> UnitSystem.METRIC.parse(Measure.HEAD, text));
    }

    @Test
    void aKnownDecimalMarkSettlesThousands() {
        assertEquals(1450, Numbers.parse("1,450", '.'));
        assertEquals(1.45, Numbers.parse("1,450", ','));
        assertEquals(1234.5, Numbers.parse("1.234,5", ','));
        assertThrows(NumberFormatException.class, () -> Numbers.parse("1.5", ','));
    }

    @Test
    void formatsInTheChosenSystem() {
        assertEquals("190.5 mm", UnitSystem.METRIC.format(Measure.LENGTH, 0.1905));
        assertEquals("7.5 in", UnitSystem.US.format(Measure.LENGTH, 0.1905));
        assertEquals("123457 W", UnitSystem.SI.format(Measure.POWER, 123456.7));
    }
}
