package org.pumpbench.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.units.UnitSystem;

/** Sorts loose points into machines, curve sets and curves. */
final class CurveCollector {
    private final Map<List<String>, Map<Place, Map<Quantity, Points>>> machines = new LinkedHashMap<>();

    /** The curve set that a point belongs to. */
    record Place(String maker, String name, boolean fan, Optional<Double> diameter, Optional<Double> speed) {}

    /** The points of one curve, and the line of the first. */
    private record Points(int line, List<CurvePoint> points) {}

    void add(Place place, Quantity quantity, CurvePoint point, int line) {
        machines.computeIfAbsent(List.of(place.maker(), place.name()), absent -> new LinkedHashMap<>())
                .computeIfAbsent(place, absent -> new EnumMap<>(Quantity.class))
                .computeIfAbsent(quantity, absent -> new Points(line, new ArrayList<>()))
                .points()
                .add(point);
    }

    Model model(String file, Consumer<Finding> findings) throws FileProblem {
        if (machines.isEmpty()) {
            throw new FileProblem(file, 0, "no row has a value");
        }
        Model model = PumpFile.newModel();
        Set<String> names = new HashSet<>();
        for (Map<Place, Map<Quantity, Points>> sets : machines.values()) {
            Place first = sets.keySet().iterator().next();
            boolean fan = first.fan()
                    || sets.values().stream().noneMatch(curves -> curves.containsKey(Quantity.HEAD))
                            && sets.values().stream().anyMatch(curves -> curves.containsKey(Quantity.PRESSURE));
            Machine machine = fan ? PumpFactory.eINSTANCE.createFan() : PumpFactory.eINSTANCE.createPump();
            machine.setName(names.add(first.name()) ? first.name() : first.maker() + " " + first.name());
            machine.setMaker(first.maker().isEmpty() ? null : first.maker());
            first.speed().ifPresent(machine::setSpeed);
            if (fan && !first.fan()) {
                findings.accept(Finding.warning(
                        file + ": \"" + first.name() + "\" has pressure and no head, so it was read as a fan in air."));
            }
            boolean severalSpeeds =
                    sets.keySet().stream().map(Place::speed).distinct().count() > 1;
            for (Map.Entry<Place, Map<Quantity, Points>> entry : sets.entrySet()) {
                CurveSet set = PumpFactory.eINSTANCE.createCurveSet();
                entry.getKey().diameter().ifPresent(set::setDiameter);
                entry.getKey().speed().filter(speed -> severalSpeeds).ifPresent(set::setSpeed);
                machine.getCurveSets().add(set);
                fill(file, machine, set, entry.getValue(), findings);
            }
            Models.add(model, machine);
        }
        return model;
    }

    private static void fill(
            String file, Machine machine, CurveSet set, Map<Quantity, Points> curves, Consumer<Finding> findings)
            throws FileProblem {
        Quantity lift = Curves.lift(machine);
        String where = Labels.path(set, UnitSystem.METRIC);
        if (!curves.containsKey(lift) || !Fit.isPossible(curves.get(lift).points())) {
            throw new FileProblem(
                    file,
                    curves.values().iterator().next().line(),
                    where + ": " + lift.label() + " needs points at two flows or more");
        }
        for (Map.Entry<Quantity, Points> entry : curves.entrySet()) {
            List<CurvePoint> points = entry.getValue().points();
            if (!Curves.quantities(machine).contains(entry.getKey())) {
                findings.accept(Finding.warning(where + ": " + entry.getKey().label() + " does not go with "
                        + lift.label() + " and was left out."));
                continue;
            }
            if (entry.getKey() == Quantity.EFFICIENCY && points.stream().allMatch(point -> point.value() <= 0.01)) {
                throw new FileProblem(
                        file,
                        entry.getValue().line(),
                        where
                                + ": no efficiency is above 1 %; if these are fractions, name the column \"Efficiency (fraction)\"");
            }
            PointCurve curve = Curves.findOrAdd(set, entry.getKey());
            points.stream()
                    .sorted(Comparator.comparingDouble(CurvePoint::flow))
                    .forEach(point -> Curves.addPoint(curve, point.flow(), point.value()));
        }
    }
}
