package org.pumpbench.design.sizing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.StepFile;
import org.pumpbench.geometry.volute.Casing;
import org.pumpbench.geometry.volute.Passage;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.geometry.volute.Water;
import org.pumpbench.units.UnitSystem;

/**
 * Open CASCADE judges the STEP files of seeded duties: it reads, checks, weighs, cuts and unites them with its own kernel.
 * The build takes the first few; {@code -Dduties=40} takes all, with more cuts, and {@code -Dseed} takes others.
 */
class StepTest {
    private static final Path JUDGE = Path.of("/usr/bin/occt-draw");
    private static final UnitSystem UNITS = UnitSystem.METRIC;
    private static final int DUTIES = Integer.getInteger("duties", 3);
    private static final double[] MORE_CUTS = {0.905, 0.92, 0.94, 0.96, 0.985};

    private static final String PROCEDURES = """
            pload MODELING DATAEXCHANGE
            proc judge {shape} {
                regexp {SOLID\\s+:\\s+(\\d+)} [uplevel #0 nbshapes $shape] all solids
                regexp {FACE\\s+:\\s+(\\d+)} [uplevel #0 nbshapes $shape] all faces
                regexp {Mass :\\s+(\\S+)} [uplevel #0 vprops $shape 1e-3] all volume
                regexp {MAX=(\\S+)} [uplevel #0 tolerance $shape] all gap
                return "[string match {*seems to be valid*} [uplevel #0 checkshape $shape]] $solids $faces $volume $gap"
            }
            """;

    @TempDir
    Path folder;

    private final StringBuilder script = new StringBuilder(PROCEDURES);
    private final List<Expected> expected = new ArrayList<>();

    private record Expected(String name, double least, double most) {}

    @BeforeEach
    void needsTheJudge() {
        assumeTrue(Files.isExecutable(JUDGE), "Open CASCADE is not installed (Debian: occt-draw and libocct-draw-dev)");
    }

    @Test
    void eachPartIsOneValidSolidThatCanBeCutAndUnited() throws Exception {
        Random random = new Random(Integer.getInteger("seed", 214));
        for (int run = 0; run < DUTIES; run++) {
            String duty = RadialTest.duty(random, 2 + run % 8);
            if (run % 5 == 2 && run % 8 > 0) {
                duty = duty.replaceAll(" (volute|area-law|rules)=\\w+", "") + " casing=diffuser";
            }
            add(run + ": " + duty, fitted(RadialTest.pump(duty), run), random.nextDouble(0.9, 0.98), run);
        }
        judge();
    }

    @Test
    void awkwardShapesAreSoundToo() throws Exception {
        ImpellerShape wavy =
                shape("flow=1068.4890509438933 head=21.76955191443683 speed=1450 blades=9 casing=diffuser", 7);
        read("a seam cuts a short piece from a fillet's edge", new ImpellerSolid(wavy, UNITS).machined(0.307));

        ImpellerShape even = shape(
                "flow=445.36208291213495 head=33.11871160590856 speed=1450 blades=2 volute=double area-law=velocity",
                24);
        read("the kernel samples an edge just at its points", new ImpellerSolid(even, UNITS).machined(1));
        cut("the same", even, 0.94);

        ImpellerShape ringed =
                shape("flow=44.24682413454539 head=12.405160186836172 speed=2900 blades=6 casing=diffuser", 12);
        read("a ring is narrower than the sag of its chords", new ImpellerSolid(ringed, UNITS).casting());

        ImpellerSolid tight = new ImpellerSolid(
                shape("flow=101.64 head=7.108 speed=2900 blades=5 suction=double shrouds=semi-open", 11), UNITS);
        read("open blades bend more tightly than their allowance", tight.casting());
        read("the core of those", tight.core());

        MachineData wide = RadialTest.pump(
                "flow=311.49353677133126 head=15.564059485685 speed=2900 blades=9 suction=double volute=double area-law=velocity");
        read("a spiral starts with a flat roof", new Water(Volute.of(wide, UNITS)).solid(false, UNITS));
        judge();
    }

    private static ImpellerShape shape(String duty, int run) throws Exception {
        return ImpellerShape.of(fitted(RadialTest.pump(duty), run), UNITS);
    }

