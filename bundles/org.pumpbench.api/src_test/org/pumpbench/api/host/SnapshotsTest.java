package org.pumpbench.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.units.UnitSystem;

class SnapshotsTest {
    @Test
    void carriesEveryDimensionAndFansDutiesAsHead() throws Exception {
        List<MachineData> machines = Snapshots.checked(
                Models.machines(PumpFile.read(Path.of("../org.pumpbench.model/src_test/format-1.pump"))),
                UnitSystem.METRIC);
        MachineData pump = machines.get(0);
        for (Dimension dimension : Dimension.values()) {
            assertTrue(pump.dimension(dimension).isPresent(), dimension.name());
        }
        assertEquals(0.115, pump.dimension(Dimension.BACK_SEAL_DIAMETER).orElseThrow());
        assertEquals(1050, pump.curves().get(0).density());
        assertEquals(2900 * Math.sqrt(0.01) / Math.pow(16, 0.75), pump.nq(2900.0 / 60, 0.02, 32), 1e-9);
        assertEquals(700 / (1.2 * 9.80665), machines.get(1).duties().get(0).head(), 1e-9);
    }
}
