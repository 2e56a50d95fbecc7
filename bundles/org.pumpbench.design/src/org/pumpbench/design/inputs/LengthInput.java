package org.pumpbench.design.inputs;

import org.pumpbench.api.Input;
import org.pumpbench.units.Measure;

/** The input that most dimensions have. */
public final class LengthInput {
    private LengthInput() {}

    /** A length above 0 that may be left out. */
    public static Input<Double> of(String key, String label, String group, String ifAbsent, String help) {
        return Input.number(key, label, Measure.LENGTH)
                .positive()
                .group(group)
                .ifAbsent(ifAbsent)
                .help(help);
    }
}
