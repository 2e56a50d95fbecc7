package org.pumpbench.snapshot;

import java.util.Optional;

/**
 * The shape of a pump, part by part. Any dimension may be unknown. Lengths are in m and angles in rad. Later releases
 * add to the parts.
 */
public final class Geometry {
    private final Part pump;
    private final Part impeller;

    private Geometry(Part pump) {
        this.pump = pump;
        this.impeller = child(pump, "impeller");
    }

    /** Of a {@code pump}. */
    public static Geometry of(Part pump) {
        return new Geometry(pump);
    }

    /** D2 of the impeller as it was made. */
    public Optional<Double> outerDiameter() {
        return impeller.number("outerDiameter");
    }

    /** The diameter that the impeller is cut to, if it is. */
    public Optional<Double> trimmedTo() {
        return pump.number("trimmedTo");
    }

    /** The channel between the shrouds. */
    public Meridian meridian() {
        return new Meridian(child(impeller, "meridian"));
    }

    /** The blades. */
    public Blades blades() {
        return new Blades(child(impeller, "blades"));
    }

    /** The hub. */
    public Hub hub() {
        return new Hub(child(impeller, "hub"));
    }

    /** The wear ring around the eye. */
    public Seal frontSeal() {
        return new Seal(child(impeller, "frontSeal"));
    }

    /** The wear ring on the back shroud. */
    public Seal backSeal() {
        return new Seal(child(impeller, "backSeal"));
    }

    /** The holes through the back shroud. */
    public Holes reliefHoles() {
        return new Holes(child(impeller, "reliefHoles"));
    }

    /** The volute or the diffuser. */
    public Casing casing() {
        return new Casing(child(pump, "casing"));
    }

    /** The shaft. */
    public Shaft shaft() {
        return new Shaft(child(pump, "shaft"));
    }

    private static Part child(Part parent, String kind) {
        return parent.child(kind).orElse(Part.of(kind));
    }

    /** The impeller as a section through its axis shows it. */
    public static final class Meridian {
        private final Part part;

        private Meridian(Part part) {
            this.part = part;
        }

        /** D0. */
        public Optional<Double> eyeDiameter() {
            return part.number("eyeDiameter");
        }

        /** b1. */
        public Optional<Double> inletWidth() {
            return part.number("inletWidth");
        }

        /** b2. */
        public Optional<Double> outletWidth() {
            return part.number("outletWidth");
        }

        /** Of each shroud. */
        public Optional<Double> shroudThickness() {
            return part.number("shroudThickness");
        }

        /** Where a partial front shroud ends. */
        public Optional<Double> frontShroudDiameter() {
            return part.number("frontShroudDiameter");
        }

        /** Where a partial back shroud ends. */
        public Optional<Double> backShroudDiameter() {
            return part.number("backShroudDiameter");
        }

        /** From the eye to the front shroud at the outlet, if the contours are curved. */
        public Optional<Double> axialLength() {
            return part.number("axialLength");
        }
    }

    /** The blades of an impeller. Angles are from the circumferential direction. */
    public static final class Blades {
        private final Part part;

        private Blades(Part part) {
            this.part = part;
        }

        /** z. */
        public Optional<Integer> count() {
            return part.number("bladeCount").map(Double::intValue);
        }

        /** D1, at the leading edges. */
        public Optional<Double> inletDiameter() {
            return part.number("inletDiameter");
        }

        /** β1. */
        public Optional<Double> inletAngle() {
            return part.number("inletAngle");
        }

        /** β2. */
        public Optional<Double> outletAngle() {
            return part.number("outletAngle");
        }

        /** The angle that one blade spans about the axis. */
        public Optional<Double> wrapAngle() {
            return part.number("wrapAngle");
        }

        /** The full thickness. */
        public Optional<Double> thickness() {
            return part.number("bladeThickness");
        }
    }

    /** The hub of an impeller. */
    public static final class Hub {
        private final Part part;

        private Hub(Part part) {
            this.part = part;
        }

        /** Where it stands in the eye. */
        public Optional<Double> diameter() {
            return part.number("hubDiameter");
        }

        /** The bore for the shaft. */
        public Optional<Double> boreDiameter() {
            return part.number("boreDiameter");
        }
    }

    /** A wear ring. */
    public static final class Seal {
        private final Part part;

        private Seal(Part part) {
            this.part = part;
        }

        /** Of the gap. */
        public Optional<Double> diameter() {
            return part.number("diameter");
        }

        /** Radial, when new. */
        public Optional<Double> clearance() {
            return part.number("clearance");
        }

        /** Radial, as it is now, if it is worn. */
        public Optional<Double> wornClearance() {
            return part.number("wornClearance");
        }

        /** Of the gap, along the axis. */
        public Optional<Double> length() {
            return part.number("length");
        }
    }

    /** Relief holes. */
    public static final class Holes {
        private final Part part;

        private Holes(Part part) {
            this.part = part;
        }

        /** How many there are. */
        public Optional<Integer> count() {
            return part.number("count").map(Double::intValue);
        }

        /** The drill size. */
        public Optional<Double> diameter() {
            return part.number("diameter");
        }

        /** The circle through their centres. */
        public Optional<Double> pitchDiameter() {
            return part.number("pitchDiameter");
        }
    }

    /** What collects the flow behind the impeller. */
    public static final class Casing {
        private final Part part;

        private Casing(Part part) {
            this.part = part;
        }

        /** Of the volute, or of all the diffuser's channels, m². */
        public Optional<Double> throatArea() {
            return part.number("throatArea");
        }

        /** dz. */
        public Optional<Double> cutwaterDiameter() {
            return part.number("cutwaterDiameter");
        }

        /** b3. */
        public Optional<Double> voluteWidth() {
            return part.number("voluteWidth");
        }

        /** At the end of the cone. */
        public Optional<Double> dischargeDiameter() {
            return part.number("dischargeDiameter");
        }

        /** Whether the sections grow for constant velocity, rather than for constant angular momentum. */
        public boolean hasConstantVelocity() {
            return part.text("areaLaw").equals(Optional.of("velocity"));
        }
    }

    /** The shaft of a pump. */
    public static final class Shaft {
        private final Part part;

        private Shaft(Part part) {
            this.part = part;
        }

        /** The sleeve behind the impeller. */
        public Optional<Double> sleeveDiameter() {
            return part.number("sleeveDiameter");
        }
    }
}
