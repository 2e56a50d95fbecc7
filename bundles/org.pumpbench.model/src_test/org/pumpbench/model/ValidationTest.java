package org.pumpbench.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.units.UnitSystem;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diameter="200 mm"    | diameter="-200 mm"    | true  | Diameter must be above zero, but is -200 mm
            value="30 m"         | value="-3 m"          | true  | Head, point 2: Head must not be negative, but is -3 m
            value="61.5 %"       | value="615 %"         | true  | Efficiency must be at most 100 %
            value="61.5 %"       | value="0 %"           | true  | Efficiency falls to zero at 7200 m³/h
            value="7 kW"         | value="0 kW"          | true  | Shaft power must be above zero
            eyeDiameter="90 mm"  | eyeDiameter="210 mm"  | true  | Eye diameter 210 mm must be below the outer diameter of 200 mm
            diameter="115 mm"    | diameter="215 mm"     | true  | Back seal: Diameter 215 mm must be below
            staticHead="12 m"    | staticHead="32 m"     | true  | Static head 32 m must be below the known head
            quantity="npshr"     | quantity="head"       | true  | two curves of this quantity
            order="2"            | order="4"             | false | Order 4 needs 5 different flows; order 2 is used
            value="13 kW"        | value="3 kW"          | false | Efficiency comes to
            flow="60 m3/h"       | flow="0 m3/h"         | false | Head needs points at two flows
            """)
    void namesThePlaceAndTheCause(String good, String bad, boolean error, String expected) throws Exception {
        String text = Files.readString(Path.of("src_test/format-1.pump")).replaceFirst(Pattern.quote(good), bad);
        List<Problem> problems =
                Validation.check(PumpFile.read("a", text.getBytes(StandardCharsets.UTF_8)), UnitSystem.METRIC);
        assertTrue(
                problems.stream()
                        .anyMatch(problem -> problem.error() == error
                                && problem.describe(UnitSystem.METRIC).contains(expected)),
                problems.toString());
    }
}
