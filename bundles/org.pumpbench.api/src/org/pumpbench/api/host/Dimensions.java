package org.pumpbench.api.host;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Dimension;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.Measure;

/** Where each {@link Dimension} is in the model. It is named after its path: frontSeal, diameter is FRONT_SEAL_DIAMETER. */
public final class Dimensions {
    private static final Map<Dimension, List<EStructuralFeature>> PATHS = new EnumMap<>(Dimension.class);

    static {
        collect(PumpPackage.Literals.IMPELLER, "", List.of(PumpPackage.Literals.PUMP__IMPELLER));
    }

    private Dimensions() {}

    /** The value in a pump, if it has one. */
    public static Optional<Double> get(Pump pump, Dimension dimension) {
        return holder(pump, dimension)
                .map(part -> (Number) part.eGet(attribute(dimension)))
                .map(Number::doubleValue);
    }

    /** Sets a value, and makes the parts that hold it. */
    public static void set(Pump pump, Dimension dimension, double value) {
        EObject part = pump;
        for (EStructuralFeature feature : PATHS.get(dimension)) {
            if (feature instanceof EReference containment) {
                part = part.eGet(containment) instanceof EObject child ? child : Models.addChild(part, containment);
            } else if (isCount(dimension)) {
                part.eSet(feature, (int) Math.round(value));
            } else {
                part.eSet(feature, value);
            }
        }
    }

    /** Takes a value away, and a seal or the holes with their last one. */
    public static void clear(Pump pump, Dimension dimension) {
        holder(pump, dimension).ifPresent(part -> {
            part.eUnset(attribute(dimension));
            if (!(part instanceof Impeller)
                    && part.eClass().getEAllAttributes().stream().noneMatch(part::eIsSet)) {
                EcoreUtil.remove(part);
            }
        });
    }

    /** The part that holds a value, if the pump has that part. */
    public static Optional<EObject> holder(Pump pump, Dimension dimension) {
        Optional<EObject> part = Optional.of(pump);
        for (EStructuralFeature feature : PATHS.get(dimension)) {
            part = feature instanceof EReference ? part.map(parent -> (EObject) parent.eGet(feature)) : part;
        }
        return part;
    }

    /** Sets a computed value, rounded so that the file stays readable. */
    public static void setTidy(Pump pump, Dimension dimension, double value) {
        set(pump, dimension, Curves.workable(dimension.measure(), value));
    }

    /** The attribute that holds it. */
    public static EAttribute attribute(Dimension dimension) {
        List<EStructuralFeature> path = PATHS.get(dimension);
        return (EAttribute) path.get(path.size() - 1);
    }

    private static boolean isCount(Dimension dimension) {
        return dimension.measure() == Measure.NUMBER;
    }

    private static void collect(EClass type, String prefix, List<EStructuralFeature> path) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            String name =
                    prefix + feature.getName().replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
            List<EStructuralFeature> longer =
                    Stream.concat(path.stream(), Stream.of(feature)).toList();
            if (feature instanceof EReference containment) {
                collect(containment.getEReferenceType(), name + "_", longer);
            } else {
                PATHS.put(Dimension.valueOf(name), longer);
            }
        }
    }
}
