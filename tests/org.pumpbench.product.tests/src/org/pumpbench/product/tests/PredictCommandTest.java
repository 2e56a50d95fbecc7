package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change of the geometry reaches the other analyses. */
class PredictCommandTest {
    @TempDir
    Path folder;

    private JsonObject json(String command) {
        return Embedded.run(folder, (command + " --json").split(" ")).json();
    }

    @Test
    void aWiderOutletIsPredictedSoughtAndPaidFor() throws IOException {
        json("size --flow 100 --head 32 --speed 2900 --blades 6 -o p.pump");
        JsonObject predicted = json("predict p.pump -o p.pump --force");
        assertEquals(32, predicted.get("head_m").getAsDouble(), 0.3);
        assertEquals(4, predicted.getAsJsonArray("curves").size());
        assertTrue(predicted
                .getAsJsonArray("best_efficiency")
                .get(0)
                .getAsJsonObject()
                .has("efficiency_pct"));
        double width = json("sweep p.pump --analysis predict --vary b2=16:24 --goal head_m=33")
                .getAsJsonObject("solution")
                .get("b2_mm")
                .getAsDouble();

        Path model = folder.resolve("p.pump");
        Files.writeString(
                model, Files.readString(model).replaceFirst("outletWidth=\"[^\"]*", "outletWidth=\"" + width + " mm"));
        // A level system of 33 m is met at the flow at which the wider impeller has that head.
        JsonObject energy = json("energy p.pump --static-head 33 --system-flow 100 --system-head 33.0001");
        assertEquals(
                100, energy.getAsJsonObject("operating_point").get("flow_m3h").getAsDouble(), 0.5);
        assertTrue(energy.get("findings").toString().contains("follows the present one"));
        assertTrue(json("shaft p.pump")
                .keySet()
                .containsAll(List.of("radial_thrust_n", "deflection_mm", "critical_speed_rpm", "l10_h")));
        assertEquals(
                0,
                Embedded.run(
                                folder,
                                "cfd",
                                "p.pump",
                                "--dir",
                                folder.resolve("case").toString(),
                                "--write-only",
                                "--flows",
                                "80,100",
                                "--json")
                        .json()
                        .getAsJsonArray("points")
                        .size());
        assertTrue(Files.exists(folder.resolve("case/coarse-at0-80m3h/0/U")));
    }
}
