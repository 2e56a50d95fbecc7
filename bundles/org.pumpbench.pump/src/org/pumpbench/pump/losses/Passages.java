package org.pumpbench.pump.losses;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pumpbench.pump.flow.BladeFlow;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.pump.flow.Linear;

/** The losses between the blades, from the flow along them. Each is 2g times the head, for the flow through the blades. */
final class Passages {
    /** The share of its velocity head that a shock at the nose loses, after Gülich. */
    private static final double SHOCK = 0.5;

    private final List<Line> lines;
    private final double length;
    private final double walls;
    private final double area;
    private final double wallSlowing;
    private final double roughness;

    /** The velocities of one surface, as plain numbers, since they are asked for very often. */
    private record Line(double weight, double[][] suction, double[][] pressure, Linear onNose, double edge) {}

    Passages(ImpellerFlow flow, int blades, double roughness) {
        this.roughness = roughness;
        lines = flow.lines().stream()
                .map(line -> new Line(
                        flow.mean(other -> other == line ? 1 : 0),
                        table(line, BladeFlow.Station::suction),
                        table(line, BladeFlow.Station::pressure),
                        line.onNose(),
                        line.place(0).r()))
                .toList();
        length = flow.mean(BladeFlow::length);
        wallSlowing = flow.wallSlowing();
        area = flow.mean(line -> mean(line, station -> blades * station.gap() * station.width()));
        walls = flow.mean(line -> line.length()
                * mean(
                        line,
                        station -> 2
                                * (1 / station.gap() + 1 / station.width())
                                / Math.pow(blades * station.gap() * station.width(), 2)));
    }

    /** (cf + 0.0015) ∫ w² 4 ds/Dh, with the real passage at each station. */
    double friction(double flow) {
        return (Friction.coefficient(flow / area, length, roughness) + 0.0015) * walls * flow * flow;
    }

    /** The square of the greatest fall of the velocity along a face or a wall, of which a share is lost. */
    double deceleration(double flow, double speed) {
        double sum = wallSlowing * flow * flow;
        for (Line line : lines) {
            double suction = fall(line.suction, flow, speed);
            double pressure = fall(line.pressure, flow, speed);
            sum += line.weight * (suction * suction + pressure * pressure) / 2;
        }
        return sum;
    }

    /** The mean square of the difference between the faces, of which a share is lost. */
    double loading(double flow, double speed) {
        double sum = 0;
        for (Line line : lines) {
            for (int index = 0; index < line.suction[0].length; index++) {
                double difference = at(line.suction, index, flow, speed) - at(line.pressure, index, flow, speed);
                sum += line.weight * difference * difference / line.suction[0].length;
            }
        }
        return sum;
    }

    /** From u1 (1 − Q/Q_shockless), the velocity that the nose must turn. */
    double incidence(double flow, double speed) {
        double sum = 0;
        for (Line line : lines) {
            double shock = 2 * Math.PI * speed * line.edge * line.onNose.at(flow, speed) / line.onNose.at(0, speed);
            sum += line.weight * SHOCK * shock * shock;
        }
        return sum;
    }

    private static double fall(double[][] face, double flow, double speed) {
        double highest = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (int index = 0; index < face[0].length; index++) {
            double velocity = at(face, index, flow, speed);
            highest = velocity > highest ? velocity : highest;
            fall = highest - velocity > fall ? highest - velocity : fall;
        }
        return fall;
    }

    private static double at(double[][] face, int index, double flow, double speed) {
        return face[0][index] * flow + face[1][index] * speed;
    }

    private static double[][] table(BladeFlow line, Function<BladeFlow.Station, Linear> face) {
        return new double[][] {
            line.stations().stream()
                    .mapToDouble(station -> face.apply(station).at(1, 0))
                    .toArray(),
            line.stations().stream()
                    .mapToDouble(station -> face.apply(station).at(0, 1))
                    .toArray()
        };
    }

    private static double mean(BladeFlow line, ToDoubleFunction<BladeFlow.Station> value) {
        return line.stations().stream().mapToDouble(value).average().orElseThrow();
    }
}
