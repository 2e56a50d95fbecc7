package org.pumpbench.io.words;

/** What a word tells wherever it stands in a heading. In the lists of words, its key starts with "any.". */
public enum Hint {
    INLET,
    OUTLET,
    PRESSURE,
    /** A pressure across the machine, and not at one gauge. */
    RISE,
    VACUUM,
    ABSOLUTE,
    BAROMETER,
    VELOCITY,
    TORQUE,
    /** Of one gauge above the other. */
    HEIGHT,
    /** Of the water in a well. */
    LEVEL,
    SHAFT,
    VOLTAGE,
    CURRENT,
    /** The power factor. */
    FACTOR,
    /** The pressure ratio. */
    RATIO,
    /** Of the reading. */
    NUMBER,
    GREATEST,
    /** The axial thrust. */
    THRUST,
    /** A seal ring. */
    SEAL,
    /** What tells another seal, or a seal's gap, from the diameter of the back seal. */
    FRONT,
    /** A relief hole. */
    HOLE,
    /** What tells the size of the holes from their number. */
    SIZE;

    /** Whether a text has such a word. */
    public boolean isIn(String text) {
        String plain = " " + Words.plain(Words.spaced(text)) + " ";
        return Words.hints(this).stream()
                .anyMatch(word -> plain.contains(
                        word.length() >= 4 && !word.contains(" ") || Words.isUnspaced(word) ? word : " " + word + " "));
    }
}
