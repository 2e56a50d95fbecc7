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

    /** The geometry that a part of the kind {@code pump} holds. */
    public static Geometry of(Part pump) {
        return new Geometry(pump);
    }

    /** The outer diameter D2 of the impeller as it was made, m; empty if the model does not give it. */
    public Optional<Double> outerDiameter() {
        return impeller.number("outerDiameter");
    }

    /** The diameter that the impeller is cut to, m; empty if the model gives no trim. */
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

        /** The bore D0 of the impeller's eye, m; empty if the model does not give it. */
        public Optional<Double> eyeDiameter() {
            return part.number("eyeDiameter");
        }

        /** The impeller's inlet width b1, m; empty if the model does not give it. */
        public Optional<Double> inletWidth() {
            return part.number("inletWidth");
        }

        /** The impeller's outlet width b2, m; empty if the model does not give it. */
        public Optional<Double> outletWidth() {
            return part.number("outletWidth");
        }

        /** The thickness of each shroud, m; empty if the model does not give it. */
        public Optional<Double> shroudThickness() {
            return part.number("shroudThickness");
        }

        /** The diameter at which a partial front shroud ends, m; empty if the model does not give it. */
        public Optional<Double> frontShroudDiameter() {
            return part.number("frontShroudDiameter");
        }

        /** The diameter at which a partial back shroud ends, m; empty if the model does not give it. */
        public Optional<Double> backShroudDiameter() {
            return part.number("backShroudDiameter");
        }

        /** The axial length from the eye to the front shroud at the outlet, m; empty if the contours are not curved. */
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

        /** The number of blades z; empty if the model does not give it. */
        public Optional<Integer> count() {
            return part.number("bladeCount").map(Double::intValue);
        }

        /** The diameter D1 at the leading edges of the blades, m; empty if the model does not give it. */
        public Optional<Double> inletDiameter() {
            return part.number("inletDiameter");
        }

        /** The blade inlet angle β1 from the circumferential direction, rad; empty if the model does not give it. */
        public Optional<Double> inletAngle() {
            return part.number("inletAngle");
        }

        /** The blade outlet angle β2 from the circumferential direction, rad; empty if the model does not give it. */
        public Optional<Double> outletAngle() {
            return part.number("outletAngle");
        }

        /** The angle that one blade spans about the axis, rad; empty if the model does not give it. */
        public Optional<Double> wrapAngle() {
            return part.number("wrapAngle");
        }

        /** The full thickness of a blade, m; empty if the model does not give it. */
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

        /** The diameter of the hub where it stands in the eye, m; empty if the model does not give it. */
        public Optional<Double> diameter() {
            return part.number("hubDiameter");
        }

        /** The diameter of the hub's bore for the shaft, m; empty if the model does not give it. */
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

        /** The diameter of the wear ring's gap, m; empty if the model does not give it. */
        public Optional<Double> diameter() {
            return part.number("diameter");
        }

        /** The radial clearance of the wear ring when new, m; empty if the model does not give it. */
        public Optional<Double> clearance() {
            return part.number("clearance");
        }

        /** The radial clearance of the wear ring after wear, m; empty if the model gives no wear. */
        public Optional<Double> wornClearance() {
            return part.number("wornClearance");
        }

        /** The axial length of the wear ring's gap, m; empty if the model does not give it. */
        public Optional<Double> length() {
            return part.number("length");
        }
    }

    /** The relief holes through the back shroud of an impeller. */
    public static final class Holes {
        private final Part part;

        private Holes(Part part) {
            this.part = part;
        }

        /** The number of relief holes; empty if the model does not give it. */
        public Optional<Integer> count() {
            return part.number("count").map(Double::intValue);
        }

        /** The drill diameter of the relief holes, m; empty if the model does not give it. */
        public Optional<Double> diameter() {
            return part.number("diameter");
        }

        /** The diameter of the circle through the centres of the relief holes, m; empty if the model does not give it. */
        public Optional<Double> pitchDiameter() {
            return part.number("pitchDiameter");
        }
    }

    /** The volute or the diffuser, which collects the flow behind the impeller. */
    public static final class Casing {
        private final Part part;

        private Casing(Part part) {
            this.part = part;
        }

        /** The throat area of the volute, or of all the diffuser's channels together, m²; empty if the model does not give it. */
        public Optional<Double> throatArea() {
            return part.number("throatArea");
        }

        /** The diameter dz of the circle that touches the cutwater, m; empty if the model does not give it. */
        public Optional<Double> cutwaterDiameter() {
            return part.number("cutwaterDiameter");
        }

        /** The width b3 of the volute at its inlet, m; empty if the model does not give it. */
        public Optional<Double> voluteWidth() {
            return part.number("voluteWidth");
        }

        /** The bore at the end of the discharge cone, m; empty if the model does not give it. */
        public Optional<Double> dischargeDiameter() {
            return part.number("dischargeDiameter");
        }

        /** Whether the volute's sections grow for constant velocity, rather than for constant angular momentum. */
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

        /** The diameter of the shaft sleeve behind the impeller, m; empty if the model does not give it. */
        public Optional<Double> sleeveDiameter() {
            return part.number("sleeveDiameter");
        }
    }
}
