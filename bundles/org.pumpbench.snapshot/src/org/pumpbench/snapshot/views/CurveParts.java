package org.pumpbench.snapshot.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/** Between a {@code curves} part and its {@link Performance}. */
public final class CurveParts {
    private static final int POINTS_OF_A_FUNCTION = 21;

    private CurveParts() {}

    /** The curves of a set, but for any with too few points. */
    public static Performance performance(Part set, Optional<Double> ratedSpeed, boolean ofFan) {
        Performance.Builder builder = Performance.builder()
                .origin(Origin.valueOf(set.text("origin").orElse("catalogue").toUpperCase(Locale.ROOT)))
                .powerLeads(set.text("leading").equals(Optional.of("power")))
                .fluid(FluidSpec.within(set, ofFan).map(FluidSpec::state).orElse(FluidState.standard(ofFan)));
        set.number("diameter").ifPresent(builder::diameter);
        set.number("speed").or(() -> ratedSpeed).ifPresent(builder::speed);
        for (Part curve : set.children("curve")) {
            if (Fit.isPossible(curve.points())) {
                builder.fit(
                        Quantity.valueOf(curve.text("quantity").orElseThrow().toUpperCase(Locale.ROOT)),
                        new Fit(curve.points(), method(curve.text("fit").orElse("automatic"), curve.number("order"))));
            }
        }
        return builder.build();
    }

    /** The fit that a curve asks for by its two attributes. */
    public static FitMethod method(String fit, Optional<Double> order) {
        FitMethod.Kind kind = FitMethod.Kind.valueOf(fit.toUpperCase(Locale.ROOT));
        return new FitMethod(
                kind,
                kind == FitMethod.Kind.POLYNOMIAL
                        ? Math.max(
                                1,
                                Math.min(FitMethod.MAX_ORDER, order.orElse(2.0).intValue()))
                        : 0);
    }

    /** A set of these curves. Points and their fits are kept, and a function becomes points under a spline. */
    public static Part of(Performance curves) {
        Part set = Part.of("curves").with("origin", literal(curves.origin()));
        if (curves.diameter().isPresent()) {
            set = set.with(
                    "diameter", Tidy.dimension(Measure.LENGTH, curves.diameter().getAsDouble()));
        }
        if (curves.speed().isPresent()) {
            set = set.with("speed", curves.speed().getAsDouble());
        }
        if (curves.isDerived(Quantity.EFFICIENCY)
                && curves.fit(Quantity.EFFICIENCY).isPresent()) {
            set = set.with("leading", "power");
        }
        FluidState fluid = curves.fluid();
        if (!fluid.equals(FluidState.standard(fluid.kind() == FluidState.Kind.AIR))) {
            set = set.plus(FluidSpec.of(fluid).part());
        }
        for (Quantity quantity : Quantity.values()) {
            Optional<Fit> fit = curves.fit(quantity);
            Optional<Curve> function = curves.curve(quantity).filter(curve -> !curves.isDerived(quantity));
            if (fit.isPresent() || function.isPresent()) {
                FitMethod method = fit.map(Fit::asked).orElse(FitMethod.SPLINE);
                Part curve = Part.of("curve")
                        .with("quantity", literal(quantity))
                        .with("fit", literal(method.kind()))
                        .withPoints(fit.map(Fit::points).orElseGet(() -> sample(function.orElseThrow(), quantity)));
                set = set.plus(method.order() > 0 ? curve.with("order", method.order()) : curve);
            }
        }
        return set;
    }

    /** Points for a spline to follow a function. That has its peak at a point, so an efficiency's is made one. */
    public static List<CurvePoint> sample(Curve function, Quantity quantity) {
        List<CurvePoint> points = new ArrayList<>(function.sample(POINTS_OF_A_FUNCTION));
        if (quantity == Quantity.EFFICIENCY) {
            CurvePoint peak = function.peak();
            int nearest = (int) Math.round((POINTS_OF_A_FUNCTION - 1)
                    * (peak.flow() - function.minFlow())
                    / (function.maxFlow() - function.minFlow()));
            if (nearest > 0 && nearest < POINTS_OF_A_FUNCTION - 1) {
                points.set(nearest, peak);
            }
        }
        return points.stream()
                .map(point -> new CurvePoint(
                        Tidy.value(Measure.FLOW, point.flow()),
                        Tidy.value(quantity.measure(), Math.max(0, point.value()))))
                .toList();
    }

    /** Each set that holds for the rated speed is given that speed as its own, so that the rated one can change. */
    public static Part withOwnSpeeds(Part machine) {
        return machine.number("speed")
                .map(rated -> machine.withChildren(
                        "curves",
                        machine.children("curves").stream()
                                .map(set -> set.number("speed").isPresent() ? set : set.with("speed", rated))
                                .toList()))
                .orElse(machine);
    }

    private static String literal(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
