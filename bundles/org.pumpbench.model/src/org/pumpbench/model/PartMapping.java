package org.pumpbench.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.model.pump.Identified;
import org.pumpbench.model.pump.PluginData;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.snapshot.Part;

/**
 * The one mapping between the editable model and its snapshot. Both ways follow the .ecore, so nothing that is added to
 * that can be forgotten here.
 */
public final class PartMapping {
    private PartMapping() {}

    /** The snapshot of a model, or of any part of one. */
    public static Part of(EObject source) {
        Map<String, Object> attributes = new HashMap<>();
        for (EAttribute attribute : source.eClass().getEAllAttributes()) {
            Object value = source.eGet(attribute);
            if (value != null && source.eIsSet(attribute)) {
                attributes.put(attribute.getName(), value instanceof Number ? value : value.toString());
            }
        }
        List<Part> children = new ArrayList<>();
        for (EReference containment : containments(source)) {
            Models.contents(source, containment).forEach(child -> children.add(of(child)));
        }
        Part part = Part.of(
                source.eContainmentFeature() == null ? "pumpbench" : Fields.elementName(source.eContainmentFeature()),
                attributes,
                children);
        return source instanceof PointCurve curve ? part.withPoints(Curves.points(curve)) : part;
    }

    /**
     * Adds a snapshot to a part of a model, and returns what it has become.
     *
     * @throws IllegalArgumentException if the model has no place for something in it
     */
    public static EObject add(EObject parent, Part part) {
        EObject added = Models.addChild(parent, containment(parent, part.kind()));
        change(added, Part.of(part.kind()), part);
        return added;
    }

    /**
     * Makes the changes that lead from one snapshot to another. All else stays as it is, and so does any change that
     * was made since the first was taken.
     *
     * @throws IllegalArgumentException if the model has no place for something in the second
     */
    public static void change(EObject target, Part before, Part after) {
        Set<String> names = new TreeSet<>(before.attributes().keySet());
        names.addAll(after.attributes().keySet());
        for (String name : names) {
            Optional<Object> value = Optional.ofNullable(after.attributes().get(name));
            if (!value.equals(Optional.ofNullable(before.attributes().get(name)))) {
                set(target, name, value);
            }
        }
        if (!before.points().equals(after.points())) {
            if (!(target instanceof PointCurve curve)) {
                throw new IllegalArgumentException("<" + after.kind() + "> has no points");
            }
            Curves.setPoints(curve, after.points());
        }
        Stream.concat(before.children().stream(), after.children().stream())
                .map(Part::kind)
                .distinct()
                .filter(kind -> !before.children(kind).equals(after.children(kind)))
                .forEach(
                        kind -> change(target, containment(target, kind), before.children(kind), after.children(kind)));
        for (EAttribute attribute : target.eClass().getEAllAttributes()) {
            if (attribute.isRequired() && !target.eIsSet(attribute)) {
                throw new IllegalArgumentException(
                        "<" + after.kind() + "> lacks the attribute \"" + attribute.getName() + "\"");
            }
        }
    }

    private static void change(EObject parent, EReference containment, List<Part> before, List<Part> after) {
        List<EObject> present = List.copyOf(Models.contents(parent, containment));
        if (!containment.isMany()) {
            if (after.isEmpty()) {
                parent.eUnset(containment);
            } else if (present.isEmpty()) {
                add(parent, after.get(0));
            } else {
                change(present.get(0), before.isEmpty() ? Part.of(after.get(0).kind()) : before.get(0), after.get(0));
            }
            return;
        }
        // Parts that nothing tells apart, such as the steps of a profile, are replaced all together.
        boolean keyed = before.stream().noneMatch(part -> key(part).isEmpty());
        Map<String, EObject> targets = new HashMap<>();
        present.forEach(child -> targets.putIfAbsent(key(child), child));
        Map<String, Part> left = new HashMap<>();
        if (keyed) {
            before.forEach(part -> left.put(key(part), part));
        } else {
            parent.eUnset(containment);
        }
        List<EObject> ordered = new ArrayList<>();
        for (Part part : after) {
            Part was = left.remove(key(part));
            EObject target = targets.get(key(part));
            if (was == null && !(target instanceof PluginData)) {
                ordered.add(add(parent, part));
            } else if (target != null) {
                change(target, was == null ? Part.of(part.kind()) : was, part);
                ordered.add(target);
            }
        }
        left.keySet().stream().filter(targets::containsKey).forEach(key -> EcoreUtil.remove(targets.get(key)));
        sort((EList<EObject>) Models.children(parent, containment), ordered);
    }

    /** The order counts, since the first duty point is the duty. A list that has changed meanwhile keeps its own. */
    private static void sort(EList<EObject> children, List<EObject> order) {
        if (children.size() == order.size() && !children.equals(order) && children.containsAll(order)) {
            IntStream.range(0, order.size()).forEach(index -> children.move(index, order.get(index)));
        }
    }

    private static String key(Part part) {
        return part.text("plugin")
                .map(plugin -> plugin + "\n" + part.text("key").orElse(""))
                .orElse(part.id());
    }

    private static String key(EObject part) {
        if (part instanceof PluginData data) {
            return data.getPlugin() + "\n" + data.getKey();
        }
        return part instanceof Identified identified ? Objects.requireNonNullElse(identified.getId(), "") : "";
    }

    private static void set(EObject target, String name, Optional<Object> value) {
        if (!(target.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
            throw new IllegalArgumentException(Fields.label(target.eClass()) + " has no attribute \"" + name + "\"");
        }
        boolean real = attribute.getEType().getInstanceClass() == Double.class;
        if (value.isEmpty()) {
            target.eUnset(attribute);
        } else if (real && value.get() instanceof Number number && Double.isFinite(number.doubleValue())) {
            target.eSet(attribute, number.doubleValue());
        } else if (real) {
            throw new IllegalArgumentException(
                    Fields.label(attribute) + " must be a finite number, not " + value.get());
        } else {
            target.eSet(attribute, Fields.parsePlain(attribute, value.get().toString()));
        }
    }

    private static EReference containment(EObject parent, String kind) {
        return Fields.containment(parent.eClass(), kind)
                .orElseThrow(() ->
                        new IllegalArgumentException(Fields.label(parent.eClass()) + " cannot hold <" + kind + ">"));
    }

    /** The points of a curve are many, and are kept as a plain list. */
    private static List<EReference> containments(EObject source) {
        return source instanceof PointCurve
                ? List.of(PumpPackage.Literals.EXTENSIBLE__DATA)
                : source.eClass().getEAllContainments();
    }
}
