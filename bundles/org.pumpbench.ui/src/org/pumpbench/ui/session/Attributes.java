package org.pumpbench.ui.session;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.host.AttributeEdits;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The attributes of the model as text in the display units, and their editing as text. */
public final class Attributes {
    private static final int DIGITS = 6;

    private final Session session;
    private final SpeedChange speeds = new SpeedChange();

    Attributes(Session session) {
        this.session = session;
    }

    /** An SI value as a field shows it, without its unit. */
    public String number(Measure measure, double si) {
        return Numbers.rounded(session.units().unit(measure).fromSi(si), DIGITS);
    }

    /** An attribute with its unit, or empty text if it has no value. */
    public String text(EObject part, EAttribute attribute) {
        Object value = part.eGet(attribute);
        if (value instanceof Double si) {
            Measure measure = Fields.measure(part, attribute).orElseThrow();
            return session.units().withUnit(measure, number(measure, si));
        }
        return value == null ? "" : value.toString();
    }

    /** The same without the unit. */
    public String bareText(EObject part, EAttribute attribute) {
        return part.eGet(attribute) instanceof Double si
                ? number(Fields.measure(part, attribute).orElseThrow(), si)
                : text(part, attribute);
    }

    /** Why an attribute cannot be given this text, if it cannot. */
    public Optional<String> objection(EObject part, EAttribute attribute, String text) {
        return Fields.objection(part, attribute, text, session.units());
    }

    /** Sets an attribute as one step of undo, or returns why not. Empty text clears it. */
    public Optional<String> set(EObject part, EAttribute attribute, String text) {
        Optional<String> objection = objection(part, attribute, text);
        if (objection.isEmpty() && !text.equals(text(part, attribute)) && !text.equals(bareText(part, attribute))) {
            session.documents().holding(part).ifPresent(document -> set(document, part, attribute, text.strip()));
        }
        return objection;
    }

    private void set(Document document, EObject part, EAttribute attribute, String text) {
        String label = "Set " + Fields.label(attribute);
        if (!text.isEmpty()
                && (attribute == PumpPackage.Literals.MACHINE__SPEED
                        || attribute == PumpPackage.Literals.CURVE_SET__SPEED)) {
            speeds.set(document, part, (Double) Fields.parse(part, attribute, text, session.units()));
            return;
        }
        EObject scope = attribute == PumpPackage.Literals.NAMED__NAME
                ? document.model()
                : Dimensions.of(part, attribute)
                        .<EObject>flatMap(dimension -> Models.enclosing(part, Pump.class))
                        .orElse(part);
        document.edit(label, scope, () -> AttributeEdits.set(part, attribute, text, session.units()));
    }
}
