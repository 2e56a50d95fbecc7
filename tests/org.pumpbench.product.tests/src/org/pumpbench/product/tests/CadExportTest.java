package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CadExportTest {
    @TempDir
    Path folder;

    @BeforeEach
    void size() {
        JsonObject json = Embedded.run(
                        folder,
                        "size --flow 180 --head 20 --speed 1450 --json -o p.pump --export i.stl --export i.dxf --export i.csv --export i.svg"
                                .split(" "))
                .json();
        assertEquals(282, json.get("d2_mm").getAsDouble());
        Stream.of(
                        "nsf",
                        "d0_mm",
                        "d1_mm",
                        "b1_mm",
                        "b2_mm",
                        "beta1_deg",
                        "beta2_deg",
                        "wrap_deg",
                        "thickness_mm",
                        "free_passage_mm",
                        "efficiency_pct",
                        "shutoff_head_m")
                .forEach(key -> assertTrue(json.get(key).getAsDouble() > 0, key));
    }

    @Test
    void theFilesHoldTheImpellerInMillimetres() throws Exception {
        List<String> rows = Files.readAllLines(folder.resolve("i.csv"));
        assertTrue(rows.get(rows.size() - 1).startsWith("1.0000,141.0000,155.0000,32.0000"), rows.get(rows.size() - 1));
        assertTrue(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("i.svg").toFile())
                .getDocumentElement()
                .getTextContent()
                .contains("Ø282"));
        assertTrue(Files.readString(folder.resolve("i.dxf")).contains("\r\n40\r\n141.0000"));
        assertEquals(
                "fitted",
                Embedded.run(folder, "trim", "p.pump", "--to", "260", "--json")
                        .json()
                        .get("law")
                        .getAsString());

        Files.writeString(
                folder.resolve("bad.pump"),
                Files.readString(folder.resolve("p.pump")).replace("bladeCount=\"2\"", "bladeCount=\"30\""));
        Product.Run refused = Embedded.run(folder, "export", "bad.pump", "-o", "bad.stl");
        assertTrue(refused.exitCode() == 2 && refused.err().contains("cross each other"), refused.err());
        assertFalse(Files.exists(folder.resolve("bad.stl")));
    }

    @Test
    void admeshFindsOnePartAndNothingToRepair() throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/bin/admesh")), "admesh is not installed");
        Files.writeString(
                folder.resolve("holes.pump"),
                Files.readString(folder.resolve("p.pump"))
                        .replace(
                                "</impeller>",
                                "<backSeal diameter=\"140 mm\"/><reliefHoles count=\"5\" diameter=\"12 mm\" pitchDiameter=\"95 mm\"/><backVanes count=\"6\" diameter=\"240 mm\" height=\"6 mm\"/></impeller>"));
        assertEquals(
                0,
                Embedded.run(folder, "export", "holes.pump", "-o", "holes.stl").exitCode());
        for (String file : List.of("i.stl", "holes.stl")) {
            String report = output("/usr/bin/admesh", file).replaceAll(" +", " ");
            Stream.of(
                            "Number of parts : 1 ",
                            "Total disconnected facets : 0 0",
                            "Degenerate facets : 0",
                            "Edges fixed : 0",
                            "Facets removed : 0",
                            "Facets added : 0",
                            "Facets reversed : 0",
                            "Backwards edges : 0",
                            "Normals fixed : 0")
                    .forEach(line -> assertTrue(report.contains(line), report));
        }
    }

    @Test
    void ezdxfAuditsClean() throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/lib/python3/dist-packages/ezdxf")), "python3-ezdxf is not installed");
        assertTrue(output("/usr/bin/python3", "-m", "ezdxf", "audit", "i.dxf").contains("No errors found"));
    }

    private String output(String... command) throws IOException {
        return new String(
                new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }
}
