package org.pumpbench.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What the .ecore declares about an attribute: its label, help, measure and bounds. */
public final class Fields {
    private static final String ANNOTATION = "urn:pumpbench:field";
    private static final Map<String, Measure> BY_TYPE_NAME = Arrays.stream(Measure.values())
            .collect(Collectors.toMap(measure -> measure.name().replace("_", ""), measure -> measure));

    private static final Map<EStructuralFeature, String> ELEMENT_NAMES = new ConcurrentHashMap<>();
    private static final Map<EStructuralFeature, Optional<Measure>> MEASURES = new ConcurrentHashMap<>();

    private Fields() {}

    /** The name that people read: {@code outletWidth} gives "Outlet width". */
    public static String label(ENamedElement element) {
        return detail(element, "label")
                .orElseGet(() -> sentence(
                        element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT)));
    }

    /** A sentence of help. */
    public static String help(EModelElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    /** Whether an attribute is the product's own record, which people neither read nor edit. */
    public static boolean isHidden(EAttribute attribute) {
        return detail(attribute, "hidden").isPresent();
    }

    /** The name of a feature in the file, which for a list is the singular. */
    public static String elementName(EStructuralFeature feature) {
        return ELEMENT_NAMES.computeIfAbsent(
                feature, key -> detail(feature, "element").orElse(feature.getName()));
    }

    /** The containment whose elements have this name in the file. */
    public static Optional<EReference> containment(EClass type, String element) {
        for (EReference reference : type.getEAllContainments()) {
            if (elementName(reference).equals(element)) {
                return Optional.of(reference);
            }
        }
        return Optional.empty();
    }

    /** What an attribute of this object measures, if it is a real number. */
    public static Optional<Measure> measure(EObject owner, EStructuralFeature attribute) {
        if (attribute == PumpPackage.Literals.DATA_POINT__VALUE && owner.eContainer() instanceof PointCurve curve) {
            return Optional.of(Curves.quantity(curve).measure());
        }
        return MEASURES.computeIfAbsent(
                attribute,
                key -> Optional.ofNullable(
                        BY_TYPE_NAME.get(attribute.getEType().getName().toUpperCase(Locale.ROOT))));
    }

    /** Why this attribute of this object cannot have this value, if it cannot. */
    public static Optional<String> objection(EObject owner, EAttribute attribute, double value, UnitSystem units) {
        Measure measure = measure(owner, attribute).orElse(Measure.NUMBER);
        if (attribute == PumpPackage.Literals.DATA_POINT__VALUE && owner.eContainer() instanceof PointCurve curve) {
            return objection(Curves.quantity(curve), value, units);
        }
        String bounds = detail(attribute, "bounds").orElse("");
        if ("positive".equals(bounds) && value <= 0) {
            return must(
                    label(attribute),
                    "be above " + (measure == Measure.TEMPERATURE ? "absolute zero" : "zero"),
                    units.format(measure, value));
        }
        if ("nonNegative".equals(bounds) && value < 0) {
            return must(label(attribute), "not be negative", units.format(measure, value));
        }
        if ("share".equals(bounds) && (value < 0 || value > 1)) {
            return must(label(attribute), "be from 0 to 100 %", units.format(measure, value));
        }
        if (attribute == PumpPackage.Literals.PIPING_SYSTEM__ALTITUDE && (value < -500 || value > 11_000)) {
            return must(
                    label(attribute),
                    "be from " + units.number(measure, -500) + " to " + units.format(measure, 11_000),
                    units.format(measure, value));
        }
        if (attribute == PumpPackage.Literals.POINT_CURVE__ORDER && value > FitMethod.MAX_ORDER) {
            return must(label(attribute), "be at most " + FitMethod.MAX_ORDER, units.format(measure, value));
        }
        return Optional.empty();
    }

    /** Why an attribute cannot be given this typed text, if it cannot. */
    public static Optional<String> objection(EObject owner, EAttribute attribute, String text, UnitSystem units) {
        if (text.isBlank()) {
            return attribute.isRequired() ? Optional.of(label(attribute) + " cannot be empty") : Optional.empty();
        }
        try {
            if (attribute == PumpPackage.Literals.PIPE__FITTINGS) {
                Fittings.lossCoefficient(text);
            }
            return parse(owner, attribute, text, units) instanceof Number number
                    ? objection(owner, attribute, number.doubleValue(), units)
                    : Optional.empty();
        } catch (IllegalArgumentException bad) {
            return Optional.of(label(attribute) + ": " + bad.getMessage());
        }
    }

    /** Reads typed text. A bare number is in these units. */
    public static Object parse(EObject owner, EAttribute attribute, String text, UnitSystem units) {
        Optional<Measure> measure = measure(owner, attribute);
        return measure.isPresent() ? units.parse(measure.get(), text) : parsePlain(attribute, text.strip());
    }

    /** Why a point of such a curve cannot have this value, if it cannot. */
    public static Optional<String> objection(Quantity quantity, double value, UnitSystem units) {
        if (quantity == Quantity.POWER && value <= 0) {
            return must("Shaft power", "be above zero", units.format(Measure.POWER, value));
        }
        if (quantity == Quantity.EFFICIENCY && value > 1) {
            return must(quantity.label(), "be at most 100 %", units.format(Measure.FRACTION, value));
        }
        return value < 0
                ? must(quantity.label(), "not be negative", units.format(quantity.measure(), value))
                : Optional.empty();
    }

    /**
     * Reads an attribute that has no measure: text, a whole number or a choice.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Object parsePlain(EAttribute attribute, String text) {
        EDataType type = attribute.getEAttributeType();
        if (type instanceof EEnum choices && choices.getEEnumLiteralByLiteral(text) == null) {
            throw new IllegalArgumentException("\"" + text + "\" is none of " + choices.getELiterals());
        }
        if (!(type instanceof EEnum) && type.getInstanceClass() != String.class && !text.matches("-?\\d{1,9}")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole number");
        }
        return EcoreUtil.createFromString(type, text);
    }

    private static Optional<String> must(String name, String rule, String value) {
        return Optional.of(name + " must " + rule + ", but is " + value);
    }

    private static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, ANNOTATION, key));
    }

    private static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
