package org.pumpbench.ui.session;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.host.Cases;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Named;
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
        if (part instanceof Named named && attribute == PumpPackage.Literals.NAMED__NAME) {
            document.edit(label, document.model(), () -> Cases.rename(named, text));
        } else if (part instanceof AnalysisCase saved && attribute == PumpPackage.Literals.ANALYSIS_CASE__BASELINE) {
            document.edit(label, saved, () -> References.setBaseline(saved, text));
        } else if (!text.isEmpty()
                && (attribute == PumpPackage.Literals.MACHINE__SPEED
                        || attribute == PumpPackage.Literals.CURVE_SET__SPEED)) {
            speeds.set(document, part, (Double) parse(part, attribute, text));
        } else {
            Optional<Dimension> dimension = Dimensions.of(part, attribute);
            Optional<Pump> pump = Models.enclosing(part, Pump.class).filter(known -> dimension.isPresent());
            document.edit(label, pump.isPresent() ? pump.get() : part, () -> {
                if (text.isEmpty()) {
                    part.eUnset(attribute);
                } else {
                    part.eSet(attribute, parse(part, attribute, text));
                }
                pump.ifPresent(known -> Dimensions.confirm(known, dimension.orElseThrow()));
            });
        }
    }

    private Object parse(EObject part, EAttribute attribute, String text) {
        return Fields.parse(part, attribute, text, session.units());
    }
}
