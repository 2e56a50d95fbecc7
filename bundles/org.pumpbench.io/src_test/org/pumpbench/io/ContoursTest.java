package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Model;

class ContoursTest {
    @TempDir
    Path folder;

    /** Pumpiran prints both contours and power curves. Each was digitised on its own, so neither is the truth. */
    @Test
    void contoursAgreeWithTheEfficiencyThatFollowsFromPower() throws IOException, FileProblem {
        Path data = Path.of("../../../shared/data/catalogue");
        assumeTrue(
                Files.exists(data.resolve("pumpiran-iso-efficiency.csv")),
                "The public data has no licence to be shipped");
        Model model = Samples.read(
                        folder,
                        "both.csv",
                        Files.readString(data.resolve("pumpiran.csv")) + "~"
                                + Files.readString(data.resolve("pumpiran-iso-efficiency.csv")))
                .model();
        List<Double> misses = new ArrayList<>();
        int curves = 0;
        for (CurveSet set : model.getPumps().stream()
                .flatMap(pump -> pump.getCurveSets().stream())
                .toList()) {
            Performance both = Curves.snapshot(set);
            if (both.fit(Quantity.EFFICIENCY).isPresent()
                    && both.fit(Quantity.POWER).isPresent()) {
                Curve power = both.fit(Quantity.POWER).orElseThrow().curve();
                both.fit(Quantity.EFFICIENCY).orElseThrow().curve().sample(11).stream()
                        .filter(point -> power.covers(point.flow()))
                        .forEach(point -> misses.add(100
                                * (point.value()
                                        - 998.2
                                                * 9.80665
                                                * point.flow()
                                                * both.head().at(point.flow())
                                                / power.at(point.flow()))));
                curves++;
            }
        }
        double[] sizes = misses.stream().mapToDouble(Math::abs).sorted().toArray();
        System.out.printf(
                "Contours against power on %d curves: median %.2f, mean %.2f, 90th percentile %.2f, bias %.2f points%n",
                curves,
                sizes[sizes.length / 2],
                DoubleStream.of(sizes).average().orElseThrow(),
                sizes[9 * sizes.length / 10],
                misses.stream().mapToDouble(Double::doubleValue).average().orElseThrow());
        assertTrue(curves >= 40 && sizes[sizes.length / 2] < 2);
    }
}
