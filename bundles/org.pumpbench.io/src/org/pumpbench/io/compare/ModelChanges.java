package org.pumpbench.io.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Blades;
import org.pumpbench.model.pump.CaseInput;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Hub;
import org.pumpbench.model.pump.Identified;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Meridian;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PluginData;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.Study;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What differs between two parts of models. It follows the .ecore, so no attribute can be forgotten. */
public final class ModelChanges {
    /** Of a list such as the points of a curve, so many changes are named, and more are counted. */
    private static final int MOST_NAMED = 6;

    /** What the product notes for itself, and what follows from the rest. */
    private static final List<String> RECORDS = List.of("org.pumpbench.geometry", "org.pumpbench.draft");

    private final UnitSystem units;

    /** Two parts that stand for the same thing. One of them may be missing. */
    record Pair(Optional<EObject> from, Optional<EObject> to) {
        EObject any() {
            return to.or(() -> from).orElseThrow();
        }
    }

    /** With numbers in these units. */
    public ModelChanges(UnitSystem units) {
        this.units = units;
    }

    /** Between two parts of one kind. */
    public List<Difference> between(EObject from, EObject to) {
        if (from.eClass() != to.eClass()) {
            return List.of(new Difference("Kind", Fields.label(from.eClass()), Fields.label(to.eClass()), "", false));
        }
        List<Difference> found = new ArrayList<>();
        from.eClass().getEAllAttributes().stream()
                .filter(attribute -> attribute != PumpPackage.Literals.MODEL__FORMAT_VERSION)
                .filter(attribute -> !Fields.isHidden(attribute)
                        || from instanceof Study && attribute != PumpPackage.Literals.IDENTIFIED__ID)
                .filter(attribute -> !attribute.getName().equals("target")
                        && !Objects.equals(from.eGet(attribute), to.eGet(attribute)))
                .forEach(attribute -> found.add(of(from, to, attribute)));
        // The dimensions come before the long lists.
        for (EReference containment : from.eClass().getEAllContainments().stream()
                .sorted(Comparator.comparing(EReference::isMany))
                .toList()) {
            if (containment.getEType() != PumpPackage.Literals.BASIS) {
                found.addAll(within(containment, Models.contents(from, containment), Models.contents(to, containment)));
            }
        }
        return found;
    }

    /** Pairs by id, then by name, and last by order. Named parts pair by order only where each side has just one. */
    List<Pair> pairs(List<? extends EObject> from, List<? extends EObject> to) {
        Map<EObject, EObject> matched = new HashMap<>();
        Set<EObject> free = new LinkedHashSet<>(to);
        for (Function<EObject, String> key : List.<Function<EObject, String>>of(
                part -> part instanceof Identified known ? Objects.toString(known.getId(), "") : "", this::key)) {
            Map<String, EObject> byKey = new HashMap<>();
            free.forEach(part -> byKey.putIfAbsent(key.apply(part), part));
            byKey.remove("");
            from.stream()
                    .filter(part -> !matched.containsKey(part))
                    .forEach(part -> Optional.ofNullable(byKey.remove(key.apply(part)))
                            .ifPresent(other -> {
                                matched.put(part, other);
                                free.remove(other);
                            }));
        }
        List<Pair> pairs = new ArrayList<>();
        for (EObject part : from) {
            boolean byOrder = key(part).isEmpty() || part instanceof Identified && from.size() == 1 && to.size() == 1;
            Optional<EObject> other = Optional.ofNullable(matched.get(part))
                    .or(() -> free.stream().findFirst().filter(next -> byOrder));
            other.ifPresent(free::remove);
            pairs.add(new Pair(Optional.of(part), other));
        }
        free.forEach(part -> pairs.add(new Pair(Optional.empty(), Optional.of(part))));
        return pairs;
    }

