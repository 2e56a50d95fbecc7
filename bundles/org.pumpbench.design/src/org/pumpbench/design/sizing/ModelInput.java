package org.pumpbench.design.sizing;

import org.pumpbench.api.Input;
import org.pumpbench.pump.losses.LossModels;

/** The input by which a loss model is chosen. */
public final class ModelInput {
    private ModelInput() {}

    /** With the choices that there are now. */
    public static Input<String> now() {
        return Input.choice(
                        "model",
                        "Loss model",
                        LossModels.names().entrySet().stream()
                                .map(each -> new Input.Choice(each.getKey(), each.getValue()))
                                .toList())
                .help("One that you have fitted to your own pumps, or that of a plug-in.");
    }
}
