package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Dimension;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;

/** Where each {@link Dimension} is in the editable model. */
public final class Dimensions {
    private static final Map<Dimension, List<EStructuralFeature>> PATHS = new EnumMap<>(Dimension.class);

    static {
        for (Dimension dimension : Dimension.values()) {
            List<EStructuralFeature> path = new ArrayList<>();
            EClass type = PumpPackage.Literals.PUMP;
            for (String kind : dimension.path().subList(0, dimension.path().size() - 1)) {
                EReference containment = Fields.containment(type, kind).orElseThrow();
                path.add(containment);
                type = containment.getEReferenceType();
            }
            path.add(type.getEStructuralFeature(dimension.path().get(path.size())));
            PATHS.put(dimension, path);
        }
    }

    private Dimensions() {}

    /** The value in a pump, if it has one. */
    public static Optional<Double> get(Pump pump, Dimension dimension) {
        return holder(pump, dimension)
                .map(part -> (Number) part.eGet(attribute(dimension)))
                .map(Number::doubleValue);
    }

    /** Says that the user has given a value, so that it is no longer an assumed one. */
    public static void confirm(Pump pump, Dimension dimension) {
        String left = Stream.of(
                        Objects.requireNonNullElse(pump.getAssumed(), "").split(" "))
                .filter(name -> !name.equals(dimension.name()))
                .collect(Collectors.joining(" "));
        pump.setAssumed(left.isEmpty() ? null : left);
    }

    /** The dimension that an attribute of a part is, if it is one. */
    public static Optional<Dimension> of(EObject part, EAttribute attribute) {
        return Stream.of(Dimension.values())
                .filter(dimension -> attribute(dimension) == attribute
                        && Models.enclosing(part, Pump.class)
                                .flatMap(pump -> holder(pump, dimension))
                                .equals(Optional.of(part)))
                .findFirst();
    }

    /** Takes a value away, and with their last one the part that holds it. */
    public static void clear(Pump pump, Dimension dimension) {
        holder(pump, dimension).ifPresent(part -> {
            part.eUnset(attribute(dimension));
            if (!(part instanceof Impeller)
                    && part.eContents().isEmpty()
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

    /** The attribute that holds it. */
    public static EAttribute attribute(Dimension dimension) {
        List<EStructuralFeature> path = PATHS.get(dimension);
        return (EAttribute) path.get(path.size() - 1);
    }
}
