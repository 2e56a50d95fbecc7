package org.pumpbench.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

class SnapshotsTest {
    @Test
    void carriesEveryDimensionAndFansDutiesAsHead() throws Exception {
        List<MachineData> machines = Snapshots.checked(
                Models.machines(PumpFile.read(Path.of("../org.pumpbench.model/src_test/format-1.pump"))),
                UnitSystem.METRIC);
        MachineData pump = machines.get(0);
        Pump whole = newest().getPumps().get(0);
        for (Dimension dimension : Dimension.values()) {
            assertEquals(
                    Dimensions.get(whole, dimension).orElseThrow(),
                    Snapshots.of(whole).dimension(dimension).orElseThrow(),
                    dimension.name());
        }
        assertEquals(0.016, pump.geometry().meridian().outletWidth().orElseThrow());
        assertEquals(0.03, pump.geometry().hub().diameter().orElseThrow());
        assertEquals(0.035, pump.geometry().shaft().sleeveDiameter().orElseThrow());
        assertEquals(0.115, pump.dimension(Dimension.BACK_SEAL_DIAMETER).orElseThrow());
        assertEquals(1050, pump.curves().get(0).density());
        assertEquals(2900 * Math.sqrt(0.01) / Math.pow(16, 0.75), pump.nq(2900.0 / 60, 0.02, 32), 1e-9);
        assertEquals(700 / (1.2 * 9.80665), machines.get(1).duties().get(0).head(), 1e-9);
    }

    /** The pump of format 3, with the dimensions that later formats add. */
    private static Model newest() throws FileProblem {
        Model model = PumpFile.read(Path.of("../org.pumpbench.model/src_test/format-3.pump"));
        MachineData.Builder whole = Snapshots.of(model.getPumps().get(0)).copy();
        for (int format : new int[] {4, 5}) {
            MachineData added =
                    Snapshots.of(PumpFile.read(Path.of("../org.pumpbench.model/src_test/format-" + format + ".pump"))
                            .getPumps()
                            .get(0));
            Stream.of(Dimension.values())
                    .filter(dimension -> whole.build().dimension(dimension).isEmpty())
                    .forEach(dimension ->
                            added.dimension(dimension).ifPresent(value -> whole.dimension(dimension, value)));
        }
        ModelEdits.apply(ModelEdit.update("", whole.build()), model.getPumps().get(0));
        return model;
    }

    @Test
    void aDerivedPumpKeepsAllThatItDidNotChange() throws Exception {
        Random random = new Random(11);
        for (Dimension dimension : Dimension.values()) {
            Model model = newest();
            MachineData pump = Snapshots.of(model.getPumps().get(0));
            double value = dimension.measure() == Measure.NUMBER
                    ? 9
                    : Curves.workable(dimension.measure(), random.nextDouble(0.01, 0.02));
            Machine added = ModelEdits.apply(
                    ModelEdit.newPump(
                            "",
                            pump.copy().name("Q").dimension(dimension, value).build()),
                    model.getPumps().get(0));
            assertEquals(value, Snapshots.of(added).dimension(dimension).orElseThrow());
            Part back = Snapshots.of(added)
                    .copy()
                    .name("P")
                    .dimension(dimension, pump.dimension(dimension).orElseThrow())
                    .assumed(Dimension.SLEEVE_DIAMETER)
                    .build()
                    .part();
            assertEquals(pump.part(), back.with("id", pump.part().id()));
            assertNotEquals(pump.part().id(), added.getId());
        }
    }

    @Test
    void anUpdateWritesOnlyWhatDiffersAndKeepsEditsMadeSince() throws Exception {
        Model model = newest();
        Pump pump = model.getPumps().get(0);
        MachineData seen = Snapshots.of(pump);
        pump.setMaker("Edited since");
        Part before = PartMapping.of(pump);
        ModelEdits.apply(
                ModelEdit.update(
                        "",
                        seen.copy()
                                .change(part -> part.withData("com.acme", "k", "v"))
                                .build()),
                pump);
        assertEquals(before.withData("com.acme", "k", "v"), PartMapping.of(pump));
        ModelEdits.apply(
                ModelEdit.update(
                        "",
                        MachineData.builder("")
                                .change(part -> part.withData("com.acme", "k", "w"))
                                .build()),
                pump);
        assertEquals(before.withData("com.acme", "k", "w"), PartMapping.of(pump));
    }

    @Test
    void whatIsBuiltInCodeComesBackFromTheModel() {
        Random random = new Random(12);
        for (int run = 0; run < 50; run++) {
            FluidState fluid = run % 2 == 0
                    ? FluidState.water(random.nextDouble(275, 420))
                    : FluidState.standard(false)
                            .withDensity(random.nextDouble(600, 1800))
                            .withViscosity(random.nextDouble(1e-4))
                            .withVapourPressure(random.nextDouble(1e5));
            List<CurvePoint> points = random.doubles(7)
                    .mapToObj(flow -> new CurvePoint(flow, random.nextDouble()))
                    .toList();
            Performance curves = Performance.builder()
                    .fluid(fluid)
                    .speed(random.nextDouble(10, 60))
                    .origin(Origin.MEASURED)
                    .powerLeads(true)
                    .fit(Quantity.HEAD, new Fit(points, FitMethod.polynomial(3)))
                    .fit(Quantity.POWER, new Fit(points, FitMethod.SEGMENTS))
                    .fit(Quantity.EFFICIENCY, new Fit(points, FitMethod.SPLINE))
                    .build();
            MachineData back = Snapshots.of(ModelEdits.apply(
                    ModelEdit.newPump(
                            "",
                            MachineData.builder("P")
                                    .stages(3)
                                    .curves(curves)
                                    .vaneCurves(0.5, curves)
                                    .build()),
                    PumpFile.newModel()));
            Performance set = back.curves().get(0);
            assertEquals(
                    List.of(fluid, fluid, curves.speed(), points, FitMethod.polynomial(3), true, 3, Set.of(0.5)),
                    List.of(
                            back.fluid().orElseThrow(),
                            set.fluid(),
                            set.speed(),
                            set.fit(Quantity.HEAD).orElseThrow().points(),
                            set.fit(Quantity.HEAD).orElseThrow().asked(),
                            set.isDerived(Quantity.EFFICIENCY),
                            back.stages(),
                            back.vaneCurves().keySet()));
        }
    }

    @Test
    void aSelectionIsTheMainCurvesButNotTheFullOnes() throws Exception {
        MachineData pump = Snapshots.of(newest().getPumps().get(0));
        assertEquals(1, pump.curves().size());
        assertEquals(38, pump.selecting("s2").mainCurves().orElseThrow().head().at(0));
        assertSame(pump.curves().get(0), pump.selecting("s2").fullCurves().orElseThrow());
    }
}
