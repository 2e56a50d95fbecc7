package org.pumpbench.api.host;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.UnitSystem;

/** Sets an attribute from typed text, for the workbench and for the command {@code set}. */
public final class AttributeEdits {

    private AttributeEdits() {}

    /** Whether an attribute is shown, but cannot be changed. */
    public static boolean isFixed(EAttribute attribute) {
        return List.of(
                        PumpPackage.Literals.MODEL__FORMAT_VERSION,
                        PumpPackage.Literals.ANALYSIS_CASE__ANALYSIS,
                        PumpPackage.Literals.POINT_CURVE__QUANTITY)
                .contains(attribute);
    }

    /** The text must have passed {@link Fields#objection}. Empty text clears the attribute. Whatever refers to a name follows it. */
    public static void set(EObject part, EAttribute attribute, String text, UnitSystem units) {
        if (part instanceof Named named && attribute == PumpPackage.Literals.NAMED__NAME) {
            Cases.rename(named, text);
        } else if (part instanceof AnalysisCase saved && attribute == PumpPackage.Literals.ANALYSIS_CASE__BASELINE) {
            References.setBaseline(saved, text);
        } else if (text.isEmpty()) {
            part.eUnset(attribute);
        } else {
            part.eSet(attribute, Fields.parse(part, attribute, text, units));
        }
        Dimensions.of(part, attribute)
                .ifPresent(dimension ->
                        Models.enclosing(part, Pump.class).ifPresent(pump -> Dimensions.confirm(pump, dimension)));
    }
}
