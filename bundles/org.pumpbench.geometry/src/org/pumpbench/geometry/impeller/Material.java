package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.snapshot.Part;

/**
 * What impeller and casing are cast in. The figures are rules of thumb for sand castings in a clean liquid. The loss model is
 * fitted with the roughness of grey iron.
 */
public enum Material {
    GREY_IRON(7200, 4, 50, 40, 50, 1, 250),
    DUCTILE_IRON(7100, 5, 50, 50, 90, 0.8, 400),
    STAINLESS_STEEL(7900, 5, 40, 95, 90, 2.5, 440),
    BRONZE(8700, 3, 30, 45, 50, 1.5, 250),
    HARD_IRON(7600, 8, 100, 38, 50, 2, 300),
    /** The user's own. Grey iron stands in for a figure that is not given. */
    OWN(7200, 4, 50, 40, 50, 1, 250);

    private static final String PART = "material";

    private final double density;
    private final double leastWall;
    private final double roughness;
    private final double tipSpeed;
    private final double keyPressure;

    private final double shrinkage;
    private final double strength;

    /** In kg/m³, mm, µm, m/s, MPa, % and MPa. */
    Material(
            double density,
            double leastWall,
            double roughness,
            double tipSpeed,
            double keyPressure,
            double shrinkage,
            double strength) {
        this.shrinkage = shrinkage / 100;
        this.strength = strength * 1e6;
        this.density = density;
        this.leastWall = leastWall / 1e3;
        this.roughness = roughness / 1e6;
        this.tipSpeed = tipSpeed;
        this.keyPressure = keyPressure * 1e6;
    }

    /** The material that a pump names, if it names one. */
    public static Optional<Material> of(MachineData pump) {
        return part(pump).map(part -> withId(part.text("kind").orElse(OWN.id())));
    }

    /** By its word in a file or a command. */
    public static Material withId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The name for a data sheet: the user's, or else that of the kind. */
    public static Optional<String> nameOf(MachineData pump) {
        return part(pump).flatMap(part -> part.text("called")).or(() -> of(pump).map(Material::label));
    }

    /** The pump in this material. A known material replaces the figures and the name that the pump had. */
    public MachineData.Builder into(MachineData.Builder pump) {
        if (this != OWN) {
            pump.without(Dimension.METAL_DENSITY);
        }
        return pump.change(part -> part.withChild(
                "impeller",
                impeller -> this == OWN
                        ? impeller.withChild(
                                PART, material -> material.without("kind").with("called", label()))
                        : impeller.withChildren(PART, List.of(Part.of(PART).with("kind", id())))));
    }

    /** Its word in a file or a command. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name that people read. */
    public String label() {
        return this == OWN
                ? "Own material"
                : name().charAt(0) + id().substring(1).replace('-', ' ');
    }

    /** The pressure that a key may put on its hub, Pa. */
    public double keyPressure() {
        return keyPressure;
    }

    /** Its tensile strength, Pa. */
    public double strength() {
        return strength;
    }

    /** Its density, roughness, greatest tip speed, least wall or shrinkage. */
    public double figure(Dimension dimension) {
        return switch (dimension) {
            case METAL_DENSITY -> density;
            case ROUGHNESS -> roughness;
            case GREATEST_TIP_SPEED -> tipSpeed;
            case LEAST_WALL -> leastWall;
            case SHRINKAGE_SHARE -> shrinkage;
            default -> throw new IllegalArgumentException("A material has no " + dimension);
        };
    }

    private static Optional<Part> part(MachineData pump) {
        return pump.part().child("impeller").flatMap(impeller -> impeller.child(PART));
    }
}
