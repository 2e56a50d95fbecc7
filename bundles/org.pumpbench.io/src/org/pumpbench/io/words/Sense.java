package org.pumpbench.io.words;

/** What a word does to the heading or the title that it stands in. */
public enum Sense {
    FILLER,
    TOTAL,
    OVERALL,
    MOTOR,
    HYDRAULIC,
    /** A part of the efficiency. */
    PARTIAL,
    /** Measured at another place than across the machine. */
    ELSEWHERE,
    PER_STAGE,
    SET_POINT,
    MEASURED,
    SYSTEM,
    DUTY,
    PER_DAY,
    PER_WEEK,
    PER_MONTH,
    PER_YEAR,
    DOUBLE,
    SINGLE,
    /** A liquid other than water. */
    LIQUID,
    /** Several pumps, or a share of one. */
    SEVERAL,
    /** Of a gauge that counts from no pressure at all. */
    ABSOLUTE,
    /** Of a gauge that counts downwards from the air's pressure. */
    VACUUM,
    THOUSAND
}
