package org.pumpbench.design.thrust;

import java.util.List;
import org.pumpbench.api.Input;
import org.pumpbench.design.inputs.LengthInput;
import org.pumpbench.pump.formulas.Usual;

/** The inputs of the thrust analysis that are for a drum or for opposed impellers. */
final class DrumInputs {
    static final Input<Double> DRUM = ofDrum("drum", "Diameter", "proposed", "The diameter of your own drum.")
            .term("Diameter of the drum")
            .plausible(Usual.DIAMETER);

    static final Input<Double> DRUM_CLEARANCE = ofDrum(
                    "drum-clearance",
                    "Gap",
                    "model, or usual",
                    "The radial gap of the drum, or of the bushes of opposed impellers.")
            .term("Clearance of the drum")
            .plausible(Usual.CLEARANCE);

    static final Input<Double> DRUM_LENGTH = ofDrum(
                    "drum-length", "Length", "model, or usual", "The length of the drum, or of each bush.")
            .term("Length of the drum")
            .plausible(Usual.ALONG_THE_SHAFT);

    static final List<Input<?>> OF_DRUM = List.of(DRUM, DRUM_CLEARANCE, DRUM_LENGTH);

    private DrumInputs() {}

    private static Input<Double> ofDrum(String key, String label, String ifAbsent, String help) {
        return LengthInput.of(key, label, "Drum", ifAbsent, help);
    }
}
