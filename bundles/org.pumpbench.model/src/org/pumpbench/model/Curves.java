package org.pumpbench.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.InternalEList;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.pump.CurveQuantity;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.FitKind;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.snapshot.views.CurveParts;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** Between the editable curves of the model and the immutable ones of hydraulics. */
public final class Curves {

    private Curves() {}

    /** The quantity of a curve. */
    public static Quantity quantity(PointCurve curve) {
        return Quantity.valueOf(curve.getQuantity().name());
    }

    /** Head for a pump, pressure for a fan. */
    public static Quantity lift(Machine machine) {
        return machine instanceof Fan ? Quantity.PRESSURE : Quantity.HEAD;
    }

    /** The quantities that such a machine can have curves of. */
    public static List<Quantity> quantities(Machine machine) {
        return machine instanceof Fan
                ? List.of(Quantity.PRESSURE, Quantity.EFFICIENCY, Quantity.POWER)
                : List.of(Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR);
    }

    /** The curve of a quantity in a set. */
    public static Optional<PointCurve> find(CurveSet set, Quantity quantity) {
        return set.getCurves().stream()
                .filter(curve -> quantity(curve) == quantity)
                .findFirst();
    }

    /** The curve of a quantity in a set, which gains an empty one if it has none. */
    public static PointCurve findOrAdd(CurveSet set, Quantity quantity) {
        return find(set, quantity).orElseGet(() -> {
            PointCurve curve = PumpFactory.eINSTANCE.createPointCurve();
            curve.setQuantity(CurveQuantity.get(quantity.name().toLowerCase(Locale.ROOT)));
            set.getCurves().add(curve);
            return curve;
        });
    }

    /** Adds a point behind the last one of lower or equal flow. */
    public static DataPoint addPoint(PointCurve curve, double flow, double value) {
        DataPoint point = PumpFactory.eINSTANCE.createDataPoint();
        point.setFlow(flow);
        point.setValue(value);
        int index = curve.getPoints().size();
        while (index > 0 && curve.getPoints().get(index - 1).getFlow() > flow) {
            index--;
        }
        ((InternalEList<DataPoint>) curve.getPoints()).addUnique(index, point);
        return point;
    }

    /** The points of a curve. */
    public static List<CurvePoint> points(PointCurve curve) {
        return curve.getPoints().stream()
                .map(point -> new CurvePoint(point.getFlow(), point.getValue()))
                .toList();
    }

    /** Replaces the points of a curve, and keeps their order. */
    static void setPoints(PointCurve curve, List<CurvePoint> points) {
        curve.getPoints().clear();
        for (CurvePoint point : points) {
            if (!Double.isFinite(point.flow() + point.value())) {
                throw new IllegalArgumentException("A point must be finite, not " + point);
            }
            DataPoint added = (DataPoint) Models.addChild(curve, PumpPackage.Literals.POINT_CURVE__POINTS);
            added.setFlow(point.flow());
            added.setValue(point.value());
        }
    }

    /** The fit that a curve asks for. */
    public static FitMethod method(PointCurve curve) {
        return CurveParts.method(
                curve.getFit().getLiteral(),
                Optional.ofNullable(curve.getOrder()).map(Integer::doubleValue));
    }

    /** Chooses the fit of a curve. */
    public static void setMethod(PointCurve curve, FitMethod method) {
        curve.setFit(FitKind.get(method.kind().name().toLowerCase(Locale.ROOT)));
        curve.setOrder(method.order() == 0 ? null : Integer.valueOf(method.order()));
    }

    /** The speed that a set holds for: its own, or else the machine's. */
    public static Optional<Double> speed(CurveSet set) {
        return Optional.ofNullable(set.getSpeed())
                .or(() -> Models.enclosing(set, Machine.class).map(Machine::getSpeed));
    }

    /** A snapshot of a set. Curves with too few points are left out. */
    public static Performance snapshot(CurveSet set) {
        return CurveParts.performance(PartMapping.of(set), speed(set), set.eContainer() instanceof Fan);
    }

    /** Replaces the points of a curve by those of a function, under a spline. */
    public static void sample(Curve function, PointCurve target) {
        setMethod(target, FitMethod.SPLINE);
        setPoints(target, CurveParts.sample(function, quantity(target)));
    }

    /** A computed value, rounded to six digits in its metric unit so that the file stays readable. */
    public static double tidy(Measure measure, double si) {
        return Tidy.value(measure, si);
    }

    /** A computed dimension, rounded to the four digits that a workshop can hold. */
    public static double workable(Measure measure, double si) {
        return Tidy.dimension(measure, si);
    }

    /** How many points all the curves of some machines have. */
    public static int count(List<Machine> machines) {
        return machines.stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .flatMap(set -> set.getCurves().stream())
                .mapToInt(curve -> curve.getPoints().size())
                .sum();
    }
}
