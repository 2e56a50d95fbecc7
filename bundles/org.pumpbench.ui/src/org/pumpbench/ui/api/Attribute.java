package org.pumpbench.ui.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.model.Fields;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** An attribute of the file format, with what a form needs to show, read and check it. */
public final class Attribute {
    private static final int DIGITS = 6;

    private final EAttribute attribute;
    private final EObject blank;

    private Attribute(EClass type, EAttribute attribute) {
        this.attribute = attribute;
        this.blank = EcoreUtil.create(type);
    }

    /** Those that people edit in an element of a kind, such as {@code pipe}, in their order. */
    public static List<Attribute> of(String kind) {
        EClass type = PumpPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .flatMap(owner -> Fields.containment((EClass) owner, kind).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The format has no element <" + kind + ">"))
                .getEReferenceType();
        return type.getEAllAttributes().stream()
                .filter(each -> !Fields.isHidden(each))
                .map(each -> new Attribute(type, each))
                .toList();
    }

    /** The one that holds a dimension. */
    public static Attribute of(Dimension dimension) {
        return new Attribute(Dimensions.attribute(dimension).getEContainingClass(), Dimensions.attribute(dimension));
    }

    /** As in the file, and in {@link Part#attributes}. */
    public String name() {
        return attribute.getName();
    }

    /** The name that people read. */
    public String label() {
        return Fields.label(attribute);
    }

    /** A sentence of help. */
    public String help() {
        return Fields.help(attribute);
    }

    /** What it measures, if it is a real number. */
    public Optional<Measure> measure() {
        return Fields.measure(blank, attribute);
    }

    boolean isNumber() {
        return measure().isPresent()
                || List.of(int.class, Integer.class)
                        .contains(attribute.getEType().getInstanceClass());
    }

    /** The values that it can have, if it is a choice. */
    public List<String> choices() {
        return attribute.getEType() instanceof EEnum kinds
                ? kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    /** Its value in a part, or else its default, as a field shows it: without the unit. */
    public String text(Part part, UnitSystem units) {
        Object value =
                part.attributes().getOrDefault(name(), Objects.requireNonNullElse(attribute.getDefaultValue(), ""));
        return value instanceof Double si
                ? Numbers.rounded(units.unit(measure().orElseThrow()).fromSi(si), DIGITS)
                : value.toString();
    }

    /** Why it cannot be given this text, if it cannot. */
    public Optional<String> objection(String text, UnitSystem units) {
        return Fields.objection(blank, attribute, text, units);
    }

    /**
     * A part with it set to typed text. Empty text clears it.
     *
     * @throws IllegalArgumentException with the {@link #objection}
     */
    public Part set(Part part, String text, UnitSystem units) {
        objection(text, units).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        if (text.isBlank()) {
            return part.without(name());
        }
        Object value = Fields.parse(blank, attribute, text, units);
        return part.with(name(), value instanceof Number ? value : value.toString());
    }
}
