package org.pumpbench.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/** A dimension of a pump: the parts of its {@link Geometry} as one flat list. Lengths are in m and angles in rad. Later releases may add constants. */
public enum Dimension {
    /** D2, at the blade tips. */
    OUTER_DIAMETER("impeller/outerDiameter"),
    /** D0, the bore of the eye. */
    EYE_DIAMETER("impeller/meridian/eyeDiameter"),
    /** D1, at the leading edges. */
    INLET_DIAMETER("impeller/blades/inletDiameter"),
    /** The hub in the eye. */
    HUB_DIAMETER("impeller/hub/hubDiameter"),
    /** The shaft sleeve behind the impeller. */
    SLEEVE_DIAMETER("shaft/sleeveDiameter"),
    /** b1. */
    INLET_WIDTH("impeller/meridian/inletWidth"),
    /** b2. */
    OUTLET_WIDTH("impeller/meridian/outletWidth"),
    /** The number of blades. */
    BLADE_COUNT("impeller/blades/bladeCount"),
    /** β1, from the circumferential direction; of a twisted blade, at the front shroud. */
    INLET_ANGLE("impeller/blades/inletAngle"),
    /** β2, from the circumferential direction. */
    OUTLET_ANGLE("impeller/blades/outletAngle"),
    /** The angle that a blade spans about the axis. */
    WRAP_ANGLE("impeller/blades/wrapAngle"),
    /** The full thickness of a blade. */
    BLADE_THICKNESS("impeller/blades/bladeThickness"),
    /** The thickness of each shroud. */
    SHROUD_THICKNESS("impeller/meridian/shroudThickness"),
    /** Where a partial front shroud ends. */
    FRONT_SHROUD_DIAMETER("impeller/meridian/frontShroudDiameter"),
    /** Where a partial back shroud ends. */
    BACK_SHROUD_DIAMETER("impeller/meridian/backShroudDiameter"),
    /** The gap of the front seal ring. */
    FRONT_SEAL_DIAMETER("impeller/frontSeal/diameter"),
    /** Its radial clearance. */
    FRONT_SEAL_CLEARANCE("impeller/frontSeal/clearance"),
    /** Its axial length. */
    FRONT_SEAL_LENGTH("impeller/frontSeal/length"),
    /** The gap of the back seal ring. */
    BACK_SEAL_DIAMETER("impeller/backSeal/diameter"),
    /** Its radial clearance. */
    BACK_SEAL_CLEARANCE("impeller/backSeal/clearance"),
    /** Its axial length. */
    BACK_SEAL_LENGTH("impeller/backSeal/length"),
    /** The number of relief holes. */
    RELIEF_HOLES_COUNT("impeller/reliefHoles/count"),
    /** Their drill size. */
    RELIEF_HOLES_DIAMETER("impeller/reliefHoles/diameter"),
    /** The circle through their centres. */
    RELIEF_HOLES_PITCH_DIAMETER("impeller/reliefHoles/pitchDiameter"),
    /** The radial clearance of the front seal as it is now, if it is worn. */
    FRONT_SEAL_WORN_CLEARANCE("impeller/frontSeal/wornClearance"),
    /** The same of the back seal. */
    BACK_SEAL_WORN_CLEARANCE("impeller/backSeal/wornClearance"),
    /** Of the volute, or of all the diffuser's channels, m². */
    THROAT_AREA("casing/throatArea"),
    /** Of the metal, for the mass and the inertia. */
    METAL_DENSITY("impeller/metalDensity"),
    /** From the eye to the front shroud at the outlet. With it the contours are curved and the blades twisted. */
    AXIAL_LENGTH("impeller/meridian/axialLength"),
    /** How far the handle at the eye reaches along the front shroud. */
    SHROUD_AXIAL_SHARE("impeller/meridian/shroudAxialShare"),
    /** How far the handle at the outlet reaches along the front shroud. */
    SHROUD_RADIAL_SHARE("impeller/meridian/shroudRadialShare"),
    /** How far the handle at the eye reaches along the hub. */
    HUB_AXIAL_SHARE("impeller/meridian/hubAxialShare"),
    /** How far the handle at the outlet reaches along the hub. */
    HUB_RADIAL_SHARE("impeller/meridian/hubRadialShare"),
    /** Where the leading edge meets the front shroud, from the eye. */
    SHROUD_EDGE_SHARE("impeller/blades/shroudEdgeShare"),
    /** Where the leading edge meets the hub, from the eye. */
    HUB_EDGE_SHARE("impeller/blades/hubEdgeShare"),
    /** The lines that a twisted blade is laid out on: 3 to 5. */
    STREAMLINE_COUNT("impeller/blades/streamlineCount"),
    /** β1 of a twisted blade at the hub. */
    HUB_INLET_ANGLE("impeller/blades/hubInletAngle"),
    /** β1 on the line next to the hub, of four or five. */
    INNER_INLET_ANGLE("impeller/blades/innerInletAngle"),
    /** β1 on the middle line, of three or five. */
    MIDDLE_INLET_ANGLE("impeller/blades/middleInletAngle"),
    /** β1 on the line next to the front shroud, of four or five. */
    OUTER_INLET_ANGLE("impeller/blades/outerInletAngle"),
    /** Of the elliptic nose of a twisted blade. */
    NOSE_LENGTH("impeller/blades/noseLength"),
    /** The bore for the shaft. */
    BORE_DIAMETER("impeller/hub/boreDiameter"),
    /** The width of the keyway; 0 for none. */
    KEYWAY_WIDTH("impeller/hub/keywayWidth"),
    /** How far the keyway reaches beyond the bore. */
    KEYWAY_DEPTH("impeller/hub/keywayDepth"),
    /** 1 for a single volute, 2 for a double one. */
    VOLUTE_COUNT("casing/voluteCount"),
    /** dz, the circle that touches the cutwater. */
    CUTWATER_DIAMETER("casing/cutwaterDiameter"),
    /** e3, the thickness of the cutwater. */
    CUTWATER_THICKNESS("casing/cutwaterThickness"),
    /** b3, the width of the volute at its inlet. */
    VOLUTE_WIDTH("casing/voluteWidth"),
    /** How far each side wall of the volute leans outwards. */
    FLARE_ANGLE("casing/flareAngle"),
    /** From the throat to the discharge flange. */
    CONE_LENGTH("casing/coneLength"),
    /** The bore at the end of the discharge cone. */
    DISCHARGE_DIAMETER("casing/dischargeDiameter"),
    /** Of the shaft, in the overhang and between the bearings. */
    SHAFT_DIAMETER("shaft/diameter"),
    /** From the middle of the impeller's outlet to the nearer bearing. */
    SHAFT_OVERHANG("shaft/overhang"),
    /** Between the two bearings. */
    BEARING_SPAN("shaft/span"),
    /** From the nearer bearing to the shaft seal. */
    SHAFT_SEAL_DISTANCE("shaft/sealDistance"),
    /** The straight length of the key. */
    KEY_LENGTH("shaft/keyLength"),
    /** C of each bearing, N. */
    BEARING_DYNAMIC_RATING("bearings/dynamicRating"),
    /** C0 of each bearing, N. */
    BEARING_STATIC_RATING("bearings/staticRating"),
    /** The axial load that the fixed bearing may carry, N. */
    BEARING_AXIAL_RATING("bearings/axialRating"),
    /** Is added to the blade angle a quarter of the way along the blade. */
    FRONT_BEND_ANGLE("impeller/blades/frontBendAngle"),
    /** The same at three quarters. */
    REAR_BEND_ANGLE("impeller/blades/rearBendAngle"),
    /** How far the hub of a straight impeller stands into the channel. With 0 it lies behind the back shroud. */
    HUB_HEIGHT("impeller/hub/hubHeight"),
    /** How far the hub reaches behind the back shroud. */
    HUB_LENGTH("impeller/hub/hubLength"),
    /** The number of ribs on the back shroud. */
    BACK_VANES_COUNT("impeller/backVanes/count"),
    /** Where the back vanes end. */
    BACK_VANES_DIAMETER("impeller/backVanes/diameter"),
    /** How far a back vane stands out from the shroud. */
    BACK_VANES_HEIGHT("impeller/backVanes/height"),
    /** The thickness of a back vane. */
    BACK_VANES_THICKNESS("impeller/backVanes/thickness"),
    /** The gap between the back vanes and the casing. */
    BACK_VANES_CLEARANCE("impeller/backVanes/clearance"),
    /** The thinnest wall that the material can be cast in, in place of the usual one. */
    LEAST_WALL("impeller/material/leastWall"),
    /** The sand roughness of the wetted walls, in place of the material's. */
    ROUGHNESS("impeller/material/roughness"),
    /** The greatest speed of the impeller's rim, m/s, in place of the material's. */
    GREATEST_TIP_SPEED("impeller/material/greatestTipSpeed"),
    /** The bore of the suction nozzle. */
    SUCTION_DIAMETER("casing/suctionDiameter"),
    /** Where the discharge nozzle points, seen from the inlet: 0 is up, and positive is to the right. */
    DISCHARGE_ANGLE("casing/dischargeAngle"),

