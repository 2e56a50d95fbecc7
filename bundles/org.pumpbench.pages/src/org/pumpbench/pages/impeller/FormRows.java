package org.pumpbench.pages.impeller;

import java.util.List;
import java.util.Set;
import org.pumpbench.api.Dimension;

/** The fields of the impeller's form: what each is called, and under which pictures it stands. */
final class FormRows {
    static final String DRAWING = "Drawing";
    static final String HUB = "Hub";
    static final String SEALS = "Seals";
    static final String VANES = "Vanes";
    static final String SOLID = "3D";
    static final String CAST = "Casting";
    static final String BLADE = "Blade";
    static final String MERIDIAN = "Meridian";
    static final String FLOW = "Flow";
    static final String MAP = "Map";
    static final String VOLUTE = "Volute";
    static final String DIFFUSER = "Diffuser";

    static final List<Row> ALL = List.of(
            row("Outer D2", Dimension.OUTER_DIAMETER, DRAWING, MERIDIAN),
            row("Eye D0", Dimension.EYE_DIAMETER, DRAWING, MERIDIAN),
            row("Inlet D1", Dimension.INLET_DIAMETER, DRAWING),
            row("Width b1", Dimension.INLET_WIDTH, DRAWING),
            row("Width b2", Dimension.OUTLET_WIDTH, DRAWING, MERIDIAN),
            row("Axial length", Dimension.AXIAL_LENGTH, DRAWING, MERIDIAN),
            row("Blades", Dimension.BLADE_COUNT, DRAWING, FLOW),
            row("Inlet β1", Dimension.INLET_ANGLE, DRAWING, BLADE, MAP, FLOW),
            row("β1, outer line", Dimension.OUTER_INLET_ANGLE, BLADE, MAP),
            row("β1, middle line", Dimension.MIDDLE_INLET_ANGLE, BLADE, MAP),
            row("β1, inner line", Dimension.INNER_INLET_ANGLE, BLADE, MAP),
            row("β1 at the hub", Dimension.HUB_INLET_ANGLE, BLADE, MAP),
            row("Outlet β2", Dimension.OUTLET_ANGLE, DRAWING, BLADE, MAP, FLOW),
            row("Wrap angle", Dimension.WRAP_ANGLE, DRAWING, BLADE, MAP, FLOW),
            row("Front bend", Dimension.FRONT_BEND_ANGLE, BLADE, FLOW),
            row("Rear bend", Dimension.REAR_BEND_ANGLE, BLADE, FLOW),
            row("Blade thickness", Dimension.BLADE_THICKNESS, BLADE),
            row("Nose length", Dimension.NOSE_LENGTH, BLADE),
            row("Streamlines", Dimension.STREAMLINE_COUNT, BLADE, MAP),
            row("Blade starts on shroud", Dimension.SHROUD_EDGE_SHARE, MERIDIAN),
            row("Blade starts on hub", Dimension.HUB_EDGE_SHARE, MERIDIAN),
            row("Shroud's axial handle", Dimension.SHROUD_AXIAL_SHARE, MERIDIAN),
            row("Shroud's radial handle", Dimension.SHROUD_RADIAL_SHARE, MERIDIAN),
            row("Hub's axial handle", Dimension.HUB_AXIAL_SHARE, MERIDIAN),
            row("Hub's radial handle", Dimension.HUB_RADIAL_SHARE, MERIDIAN),
            row("Hub diameter", Dimension.HUB_DIAMETER, HUB),
            row("Sleeve diameter", Dimension.SLEEVE_DIAMETER, HUB),
            row("Hub length behind", Dimension.HUB_LENGTH, HUB),
            row("Hub height in the eye", Dimension.HUB_HEIGHT, HUB),
            row("Bore diameter", Dimension.BORE_DIAMETER, HUB),
            row("Keyway width", Dimension.KEYWAY_WIDTH, HUB),
            row("Keyway depth", Dimension.KEYWAY_DEPTH, HUB),
            row("Shroud thickness", Dimension.SHROUD_THICKNESS, HUB),
            row("Front shroud ends at", Dimension.FRONT_SHROUD_DIAMETER, HUB),
            row("Back shroud ends at", Dimension.BACK_SHROUD_DIAMETER, HUB),
            row("Density of the metal", Dimension.METAL_DENSITY, SOLID),
            row("Fillet radius", Dimension.FILLET_RADIUS, CAST),
            row("Shrinkage", Dimension.SHRINKAGE_SHARE, CAST),
            row("Machining allowance", Dimension.MACHINING_ALLOWANCE, CAST),
            row("Test pressure", Dimension.TEST_PRESSURE, CAST),
            row("Casing's wall", Dimension.CASING_WALL, CAST),
            row("Least cast wall", Dimension.LEAST_WALL, SOLID, CAST),
            row("Roughness", Dimension.ROUGHNESS, SOLID),
            row("Greatest tip speed", Dimension.GREATEST_TIP_SPEED, SOLID),
            row("Vanes", Dimension.DIFFUSER_VANE_COUNT, DIFFUSER),
            row("Inlet d3", Dimension.DIFFUSER_INLET_DIAMETER, DIFFUSER),
            row("Outlet d4", Dimension.DIFFUSER_OUTLET_DIAMETER, DIFFUSER),
            row("Throat a3", Dimension.DIFFUSER_THROAT, DIFFUSER),
            row("Inlet α3", Dimension.DIFFUSER_INLET_ANGLE, DIFFUSER),
            row("Outlet α4", Dimension.DIFFUSER_OUTLET_ANGLE, DIFFUSER),
            row("Width b3", Dimension.DIFFUSER_WIDTH, DIFFUSER),
            row("Thickness", Dimension.DIFFUSER_VANE_THICKNESS, DIFFUSER),
            row("Crossover loss", Dimension.CROSSOVER_LOSS_SHARE, DIFFUSER),
            row("Return vanes", Dimension.RETURN_VANE_COUNT, DIFFUSER),
            row("Return width", Dimension.RETURN_WIDTH, DIFFUSER),
            row("Return α5", Dimension.RETURN_INLET_ANGLE, DIFFUSER),
            row("First stage's eye", Dimension.FIRST_EYE_DIAMETER, MERIDIAN),
            row("Cutwater diameter", Dimension.CUTWATER_DIAMETER, VOLUTE),
            row("Cutwater thickness", Dimension.CUTWATER_THICKNESS, VOLUTE),
            row("Width b3", Dimension.VOLUTE_WIDTH, VOLUTE),
            row("Throat area", Dimension.THROAT_AREA, VOLUTE),
            row("Flare angle", Dimension.FLARE_ANGLE, VOLUTE),
            row("Number of spirals", Dimension.VOLUTE_COUNT, VOLUTE),
            row("Cone length", Dimension.CONE_LENGTH, VOLUTE),
            row("Discharge bore", Dimension.DISCHARGE_DIAMETER, VOLUTE),
            row("Suction bore", Dimension.SUCTION_DIAMETER, VOLUTE),
            row("Nozzle points to", Dimension.DISCHARGE_ANGLE, VOLUTE),
            row("Front seal diameter", Dimension.FRONT_SEAL_DIAMETER, SEALS),
            row("Back seal diameter", Dimension.BACK_SEAL_DIAMETER, SEALS),
            row("Front clearance", Dimension.FRONT_SEAL_CLEARANCE, SEALS),
            row("Back clearance", Dimension.BACK_SEAL_CLEARANCE, SEALS),
            row("Front clearance, worn", Dimension.FRONT_SEAL_WORN_CLEARANCE, SEALS),
            row("Back clearance, worn", Dimension.BACK_SEAL_WORN_CLEARANCE, SEALS),
            row("Front seal length", Dimension.FRONT_SEAL_LENGTH, SEALS),
            row("Back seal length", Dimension.BACK_SEAL_LENGTH, SEALS),
            row("Relief holes", Dimension.RELIEF_HOLES_COUNT, SEALS),
            row("Hole size", Dimension.RELIEF_HOLES_DIAMETER, SEALS),
            row("Circle of the holes", Dimension.RELIEF_HOLES_PITCH_DIAMETER, SEALS),
            row("Back vanes", Dimension.BACK_VANES_COUNT, VANES),
            row("They end at", Dimension.BACK_VANES_DIAMETER, VANES),
            row("Height", Dimension.BACK_VANES_HEIGHT, VANES),
            row("Thickness", Dimension.BACK_VANES_THICKNESS, VANES),
            row("Gap to the casing", Dimension.BACK_VANES_CLEARANCE, VANES));

    /** One field. */
    record Row(String label, Dimension dimension, Set<String> tabs) {}

    private FormRows() {}

    private static Row row(String label, Dimension dimension, String... tabs) {
        return new Row(label, dimension, Set.of(tabs));
    }
}
