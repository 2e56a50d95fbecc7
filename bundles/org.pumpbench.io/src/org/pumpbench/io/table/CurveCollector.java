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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.Limit;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Casing;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.Suction;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Sorts loose points into machines, curve sets and curves. */
final class CurveCollector {
    /** No fan gives more, and hardly a pump less; Pa. */
    private static final double MOST_OF_A_FAN = 30_000;

    private static final double LIGHTEST_LIQUID = 50;

    private final String file;
    private final String defaultName;
    private final Optional<String> kind;
    private final Consumer<Finding> findings;
    private final Map<List<String>, Map<Place, Map<Quantity, RawCurve>>> machines = new LinkedHashMap<>();
    private final Map<Place, Map<Quantity, RawCurve>> shared = new LinkedHashMap<>();
    private final Map<String, Contours> contours = new HashMap<>();
    private @Nullable Place lastPlace;
    private boolean lastShared;
    private int points;
    private int setCount;
    private Map<Quantity, RawCurve> lastSet = Map.of();

    CurveCollector(String file, String defaultName, Optional<String> kind, Consumer<Finding> findings) {
        this.file = file;
        this.defaultName = defaultName;
        this.kind = kind;
        this.findings = findings;
    }

    RawCurve curve(Place place, boolean everyDiameter, Quantity quantity, Heading heading, int line)
            throws FileProblem {
        if (place != lastPlace || everyDiameter != lastShared) {
            lastSet = (everyDiameter
                            ? shared
                            : machines.computeIfAbsent(
                                    List.of(place.text(Role.MAKER), place.name(), place.key(), stages(place)),
                                    absent -> new LinkedHashMap<>()))
                    .computeIfAbsent(place, absent -> new EnumMap<>(Quantity.class));
            lastPlace = place;
            lastShared = everyDiameter;
        }
        Limit.POINTS.check(file, ++points);
        Limit.SETS.check(file, lastSet.isEmpty() ? ++setCount : setCount);
        RawCurve curve = lastSet.computeIfAbsent(quantity, absent -> new RawCurve(heading, line));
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
        Map<List<String>, Long> keys = machines.keySet().stream()
                .collect(Collectors.groupingBy(all -> all.subList(0, 2), Collectors.counting()));
        List<PointCurve> unitless = new ArrayList<>();
        for (Map<Place, Map<Quantity, RawCurve>> sets : machines.values()) {
            Place first = sets.keySet().iterator().next();
            String name = keys.get(List.of(first.text(Role.MAKER), first.name())) > 1
                    ? Stream.of(first.name(), first.key(), first.key().isEmpty() ? stages(first) : "")
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(" "))
                    : first.name();
            name = name.isEmpty() ? defaultName : name;
            Machine machine =
                    isFan(first, name, sets) ? PumpFactory.eINSTANCE.createFan() : PumpFactory.eINSTANCE.createPump();
            machine.setName(names.add(name) ? name : first.text(Role.MAKER) + " " + name);
            describe(machine, first, sets.keySet());
            shared.forEach((place, curves) -> sets.forEach((own, known) -> curves.forEach((quantity, curve) -> {
                if (place.equals(own.withoutDiameter())) {
                    known.putIfAbsent(quantity, curve);
                }
            })));
            boolean severalSpeeds = sets.keySet().stream()
                            .map(place -> place.number(Role.SPEED))
                            .distinct()
                            .count()
                    > 1;
            SetMaker maker =
                    new SetMaker(file, machine, Optional.ofNullable(contours.get(first.name())), unitless, findings);
            for (Map.Entry<Place, Map<Quantity, RawCurve>> entry : sets.entrySet()) {
                maker.add(entry.getKey(), severalSpeeds, entry.getValue());
            }
            if (sets.values().stream()
                    .flatMap(curves -> curves.values().stream())
                    .noneMatch(curve -> curve.points().stream()
                            .anyMatch(point ->
                                    point.flow() != curve.points().get(0).flow()))) {
                throw new FileProblem(
                        file,
                        sets.get(first).values().iterator().next().line(),
                        Labels.path(machine.getCurveSets().get(0), UnitSystem.METRIC) + ": "
                                + Curves.lift(machine).label() + " needs points at two flows or more"
                                + Lookalikes.onePointEach(sets) + otherSpelling(first.name()));
            }
            Models.add(model, machine);
        }
        if (!unitless.isEmpty()) {
            findings.accept(Finding.warning(file + ": " + PowerUnit.settle(unitless)));
        }
        References.completeIds(model);
        return model;
    }

    private void describe(Machine machine, Place first, Set<Place> all) throws FileProblem {
        machine.setMaker(first.text(Role.MAKER).isEmpty() ? null : first.text(Role.MAKER));
        machine.setSeries(first.text(Role.SERIES).isEmpty() ? null : first.text(Role.SERIES));
        machine.setStages(Math.max(1, first.number(Role.STAGES).orElse(1.0).intValue()));
        machine.setSuction(first.number(Role.SUCTION).orElse(1.0) == 2 ? Suction.DOUBLE : Suction.SINGLE);
        Optional<Casing> casing =
                Optional.ofNullable(Casing.get(first.text(Role.CASING).toLowerCase(Locale.ROOT)));
        casing.ifPresent(machine::setCasing);
        if (casing.isEmpty() && !first.text(Role.CASING).isEmpty()) {
            findings.accept(Finding.warning(file + ": the casing \"" + first.text(Role.CASING) + "\" is none of "
                    + Casing.VALUES + ", and was left out."));
        }

        // Curves without a speed would take that of the machine.
        first.number(Role.SPEED)
                .filter(speed ->
                        all.stream().allMatch(place -> place.number(Role.SPEED).isPresent()))
                .ifPresent(machine::setSpeed);
        SetMaker.fluid(machine, first).ifPresent(machine::setFluid);
        if (machine instanceof Pump
                && first.number(Role.DENSITY)
                        .filter(density -> density < LIGHTEST_LIQUID)
                        .isPresent()) {
            throw new FileProblem(
                    file,
                    0,
                    "a density of "
                            + UnitSystem.METRIC.format(
                                    Measure.DENSITY, first.number(Role.DENSITY).orElseThrow())
                            + " is no liquid's; give the right one (--file-density), or read the file as a fan's (--as fan)");
        }
    }

    private boolean isFan(Place first, String name, Map<Place, Map<Quantity, RawCurve>> sets) {
        List<RawCurve> pressures = sets.values().stream()
                .flatMap(curves -> Stream.ofNullable(curves.get(Quantity.PRESSURE)))
                .toList();
        if (kind.isEmpty() && !first.text(Role.MACHINE_KIND).isEmpty()) {
            return "fan".equalsIgnoreCase(first.text(Role.MACHINE_KIND));
        }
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

    private String otherSpelling(String name) {
        return machines.keySet().stream()
                .map(key -> key.get(1))
                .filter(other -> !other.equals(name)
                        && Words.plain(other)
                                .replace(" ", "")
                                .equals(Words.plain(name).replace(" ", "")))
                .findFirst()
                .map(other -> ". \"" + name + "\" and \"" + other
                        + "\" were read as two machines; if they are one, spell it in one way")
                .orElse("");
    }

    /** Another number of stages is another machine. */
    private static String stages(Place place) {
        return place.number(Role.STAGES)
                .map(count -> count.intValue() + (count == 1 ? " stage" : " stages"))
                .orElse("");
    }
}
