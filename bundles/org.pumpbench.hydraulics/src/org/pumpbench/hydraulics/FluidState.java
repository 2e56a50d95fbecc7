package org.pumpbench.hydraulics;

/**
 * The properties of a liquid or a gas that the calculations need.
 *
 * @param temperature K
 * @param density kg/m³
 * @param viscosity kinematic, m²/s
 * @param vapourPressure absolute, Pa
 */
public record FluidState(Kind kind, double temperature, double density, double viscosity, double vapourPressure) {
    /** 20 °C, in K. */
    public static final double ROOM = 293.15;

    /** The atmosphere at sea level, Pa. */
    public static final double ATMOSPHERE = 101_325;

    /** The lowest temperature for which {@link #water} calculates properties, K. */
    public static final double COLDEST_WATER = 273.15;

    /** The highest temperature for which {@link #water} calculates properties, K. Hotter water needs a pressure that its density would depend on. */
    public static final double HOTTEST_WATER = 573.15;

    private static final double GAS_CONSTANT_OF_AIR = 287.058;
    private static final double GAS_CONSTANT_OF_STEAM = 461.495;

    private static final FluidState STANDARD_WATER = water(ROOM).withDensity(Physics.WATER_DENSITY);
    private static final FluidState STANDARD_AIR = air(ROOM, ATMOSPHERE, 0).withDensity(Physics.AIR_DENSITY);

    /** The kinds of fluid. */
    public enum Kind {
        WATER,
        AIR,
        LIQUID
    }

    /** The fluid that makers' curves hold for: water at 20 °C or, if {@code air} is true, air of 1.2 kg/m³. */
    public static FluidState standard(boolean air) {
        return air ? STANDARD_AIR : STANDARD_WATER;
    }

    /** The air pressure in Pa at an altitude in m, by the International Standard Atmosphere. It holds up to 11 km. */
    public static double atmosphere(double altitude) {
        return ATMOSPHERE * Math.pow(1 - 2.25577e-5 * altitude, 5.25588);
    }

    /** Water at a temperature in K, after IAPWS: at atmospheric pressure or, above its boiling point, at saturation. */
    public static FluidState water(double temperature) {
        double within = Math.max(COLDEST_WATER, Math.min(HOTTEST_WATER, temperature));
        double density = Water.density(within);
        return new FluidState(
                Kind.WATER,
                temperature,
                density,
                Water.viscosity(within, density) / density,
                Water.vapourPressure(within));
    }

    /**
     * Moist air at a temperature in K, as an ideal gas with Sutherland's viscosity.
     *
     * @param pressure absolute, Pa
     * @param humidity relative, as a fraction
     */
    public static FluidState air(double temperature, double pressure, double humidity) {
        double steam = Math.min(pressure, humidity * Water.vapourPressure(Math.min(HOTTEST_WATER, temperature)));
        double density = ((pressure - steam) / GAS_CONSTANT_OF_AIR + steam / GAS_CONSTANT_OF_STEAM) / temperature;
        return new FluidState(
                Kind.AIR,
                temperature,
                density,
                1.458e-6 * Math.pow(temperature, 1.5) / (temperature + 110.4) / density,
                0);
    }

    /** A copy of this fluid with another density, kg/m³. */
    public FluidState withDensity(double value) {
        return new FluidState(kind, temperature, value, viscosity, vapourPressure);
    }

    /** A copy of this fluid with another kinematic viscosity, m²/s. Water then counts as some other liquid. */
    public FluidState withViscosity(double value) {
        return new FluidState(kind == Kind.AIR ? kind : Kind.LIQUID, temperature, density, value, vapourPressure);
    }

    /** A copy of this fluid with another absolute vapour pressure, Pa. */
    public FluidState withVapourPressure(double value) {
        return new FluidState(kind, temperature, density, viscosity, value);
    }
}