    /** The number of diffuser vanes. */
    DIFFUSER_VANE_COUNT("diffuser/vaneCount"),

    /** d3, at which the diffuser's vanes start. */
    DIFFUSER_INLET_DIAMETER("diffuser/inletDiameter"),

    /** d4, at which they end. */
    DIFFUSER_OUTLET_DIAMETER("diffuser/outletDiameter"),

    /** b3, between the diffuser's side walls. */
    DIFFUSER_WIDTH("diffuser/width"),

    /** a3, from the nose of a diffuser vane to its neighbour. */
    DIFFUSER_THROAT("diffuser/throat"),

    /** α3, from the circumference. */
    DIFFUSER_INLET_ANGLE("diffuser/inletAngle"),

    /** α4, from the circumference. */
    DIFFUSER_OUTLET_ANGLE("diffuser/outletAngle"),

    /** Of a diffuser vane behind its nose. */
    DIFFUSER_VANE_THICKNESS("diffuser/vaneThickness"),

    /** The number of return vanes. */
    RETURN_VANE_COUNT("diffuser/returnVaneCount"),

    /** The width of the return channel. */
    RETURN_WIDTH("diffuser/returnWidth"),

    /** α5, at which a return vane starts. */
    RETURN_INLET_ANGLE("diffuser/returnInletAngle"),

