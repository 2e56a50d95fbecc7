package org.pumpbench.ui.session;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Fittings;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The attributes of the model as text in the display units, and their editing as text. */
public final class Attributes {
    private static final int DIGITS = 6;

    private Attributes() {}

    /** An SI value as a field shows it, without its unit. */
    public static String number(Measure measure, double si) {
        return Numbers.rounded(Session.units().unit(measure).fromSi(si), DIGITS);
    }

    /** An attribute with its unit, or empty text if it has no value. */
    public static String text(EObject part, EAttribute attribute) {
        Object value = part.eGet(attribute);
        if (value instanceof Double si) {
            Measure measure = Fields.measure(part, attribute).orElseThrow();
            return Session.units().withUnit(measure, number(measure, si));
        }
        return value == null ? "" : value.toString();
    }

    /** The same without the unit. */
    public static String bareText(EObject part, EAttribute attribute) {
        return part.eGet(attribute) instanceof Double si
                ? number(Fields.measure(part, attribute).orElseThrow(), si)
                : text(part, attribute);
    }

    /** Why an attribute cannot be given this text, if it cannot. */
    public static Optional<String> objection(EObject part, EAttribute attribute, String text) {
        if (text.isBlank()) {
            return attribute.isRequired()
                    ? Optional.of(Fields.label(attribute) + " cannot be empty")
                    : Optional.empty();
        }
        try {
            if (attribute == PumpPackage.Literals.PIPE__FITTINGS) {
                Fittings.lossCoefficient(text);
            }
            return parse(part, attribute, text) instanceof Number number
                    ? Fields.objection(part, attribute, number.doubleValue(), Session.units())
                    : Optional.empty();
        } catch (IllegalArgumentException bad) {
            return Optional.of(Fields.label(attribute) + ": " + bad.getMessage());
        }
    }

    /** Sets an attribute as one step of undo, or returns why not. Empty text clears it. */
    public static Optional<String> set(EObject part, EAttribute attribute, String text) {
        Optional<String> objection = objection(part, attribute, text);
        if (objection.isEmpty() && !text.equals(text(part, attribute)) && !text.equals(bareText(part, attribute))) {
            Documents.holding(part)
                    .ifPresent(document -> document.edit(
                            "Set " + Fields.label(attribute),
                            part instanceof AnalysisCase ? part.eContainer() : part,
                            () -> {
                                if (part instanceof AnalysisCase saved
                                        && attribute == PumpPackage.Literals.NAMED__NAME) {
                                    Models.rename(saved, text.strip());
                                } else if (text.isBlank()) {
                                    part.eUnset(attribute);
                                } else {
                                    part.eSet(attribute, parse(part, attribute, text));
                                }
                            }));
        }
        return objection;
    }

    private static Object parse(EObject part, EAttribute attribute, String text) {
        Optional<Measure> measure = Fields.measure(part, attribute);
        return measure.isPresent()
                ? Session.units().parse(measure.get(), text)
                : Fields.parsePlain(attribute, text.strip());
    }
}
