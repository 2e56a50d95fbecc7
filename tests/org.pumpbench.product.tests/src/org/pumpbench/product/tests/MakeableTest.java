package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A sized pump can be made. The figures are read from the saved file and held against rules that are written out here, so they are independent of
 * the code that sizes and of the command {@code check}.
 */
class MakeableTest {
    private static final List<Double> NOZZLES = List.of(
            15., 20., 25., 32., 40., 50., 65., 80., 100., 125., 150., 200., 250., 300., 350., 400., 450., 500., 600.,
            700., 800., 900., 1000.);

    @TempDir
    Path folder;

    /** Closed, semi-open, double-suction, multistage and sewage pumps, in all materials. */
    static Stream<String> duties() {
        Random random = new Random(26);
        return IntStream.range(0, Integer.getInteger("duties", 42)).mapToObj(index -> {
            int kind = index % 6;
            double flow = Math.round(12 * Math.pow(60, random.nextDouble()));
            double nq = kind >= 4 ? random.nextDouble(15, 42) : 11 * Math.pow(8, random.nextDouble());
            double speed = flow > 250 || kind >= 4 || random.nextBoolean() && flow > 40 ? 1450 : 2900;
            double head = Math.ceil(Math.pow(speed * Math.sqrt(flow / 3600) / nq, 4.0 / 3));
            String blades = " --blades " + random.nextInt(4, 8);
            String material = random.nextInt(3) > 0 || head > 45
                    ? ""
                    : " --material "
                            + List.of(
                                            "bronze",
                                            "stainless-steel",
                                            "ductile-iron",
                                            flow > 80 ? "hard-iron" : "grey-iron")
                                    .get(random.nextInt(4));
            return "--flow %.0f --head %.0f --speed %.0f"
                            .formatted(kind == 2 ? 2 * flow : flow, kind == 3 ? 3 * head : head, speed)
                    + material
                    + List.of(
                                    blades,
                                    blades + " --shrouds semi-open",
                                    blades + " --suction double",
                                    blades + " --stages 3",
                                    " --kind sewage",
                                    " --kind sewage --sphere " + Math.round(12 * Math.cbrt(flow)))
                            .get(kind);
        });
    }

