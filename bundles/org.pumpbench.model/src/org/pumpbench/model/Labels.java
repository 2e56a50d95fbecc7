package org.pumpbench.model;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.LoadStep;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.ResultLimit;
import org.pumpbench.model.pump.SealRing;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** How the parts of a model are named to people. */
public final class Labels {
    private Labels() {}

    /** The short name of one part. */
    public static String of(EObject part, UnitSystem units) {
        if (part instanceof Named named) {
            return named.getName();
        }
        if (part instanceof CurveSet set) {
            return of(set, units);
        }
        if (part instanceof ResultLimit limit) {
            return limit.getLabel();
        }
        if (part instanceof PointCurve curve) {
            return Curves.quantity(curve).label();
        }
        if (part instanceof DataPoint point && part.eContainer() instanceof PointCurve curve) {
            return "point " + (curve.getPoints().indexOf(point) + 1);
        }
        if (part instanceof LoadStep step) {
            return units.format(Measure.FLOW, step.getFlow()) + " for "
                    + units.format(Measure.DURATION, step.getDuration());
        }
        return Fields.label(part instanceof SealRing ? part.eContainingFeature() : part.eClass());
    }

    /** The names from the machine or system down to this part: "40-200, 209 mm, Head, point 3". */
    public static String path(EObject part, UnitSystem units) {
        EObject parent = part.eContainer();
        return parent == null || parent instanceof Model
                ? of(part, units)
                : path(parent, units) + ", " + of(part, units);
    }

    /** This name, or the first of "name 2", "name 3" and so on that none of the others has. */
    public static String unique(String name, Collection<? extends Named> others) {
        Set<String> taken = others.stream().map(Named::getName).collect(Collectors.toSet());
        String candidate = name;
        for (int number = 2; taken.contains(candidate); number++) {
            candidate = name + " " + number;
        }
        return candidate;
    }

    private static String of(CurveSet set, UnitSystem units) {
        String label = set.getDiameter() == null ? "Curves" : units.format(Measure.LENGTH, set.getDiameter());
        if (set.getSpeed() != null) {
            label += " at " + units.format(Measure.SPEED, set.getSpeed());
        }
        label += set.getVaneAngle() == null ? "" : ", vanes " + units.format(Measure.ANGLE, set.getVaneAngle());
        label += set.getAirShare() == null ? "" : ", air " + units.format(Measure.FRACTION, set.getAirShare());
        label += set.getState() == null ? "" : ", " + set.getState();
        return set.getOrigin() == CurveOrigin.CATALOGUE
                ? label
                : label + " (" + set.getOrigin().getLiteral() + ")";
    }
}
