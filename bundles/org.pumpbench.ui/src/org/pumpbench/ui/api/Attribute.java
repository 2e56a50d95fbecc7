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

    /** The attributes that the user can edit in an element of a kind, such as {@code pipe}, in their order. */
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

    /** The attribute that holds a dimension. */
    public static Attribute of(Dimension dimension) {
        return new Attribute(Dimensions.attribute(dimension).getEContainingClass(), Dimensions.attribute(dimension));
    }

    /** The attribute's name in the file, and in {@link Part#attributes}. */
    public String name() {
        return attribute.getName();
    }

    /** The attribute's name as the user sees it. */
    public String label() {
        return Fields.label(attribute);
    }

    /** A sentence of help about this attribute. */
    public String help() {
        return Fields.help(attribute);
    }

    /** What this attribute measures; empty if it is not a real number. */
    public Optional<Measure> measure() {
        return Fields.measure(blank, attribute);
    }

    boolean isNumber() {
        return measure().isPresent()
                || List.of(int.class, Integer.class)
                        .contains(attribute.getEType().getInstanceClass());
    }

    /** The values that this attribute can have if it is a choice; otherwise an empty list. */
    public List<String> choices() {
        return attribute.getEType() instanceof EEnum kinds
                ? kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    /** The value of this attribute in a part, or else its default, as a field shows it: in the given units, without the unit's symbol. */
    public String text(Part part, UnitSystem units) {
        Object value =
                part.attributes().getOrDefault(name(), Objects.requireNonNullElse(attribute.getDefaultValue(), ""));
        return value instanceof Double si
                ? Numbers.rounded(units.unit(measure().orElseThrow()).fromSi(si), DIGITS)
                : value.toString();
    }

    /** The reason why this attribute cannot be set to a typed text; empty if the text is accepted. */
    public Optional<String> objection(String text, UnitSystem units) {
        return Fields.objection(blank, attribute, text, units);
    }

    /**
     * A copy of a part with this attribute set from a typed text. Empty text clears the attribute.
     *
     * @throws IllegalArgumentException if the text is refused; the message is the {@link #objection}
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
