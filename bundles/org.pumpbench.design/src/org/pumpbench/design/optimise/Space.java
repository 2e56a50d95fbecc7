package org.pumpbench.design.optimise;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.impeller.TwistedBlade;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.sizing.RoundFigures;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/**
 * The geometries that the optimiser may try. A point has one number from 0 to 1 for each dimension that varies. What hangs on those
 * dimensions follows them, and all come out as round figures.
 */
final class Space {
    private final Sizes start;
    private final Set<Lock> locks;

    private final List<Range> ranges = new ArrayList<>();

    /** The wrap of the start, over the one that its angles give by themselves. */
    private final double stretch;

    /** The inlet angle on each line of the start, from the hub. */
    private final Map<Dimension, Double> inletAngles = new LinkedHashMap<>();

    /** For inlet angles, the numbers are what is added. For the wrap, they are shares of the one that the angles give. */
    private record Range(Dimension dimension, double least, double start, double most) {}

    Space(ImpellerShape shape, Set<Lock> locks) {
        start = shape.sizes();
        this.locks = locks;

        stretch = shape.wrap() / ImpellerShape.naturalWrap(start);
        boolean sewage = start.blades() <= 2;
        scaled(Lock.B2, Dimension.OUTLET_WIDTH, 0.6, 1.4);
        if (!locks.contains(Lock.CASING)) {
            scaled(Lock.D0, Dimension.EYE_DIAMETER, 0.8, 1.25);
            scaled(
                    Lock.THROAT,
                    start.machine().hasDiffuser() ? Dimension.DIFFUSER_THROAT : Dimension.THROAT_AREA,
                    0.75,
                    1.3);
        }
        add(
                Lock.BETA2,
                Dimension.OUTLET_ANGLE,
                Math.toRadians(sewage ? 28 : 17),
                start.of(Dimension.OUTLET_ANGLE),
                Math.toRadians(sewage ? 36 : 33));
        add(Lock.BETA1, Dimension.INLET_ANGLE, Math.toRadians(-5), 0, Math.toRadians(6));
        add(Lock.COURSE, Dimension.WRAP_ANGLE, Math.min(0.75, 0.85 * stretch), stretch, Math.max(1.3, 1.15 * stretch));
        Stream.of(Dimension.FRONT_BEND_ANGLE, Dimension.REAR_BEND_ANGLE)
                .forEach(bend -> add(Lock.COURSE, bend, Math.toRadians(-5), start.of(bend), Math.toRadians(5)));
        if (!sewage) {
            add(Lock.BLADES, Dimension.BLADE_COUNT, 4.51, start.blades(), 7.49);
        }
        if (shape instanceof CurvedShape curved) {
            addContours(curved);
        } else {
            inletAngles.put(Dimension.INLET_ANGLE, start.of(Dimension.INLET_ANGLE));
            scaled(Lock.CONTOURS, Dimension.INLET_DIAMETER, 0.8, 1.3);
        }
    }

    private void addContours(CurvedShape shape) {
        List<Dimension> angles = TwistedBlade.inletAngles(shape.blade().lines().size());
        IntStream.range(0, angles.size())
                .forEach(line -> inletAngles.put(
                        angles.get(line), shape.blade().lines().get(line).angle(0)));
        add(Lock.BETA1, Dimension.HUB_INLET_ANGLE, Math.toRadians(-16), 0, Math.toRadians(6));
        if (!locks.contains(Lock.CASING)) {
            scaled(Lock.CONTOURS, Dimension.AXIAL_LENGTH, 0.75, 1.4);
        }
        Stream.of(Dimension.SHROUD_AXIAL_SHARE, Dimension.SHROUD_RADIAL_SHARE)
                .forEach(handle -> add(Lock.CONTOURS, handle, 0.35, start.of(handle), 0.8));
        Stream.of(Dimension.HUB_AXIAL_SHARE, Dimension.HUB_RADIAL_SHARE)
                .forEach(handle -> add(Lock.CONTOURS, handle, 0.5, start.of(handle), 0.9));
        add(Lock.CONTOURS, Dimension.HUB_EDGE_SHARE, 0.12, start.of(Dimension.HUB_EDGE_SHARE), 0.42);
        add(Lock.CONTOURS, Dimension.SHROUD_EDGE_SHARE, 0, start.of(Dimension.SHROUD_EDGE_SHARE), 0.2);
    }

