package org.pumpbench.pump.flow;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.hydraulics.Physics;

/** The flow round a blade on one stream surface. Each flow is that through one eye, with its leakage; each speed is in 1/s. */
public final class BladeFlow {
    /** The customary limit of the loading is 0.7 to this. */
    public static final double MOST_LOADING = 1;

    /** The blade is judged at the ends of so many steps, without its nose and its tip. */
    private static final int STEPS = 20;

    private final BladeProfile profile;
    private final int blades;
    private final double flowShare;
    private final List<Panel> suction;
    private final List<Panel> pressure;
    private final Linear swirl;
    private final List<Station> stations;

    /**
     * A piece of one face.
     *
     * @param along the share of the blade's length
     * @param velocity w, positive towards the tail
     * @param lever the torque of a unit pressure on it
     */
    public record Panel(double along, Place place, double wrap, Linear velocity, double lever) {
        /** The static pressure over the total pressure at the inlet, as a head. */
        public double head(double flow, double speed) {
            double rim = 2 * Math.PI * speed * place.r();
            double relative = velocity.at(flow, speed);
            return (rim * rim - relative * relative) / (2 * Physics.G);
        }
    }

    /**
     * Across the passage.
     *
     * @param gap between two blades, at right angles to them
     */
    public record Station(double along, Linear suction, Linear pressure, double gap, double width) {
        /** (w_suction − w_pressure)/w_mean. It is 2 where the pressure face stands still, and is held at 4. */
        public double loading(double flow, double speed) {
            double difference = suction.at(flow, speed) - pressure.at(flow, speed);
            return difference / Math.max(suction.at(flow, speed) - difference / 2, Math.abs(difference) / 4 + 1e-12);
        }
    }

    BladeFlow(
            BladeProfile profile,
            int blades,
            double flowShare,
            List<Panel> suction,
            List<Panel> pressure,
            Linear swirl) {
        this.profile = profile;
        this.blades = blades;
        this.flowShare = flowShare;
        this.suction = List.copyOf(suction);
        this.pressure = List.copyOf(pressure);
        this.swirl = swirl;
        stations = IntStream.range(1, STEPS)
                .mapToObj(step -> station((double) step / STEPS))
                .toList();
    }

    /** The share of the flow between it and the hub. */
    public double flowShare() {
        return flowShare;
    }

    /** Of the blade, along its camber. */
    public double length() {
        return profile.length();
    }

    /** The blade's length over that of one whose angle runs evenly from its nose to its tail. */
    public double stretch() {
        double real = 0;
        double even = 0;
        for (Station station : stations) {
            double along = station.along();
            real += 1;
            even += Math.sin(profile.angle(along))
                    / Math.sin((1 - along) * profile.angle(0) + along * profile.angle(1));
        }
        return real / even;
    }

    /** From the nose to the tail. */
    public List<Panel> suction() {
        return suction;
    }

    /** From the nose to the tail. */
    public List<Panel> pressure() {
        return pressure;
    }

    /** At even steps, from 5 to 95 % of the blade. */
    public List<Station> stations() {
        return stations;
    }

    /** At a share of the blade's length. */
    public Station station(double along) {
        double mu = profile.mu(along);
        double pitch = 2 * Math.PI * profile.sheet().radius(mu) * Math.sin(profile.angle(along)) / blades;
        return new Station(
                along,
                velocity(suction, along),
                velocity(pressure, along),
                Math.max(0.1 * pitch, pitch - profile.thickness(along)),
                profile.sheet().width(mu));
    }

    /** Of the camber in the meridional section, at a share of the blade's length. */
    public Place place(double along) {
        return new Place(
                profile.sheet().radius(profile.mu(along)), profile.sheet().height(profile.mu(along)));
    }

    /** r2 c2u. */
    public Linear swirl() {
        return swirl;
    }

    /** cm just ahead of the blade. */
    public double inflow(double flow) {
        return through(0, flow);
    }

    /** The flow at which the liquid divides on the very nose. */
    public double shockless(double speed) {
        return onNose().zero(speed);
    }

    /** The velocity round the nose, from the pressure to the suction face. */
    public Linear onNose() {
        return suction.get(0).velocity().plus(-1, pressure.get(0).velocity());
    }

    /** The flow below which the liquid runs backwards somewhere on the pressure face; 0 if it never does. */
    public double reversing(double speed) {
        return stations.stream()
                .filter(station -> station.along() > 0.12 && station.pressure().perFlow() > 0)
                .mapToDouble(station -> station.pressure().zero(speed))
                .reduce(0, Math::max);
    }

    /** The greatest loading behind the nose. */
    public double loading(double flow, double speed) {
        return stations.stream()
                .skip(1)
                .mapToDouble(station -> station.loading(flow, speed))
                .max()
                .orElseThrow();
    }

    /** The greatest w on the suction face behind the nose. */
    public double fastest(double flow, double speed) {
        double most = 0;
        for (Station station : stations) {
            most = Math.max(most, station.suction().at(flow, speed));
        }
        return most;
    }

    /** The mean w just behind the blades. */
    public double leaving(double flow, double speed) {
        double radius = place(1).r();
        return Math.hypot(through(1, flow), 2 * Math.PI * speed * radius - swirl.at(flow, speed) / radius);
    }

    /** The NPSH at which the lowest pressure on the blade is that of the vapour. */
    public double inception(double flow, double speed) {
        double lowest = 0;
        for (int index = 0; index < suction.size(); index++) {
            lowest = Math.min(
                    lowest,
                    Math.min(
                            suction.get(index).head(flow, speed),
                            pressure.get(index).head(flow, speed)));
        }
        return -lowest;
    }

    /** That of the pressures on all blades, for a density of 1, as if all the flow were like this. */
    public double torque(double flow, double speed) {
        return -blades
                * Physics.G
                * Stream.concat(suction.stream(), pressure.stream())
                        .mapToDouble(panel -> panel.head(flow, speed) * panel.lever())
                        .sum();
    }

    private double through(double along, double flow) {
        double mu = profile.mu(along);
        return flow
                / (2 * Math.PI * profile.sheet().radius(mu) * profile.sheet().width(mu));
    }

    private static Linear velocity(List<Panel> face, double along) {
        int next = 1;
        while (next < face.size() - 1 && face.get(next).along() < along) {
            next++;
        }
        Panel before = face.get(next - 1);
        return before.velocity()
                .towards(
                        face.get(next).velocity(),
                        Math.max(
                                0,
                                Math.min(
                                        1,
                                        (along - before.along())
                                                / (face.get(next).along() - before.along()))));
    }
}