    List<Difference> within(EReference containment, List<EObject> from, List<EObject> to) {
        List<Pair> pairs = pairs(from, to);
        List<Difference> found = new ArrayList<>();
        int changed = 0;
        for (int index = 0; index < pairs.size(); index++) {
            Pair pair = pairs.get(index);
            EObject part = pair.any();
            List<Difference> own = of(
                    pair,
                    containment.isMany(),
                    !containment.isMany()
                            ? Fields.label(containment)
                            : key(part).isEmpty()
                                    ? (part instanceof DataPoint ? "Point" : Fields.label(part.eClass())) + " "
                                            + (index + 1)
                                    : name(part));
            found.addAll(own);
            changed += own.isEmpty() ? 0 : 1;
        }
        if (changed > MOST_NAMED && key(pairs.get(0).any()).isEmpty()) {
            return List.of(new Difference(
                    Fields.label(containment),
                    from.size() + " in all",
                    to.size() + " in all",
                    changed + " differ",
                    false));
        }
        return found;
    }

    private List<Difference> of(Pair pair, boolean listed, String name) {
        if (pair.any() instanceof PluginData data && RECORDS.stream().anyMatch(data.getPlugin()::startsWith)) {
            return List.of();
        }
        if (pair.any() instanceof CaseInput || pair.any() instanceof PluginData) {
            String from = pair.from().map(ModelChanges::value).orElse(Difference.NONE);
            String to = pair.to().map(ModelChanges::value).orElse(Difference.NONE);
            return from.equals(to)
                    ? List.of()
                    : List.of(new Difference(name, shortened(from), shortened(to), "", false));
        }
        if (listed && (pair.from().isEmpty() || pair.to().isEmpty())) {
            return List.of(new Difference(
                    name,
                    pair.from().isEmpty() ? Difference.NONE : "present",
                    pair.to().isEmpty() ? Difference.NONE : "present",
                    pair.to().isEmpty() ? "removed" : "added",
                    false));
        }
        // The only pump of a file, and the groups of an impeller's dimensions, add nothing to a name.
        boolean group = pair.any() instanceof Machine
                        && Stream.of(pair.from(), pair.to())
                                .flatMap(Optional::stream)
                                .allMatch(machine -> Models.machines((Model) machine.eContainer())
                                                .size()
                                        == 1)
                || pair.any() instanceof Meridian
                || pair.any() instanceof Blades
                || pair.any() instanceof Hub;
        EObject empty = EcoreUtil.create(pair.any().eClass());
        List<Difference> found = between(pair.from().orElse(empty), pair.to().orElse(empty));
        if (pair.any() instanceof CurveSet set && set.getOrigin() == CurveOrigin.ESTIMATED && found.size() > 1) {
            return List.of(
                    new Difference("Estimated curves", key(pair.from().orElseThrow()), key(set), "made anew", false));
        }
        return found.stream()
                .map(difference -> group ? difference : difference.within(name))
                .toList();
    }

    private Difference of(EObject from, EObject to, EAttribute attribute) {
        Optional<Measure> measure = Fields.measure(to, attribute);
        if (measure.isPresent()
                && from.eGet(attribute) instanceof Double before
                && to.eGet(attribute) instanceof Double after) {
            return Difference.of(Fields.label(attribute), measure.get(), before, after, units, false);
        }
        Function<EObject, String> text = part -> part.eGet(attribute) instanceof Double number
                ? units.format(measure.orElse(Measure.NUMBER), number)
                : shortened(Objects.toString(part.eGet(attribute), Difference.NONE));
        return new Difference(Fields.label(attribute), text.apply(from), text.apply(to), "", false);
    }

    /** What tells a part from its siblings, besides an id; empty text where only its place does. */
    private String key(EObject part) {
        if (part instanceof PluginData data) {
            return data.getPlugin() + " " + data.getKey();
        }
        if (part instanceof CaseInput input) {
            return input.getKey();
        }
        return part instanceof Identified || part instanceof PointCurve ? Labels.of(part, units) : "";
    }

    private String name(EObject part) {
        return (part instanceof CurveSet
                        ? "Curves "
                        : part instanceof AnalysisCase ? "Case " : part instanceof DutyPoint ? "Duty " : "")
                + key(part);
    }

    private static String value(EObject part) {
        return part instanceof CaseInput input ? input.getValue() : ((PluginData) part).getValue();
    }

    /** A logo is a long text. */
    private static String shortened(String text) {
        return text.length() > 200 ? text.substring(0, 200) + "…" : text;
    }
}
