package org.pumpbench.snapshot;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.hydraulics.CurvePoint;

/**
 * An element of a model with all that it holds. Immutable. Its kind and the names of its attributes are those of the
 * .pump format; numbers are SI, and an attribute that has its default is left out.
 *
 * <pre>{@code
 * Part noted = pump.withData("com.acme.coating", "thickness", "0.3 mm");
 * }</pre>
 */
public final class Part {
    private static final String DATA = "data";

    private final String kind;
    private final Map<String, Object> attributes;
    private final Map<String, List<Part>> children;
    private final List<CurvePoint> points;

    private Part(
            String kind, Map<String, Object> attributes, Map<String, List<Part>> children, List<CurvePoint> points) {
        this.kind = kind;
        this.attributes = Map.copyOf(attributes);
        this.children = Map.copyOf(children);
        this.points = List.copyOf(points);
    }

    /** Creates an empty part of a kind such as {@code pump} or {@code frontSeal}. */
    public static Part of(String kind) {
        return new Part(kind, Map.of(), Map.of(), List.of());
    }

    /** Creates a part with child parts and with attributes, each a {@link Double} in SI, an {@link Integer} or a {@link String}. */
    public static Part of(String kind, Map<String, ?> attributes, List<Part> children) {
        return new Part(
                kind,
                Map.copyOf(attributes),
                children.stream().collect(Collectors.groupingBy(Part::kind, Collectors.toUnmodifiableList())),
                List.of());
    }

    /** The kind of this part: the name of its element in the .pump format, such as {@code pump}. */
    public String kind() {
        return kind;
    }

    /** The id that tells this part from its siblings, and outlasts a rename; empty text if its kind has no id or the part is in no model. */
    public String id() {
        return text("id").orElse("");
    }

    /** All attributes that are set on this part, by name. Numbers are in SI, and an attribute that has its default is left out. */
    public Map<String, Object> attributes() {
        return attributes;
    }

    /** The value of a numeric attribute, in SI; empty if the attribute is not set, has its default or is not a number. */
    public Optional<Double> number(String name) {
        return attributes.get(name) instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
    }

    /** The value of a text or choice attribute; empty if the attribute is not set, has its default or is a number. */
    public Optional<String> text(String name) {
        return attributes.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    /** The points of a part of the kind {@code curve}, in SI; an empty list for other kinds. */
    public List<CurvePoint> points() {
        return points;
    }

    /** All child parts of this part, sorted by the names of their kinds, and within a kind in their own order. */
    public List<Part> children() {
        return children.keySet().stream()
                .sorted()
                .flatMap(each -> children(each).stream())
                .toList();
    }

    /** The child parts of one kind, in their order. */
    public List<Part> children(String ofKind) {
        return children.getOrDefault(ofKind, List.of());
    }

    /** The first child part of a kind; empty if this part has no child of that kind. */
    public Optional<Part> child(String ofKind) {
        List<Part> all = children(ofKind);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    /** The values that a plug-in keeps in this part, by key. They stay in the file even while the plug-in is not installed. */
    public Map<String, String> data(String plugin) {
        Map<String, String> data = new LinkedHashMap<>();
        children(DATA).stream()
                .filter(entry -> entry.text("plugin").equals(Optional.of(plugin)))
                .forEach(entry -> data.put(
                        entry.text("key").orElse(""), entry.text("value").orElse("")));
        return Collections.unmodifiableMap(data);
    }

    /** A copy of this part with an attribute set to a {@link Double} in SI, an {@link Integer} or a {@link String}. */
    public Part with(String name, Object value) {
        Map<String, Object> changed = new HashMap<>(attributes);
        changed.put(name, value);
        return new Part(kind, changed, children, points);
    }

    /** A copy of this part with an attribute removed, so that its default applies. */
    public Part without(String name) {
        Map<String, Object> changed = new HashMap<>(attributes);
        changed.remove(name);
        return new Part(kind, changed, children, points);
    }

    /** A copy of this part with these curve points in place of its own. */
    public Part withPoints(List<CurvePoint> others) {
        return new Part(kind, attributes, children, others);
    }

    /** A copy of this part in which the given parts replace all its children of one kind. */
    public Part withChildren(String ofKind, List<Part> others) {
        Map<String, List<Part>> changed = new HashMap<>(children);
        changed.put(ofKind, List.copyOf(others));
        changed.remove(ofKind, List.of());
        return new Part(kind, attributes, changed, points);
    }

    /** A copy of this part with one more child, behind the other children of that kind. */
    public Part plus(Part child) {
        return withChildren(
                child.kind,
                Stream.concat(children(child.kind).stream(), Stream.of(child)).toList());
    }

    /** A copy of this part with each child of a kind changed. If there is no such child, the change is made to an empty part, which is added. */
    public Part withChild(String ofKind, UnaryOperator<Part> change) {
        return withChildren(
                ofKind,
                children(ofKind).isEmpty()
                        ? List.of(change.apply(of(ofKind)))
                        : children(ofKind).stream().map(change).toList());
    }

    /**
     * A copy of this part with a plug-in's own value stored under a key. Every element takes such values, except points, steps,
     * inputs and bases.
     *
     * @param value the text to store; empty text removes the key
     */
    public Part withData(String plugin, String key, String value) {
        Part entry = of(DATA).with("plugin", plugin).with("key", key);
        List<Part> others = children(DATA).stream()
                .filter(each -> !each.without("value").equals(entry))
                .toList();
        return value.isEmpty()
                ? withChildren(DATA, others)
                : withChildren(DATA, others).plus(entry.with("value", value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof Part part
                        && kind.equals(part.kind)
                        && attributes.equals(part.attributes)
                        && points.equals(part.points)
                        && children.equals(part.children);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, attributes);
    }

    @Override
    public String toString() {
        return kind
                + new TreeMap<>(attributes)
                + (points.isEmpty() ? "" : points)
                + (children.isEmpty() ? "" : children());
    }
}
