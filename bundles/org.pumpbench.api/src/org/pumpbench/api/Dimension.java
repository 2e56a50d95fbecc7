package org.pumpbench.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/**
 * A dimension of a pump: the parts of its {@link Geometry} as one flat list. Lengths are in m and angles in rad. Later releases
 * may add constants.
 */
public enum Dimension {
    /** The impeller's outer diameter D2 at the blade tips, m. */
    OUTER_DIAMETER("impeller/outerDiameter"),
    /** The bore D0 of the impeller's eye, m. */
    EYE_DIAMETER("impeller/meridian/eyeDiameter"),
    /** The diameter D1 at the leading edges of the blades, m. */
    INLET_DIAMETER("impeller/blades/inletDiameter"),
    /** The diameter of the hub where it stands in the eye, m. */
    HUB_DIAMETER("impeller/hub/hubDiameter"),
    /** The diameter of the shaft sleeve behind the impeller, m. */
    SLEEVE_DIAMETER("shaft/sleeveDiameter"),
    /** The impeller's inlet width b1, m. */
    INLET_WIDTH("impeller/meridian/inletWidth"),
    /** The impeller's outlet width b2, m. */
    OUTLET_WIDTH("impeller/meridian/outletWidth"),
    /** The number of impeller blades. */
    BLADE_COUNT("impeller/blades/bladeCount"),
    /** The blade inlet angle β1 from the circumferential direction, rad. For a twisted blade it is the angle at the front shroud. */
    INLET_ANGLE("impeller/blades/inletAngle"),
    /** The blade outlet angle β2 from the circumferential direction, rad. */
    OUTLET_ANGLE("impeller/blades/outletAngle"),
    /** The angle that one blade spans about the axis, rad. */
    WRAP_ANGLE("impeller/blades/wrapAngle"),
    /** The full thickness of an impeller blade, m. */
    BLADE_THICKNESS("impeller/blades/bladeThickness"),
    /** The thickness of each shroud of the impeller, m. */
    SHROUD_THICKNESS("impeller/meridian/shroudThickness"),
    /** The diameter at which a partial front shroud ends, m. */
    FRONT_SHROUD_DIAMETER("impeller/meridian/frontShroudDiameter"),
    /** The diameter at which a partial back shroud ends, m. */
    BACK_SHROUD_DIAMETER("impeller/meridian/backShroudDiameter"),
    /** The diameter of the gap of the front seal ring, m. */
    FRONT_SEAL_DIAMETER("impeller/frontSeal/diameter"),
    /** The radial clearance of the front seal ring when new, m. */
    FRONT_SEAL_CLEARANCE("impeller/frontSeal/clearance"),
    /** The axial length of the gap of the front seal ring, m. */
    FRONT_SEAL_LENGTH("impeller/frontSeal/length"),
    /** The diameter of the gap of the back seal ring, m. */
    BACK_SEAL_DIAMETER("impeller/backSeal/diameter"),
    /** The radial clearance of the back seal ring when new, m. */
    BACK_SEAL_CLEARANCE("impeller/backSeal/clearance"),
    /** The axial length of the gap of the back seal ring, m. */
    BACK_SEAL_LENGTH("impeller/backSeal/length"),
    /** The number of relief holes. */
    RELIEF_HOLES_COUNT("impeller/reliefHoles/count"),
    /** The drill diameter of the relief holes, m. */
    RELIEF_HOLES_DIAMETER("impeller/reliefHoles/diameter"),
    /** The diameter of the circle through the centres of the relief holes, m. */
    RELIEF_HOLES_PITCH_DIAMETER("impeller/reliefHoles/pitchDiameter"),
    /** The radial clearance of the front seal ring after wear, m. */
    FRONT_SEAL_WORN_CLEARANCE("impeller/frontSeal/wornClearance"),
    /** The radial clearance of the back seal ring after wear, m. */
    BACK_SEAL_WORN_CLEARANCE("impeller/backSeal/wornClearance"),
    /** The throat area of the volute, or of all the diffuser's channels together, m². */
    THROAT_AREA("casing/throatArea"),
    /** The density of the impeller's metal, kg/m³. It is used for the mass and the inertia. */
    METAL_DENSITY("impeller/metalDensity"),
    /** The axial length from the eye to the front shroud at the outlet, m. If it is given, the contours are curved and the blades twisted. */
    AXIAL_LENGTH("impeller/meridian/axialLength"),
    /** How far the handle at the eye reaches along the front shroud, as a fraction. The handle shapes the curved contour. */
    SHROUD_AXIAL_SHARE("impeller/meridian/shroudAxialShare"),
    /** How far the handle at the outlet reaches along the front shroud, as a fraction. The handle shapes the curved contour. */
    SHROUD_RADIAL_SHARE("impeller/meridian/shroudRadialShare"),
    /** How far the handle at the eye reaches along the hub, as a fraction. The handle shapes the curved contour. */
    HUB_AXIAL_SHARE("impeller/meridian/hubAxialShare"),
    /** How far the handle at the outlet reaches along the hub, as a fraction. The handle shapes the curved contour. */
    HUB_RADIAL_SHARE("impeller/meridian/hubRadialShare"),
    /** Where the blade's leading edge meets the front shroud, as a fraction of the way from the eye. */
    SHROUD_EDGE_SHARE("impeller/blades/shroudEdgeShare"),
    /** Where the blade's leading edge meets the hub, as a fraction of the way from the eye. */
    HUB_EDGE_SHARE("impeller/blades/hubEdgeShare"),
    /** The number of streamlines on which a twisted blade is laid out: 3 to 5. */
    STREAMLINE_COUNT("impeller/blades/streamlineCount"),
    /** The inlet angle β1 of a twisted blade at the hub, rad. */
    HUB_INLET_ANGLE("impeller/blades/hubInletAngle"),
    /** The inlet angle β1 of a twisted blade on the streamline next to the hub, rad. It applies with four or five streamlines. */
    INNER_INLET_ANGLE("impeller/blades/innerInletAngle"),
    /** The inlet angle β1 of a twisted blade on the middle streamline, rad. It applies with three or five streamlines. */
    MIDDLE_INLET_ANGLE("impeller/blades/middleInletAngle"),
    /** The inlet angle β1 of a twisted blade on the streamline next to the front shroud, rad. It applies with four or five streamlines. */
    OUTER_INLET_ANGLE("impeller/blades/outerInletAngle"),
    /** The length of the elliptic nose of a twisted blade, m. */
    NOSE_LENGTH("impeller/blades/noseLength"),
    /** The diameter of the hub's bore for the shaft, m. */
    BORE_DIAMETER("impeller/hub/boreDiameter"),
    /** The width of the keyway in the hub, m; 0 for no keyway. */
    KEYWAY_WIDTH("impeller/hub/keywayWidth"),
    /** How far the keyway reaches beyond the hub's bore, m. */
    KEYWAY_DEPTH("impeller/hub/keywayDepth"),
    /** The number of volutes: 1 for a single volute, 2 for a double volute. */
    VOLUTE_COUNT("casing/voluteCount"),
    /** The diameter dz of the circle that touches the cutwater, m. */
    CUTWATER_DIAMETER("casing/cutwaterDiameter"),
    /** The thickness e3 of the cutwater, m. */
    CUTWATER_THICKNESS("casing/cutwaterThickness"),
    /** The width b3 of the volute at its inlet, m. */
    VOLUTE_WIDTH("casing/voluteWidth"),
    /** The angle by which each side wall of the volute leans outwards, rad. */
    FLARE_ANGLE("casing/flareAngle"),
    /** The length of the discharge cone from the throat to the discharge flange, m. */
    CONE_LENGTH("casing/coneLength"),
    /** The bore at the end of the discharge cone, m. */
    DISCHARGE_DIAMETER("casing/dischargeDiameter"),
    /** The diameter of the shaft in the overhang and between the bearings, m. */
    SHAFT_DIAMETER("shaft/diameter"),
    /** The shaft's overhang from the middle of the impeller's outlet to the nearer bearing, m. */
    SHAFT_OVERHANG("shaft/overhang"),
    /** The distance between the two bearings, m. */
    BEARING_SPAN("shaft/span"),
    /** The distance from the bearing nearer the impeller to the shaft seal, m. */
    SHAFT_SEAL_DISTANCE("shaft/sealDistance"),
    /** The straight length of the shaft's key, m. */
    KEY_LENGTH("shaft/keyLength"),
    /** The dynamic load rating C of each bearing, N. */
    BEARING_DYNAMIC_RATING("bearings/dynamicRating"),
    /** The static load rating C0 of each bearing, N. */
    BEARING_STATIC_RATING("bearings/staticRating"),
    /** The axial load that the fixed bearing may carry, N. */
    BEARING_AXIAL_RATING("bearings/axialRating"),
    /** The angle that is added to the blade angle a quarter of the way along the blade, rad. It may be negative. */
    FRONT_BEND_ANGLE("impeller/blades/frontBendAngle"),
    /** The angle that is added to the blade angle three quarters of the way along the blade, rad. */
    REAR_BEND_ANGLE("impeller/blades/rearBendAngle"),
    /** How far the hub of a straight impeller stands into the channel, m. With 0 the hub lies behind the back shroud. */
    HUB_HEIGHT("impeller/hub/hubHeight"),
    /** How far the hub reaches behind the back shroud, m. */
    HUB_LENGTH("impeller/hub/hubLength"),
    /** The number of back vanes, which are the ribs on the back shroud. */
    BACK_VANES_COUNT("impeller/backVanes/count"),
    /** The diameter at which the back vanes end, m. */
    BACK_VANES_DIAMETER("impeller/backVanes/diameter"),
    /** How far a back vane stands out from the back shroud, m. */
    BACK_VANES_HEIGHT("impeller/backVanes/height"),
    /** The thickness of a back vane, m. */
    BACK_VANES_THICKNESS("impeller/backVanes/thickness"),
    /** The gap between the back vanes and the casing, m. */
    BACK_VANES_CLEARANCE("impeller/backVanes/clearance"),
    /** The thinnest wall that the material can be cast in, m. If given, it replaces the material's usual value. */
    LEAST_WALL("impeller/material/leastWall"),
    /** The sand roughness of the wetted walls, m. If given, it replaces the material's usual value. */
    ROUGHNESS("impeller/material/roughness"),
    /** The greatest allowed speed of the impeller's rim, m/s. If given, it replaces the material's usual value. */
    GREATEST_TIP_SPEED("impeller/material/greatestTipSpeed"),
    /** The bore of the suction nozzle, m. */
    SUCTION_DIAMETER("casing/suctionDiameter"),
    /** The direction of the discharge nozzle as seen from the inlet, rad: 0 is up, and positive is to the right. */
    DISCHARGE_ANGLE("casing/dischargeAngle"),