    /** The share of the velocity head that is lost behind the diffuser's vanes. */
    CROSSOVER_LOSS_SHARE("diffuser/crossoverLoss"),

    /** The eye of the first impeller of a stack, where it has one of its own. */
    FIRST_EYE_DIAMETER("stack/firstEyeDiameter"),

    /** How many impellers of a stack face the other way. */
    OPPOSED_COUNT("stack/opposedCount"),

    /** Of the balance drum. */
    DRUM_DIAMETER("stack/drumDiameter"),

    /** The radial gap of the drum, or of the bushes between opposed impellers. */
    BALANCE_CLEARANCE("stack/clearance"),

    /** That gap after wear. */
    BALANCE_WORN_CLEARANCE("stack/wornClearance"),

    /** The length of that gap. */
    BALANCE_LENGTH("stack/length"),
/** Of the fillets where the blades meet the shrouds; 0 for none. */
FILLET_RADIUS("impeller/blades/filletRadius"),
/** How much larger the pattern is than the cold casting. */
SHRINKAGE_SHARE("impeller/material/shrinkage"),
/** The metal that is added to each machined face of the casting. */
MACHINING_ALLOWANCE("impeller/material/machiningAllowance"),
/** The gauge pressure of the casing's hydrostatic test, Pa. */
TEST_PRESSURE("casing/testPressure"),
/** The thickness of the casing's wall. */
CASING_WALL("casing/wallThickness");

    private final List<String> path;

    Dimension(String path) {
        this.path = List.of(path.split("/"));
    }

    /** The kinds of the parts that lead to it from the pump, and last the name of its attribute. */
    public List<String> path() {
        return path;
    }

    Optional<Double> in(Part pump) {
        // A shape asks for its dimensions thousands of times, so nothing is allocated on the way.
        Part holder = pump;
        for (int depth = 0; depth < path.size() - 1; depth++) {
            List<Part> children = holder.children(path.get(depth));
            if (children.isEmpty()) {
                return Optional.empty();
            }
            holder = children.get(0);
        }
        return holder.number(path.get(path.size() - 1));
    }

    Part clear(Part part, int depth) {
        String name = path.get(depth);
        return depth == path.size() - 1
                ? part.without(name)
                : part.withChildren(
                        name,
                        part.children(name).stream()
                                .map(child -> clear(child, depth + 1))
                                .filter(child -> "impeller".equals(name) || !child.equals(Part.of(name)))
                                .toList());
    }

    Part set(Part part, int depth, double value) {
        if (depth < path.size() - 1) {
            return part.withChild(path.get(depth), child -> set(child, depth + 1, value));
        }
        return measure() == Measure.NUMBER
                ? part.with(path.get(depth), (int) Math.round(value))
                : part.with(path.get(depth), value);
    }

    /** What it measures. */
    public Measure measure() {
        if (this == THROAT_AREA) {
            return Measure.AREA;
        }
        if (this == METAL_DENSITY) {
            return Measure.DENSITY;
        }
        if (this == TEST_PRESSURE) { return Measure.LIQUID_PRESSURE; }
if (this == GREATEST_TIP_SPEED) {
            return Measure.VELOCITY;
        }
        if (name().endsWith("_RATING")) {
            return Measure.FORCE;
        }
        if (name().endsWith("_SHARE")) {
            return Measure.FRACTION;
        }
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
