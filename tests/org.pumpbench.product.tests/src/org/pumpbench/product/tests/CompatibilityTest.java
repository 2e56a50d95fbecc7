package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.SYSTEM;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What was written against a release keeps working. Each release has a folder with its signatures, and some have a jar
 * that they built. The releases are the commits d9bfd6b, fb3fde1, 39bc189, 4842172 and 94a358c.
 */
class CompatibilityTest {
    private static final Path RELEASE = Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"release-1", "release-2", "release-3", "release-4", "release-5"})
    void everySignatureFlagAndExtensionPointIsStillThereAndAsksNoMore(String release) throws IOException {
        List<String> released =
                Files.readAllLines(RELEASE.resolveSibling(release).resolve("signatures.txt"));
        Set<String> now = Signatures.of(folder);
        Path commands = RELEASE.resolveSibling(release).resolve("commands.txt");
        if (Files.exists(commands)) {
            now.addAll(JsonKeys.of(commands, folder));
        }
        assertEquals(
                List.of(), released.stream().filter(line -> !now.contains(line)).toList(), "Gone or changed");
        Set<String> owners = released.stream().map(line -> line.split(":")[0]).collect(Collectors.toSet());
        assertEquals(
                List.of(),
                now.stream()
                        .filter(line -> !released.contains(line) && owners.contains(line.split(":")[0]))
                        .filter(line -> line.contains(" abstract ") || line.endsWith(" required"))
                        .toList(),
                "A released plug-in lacks these");
    }

    @Test
    void aJarThatRelease1BuiltRunsUnchanged() throws IOException {
        // A drop-in is installed into the product, which other tests are running meanwhile.
        Faults in = Faults.in(folder, "results").through(Product.installedIn(folder));
        Files.copy(
                RELEASE.resolve("plug-in.jar"),
                Files.createDirectories(folder.resolve("home/dropins")).resolve("plug-in.jar"));
        assertEquals(12, number(in.json("first-release water.pump --flow 90 --needed 30"), "margin_m"), 1e-9);
        assertEquals(52 * 0.729, number(in.json("trim water.pump --law cube --to 180"), "curves.0.points.0.1"), 1e-9);

        JsonObject coating = in.json("coating hot-water.pump --spare 1 -o c.pump");
        assertEquals(965.3, number(coating, "density_kg_m3"), 0.05);
        assertEquals(70_182, number(coating, "vapour_pa"), 5);
        assertEquals(95, number(coating, "eye_mm"));
        assertEquals(52, number(coating, "cut_m"), 1e-9);
        assertEquals("Spare (--spare) is not used in this calculation.", warnings(coating));
        assertTrue(Files.readString(folder.resolve("c.pump")).contains("hubDiameter=\"30 mm\""));
        assertEquals(
                4.29,
                number(in.json("energy c.pump --pump Coated --suction-head 1" + SYSTEM), "npsh_available_m"),
                0.005);

        in.edit(
                "water.pump",
                "required.pump",
                "</pump>",
                "<requirements><limit label='Margin' least='13 m' analysis='com.acme.first-release' result='margin_m'><setting key='flow' value='90'/><setting key='needed' value='30'/></limit></requirements></pump>");
        assertWarns(in.json("check required.pump"), "Margin is 12 m, and must be at least 13 m");

        Files.writeString(folder.resolve("a.bars"), "0|50\n90|40\n");
        in.json("export a.bars -o a.label");
        assertEquals("a", Files.readString(folder.resolve("a.label")));
    }

    /** The jar requires all six public bundles by name. Its source is inside it. */
    @Test
    void aJarThatRelease3BuiltRunsUnchanged() throws IOException {
        Faults in = Faults.in(folder, "results").through(Product.installedIn(folder));
        Files.copy(
                RELEASE.resolveSibling("release-3").resolve("plug-in.jar"),
                Files.createDirectories(folder.resolve("home/dropins")).resolve("plug-in.jar"));
        in.edit("water.pump", "cut.pump", "<pump ", "<pump trimmedTo=\"180 mm\" ");

        JsonObject result = in.json("third-release cut.pump");
        assertEquals(42, number(result, "saved_m"), 1e-9, "mainCurves() still gives the saved curves");
        assertEquals(
                number(in.json("trim water.pump --to 180"), "curves.0.points.0.1"),
                number(result, "cut_shutoff_m"),
                1e-6);
        assertEquals(180, number(result, "trimmed_mm"));
        assertFalse(result.get("stale").getAsBoolean());
        assertEquals(52 * 0.9, number(in.json("trim water.pump --law linear --to 180"), "curves.0.points.0.1"), 1e-9);
        assertTrue(in.json("plugins").toString().contains("com.acme.third.page"));
    }
}
