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
        Robot.choose("Balance by", "Relief holes");
        Robot.enter("Thrust to leave", "200");
        Robot.awaitText("proposal.holes", "6");
        Bench.awaitIdle();
        Robot.press("Apply proposal");
        Robot.awaitNumber("Relief holes count", 6, 0);
        // Both seals are written to a tenth of a millimetre. Half of that is 1.5 N at the back, and 1.8 N in front.
        Robot.awaitNumber("residual_thrust_n", 200, 3.3);
        Robot.menu("Edit", "Undo");
        Robot.await(
                "the holes",
                () -> Robot.textOf("Relief holes count") + Robot.textOf("Back seal diameter"),
                String::isEmpty);
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
