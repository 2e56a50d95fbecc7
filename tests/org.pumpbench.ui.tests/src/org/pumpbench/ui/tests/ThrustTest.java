package org.pumpbench.ui.tests;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ThrustTest extends WorkbenchCase {
    @Test
    void theProposalGoesIntoTheGeometryInOneStep() throws IOException {
        Bench.importCurves(folder, "Relieved", Bench.PARABOLA);
        Bench.sizeAnImpeller();
        Robot.menu("Analysis", "Thrust");
        Robot.awaitText("Findings", "Assumed: ");
        Robot.tab("Shape tabs", "Seals");
        Robot.enter("Thrust to leave", "200");
        Robot.awaitText("proposal.holes", "6");
        Bench.awaitIdle();
        Robot.press("Apply");
        Robot.awaitNumber("Relief holes count", 6, 0);
        // The seal is written to a tenth of a millimetre.
        Robot.awaitNumber("residual_thrust_n", 200, 5);
        Robot.menu("Edit", "Undo");
        Robot.await(
                "the holes",
                () -> Robot.textOf("Relief holes count") + Robot.textOf("Back seal diameter"),
                String::isEmpty);
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