    /** The point of the pump that it starts from. */
    double[] origin() {
        return ranges.stream()
                .mapToDouble(range -> (range.start - range.least) / (range.most - range.least))
                .toArray();
    }

    /** The pump at a point, with an outer diameter. */
    MachineData at(double[] point, double outer) {
        Map<Dimension, Double> values = new EnumMap<>(Dimension.class);
        IntStream.range(0, point.length)
                .forEach(index -> values.put(
                        ranges.get(index).dimension,
                        ranges.get(index).least + point[index] * (ranges.get(index).most - ranges.get(index).least)));
        MachineData.Builder pump = start.machine().copy().dimension(Dimension.OUTER_DIAMETER, outer);
        values.forEach((dimension, value) -> {
            if (!inletAngles.containsKey(dimension) && dimension != Dimension.WRAP_ANGLE) {
                put(pump, dimension, value);
            }
        });
        Sizes now = new Sizes(pump.build());
        followTheChannel(pump, now);
        if (!locks.contains(Lock.CASING) && start.machine().hasDiffuser()) {
            followWithTheDiffuser(pump, now);
        } else if (!locks.contains(Lock.CASING)) {
            followWithTheCasing(pump, now);
        }
        if (values.containsKey(Dimension.INLET_ANGLE)) {
            turnInlet(
                    pump,
                    now,
                    values.getOrDefault(Dimension.INLET_ANGLE, 0.0),
                    values.getOrDefault(Dimension.HUB_INLET_ANGLE, 0.0));
        }
        if (values.containsKey(Dimension.WRAP_ANGLE)) {
            put(
                    pump,
                    Dimension.WRAP_ANGLE,
                    values.getOrDefault(Dimension.WRAP_ANGLE, 1.0)
                            * ImpellerShape.naturalWrap(new Sizes(pump.build())));
        }
        return pump.build();
    }

    /** Each angle keeps its incidence as the eye changes, and then takes its share of what is added at the shroud and at the hub. */
    private void turnInlet(MachineData.Builder pump, Sizes now, double atShroud, double atHub) {
        double factor = FirstStage.inflow(now) / FirstStage.inflow(start);
        int line = 0;
        for (Map.Entry<Dimension, Double> angle : inletAngles.entrySet()) {
            double nearHub = inletAngles.size() == 1 ? 0 : Math.pow(1 - line++ / (inletAngles.size() - 1.0), 2);
            put(pump, angle.getKey(), Math.atan(factor * Math.tan(angle.getValue())) + atShroud + nearHub * atHub);
        }
    }

    private void followTheChannel(MachineData.Builder pump, Sizes now) {
        double outer = now.of(Dimension.OUTER_DIAMETER);
        double wider = now.of(Dimension.EYE_DIAMETER) - start.of(Dimension.EYE_DIAMETER);
        double larger = outer - start.of(Dimension.OUTER_DIAMETER);
        shift(pump, Dimension.FRONT_SEAL_DIAMETER, wider);
        shift(pump, Dimension.FRONT_SHROUD_DIAMETER, start.isOpen() ? wider : larger);
        shift(pump, Dimension.BACK_SHROUD_DIAMETER, larger);
        shift(
                pump,
                Dimension.BACK_VANES_DIAMETER,
                Math.min(
                        0,
                        start.of(Dimension.BACK_SHROUD_DIAMETER) + larger - start.of(Dimension.BACK_VANES_DIAMETER)));
        if (!start.isCurved() && start.has(Dimension.INLET_WIDTH) && !locks.contains(Lock.B2)) {
            put(
                    pump,
                    Dimension.INLET_WIDTH,
                    start.of(Dimension.INLET_WIDTH)
                            * now.of(Dimension.OUTLET_WIDTH)
                            / start.of(Dimension.OUTLET_WIDTH));
        }
    }

