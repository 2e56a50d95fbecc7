package org.pumpbench.geometry.solid;

/** The pieces of a body do not close to one solid. The message says why, in words for the designer. */
public final class Unsound extends Exception {
    /** The reason is a clause without a full stop. */
    public Unsound(String reason) {
        super(reason);
    }
}
