package org.pumpbench.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.CaseInput;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

class PumpFileTest {
    private static final Path FORMAT_1 = Path.of("src_test/format-1.pump");

    private static final Path FORMAT_2 = Path.of("src_test/format-2.pump");

    private static final Path FORMAT_3 = Path.of("src_test/format-3.pump");

    private static final Path FORMAT_4 = Path.of("src_test/format-4.pump");

    @TempDir
    Path folder;

    @Test
    void format1OpensWhole() throws Exception {
        Model model = PumpFile.read(FORMAT_1);
        Pump pump = model.getPumps().get(0);
        assertEquals("Помпа <b> & \"Ł\"", pump.getName());
        assertEquals(2900.0 / 60, pump.getSpeed());
        assertEquals(313.15, pump.getFluid().getTemperature(), 1e-12);
        assertEquals(
                13_000,
                pump.getCurveSets().get(0).getCurves().get(2).getPoints().get(1).getValue());
        assertEquals(Map.of("factor", "1.25"), Models.inputs(model.getCases().get(0)));
        // The checksum of the file's one basis is made up.
        assertEquals(
                List.of("Pressure is not used for a liquid", "Humidity is not used for a liquid", "Out of date"),
                Validation.check(model, UnitSystem.METRIC).stream()
                        .map(problem -> problem.message().split(":")[0])
                        .toList());
        String saved = new String(PumpFile.bytes(model), StandardCharsets.UTF_8);
        List<String> attributes = new ArrayList<>(attributes(saved));
        assertEquals(
                List.of("formatVersion=\"1\""),
                attributes(Files.readString(FORMAT_1)).stream()
                        .filter(attribute -> !attributes.remove(attribute))
                        .toList());
        assertEquals(0.035, pump.getShaft().getSleeveDiameter());
        assertEquals(6, pump.getImpeller().getBlades().getBladeCount());
        pump.getCurveSets().forEach(set -> assertTrue(EcoreUtil.equals(pump.getFluid(), set.getFluid())));
    }

