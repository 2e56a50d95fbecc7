package org.pumpbench.io.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.SideBySide;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.UnitSystem;

/** Compares two pumps, or two whole models. The snapshots are taken when it is made, so it can run on any thread. */
public final class Compare {
    /** Of two models, the results of so many changed pumps are worked out. */
    private static final int MOST_PUMPS = 20;

    /** A result that moves by less than this share has not changed. */
    private static final double SAME = 1e-6;

    private final UnitSystem units;
    private final Side from;
    private final Side to;
    private final List<Difference> changes;
    private final List<Both> pumps = new ArrayList<>();
    private final List<Finding> notes = new ArrayList<>();

    /** @param part a model, or one of its machines */
    public record Side(String label, EObject part) {}

    /** @param name empty text where only one pump is compared */
    private record Both(String name, PumpResults from, PumpResults to) {}

    /** Both sides are models, or both are machines. */
    public Compare(Side from, Side to, List<AnalysisEntry> analyses, UnitSystem units) {
        this.units = units;
        this.from = from;
        this.to = to;
        ModelChanges walk = new ModelChanges(units);
        changes = new ArrayList<>(walk.between(from.part(), to.part()));
        if (from.part() instanceof Model one && to.part() instanceof Model other) {
            List<ModelChanges.Pair> pairs = walk.pairs(Models.machines(one), Models.machines(other)).stream()
                    .filter(pair -> pair.from().isPresent() && pair.to().isPresent())
                    .toList();
            boolean systems =
                    !EcoreUtil.equals(List.<EObject>copyOf(one.getSystems()), List.<EObject>copyOf(other.getSystems()));
            List<ModelChanges.Pair> changed = pairs.stream()
                    .filter(pair -> pairs.size() == 1
                            || systems
                            || !walk.between(pair.from().get(), pair.to().get()).isEmpty())
                    .toList();
            changed.stream()
                    .limit(MOST_PUMPS)
                    .forEach(pair -> add(
                            pairs.size() == 1 ? "" : ((Machine) pair.any()).getName(),
                            (Machine) pair.from().get(),
                            (Machine) pair.to().get(),
                            analyses));
            if (changed.size() > MOST_PUMPS) {
                notes.add(Finding.warning("The results are compared for the first " + MOST_PUMPS + " of "
                        + changed.size() + " changed pumps. Choose a pump to see its own (--pump)."));
            }
        } else {
            // The system gives a pump its liquid and its suction.
            List<List<PipingSystem>> systems = Stream.of(from, to)
                    .map(side -> Models.enclosing(side.part(), Model.class).stream()
                            .flatMap(model -> model.getSystems().stream())
                            .limit(1)
                            .toList())
                    .toList();
            changes.addAll(walk.within(
                    PumpPackage.Literals.MODEL__SYSTEMS, List.copyOf(systems.get(0)), List.copyOf(systems.get(1))));
            add("", (Machine) from.part(), (Machine) to.part(), analyses);
        }
    }

    /** The differences, and of one pump also its two drawings and curves over each other. */
    public Result run(BooleanSupplier cancelled) {
        Result.Builder result = Result.builder();
        List<Difference> all = new ArrayList<>(changes);
        for (Both pump : pumps) {
            Optional<Double> flow = pump.to().flow().or(pump.from()::flow);
            Result before = pump.from().run(flow, cancelled);
            Result after = pump.to().run(flow, cancelled);
            results(before, after).forEach(row -> all.add(pump.name().isEmpty() ? row : row.within(pump.name())));
            say(from.label() + " " + pump.name(), pump.from(), result);
            say(to.label() + " " + pump.name(), pump.to(), result);
            if (pumps.size() == 1) {
                new SideBySide(
                                List.of(
                                        new SideBySide.Member(from.label(), Map.of(), before),
                                        new SideBySide.Member(to.label(), Map.of(), after)),
                                false)
                        .addPictures(result);
            }
        }
        notes.forEach(result::add);
        if (all.isEmpty()) {
            result.add(Finding.info("Nothing differs."));
        }
        return result.add(Difference.table(all)).build();
    }

    private void add(String name, Machine one, Machine other, List<AnalysisEntry> analyses) {
        try {
            pumps.add(new Both(
                    name, new PumpResults(one, other, analyses, units), new PumpResults(other, one, analyses, units)));
        } catch (AnalysisException failure) {
            notes.add(Finding.warning(
                    "The results of " + other.getName() + " are not compared. " + failure.getMessage()));
        }
    }

    private static void say(String side, PumpResults results, Result.Builder result) {
        results.failures()
                .forEach(finding ->
                        result.add(new Finding(finding.severity(), side.strip() + ": " + finding.message())));
    }

    private List<Difference> results(Result before, Result after) {
        Map<String, Value> left = new LinkedHashMap<>();
        before.values().forEach(value -> left.put(value.column().key(), value));
        List<Difference> rows = new ArrayList<>();
        for (Value value : after.values()) {
            Optional<Value> old = Optional.ofNullable(left.remove(value.column().key()));
            if (old.isPresent() && old.get().content() instanceof Double was && value.content() instanceof Double is) {
                if (Math.abs(is - was) > SAME * Math.abs(was)) {
                    rows.add(
                            Difference.of(value.term(), value.column().measure().orElseThrow(), was, is, units, true));
                }
            } else if (!old.map(Value::content).equals(Optional.of(value.content()))) {
                rows.add(new Difference(
                        value.term(),
                        old.map(known -> known.format(units)).orElse(Difference.NONE),
                        value.format(units),
                        "",
                        true));
            }
        }
        left.values()
                .forEach(value ->
                        rows.add(new Difference(value.term(), value.format(units), Difference.NONE, "", true)));
        return rows;
    }
}
