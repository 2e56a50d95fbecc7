package org.pumpbench.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveQuantity;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.FitKind;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.Leading;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Between the editable curves of the model and the immutable ones of hydraulics. */
public final class Curves {
    private static final int POINTS_OF_A_FUNCTION = 21;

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
        curve.getPoints().add(index, point);
        return point;
    }

    /** The points of a curve. */
    public static List<CurvePoint> points(PointCurve curve) {
        return curve.getPoints().stream()
                .map(point -> new CurvePoint(point.getFlow(), point.getValue()))
                .toList();
    }

    /** The fit that a curve asks for. */
    public static FitMethod method(PointCurve curve) {
        return switch (curve.getFit()) {
            case AUTOMATIC -> FitMethod.AUTOMATIC;
            case SPLINE -> FitMethod.SPLINE;
            case SEGMENTS -> FitMethod.SEGMENTS;
            case POLYNOMIAL ->
                FitMethod.polynomial(
                        Math.max(1, Math.min(FitMethod.MAX_ORDER, Objects.requireNonNullElse(curve.getOrder(), 2))));
        };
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

    /** The density that a machine's curves hold for, kg/m³. */
    public static double density(Machine machine) {
        Fluid fluid = machine.getFluid();
        if (fluid != null) {
            return Fluids.state(fluid).density();
        }
        return machine instanceof Fan ? Physics.AIR_DENSITY : Physics.WATER_DENSITY;
    }

    /** Whether a set is for one setting of inlet vanes or admitted air, and so does not stand for the machine itself. */
    public static boolean isThrottled(CurveSet set) {
        return set.getVaneAngle() != null || set.getAirShare() != null;
    }

    /** A snapshot of a set. Curves with too few points are left out. */
    public static Performance snapshot(CurveSet set) {
        Performance.Builder builder = Performance.builder()
                .origin(Origin.valueOf(set.getOrigin().getLiteral().toUpperCase(Locale.ROOT)))
                .powerLeads(set.getLeading() == Leading.POWER);
        Models.enclosing(set, Machine.class).ifPresent(machine -> builder.density(density(machine)));
        Optional.ofNullable(set.getDiameter()).ifPresent(builder::diameter);
        speed(set).ifPresent(builder::speed);
        for (PointCurve curve : set.getCurves()) {
            List<CurvePoint> points = points(curve);
            if (Fit.isPossible(points)) {
                builder.fit(quantity(curve), new Fit(points, method(curve)));
            }
        }
        return builder.build();
    }

    /** Adds computed curves to a machine as points under a spline. What is derived stays derived. */
    public static CurveSet add(Machine machine, Performance performance) {
        CurveSet set = PumpFactory.eINSTANCE.createCurveSet();
        set.setOrigin(CurveOrigin.get(performance.origin().name().toLowerCase(Locale.ROOT)));
        performance.diameter().ifPresent(diameter -> set.setDiameter(workable(Measure.LENGTH, diameter)));
        performance
                .speed()
                .ifPresent(speed ->
                        set.setSpeed(Objects.equals(machine.getSpeed(), speed) ? null : Double.valueOf(speed)));
        for (Quantity quantity : quantities(machine)) {
            performance
                    .curve(quantity)
                    .filter(curve -> !performance.isDerived(quantity))
                    .ifPresent(curve -> sample(curve, findOrAdd(set, quantity)));
        }
        machine.getCurveSets().add(set);
        return set;
    }

    /** Replaces the points of a curve by those of a function, under a spline. */
    public static void sample(Curve function, PointCurve target) {
        target.getPoints().clear();
        setMethod(target, FitMethod.SPLINE);
        for (CurvePoint point : function.sample(POINTS_OF_A_FUNCTION)) {
            addPoint(
                    target,
                    tidy(Measure.FLOW, point.flow()),
                    tidy(quantity(target).measure(), Math.max(0, point.value())));
        }
    }

    /** A computed value, rounded to six digits in its metric unit so that the file stays readable. */
    public static double tidy(Measure measure, double si) {
        return rounded(measure, si, 6);
    }

    /** A computed dimension, rounded to the four digits that a workshop can hold. */
    public static double workable(Measure measure, double si) {
        return rounded(measure, si, 4);
    }

    private static double rounded(Measure measure, double si, int digits) {
        Unit unit = UnitSystem.METRIC.unit(measure);
        return unit.toSi(Double.parseDouble(Numbers.rounded(unit.fromSi(si), digits)));
    }
}
