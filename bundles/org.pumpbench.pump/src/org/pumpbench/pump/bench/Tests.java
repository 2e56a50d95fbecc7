package org.pumpbench.pump.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.Checksums;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The tests of a pump, and the measured curves that each keeps in the model. */
public final class Tests {
    private static final String OWNER = "org.pumpbench.bench";
    private static final String KIND = "test";
    private static final String CURVES = "curves";
    private static final String FILED = "underfiledBy";

    private Tests() {}

    /** The test whose curves are selected, or else the last. There is none while other curves are selected. */
    public static Optional<Part> shown(MachineData pump) {
        List<Part> tests = pump.part().children(KIND);
        Optional<Part> selected = pump.selectedCurves().flatMap(pump::part);
        return tests.stream()
                .filter(test -> selected.isEmpty() || curvesOf(pump, test).equals(selected))
                .reduce((earlier, later) -> later);
    }

    /** The test that a set of curves was reduced from, if any. */
    public static Optional<Part> behind(MachineData pump, Part set) {
        return pump.part().children(KIND).stream()
                .filter(test -> test.id().equals(set.data(OWNER).get(KIND)))
                .findFirst();
    }

    /** The pump with one more test, and its curves. */
    public static Part with(Part pump, Part test) {
        Set<String> ids = pump.children(KIND).stream().map(Part::id).collect(Collectors.toSet());
        Set<String> names = pump.children(KIND).stream()
                .map(other -> other.text("name").orElse(""))
                .collect(Collectors.toSet());
        int number = IntStream.iterate(1, next -> next + 1)
                .filter(next -> !ids.contains("b" + next) && !names.contains("Test " + next))
                .findFirst()
                .orElseThrow();
        return change(
                pump.plus(test.with("id", "b" + number)
                        .with("name", test.text("name").orElse("Test " + number))),
                "b" + number,
                same -> same);
    }

    /** The pump with one test changed, and with the curves of all made anew. */
    public static Part change(Part pump, String id, UnaryOperator<Part> change) {
        Part changed = pump.withChildren(
                KIND,
                pump.children(KIND).stream()
                        .map(test -> test.id().equals(id) ? plain(change.apply(withDiameter(pump, test))) : test)
                        .toList());
        MachineData machine = MachineData.of(changed);
        List<Part> sets = new ArrayList<>(changed.children(CURVES));
        Part basis = Part.of("basis").with("kind", KIND).with("digest", Checksums.of(KIND, changed, ""));
        for (Part test : changed.children(KIND)) {
            Optional<Part> old = curvesOf(machine, test);
            int place = old.map(sets::indexOf).orElse(sets.size());
            old.ifPresent(sets::remove);
            new Reduction(machine, test, UnitSystem.METRIC).curves().ifPresent(curves -> {
                Part made = MachineData.builder("")
                        .curves(curves)
                        .build()
                        .part()
                        .child(CURVES)
                        .orElseThrow();
                Part kept = old.map(set -> made.withChildren("data", set.children("data")))
                        .orElse(made);
                for (String name :
                        List.of("id", "note", "reliefHoles", "backVanes", "balancing", "wear", "stages", FILED)) {
                    Optional<Object> value = old.map(set -> set.attributes().get(name));
                    kept = value.isPresent() ? kept.with(name, value.get()) : kept;
                }
                Optional<Double> filed = changed.number(FILED).filter(amount -> old.isEmpty());
                kept = filed.isPresent() ? kept.with(FILED, filed.get()) : kept;
                // A new test is of the geometry as it is now, and must not be carried from an earlier one.
                kept = old.isEmpty() && sets.stream().anyMatch(Baseline::isMarked)
                        ? Baseline.mark(kept, machine)
                        : kept;
                sets.add(place, kept.withData(OWNER, KIND, test.id()).plus(basis));
            });
        }
        return changed.withChildren(CURVES, sets);
    }

    /** The set of curves that a test has made. */
    public static Optional<Part> curvesOf(MachineData pump, Part test) {
        return pump.part().children(CURVES).stream()
                .filter(set -> test.id().equals(set.data(OWNER).get(KIND)))
                .findFirst();
    }

    /** The import gives a diameter to the curves, and the test takes it from them, unless it is only the pump's own. */
    public static Part withDiameter(Part pump, Part test) {
        return test.number("diameter")
                .or(() -> curvesOf(MachineData.of(pump), test)
                        .flatMap(set -> set.number("diameter"))
                        .filter(diameter -> !ownDiameter(MachineData.of(pump)).equals(Optional.of(diameter))))
                .map(diameter -> test.with("diameter", diameter))
                .orElse(test);
    }

    /** Whether some curves are of a test that does not name its impeller, so that the pump's own diameter stands in. */
    public static boolean assumesDiameter(MachineData pump, Performance curves) {
        return curves.origin() == Origin.MEASURED
                && curves.diameter().isPresent()
                && pump.part(curves)
                        .flatMap(set -> behind(pump, set))
                        .filter(test -> withDiameter(pump.part(), test)
                                .number("diameter")
                                .isEmpty())
                        .isPresent();
    }

    /** What to say of such a test. */
    public static Finding diameterAssumed(double own, UnitSystem units) {
        return Finding.warning(
                "The test does not name its impeller, so the pump's " + units.format(Measure.LENGTH, own)
                        + " is assumed. Give the diameter that was tested, in the editor's Test tab: a corrective cut starts from it.");
    }

    /** What stands in where a test does not name its impeller. It may be a cut that is only planned. */
    static Optional<Double> ownDiameter(MachineData pump) {
        return pump.geometry().trimmedTo().or(pump.geometry()::outerDiameter);
    }

    /** A model leaves out the choices that have their default, and the checksum must not see them either. */
    private static Part plain(Part part) {
        Part plain = part.withChildren(
                "reading", part.children("reading").stream().map(Tests::plain).toList());
        for (Map.Entry<String, String> usual : Map.of(
                        "used", "yes", "phases", "three", "inletGauge", "gauge", "outletGauge", "gauge")
                .entrySet()) {
            plain = plain.text(usual.getKey()).equals(Optional.of(usual.getValue()))
                    ? plain.without(usual.getKey())
                    : plain;
        }
        return plain;
    }
}