    /** The vanes keep their number and their outlet angle, and the first stage its wider eye. */
    private void followWithTheDiffuser(MachineData.Builder pump, Sizes now) {
        double larger = now.of(Dimension.OUTER_DIAMETER) / start.of(Dimension.OUTER_DIAMETER);
        pump.dimension(
                Dimension.DIFFUSER_INLET_DIAMETER,
                RoundFigures.up(
                        Dimension.DIFFUSER_INLET_DIAMETER, larger * start.of(Dimension.DIFFUSER_INLET_DIAMETER)));
        put(pump, Dimension.DIFFUSER_OUTLET_DIAMETER, larger * start.of(Dimension.DIFFUSER_OUTLET_DIAMETER));
        put(pump, Dimension.DIFFUSER_WIDTH, start.of(Dimension.DIFFUSER_WIDTH) * now.outlet() / start.outlet());
        double lip = Diffuser.thickness(start) / 2;
        put(
                pump,
                Dimension.DIFFUSER_INLET_ANGLE,
                Math.atan(Math.tan(start.of(Dimension.DIFFUSER_INLET_ANGLE))
                        * (now.of(Dimension.DIFFUSER_THROAT) + lip)
                        / (start.of(Dimension.DIFFUSER_THROAT) + lip)
                        / larger));
        shift(pump, Dimension.FIRST_EYE_DIAMETER, now.of(Dimension.EYE_DIAMETER) - start.of(Dimension.EYE_DIAMETER));
    }

    /** The discharge nozzle stays, since a narrower one would only move the loss of the cone into the pipe. */
    private void followWithTheCasing(MachineData.Builder pump, Sizes now) {
        put(
                pump,
                Dimension.CUTWATER_DIAMETER,
                start.of(Dimension.CUTWATER_DIAMETER)
                        * now.of(Dimension.OUTER_DIAMETER)
                        / start.of(Dimension.OUTER_DIAMETER));
        put(
                pump,
                Dimension.VOLUTE_WIDTH,
                start.blades() <= 2
                        ? start.of(Dimension.VOLUTE_WIDTH) + now.outlet() - start.outlet()
                        : start.of(Dimension.VOLUTE_WIDTH) * now.outlet() / start.outlet());
        if (start.has(Dimension.DISCHARGE_DIAMETER) && start.has(Dimension.CONE_LENGTH)) {
            double usual = ShaftDesign.roundedUp(
                    Volute.coneLengthFor(now.of(Dimension.THROAT_AREA), start.of(Dimension.DISCHARGE_DIAMETER)));
            pump.dimension(Dimension.CONE_LENGTH, Math.max(start.of(Dimension.CONE_LENGTH), usual));
        }
        if (start.has(Dimension.SUCTION_DIAMETER)) {
            pump.dimension(
                    Dimension.SUCTION_DIAMETER,
                    Math.max(start.of(Dimension.SUCTION_DIAMETER), RoundFigures.suction(now)));
        }
    }

    private void shift(MachineData.Builder pump, Dimension dimension, double by) {
        if (start.has(dimension) && by != 0) {
            pump.dimension(dimension, Tidy.dimension(Measure.LENGTH, start.of(dimension) + by));
        }
    }

    private static void put(MachineData.Builder pump, Dimension dimension, double value) {
        pump.dimension(dimension, RoundFigures.nearest(dimension, value));
    }

    private void scaled(Lock lock, Dimension dimension, double least, double most) {
        add(lock, dimension, least * start.of(dimension), start.of(dimension), most * start.of(dimension));
    }

    private void add(Lock lock, Dimension dimension, double least, double value, double most) {
        if (!locks.contains(lock)) {
            ranges.add(new Range(dimension, Math.min(least, value), value, Math.max(most, value)));
        }
    }
}