    /** The number of diffuser vanes. */
    DIFFUSER_VANE_COUNT("diffuser/vaneCount"),

    /** The diameter d3 at which the diffuser's vanes start, m. */
    DIFFUSER_INLET_DIAMETER("diffuser/inletDiameter"),

    /** The diameter d4 at which the diffuser's vanes end, m. */
    DIFFUSER_OUTLET_DIAMETER("diffuser/outletDiameter"),

    /** The width b3 between the diffuser's side walls, m. */
    DIFFUSER_WIDTH("diffuser/width"),

    /** The throat width a3 from the nose of a diffuser vane to the next vane, m. */
    DIFFUSER_THROAT("diffuser/throat"),

    /** The inlet angle α3 of the diffuser's vanes from the circumferential direction, rad. */
    DIFFUSER_INLET_ANGLE("diffuser/inletAngle"),

    /** The outlet angle α4 of the diffuser's vanes from the circumferential direction, rad. */
    DIFFUSER_OUTLET_ANGLE("diffuser/outletAngle"),

    /** The thickness of a diffuser vane behind its nose, m. */
    DIFFUSER_VANE_THICKNESS("diffuser/vaneThickness"),

    /** The number of return vanes. */
    RETURN_VANE_COUNT("diffuser/returnVaneCount"),

