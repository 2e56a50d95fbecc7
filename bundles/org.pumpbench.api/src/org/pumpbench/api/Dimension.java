package org.pumpbench.api;

import java.util.Locale;
import org.pumpbench.units.Measure;

/** A dimension of an impeller. Lengths are in m and angles in rad. Later releases may add constants. */
public enum Dimension {
    /** D2, at the blade tips. */
    OUTER_DIAMETER,
    /** D0, the bore of the eye. */
    EYE_DIAMETER,
    /** D1, at the leading edges. */
    INLET_DIAMETER,
    /** The hub in the eye. */
    HUB_DIAMETER,
    /** The shaft sleeve behind the impeller. */
    SLEEVE_DIAMETER,
    /** b1. */
    INLET_WIDTH,
    /** b2. */
    OUTLET_WIDTH,
    /** The number of blades. */
    BLADE_COUNT,
    /** β1, from the circumferential direction. */
    INLET_ANGLE,
    /** β2, from the circumferential direction. */
    OUTLET_ANGLE,
    /** The angle that a blade spans about the axis. */
    WRAP_ANGLE,
    /** The full thickness of a blade. */
    BLADE_THICKNESS,
    /** The thickness of each shroud. */
    SHROUD_THICKNESS,
    /** Where a partial front shroud ends. */
    FRONT_SHROUD_DIAMETER,
    /** Where a partial back shroud ends. */
    BACK_SHROUD_DIAMETER,
    /** The gap of the front seal ring. */
    FRONT_SEAL_DIAMETER,
    /** Its radial clearance. */
    FRONT_SEAL_CLEARANCE,
    /** Its axial length. */
    FRONT_SEAL_LENGTH,
    /** The gap of the back seal ring. */
    BACK_SEAL_DIAMETER,
    /** Its radial clearance. */
    BACK_SEAL_CLEARANCE,
    /** Its axial length. */
    BACK_SEAL_LENGTH,
    /** The number of relief holes. */
    RELIEF_HOLES_COUNT,
    /** Their drill size. */
    RELIEF_HOLES_DIAMETER,
    /** The circle through their centres. */
    RELIEF_HOLES_PITCH_DIAMETER;

    /** What it measures. */
    public Measure measure() {
        if (name().endsWith("_COUNT")) {
            return Measure.NUMBER;
        }
        return name().endsWith("_ANGLE") ? Measure.ANGLE : Measure.LENGTH;
    }

    /** The name that people read, such as "Front seal diameter". */
    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
