package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.Suction;
import org.pumpbench.units.UnitSystem;

/** Sorts loose points into machines, curve sets and curves. */
final class CurveCollector {
    /** No fan gives more, and hardly a pump less; Pa. */
    private static final double MOST_OF_A_FAN = 30_000;

    private final String file;
    private final String defaultName;
    private final Optional<String> kind;
    private final Consumer<Finding> findings;
    private final Map<List<String>, Map<Place, Map<Quantity, RawCurve>>> machines = new LinkedHashMap<>();
    private final Map<Place, Map<Quantity, RawCurve>> shared = new LinkedHashMap<>();
    private final Map<String, Contours> contours = new HashMap<>();

    CurveCollector(String file, String defaultName, Optional<String> kind, Consumer<Finding> findings) {
        this.file = file;
        this.defaultName = defaultName;
        this.kind = kind;
        this.findings = findings;
    }

    RawCurve curve(Place place, boolean everyDiameter, Quantity quantity, Heading heading, int line)
            throws FileProblem {
        Map<Place, Map<Quantity, RawCurve>> sets = everyDiameter
                ? shared
                : machines.computeIfAbsent(List.of(place.maker(), place.name()), absent -> new LinkedHashMap<>());
        RawCurve curve = sets.computeIfAbsent(place, absent -> new EnumMap<>(Quantity.class))
                .computeIfAbsent(quantity, absent -> new RawCurve(heading, line));
        if (curve.heading() != heading && curve.line() == line) {
            throw new FileProblem(
                    file,
                    line,
                    "two columns hold the " + quantity.label().toLowerCase(Locale.ROOT)
                            + " of the same curve; put the diameter into their headings, or leave one out (--columns)");
        }
        return curve;
    }

    void addContour(Place place, double level, CurvePoint point) {
        contours.computeIfAbsent(place.name(), absent -> new Contours()).add(level, point);
    }

    Model model() throws FileProblem {
        if (machines.isEmpty()) {
            throw new FileProblem(
                    file,
                    0,
                    contours.isEmpty()
                            ? "no row has a value"
                            : "these are contours of efficiency, which need head curves with them, as another sheet or below them in the file");
        }
        Model model = PumpFile.newModel();
        Set<String> names = new HashSet<>();
        List<PointCurve> unitless = new ArrayList<>();
        for (Map<Place, Map<Quantity, RawCurve>> sets : machines.values()) {
            Place first = sets.keySet().iterator().next();
            String name = first.name().isEmpty() ? defaultName : first.name();
            Machine machine =
                    isFan(first, name, sets) ? PumpFactory.eINSTANCE.createFan() : PumpFactory.eINSTANCE.createPump();
            machine.setName(names.add(name) ? name : first.maker() + " " + name);
            describe(machine, first);
            shared.forEach((place, curves) -> sets.forEach((own, known) -> curves.forEach((quantity, curve) -> {
                if (place.equals(own.withDiameter(Optional.empty()))) {
                    known.putIfAbsent(quantity, curve);
                }
            })));
            boolean severalSpeeds =
                    sets.keySet().stream().map(Place::speed).distinct().count() > 1;
            SetMaker maker =
                    new SetMaker(file, machine, Optional.ofNullable(contours.get(first.name())), unitless, findings);
            for (Map.Entry<Place, Map<Quantity, RawCurve>> entry : sets.entrySet()) {
                maker.add(entry.getKey(), severalSpeeds, entry.getValue());
            }
            if (sets.values().stream()
                    .flatMap(curves -> curves.values().stream())
                    .noneMatch(curve -> Fit.isPossible(curve.points()))) {
                throw new FileProblem(
                        file,
                        sets.get(first).values().iterator().next().line(),
                        Labels.path(machine.getCurveSets().get(0), UnitSystem.METRIC) + ": "
                                + Curves.lift(machine).label() + " needs points at two flows or more");
            }
            Models.add(model, machine);
        }
        if (!unitless.isEmpty()) {
            findings.accept(Finding.warning(file + ": " + PowerUnit.settle(unitless)));
        }
        References.completeIds(model);
        return model;
    }

    private static void describe(Machine machine, Place first) {
        machine.setMaker(first.maker().isEmpty() ? null : first.maker());
        machine.setSeries(first.series().isEmpty() ? null : first.series());
        if ("double".equalsIgnoreCase(first.suction())) {
            machine.setSuction(Suction.DOUBLE);
        }
        machine.setStages(Math.max(1, first.stages()));
        first.speed().ifPresent(machine::setSpeed);
        first.density().ifPresent(density -> machine.setFluid(Fluids.ofDensity(machine, density)));
    }

    private boolean isFan(Place first, String name, Map<Place, Map<Quantity, RawCurve>> sets) {
        List<RawCurve> pressures = sets.values().stream()
                .flatMap(curves -> Stream.ofNullable(curves.get(Quantity.PRESSURE)))
                .toList();
        if (kind.isPresent() || pressures.isEmpty() || first.fan()) {
            return kind.map("fan"::equals).orElse(first.fan() && !pressures.isEmpty());
        }
        Heading heading = pressures.get(0).heading();
        boolean fan = heading.role() != Role.HEAD
                && heading.knownUnit().map(unit -> unit.toSi(1)).orElse(1.0) < 2000
                && pressures.stream().allMatch(curve -> curve.highest() <= MOST_OF_A_FAN);
        if (fan) {
            findings.accept(
                    Finding.warning(
                            file + ": \"" + name
                                    + "\" has a low pressure and no head, so it was read as a fan in air. If it is a pump, say so (--as pump)."));
        }
        return fan;
    }
}