    /** The width of the return channel, m. */
    RETURN_WIDTH("diffuser/returnWidth"),

    /** The inlet angle α5 of the return vanes from the circumferential direction, rad. */
    RETURN_INLET_ANGLE("diffuser/returnInletAngle"),

    /** The share of the velocity head that is lost behind the diffuser's vanes, as a fraction. It may be above 1. */
    CROSSOVER_LOSS_SHARE("diffuser/crossoverLoss"),

    /** The eye diameter of the first impeller of a stack, m, where that impeller has an eye of its own size. */
    FIRST_EYE_DIAMETER("stack/firstEyeDiameter"),

    /** How many impellers of a stack face the other way. */
    OPPOSED_COUNT("stack/opposedCount"),

    /** The diameter of the balance drum, m. */
    DRUM_DIAMETER("stack/drumDiameter"),

    /** The radial gap of the balance drum, or of the bushes between opposed impellers, m. */
    BALANCE_CLEARANCE("stack/clearance"),

    /** The radial gap of the balance drum, or of the bushes between opposed impellers, after wear, m. */
    BALANCE_WORN_CLEARANCE("stack/wornClearance"),

    /** The length of the gap of the balance drum, or of the bushes between opposed impellers, m. */
    BALANCE_LENGTH("stack/length"),
    /** The radius of the fillets where the blades meet the shrouds, m; 0 for no fillets. */
    FILLET_RADIUS("impeller/blades/filletRadius"),
    /** How much larger the pattern is than the cold casting, as a fraction. */
    SHRINKAGE_SHARE("impeller/material/shrinkage"),
    /** The thickness of metal that is added to each machined face of the casting, m. */
    MACHINING_ALLOWANCE("impeller/material/machiningAllowance"),
    /** The gauge pressure of the casing's hydrostatic test, Pa. */
    TEST_PRESSURE("casing/testPressure"),
    /** The thickness of the casing's wall, m. */
    CASING_WALL("casing/wallThickness");

    private final List<String> path;

    Dimension(String path) {
        this.path = List.of(path.split("/"));
    }

    /** Where this dimension is stored: the kinds of the parts that lead down from the pump, and last the name of the attribute. */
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

    /** What this dimension measures, such as a length or an angle. */
    public Measure measure() {
        if (this == THROAT_AREA) {
            return Measure.AREA;
        }
        if (this == METAL_DENSITY) {
            return Measure.DENSITY;
        }
        if (this == TEST_PRESSURE) {
            return Measure.LIQUID_PRESSURE;
        }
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

    /** The dimension's name as the user sees it, such as "Front seal diameter". */
    public String label() {
        return this == SHRINKAGE_SHARE
                ? "Shrinkage"
                : name().charAt(0)
                        + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
