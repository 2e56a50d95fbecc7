package org.pumpbench.io.table;

import java.util.Optional;

/** The set of curves that a point belongs to. */
record Place(
        String maker,
        String series,
        String suction,
        String name,
        boolean fan,
        int stages,
        Optional<Double> density,
        Optional<Double> diameter,
        Optional<Double> speed,
        Optional<Double> vaneAngle,
        Optional<Double> airShare,
        String origin) {
    Place withDiameter(Optional<Double> other) {
        return new Place(maker, series, suction, name, fan, stages, density, other, speed, vaneAngle, airShare, origin);
    }
}
