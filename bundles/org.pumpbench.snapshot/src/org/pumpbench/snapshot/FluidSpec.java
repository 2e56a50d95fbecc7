package org.pumpbench.snapshot;

import java.util.Locale;
import java.util.Optional;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A fluid as it is given: its kind and some of its fields. The rest follow from those. Immutable. */
public final class FluidSpec {
    /** Within these shares of another's density and viscosity, a liquid counts as the same. */
    private static final double SAME_DENSITY = 0.01;

    private static final double SAME_VISCOSITY = 0.1;

    private final Part part;

    /** What can be given of a fluid, in SI. Those that others follow from come first. */
    public enum Field {
        /** K. */
        TEMPERATURE("temperature"),
        /** Absolute, of air. */
        PRESSURE("pressure"),
        /** Relative, of air. */
        HUMIDITY("humidity"),
        /** kg/m³. */
        DENSITY("density"),
        /** Kinematic. */
        VISCOSITY("viscosity"),
        /** Absolute, of a liquid. */
        VAPOUR_PRESSURE("vapourPressure");

        private final String attribute;

        Field(String attribute) {
            this.attribute = attribute;
        }
    }

    private FluidSpec(Part part) {
        this.part = part;
    }

    /** The {@code fluid} of a machine, a set of curves or a system, if it names one. That of a fan is always air. */
    public static Optional<FluidSpec> within(Part owner, boolean ofFan) {
        return owner.child("fluid").map(fluid -> new FluidSpec(ofFan ? fluid.with("kind", "air") : fluid));
    }

    /** With as few fields as give these properties. */
    public static FluidSpec of(FluidState state) {
        return new FluidSpec(Part.of("fluid").with("kind", state.kind().name().toLowerCase(Locale.ROOT)))
                .with(Field.TEMPERATURE, state.temperature())
                .unlessImplied(Field.DENSITY, state.density())
                .unlessImplied(Field.VISCOSITY, state.viscosity())
                .unlessImplied(Field.VAPOUR_PRESSURE, state.vapourPressure());
    }

    /** As an element of a model. */
    public Part part() {
        return part;
    }

    /** Whether it is air. */
    public boolean isAir() {
        return "air".equals(kind());
    }

    /** A field, if it is given. */
    public Optional<Double> given(Field field) {
        return part.number(field.attribute);
    }

    /** A field as it applies. What is not given of another liquid is taken from water of its temperature. */
    public double value(Field field) {
        return given(field).orElseGet(() -> switch (field) {
            case TEMPERATURE -> FluidState.ROOM;
            case PRESSURE -> FluidState.ATMOSPHERE;
            case HUMIDITY -> 0.0;
            case DENSITY -> plain().density();
            case VISCOSITY -> plain().viscosity();
            case VAPOUR_PRESSURE -> plain().vapourPressure();
        });
    }

    /** Its properties. Water with a density or a viscosity that is not water's counts as another liquid. */
    public FluidState state() {
        FluidState plain = plain();
        FluidState state = new FluidState(
                plain.kind(),
                plain.temperature(),
                given(Field.DENSITY).orElse(plain.density()),
                given(Field.VISCOSITY).orElse(plain.viscosity()),
                given(Field.VAPOUR_PRESSURE).orElse(plain.vapourPressure()));
        return "liquid".equals(kind()) || !isAlike(state, plain) ? state.withViscosity(state.viscosity()) : state;
    }

    /** Whether two fluids are so close in density and viscosity that they can be the same. */
    public static boolean isAlike(FluidState one, FluidState other) {
        return Math.abs(one.density() / other.density() - 1) <= SAME_DENSITY
                && Math.abs(one.viscosity() / other.viscosity() - 1) <= SAME_VISCOSITY;
    }

    /**
     * With one field laid over its own. Where that is one that others follow from, a given density and viscosity move
     * in proportion, and a given vapour pressure no longer holds.
     */
    public FluidSpec with(Field field, double value) {
        boolean follows = field.compareTo(Field.DENSITY) >= 0;
        if (Math.abs(value - value(field)) <= 1e-12 * Math.abs(value) && !follows) {
            return this;
        }
        Part changed = part.with(field.attribute, value);
        if (!follows) {
            FluidSpec bare =
                    new FluidSpec(changed.without(Field.DENSITY.attribute).without(Field.VISCOSITY.attribute));
            // The density of standard air is a convention, and no fact to be carried on.
            boolean standard = state().equals(FluidState.standard(true));
            changed = bare.part.without(Field.VAPOUR_PRESSURE.attribute);
            if (given(Field.DENSITY).isPresent() && !standard) {
                changed = changed.with(
                        Field.DENSITY.attribute,
                        value(Field.DENSITY) * bare.plain().density() / plain().density());
            }
            if (given(Field.VISCOSITY).isPresent()) {
                changed = changed.with(
                        Field.VISCOSITY.attribute,
                        value(Field.VISCOSITY) * bare.plain().viscosity() / plain().viscosity());
            }
        }
        return new FluidSpec(changed);
    }

    /** A few words, such as "water at 90 °C" or "a liquid of 900 kg/m³ and 200 cSt". */
    public String describe(UnitSystem units) {
        FluidState state = state();
        String density = units.format(Measure.DENSITY, state.density());
        return switch (state.kind()) {
            case WATER -> "water at " + units.format(Measure.TEMPERATURE, state.temperature());
            case AIR -> "air of " + density;
            case LIQUID ->
                part.text("called").filter(name -> !name.isBlank()).orElse("a liquid") + " of " + density
                        + given(Field.VISCOSITY)
                                .map(value -> " and " + units.format(Measure.VISCOSITY, value))
                                .orElse("");
        };
    }

    private FluidSpec unlessImplied(Field field, double value) {
        return value == value(field) ? this : with(field, value);
    }

    private String kind() {
        return part.text("kind").orElse("water");
    }

    /** Air or water in this one's conditions. */
    private FluidState plain() {
        double temperature = value(Field.TEMPERATURE);
        if (isAir()) {
            return FluidState.air(temperature, value(Field.PRESSURE), value(Field.HUMIDITY));
        }
        return Math.abs(temperature - FluidState.ROOM) < 1e-9
                ? FluidState.standard(false)
                : FluidState.water(temperature);
    }
}
