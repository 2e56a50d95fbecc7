package org.pumpbench.model;

import org.eclipse.emf.ecore.EObject;
import org.pumpbench.units.UnitSystem;

/**
 * Something wrong or doubtful in a model.
 *
 * @param error whether the part cannot be used as it is; otherwise this is a warning
 */
public record Problem(boolean error, EObject part, String message) {
    /** The message behind the place that it is about. */
    public String describe(UnitSystem units) {
        return Labels.path(part, units) + ": " + message;
    }
}
