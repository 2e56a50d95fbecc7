package org.pumpbench.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.units.UnitSystem;

class KeptSnapshotTest {
    private final Model model = PumpFile.newModel();

    @Test
    void followsEveryChangeAndKeepsTheOtherMachines() throws AnalysisException {
        Pump pump = pump("A");
        pump("B");
        MachineData other = catalogue().get(1);

        // A point of a curve that came after the first snapshot.
        CurveSet set = PumpFactory.eINSTANCE.createCurveSet();
        PointCurve head = Curves.findOrAdd(set, Quantity.HEAD);
        Curves.addPoint(head, 0, 40);
        Curves.addPoint(head, 0.02, 30);
        pump.getCurveSets().add(set);
        assertEquals(35, catalogue().get(0).curves().get(0).head().at(0.01), 1e-9);
        head.getPoints().get(1).setValue(20.0);
        assertEquals(30, catalogue().get(0).curves().get(0).head().at(0.01), 1e-9);

        pump.getCurveSets().clear();
        assertEquals(List.of(), catalogue().get(0).curves());
        assertSame(other, catalogue().get(1));
    }

    @Test
    void anErrorIsRefusedUntilItIsMended() throws AnalysisException {
        Pump pump = pump("A");
        catalogue();
        pump.setSpeed(-1.0);
        assertThrows(AnalysisException.class, this::catalogue);
        assertThrows(AnalysisException.class, this::catalogue);
        pump.setSpeed(25.0);
        assertEquals(25, catalogue().get(0).speed().orElseThrow());
    }

    private Pump pump(String name) {
        Pump pump = PumpFactory.eINSTANCE.createPump();
        pump.setName(name);
        model.getPumps().add(pump);
        return pump;
    }

    private List<MachineData> catalogue() throws AnalysisException {
        return Snapshots.checked(List.copyOf(model.getPumps()), UnitSystem.METRIC);
    }
}
