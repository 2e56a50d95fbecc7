package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnergyCommandTest {
    /** Synthetic: H = 40 + 0.02 Q − 0.0012 Q², η = 1.6 Q − 0.008 Q² %. */
    static final String PUMP = "Flow (m3/h),Head (m),Efficiency (%)\n0,40,0\n50,38,60\n100,30,80\n160,12.48,51.2\n";

    static final String ENERGY = "energy p.csv --static-head 12 --system-flow 100 --system-head 30 --json ";

    @TempDir
    Path folder;

    private JsonObject run(String arguments) {
        return Embedded.run(folder, arguments.split(" ")).json();
    }

    @Test
    void aSavedCaseGivesTheSameResultAfterAReloadAndInOtherUnits() throws IOException {
        Files.writeString(folder.resolve("p.csv"), PUMP);
        Files.writeString(folder.resolve("year.csv"), "Flow (m3/h),Hours\n70,3000\n40,2000\n");
        JsonObject first = run(ENERGY + "--profile year.csv -o saved.pump");
        assertEquals(
                100, first.getAsJsonObject("operating_point").get("flow_m3h").getAsDouble(), 1e-9);
        assertEquals(
                0.07188 * 210_000 + 0.05876 * 80_000,
                first.getAsJsonObject("methods")
                        .getAsJsonObject("speed")
                        .get("energy_kwh")
                        .getAsDouble(),
                2);
        Files.delete(folder.resolve("year.csv"));
        assertEquals(
                first.get("methods"),
                run("run saved.pump --json")
                        .getAsJsonArray("cases")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("result")
                        .get("methods"));
        JsonObject us = run(
                "energy p.csv --static-head 39.37007874ft --system-flow 440.28675393gpm --system-head 98.42519685ft --flow 308.20072775gpm --json");
        assertEquals(
                0.7997,
                us.getAsJsonObject("methods")
                        .getAsJsonObject("speed")
                        .get("speed_ratio")
                        .getAsDouble(),
                5e-5);
        assertEquals(1, Embedded.run(folder, (ENERGY + "--flow 120").split(" ")).exitCode());
    }

    @Test
    void aMeasuredDay() throws IOException {
        String log = Product.publicData("user-files/flow-log-one-day.csv");
        Files.writeString(
                folder.resolve("day.csv"),
                "Q (m3/h),H (m),P (kW),fit\n0,25,12.2,segments\n60,24.5,14,segments\n120,24,15.9,segments\n260,21,19.9,segments\n340,19,22,segments\n400,17,23,segments\n460,15,24,segments\n540,11,25,segments\n");
        JsonObject day = Embedded.run(
                        folder,
                        "energy",
                        "day.csv",
                        "--system-flow",
                        "500",
                        "--system-head",
                        "12",
                        "--json",
                        "--profile",
                        log)
                .json();
        assertEquals(24, day.get("profile_h").getAsDouble());
        assertEquals(
                469.6,
                day.getAsJsonObject("methods")
                        .getAsJsonObject("throttle")
                        .get("energy_kwh")
                        .getAsDouble(),
                0.05);
    }
}