    @ParameterizedTest
    @MethodSource("duties")
    void noSizedPumpHasAnErrorOrFailsItsOwnChecks(String duty) throws IOException {
        Faults in =
                new Faults(Product.copy(Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-4"), folder));
        JsonObject sized = in.json("size " + duty + " -o new.pump");
        assertFalse(
                warnings(sized).contains("The duty is missed")
                        || warnings(sized).contains("does not pass"),
                warnings(sized));
        JsonObject check = in.json("check new.pump");
        assertTrue(check.get("passed").getAsBoolean(), warnings(check));
        for (String command :
                duty.contains("double") ? List.of("shaft", "predict") : List.of("shaft", "predict", "thrust")) {
            assertFalse(in.json(command + " new.pump").toString().contains("\"error\""), command);
        }
        String file = Files.readString(folder.resolve("new.pump"));
        double bore = value(file, "boreDiameter");
        // DIN 6885 has no keyway deeper than 0.14 of its bore, and a hub wants some wall over it.
        assertTrue(value(file, "hubDiameter") >= 1.28 * bore + 4, file);
        assertTrue(duty.contains("double") || value(file, "sleeveDiameter") > value(file, "<shaft [^>]*?\\bdiameter"));
        assertTrue(value(file, "<shaft [^>]*?\\bdiameter") >= bore);
        assertTrue(NOZZLES.containsAll(List.of(value(file, "suctionDiameter"), value(file, "dischargeDiameter"))));
        assertTrue(value(file, "dischargeDiameter") <= value(file, "suctionDiameter"));
        Pattern.compile("(\\w+)=\"([-\\d.]+) (mm|°)\"")
                .matcher(file.substring(file.indexOf("<impeller"), file.indexOf("</pump>")))
                .results()
                .filter(found -> !"clearance".equals(found.group(1)))
                .forEach(found -> assertEquals(0, Double.parseDouble(found.group(2)) % 0.5, found.group()));
    }

    private static double value(String file, String attribute) {
        return Double.parseDouble(Pattern.compile(attribute + "=\"([\\d.]+)")
                .matcher(file)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void theNozzlePointsWhereItIsAsked() throws IOException {
        Faults in = new Faults(folder);
        for (int angle : new int[] {0, 90, -90}) {
            in.json("size --flow 180 --head 45 --speed 2950 --blades 6 --discharge-angle=" + angle
                    + " --force -o j1.pump");
            in.json("export j1.pump --part volute -o volute.stl");
            // The flange is the face that lies furthest out that way. If it is square to that direction, all its
            // corners lie equally far.
            ByteBuffer stl = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("volute.stl")))
                    .order(ByteOrder.LITTLE_ENDIAN);
            double right = Math.sin(Math.toRadians(angle));
            double up = Math.cos(Math.toRadians(angle));
            List<double[]> corners = IntStream.range(0, 3 * stl.getInt(80))
                    .map(corner -> 96 + 50 * (corner / 3) + 12 * (corner % 3))
                    .mapToObj(at -> new double[] {
                        right * stl.getFloat(at) + up * stl.getFloat(at + 4),
                        up * stl.getFloat(at) - right * stl.getFloat(at + 4)
                    })
                    .toList();
            double far = corners.stream().mapToDouble(corner -> corner[0]).max().orElseThrow();
            DoubleSummaryStatistics flange = corners.stream()
                    .filter(corner -> corner[0] > far - 0.01)
                    .mapToDouble(corner -> corner[1])
                    .summaryStatistics();
            assertEquals(125, flange.getMax() - flange.getMin(), 0.5);
        }
    }

    @Test
    void aMaterialGivesDensityWallRoughnessAndTipSpeed() {
        Faults in = new Faults(folder);
        String duty = "size --flow 180 --head 45 --speed 2950 --blades 6 ";
        JsonObject hard = in.json(duty + "--material hard-iron -o hard.pump");
        assertEquals(8, number(hard, "thickness_mm"));
        JsonObject mass = in.json("mass hard.pump");
        assertEquals(7600, 1e6 * number(mass, "mass_kg") / number(mass, "volume_cm3"), 1e-3);
        String own = duty + "--material own --metal-density 2700 --least-wall 4 --tip-speed 25 --roughness ";
        assertWarns(in.json(own + "0.05"), "is above the 25 m/s");
        assertTrue(
                number(in.json(own + "0.01"), "efficiency_pct") > number(in.json(own + "0.2"), "efficiency_pct") + 1);
        assertTrue(in.run(duty + "--material own").err().contains("--metal-density"));
        assertEquals(
                "Stainless steel",
                in.json("size --flow 100 --head 160 --speed 2950 --blades 6")
                        .get("material")
                        .getAsString());
    }

    @Test
    void theCurvesFollowAChangeOfTheMaterial() throws IOException {
        Faults in = new Faults(folder);
        in.json("size --flow 180 --head 45 --speed 2950 --blades 6 -o grey.pump");
        in.edit("grey.pump", "hard.pump", "grey-iron", "hard-iron");
        assertTrue(number(in.json("state hard.pump"), "efficiency_pct")
                < number(in.json("state grey.pump"), "efficiency_pct") - 0.2);
        assertWarns(in.json("check hard.pump"), "Cast wall is 4 mm, and must be at least 8 mm");
    }

    @Test
    void theShaftViewProposesTheShaftThatSizingGave() {
        Faults in = new Faults(folder);
        JsonObject sized = in.json("size --flow 180 --head 45 --speed 2950 --blades 6 -o j1.pump");
        JsonObject shaft = in.json("shaft j1.pump");
        assertEquals(number(sized, "rotor.shaft_mm"), number(shaft, "proposed_diameter_mm"));
        assertFalse(
                warnings(shaft).contains("key")
                        || warnings(shaft).contains("bends")
                        || warnings(shaft).contains("sleeve"),
                warnings(shaft));
    }

    @Test
    void aPumpOfAnEarlierReleaseIsToldThatItsSleeveIsTooThin() throws IOException {
        assertWarns(
                new Faults(Product.copy(Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-4"), folder))
                        .json("shaft sized.pump"),
                "The sleeve of 43 mm is thinner than the shaft of 50 mm");
    }
}
