package org.pumpbench.snapshot;

import java.util.Locale;
import java.util.Optional;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A fluid as the user gives it: its kind and some of its fields. The other fields follow from the given fields. Immutable. */
public final class FluidSpec {
    /** Within these shares of another's density and viscosity, a liquid counts as the same. */
    private static final double SAME_DENSITY = 0.01;

    private static final double SAME_VISCOSITY = 0.1;

    private final Part part;

    /** The properties that can be given for a fluid, in SI. Temperature, pressure and humidity come first, since the others follow from them. */
    public enum Field {
        /** The fluid's temperature, K. */
        TEMPERATURE("temperature"),
        /** The absolute pressure of air, Pa. */
        PRESSURE("pressure"),
        /** The relative humidity of air, as a fraction. */
        HUMIDITY("humidity"),
        /** The fluid's density, kg/m³. */
        DENSITY("density"),
        /** The fluid's kinematic viscosity, m²/s. */
        VISCOSITY("viscosity"),
        /** The absolute vapour pressure of a liquid, Pa. */
        VAPOUR_PRESSURE("vapourPressure");

        private final String attribute;

        Field(String attribute) {
            this.attribute = attribute;
        }
    }

    private FluidSpec(Part part) {
        this.part = part;
    }

    /** The {@code fluid} of a machine, a set of curves or a system; empty if that owner names no fluid. A fan's fluid is always air. */
    public static Optional<FluidSpec> within(Part owner, boolean ofFan) {
        return owner.child("fluid").map(fluid -> new FluidSpec(ofFan ? fluid.with("kind", "air") : fluid));
    }

    /** Describes a fluid with as few given fields as are needed to get these properties. */
    public static FluidSpec of(FluidState state) {
        return new FluidSpec(Part.of("fluid").with("kind", state.kind().name().toLowerCase(Locale.ROOT)))
                .with(Field.TEMPERATURE, state.temperature())
                .unlessImplied(Field.DENSITY, state.density())
                .unlessImplied(Field.VISCOSITY, state.viscosity())
                .unlessImplied(Field.VAPOUR_PRESSURE, state.vapourPressure());
    }

    /** This fluid as a {@code fluid} element of a model. */
    public Part part() {
        return part;
    }

    /** Whether this fluid is air. */
    public boolean isAir() {
        return "air".equals(kind());
    }

    /** The value that is given for a field, in SI; empty if the field is not given. {@link #value} always has a value. */
    public Optional<Double> given(Field field) {
        return part.number(field.attribute);
    }

    /** The value of a field in SI, whether given or not. For a liquid, a property that is not given is that of water at the same temperature. */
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

    /** All properties of this fluid. Water with a density or a viscosity that is not water's counts as another liquid. */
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

    /** Whether two fluids can count as the same: within 1 % in density and 10 % in viscosity. */
    public static boolean isAlike(FluidState one, FluidState other) {
        return Math.abs(one.density() / other.density() - 1) <= SAME_DENSITY
                && Math.abs(one.viscosity() / other.viscosity() - 1) <= SAME_VISCOSITY;
    }

    /**
     * A copy of this fluid with one field set to a value in SI. If the temperature, the pressure or the humidity changes, a
     * given density and viscosity move in proportion, and a given vapour pressure is dropped.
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

    /** Describes this fluid in a few words, such as "water at 90 °C" or "a liquid of 900 kg/m³ and 200 cSt". */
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