    private void judge() throws IOException {
        Files.writeString(folder.resolve("judge.tcl"), script);
        Process judge = new ProcessBuilder(JUDGE.toString(), "-b", "-f", "judge.tcl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        judge.getOutputStream().close();
        List<String> verdicts = judge.inputReader()
                .lines()
                .filter(line -> line.startsWith("JUDGED"))
                .toList();
        assertEquals(expected.size(), verdicts.size());
        assertAll(IntStream.range(0, verdicts.size())
                .mapToObj(index -> () -> check(expected.get(index), verdicts.get(index))));
    }

    /** Some get relief holes with a back seal ring, some back vanes, and some a partial front shroud. */
    private static MachineData fitted(MachineData pump, int run) {
        Sizes sizes = new Sizes(pump);
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        MachineData.Builder fitted = pump.copy();
        if (run % 3 == 1) {
            double hub = Math.max(sizes.of(Dimension.HUB_DIAMETER), sizes.of(Dimension.SLEEVE_DIAMETER));
            double ring = Math.min(0.8 * outer, Math.max(1.1 * sizes.of(Dimension.EYE_DIAMETER), 1.9 * hub));
            double room = ring - 2 * sizes.wall() - hub;
            if (!sizes.isDouble()) {
                fitted.dimension(Dimension.BACK_SEAL_DIAMETER, ring);
            }
            fitted.dimension(Dimension.RELIEF_HOLES_COUNT, sizes.blades() + run % 2)
                    .dimension(Dimension.RELIEF_HOLES_DIAMETER, room / 6)
                    .dimension(Dimension.RELIEF_HOLES_PITCH_DIAMETER, hub + 0.6 * room);
        }
        if (run % 4 == 0 && !sizes.isDouble()) {
            fitted.dimension(Dimension.BACK_VANES_COUNT, 6)
                    .dimension(Dimension.BACK_VANES_DIAMETER, run % 8 == 0 ? 0.92 * outer : outer)
                    .dimension(Dimension.BACK_VANES_HEIGHT, 0.025 * outer);
        }
        if (run % 7 == 5 && !sizes.isOpen()) {
            fitted.dimension(Dimension.FRONT_SHROUD_DIAMETER, 0.97 * outer);
        }
        return fitted.build();
    }

    private void add(String name, MachineData pump, double share, int run) throws Exception {
        ImpellerShape shape = ImpellerShape.of(pump, UNITS);
        Sizes sizes = shape.sizes();
        ImpellerSolid impeller = new ImpellerSolid(shape, UNITS);
        double outer = sizes.of(Dimension.OUTER_DIAMETER);
        double made = volume(shape, outer);
        Solid machined = impeller.machined(outer);
        assertFalse(machined.findings().toString().contains("no fillets"), name);
        read(name + " made", machined, made);
        double cut = cut(name, shape, share);
        for (double more : DUTIES > 3 ? MORE_CUTS : new double[0]) {
            cut(name, shape, more);
        }
        // The shaft is larger than the bore, and takes in part of the hub.
        double shaft = 0.6 * sizes.of(Dimension.BORE_DIAMETER);
        script.append("pcylinder tool " + 1000 * shaft + " 2000; ttranslate tool 0 0 -1000; bfuse result part tool\n");
        expect(
                name + " on a shaft",
                "result",
                2 * Math.PI * shaft * shaft + 0.8 * made,
                2 * Math.PI * shaft * shaft + 1.02 * made);
        if (DUTIES > 3 || run == 0) {
            read(name + " trimmed", impeller.machined(cut), volume(shape, cut));
            read(name + " casting", impeller.casting());
            read(name + " core", impeller.core());
        }
        if (pump.hasDiffuser()) {
            read(name + " diffuser", new DiffuserPlate(Diffuser.of(pump, UNITS)).solid(run % 2 == 1, UNITS));
        } else {
            Volute volute = Volute.of(pump, UNITS);
            read(name + " volute", new Water(volute).solid(false, UNITS), new Passage(volute).volume());
            read(name + " casing", new Casing(volute, 2.4e6, UNITS).solid(run % 4 == 3));
        }
    }

    /** Cuts the last part to about a share of its diameter, and returns the new one. The kernel's trim must weigh what ours does. */
    private double cut(String name, ImpellerShape shape, double share) {
        double outer = shape.sizes().of(Dimension.OUTER_DIAMETER);
        double cut = Math.max(share * outer, (outer + 2 * shape.sizes().neckRadius()) / 2);
        double trimmed = volume(shape, cut);
        script.append("pcylinder tool " + 500 * cut + " 4000; ttranslate tool 0 0 -2000; bcommon result part tool\n");
        expect(name + " cut", "result", 0.98 * trimmed, 1.02 * trimmed);
        return cut;
    }

    private static double volume(ImpellerShape shape, double diameter) {
        return Mass.of(shape, diameter).mass() / shape.sizes().of(Dimension.METAL_DENSITY);
    }

    private void read(String name, Solid solid) throws IOException {
        read(name, solid, solid.mesh().volume());
    }

    private void read(String name, Solid solid, double volume) throws IOException {
        assertTrue(solid.mesh().isOneSolid(), name);
        String file = expected.size() + ".step";
        Files.writeString(folder.resolve(file), StepFile.of("It's Ø " + name, solid.body(), solid.scale()));
        script.append("testreadstep " + file + " part\n");
        expect(name, "part", 0.98 * volume, 1.02 * volume);
    }

    private void expect(String name, String shape, double least, double most) {
        script.append("puts \"\\nJUDGED [judge " + shape + "]\"\n");
        expected.add(new Expected(name, least, most));
    }

    private static void check(Expected wanted, String verdict) {
        String[] words = verdict.split(" ");
        double volume = Double.parseDouble(words[4]) / 1e9;
        String what = wanted.name() + " " + verdict + " " + 2 * volume / (wanted.least() + wanted.most());
        if (DUTIES > 3) {
            System.out.println(what);
        }
        assertEquals("1 1", words[1] + " " + words[2], "Valid, and one solid: " + what);
        assertTrue(Integer.parseInt(words[3]) <= 900, what);
        assertTrue(volume >= wanted.least() && volume <= wanted.most(), what);
        assertTrue(Double.parseDouble(words[5]) < 0.1, what);
    }
}