    private static List<String> attributes(String xml) {
        return Pattern.compile("\\w+=\"[^\"]*\"")
                .matcher(xml)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void format2OpensWhole() throws Exception {
        Model model = PumpFile.read(FORMAT_2);
        assertEquals(List.of(), Provenance.problems(model.getPumps()), "A checksum must never change");
        assertEquals(0.19, model.getPumps().get(0).getTrimmedTo());
        assertEquals(
                "0.3 mm",
                PartMapping.of(model.getPumps().get(0))
                        .data("com.example.absent")
                        .get("coat"));
        assertEquals(
                Files.readString(FORMAT_2).replace("formatVersion=\"2\"", "formatVersion=\"5\""),
                new String(PumpFile.bytes(model), StandardCharsets.UTF_8));
    }

    @Test
    void format3OpensWhole() throws Exception {
        Model model = PumpFile.read(FORMAT_3);
        Pump pump = model.getPumps().get(0);
        assertEquals(250e3, pump.getSuctionPressure());
        assertEquals(0.032, pump.getShaft().getDiameter());
        assertEquals(42e3, pump.getBearings().getDynamicRating());
        assertEquals(3, model.getPumps().get(1).getCurveSets().get(0).getStages());
        assertEquals(
                List.of(),
                Provenance.problems(model.getPumps()).stream()
                        .filter(problem -> !problem.message().contains("Energy"))
                        .toList());
        assertEquals(
                Files.readString(FORMAT_3).replace("formatVersion=\"3\"", "formatVersion=\"5\""),
                new String(PumpFile.bytes(model), StandardCharsets.UTF_8));
    }

    @Test
    void format4OpensWhole() throws Exception {
        Model model = PumpFile.read(FORMAT_4);
        Pump pump = model.getPumps().get(0);
        assertEquals(30e3, pump.getRequirements().getMotor());
        assertEquals(
                "at-flow",
                pump.getRequirements().getLimits().get(0).getSettings().get(0).getKey());
        assertEquals(0.006, pump.getImpeller().getBackVanes().getHeight());
        assertEquals(48, pump.getImpeller().getMaterial().getGreatestTipSpeed());
        assertEquals(
                Files.readString(FORMAT_4).replace("formatVersion=\"4\"", "formatVersion=\"5\""),
                new String(PumpFile.bytes(model), StandardCharsets.UTF_8));
    }

    @Test
    void format5OpensWholeAndSavesToTheSameBytes() throws Exception {
        Path file = FORMAT_4.resolveSibling("format-5.pump");
        Model model = PumpFile.read(file);
        assertEquals(0.003, model.getPumps().get(0).getImpeller().getBlades().getFilletRadius());
        assertEquals(0.014, model.getPumps().get(0).getImpeller().getMaterial().getShrinkage(), 1e-12);
        assertEquals(Files.readString(file), new String(PumpFile.bytes(model), StandardCharsets.UTF_8));
    }

    @Test
    void theFirstSaveOfAFormat1FileKeepsItForGood() throws Exception {
        Path file = Files.copy(FORMAT_1, folder.resolve("a.pump"));
        Model model = PumpFile.read(file);
        for (int save = 0; save < 25; save++) {
            model.setDescription("Save " + save);
            PumpFile.write(model, file);
        }
        assertEquals(21, History.of(file).size());
        assertEquals(-1, Files.mismatch(FORMAT_1, History.of(file).get(20).file()));
    }

    @Test
    void aFormat1FileOfWhichNoCopyCanBeKeptIsNotReplaced() throws Exception {
        Path file = Files.copy(FORMAT_1, folder.resolve("a.pump"));
        Files.writeString(folder.resolve(History.FOLDER), "in the way");
        assertThrows(FileProblem.class, () -> PumpFile.write(PumpFile.read(file), file));
        assertEquals(-1, Files.mismatch(FORMAT_1, file));
    }

    @Test
    void aRenameIsTriedAgainWhileTheFileIsHeld() throws Exception {
        AtomicInteger tries = new AtomicInteger();
        WholeFiles.persist(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held by a scanner");
            }
        });
        assertEquals(3, tries.get());
    }

    @ParameterizedTest
    @CsvSource({"CON,_CON", "nul.pump,_nul.pump", "COM1,_COM1", "a/b,a_b", "end.,end_", "Console,Console"})
    void namesThatWindowsForbidsAreRefusedOrMadePlain(String name, String plain) {
        assertEquals(plain, FileNames.plain(name));
        assertEquals(!name.equals(plain), FileNames.objection(name).isPresent());
    }

    @Test
    void everyValueSurvivesToTheLastBit() {
        Random random = new Random(3);
        for (Measure measure : Measure.values()) {
            for (int run = 0; run < 2000; run++) {
                double value = random.nextDouble() * Math.pow(10, random.nextInt(-9, 7));
                assertEquals(value, StoredNumbers.read(measure, StoredNumbers.write(measure, value)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            formatVersion="1"    | formatVersion="99" later="x" | 2  | format version 99
            formatVersion="1"    | ``                           | 2  | formatVersion is missing
            value="30 m"         | value="3O m"                 | 8  | "3O" is not a number
            value="30 m"         | value="NaN m"                | 8  | "NaN" is not a number
            value="30 m"         | value="30"                   | 8  | needs a unit
            value="30 m"         | value="30,500 m"             | 8  | decimal point
            value="30 m"         | ``                           | 8  | lacks the attribute "value"
            stages="2"           | stages="two"                 | 3  | not a whole number
            casing="diffuser"    | casing="spiral"              | 3  | "spiral" is none of [volute, diffuser]
            note="Stand 2"       | colour="red"                 | 5  | unknown attribute "colour"
            <duty name="Rated"   | <task name="Rated"           | 27 | <task> does not belong here
            <backSeal            | <frontSeal                   | 33 | only once
            </impeller>          | ``                           | 36 | damaged
            <pumpbench           | <!DOCTYPE a [<!ENTITY b "c">]><pumpbench | 2 | DOCTYPE
            """)
    void damageIsReportedWithItsLine(String good, String bad, int line, String cause) throws Exception {
        byte[] damaged = Files.readString(FORMAT_1)
                .replaceFirst(Pattern.quote(good), bad)
                .getBytes(StandardCharsets.UTF_8);
        FileProblem problem = assertThrows(FileProblem.class, () -> PumpFile.read("a.pump", damaged));
        assertTrue(problem.getMessage().startsWith("a.pump, line " + line + ": "), problem.getMessage());
        assertTrue(problem.getMessage().contains(cause), problem.getMessage());
    }

    @Test
    void savingReplacesTheFileAndLeavesOnlyItsHistoryBeside() throws Exception {
        Path file = Files.writeString(folder.resolve("a.pump"), "old");
        Path newest = FORMAT_4.resolveSibling("format-5.pump");
        PumpFile.write(PumpFile.read(newest), file);
        assertEquals(-1, Files.mismatch(newest, file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(Set.of(file, folder.resolve(History.FOLDER)), files.collect(Collectors.toSet()));
        }
        assertEquals("old", Files.readString(History.of(file).get(0).file()));
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("absent/a.pump");
        assertEquals(
                file + ": there is no such file or folder",
                assertThrows(FileProblem.class, () -> PumpFile.write(PumpFile.newModel(), file))
                        .getMessage());
    }

    @Test
    void anyModelComesBackEqualFromItsFileAndFromItsSnapshot() throws Exception {
        Random random = new Random(13);
        for (int run = 0; run < 60; run++) {
            Model model = PumpFile.newModel();
            fill(model, random);
            model.setFormatVersion(PumpFile.FORMAT_VERSION);
            model.eAllContents().forEachRemaining(part -> {
                if (part instanceof CaseInput input) {
                    input.setKey(input.getKey() + input.eContainer().eContents().indexOf(input));
                }
            });
            References.repair(model);
            byte[] bytes = PumpFile.bytes(model);
            assertTrue(EcoreUtil.equals(model, PumpFile.read("a", bytes)));
            assertArrayEquals(bytes, PumpFile.bytes(PumpFile.read("a", bytes)));
            Model fromSnapshot = PumpFile.newModel();
            PartMapping.change(fromSnapshot, Part.of("pumpbench"), PartMapping.of(model));
            assertArrayEquals(bytes, PumpFile.bytes(fromSnapshot));
            assertEquals(PartMapping.of(model), PartMapping.of(fromSnapshot));
        }
    }

    /** By the .ecore's own description, so that whatever is added to it is tried too. */
    private static void fill(EObject part, Random random) {
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            Class<?> type = attribute.getEType().getInstanceClass();
            if (attribute.getEType() instanceof EEnum kinds) {
                part.eSet(
                        attribute,
                        kinds.getELiterals()
                                .get(random.nextInt(kinds.getELiterals().size()))
                                .getInstance());
            } else if (attribute.isRequired() || random.nextBoolean()) {
                String text = random.ints(random.nextInt(6), 0, 14)
                        .mapToObj(at -> " <>&\"'\n\t\rЖλł=a".substring(at, at + 1))
                        .collect(Collectors.joining());
                Object number = type == Double.class
                        ? (Object) (random.nextGaussian() * Math.pow(10, random.nextInt(-9, 7)))
                        : (Object) random.nextInt(100);
                part.eSet(attribute, type == String.class ? text : number);
            }
        }
        for (EReference containment : part.eClass().getEAllContainments()) {
            IntStream.range(0, random.nextInt(containment.isMany() ? 3 : 2))
                    .forEach(count -> fill(Models.addChild(part, containment), random));
        }
    }
}
