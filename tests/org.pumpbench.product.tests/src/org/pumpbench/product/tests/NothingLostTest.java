package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.SYSTEM;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command writes over an input, passes one over, or follows the scatter of a test. */
class NothingLostTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheInputs() throws IOException {
        in = Faults.in(folder, "results");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile.csv | energy water.pump --profile profile.csv --export ./profile.csv" + SYSTEM,
                "two-speeds.csv | trim-study family.csv two-speeds.csv --export two-speeds.csv",
                "two-speeds.csv | export two-speeds.csv -o two-speeds.csv",
                "water.pump | import water.pump --speed 2900 -o water.pump --force"
            })
    void noInputIsWrittenOver(String input, String command) throws IOException {
        Files.writeString(
                folder.resolve("family.csv"),
                "Diameter (mm),Flow (m3/h),Head (m)\n200,0,50\n200,90,30\n180,0,40\n180,75,24\n");
        String before = Files.readString(folder.resolve(input));
        Product.Run run = in.run(command);
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("is a file that was read"), run.err());
        assertEquals(before, Files.readString(folder.resolve(input)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--columns | curves water.pump --columns flow,head",
                "--gap | energy water.pump --gap 1" + SYSTEM,
                "--force | trim water.pump --to 180 --force",
                "--pump | thrust --flow 45 --head 30 --speed 2900 --diameter 160 --pump P"
            })
    void aFlagThatHasNothingToActOnIsSaid(String flag, String command) {
        assertWarns(in.json(command), flag + " is not used");
    }

    @Test
    void theBestPointIsFoundInScatterAndBetweenTypedPoints() {
        JsonObject noisy = in.json("curves noisy-test.csv");
        assertEquals(100, number(noisy, "best_efficiency.0.flow_m3h"), 4);
        assertTrue(number(noisy, "curves.0.fit.rms_residual_m") > 0.2, "The scatter is left in the residuals");
        assertEquals(106, number(in.json("curves five-points.csv"), "best_efficiency.0.flow_m3h"), 1);
    }
}
