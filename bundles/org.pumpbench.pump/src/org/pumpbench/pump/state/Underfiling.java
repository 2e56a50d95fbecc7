package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Step;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The step after the trim: metal taken off the suction face of the blade tips. That widens the distance a2 between the blades, and so makes
 * the outlet steeper and less blocked. The change of Euler's head is laid on the known curves. No measured case has checked it.
 */
public final class Underfiling {
    /** The attribute of a pump, and of a set of curves. */
    public static final String ATTRIBUTE = "underfiledBy";

    /** What must be left of a tip. */
    private static final double LEAST_TIP = 0.001;

    private static final int USUAL_BLADES = 6;
    private static final double USUAL_ANGLE = Math.toRadians(25);

    private final Outlet outlet;
    private final int eyes;
    private final int stages;
    private final List<String> assumed = new ArrayList<>();

    /** For curves with a diameter and a speed, of so many stages. What the geometry does not give is assumed. */
    public Underfiling(MachineData pump, Performance curves, int stages, UnitSystem units) {
        this.stages = stages;
        eyes = pump.isDoubleSuction() ? 2 : 1;
        double diameter = curves.diameter().orElseThrow();
        double flow = Leakage.nominalFlow(curves);
        Sizes sizes = Sizes.withOuter(pump, diameter);
        Rating rating = new Rating(
                flow / eyes, curves.head().at(flow) / stages, curves.speed().orElseThrow());
        outlet = new Outlet(
                diameter,
                sizes.missing().isEmpty()
                        ? sizes.width(diameter / 2)
                        : taken(
                                pump,
                                Dimension.OUTLET_WIDTH,
                                Math.rint(1000 * rating.relativeWidth() * diameter) / 1000,
                                units),
                taken(pump, Dimension.OUTLET_ANGLE, USUAL_ANGLE, units),
                (int) taken(pump, Dimension.BLADE_COUNT, USUAL_BLADES, units),
                taken(pump, Dimension.BLADE_THICKNESS, sizes.of(Dimension.BLADE_THICKNESS), units),
                0,
                1);
    }

    /** What a pump has, or a set of curves includes, m. */
    public static double of(Part part) {
        return part.number(ATTRIBUTE).orElse(0.0);
    }

    /** Whether curves know enough for it. */
    public static boolean isPossible(Performance curves) {
        return curves.diameter().isPresent() && curves.speed().isPresent();
    }

    /** The most that can be filed off, m. */
    public double most() {
        return Math.max(0, outlet.thickness() - LEAST_TIP);
    }

    /** Which dimensions are only assumed, if any. */
    public Optional<Finding> assumptions() {
        return assumed.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.warning("For the under-filing, this is assumed: " + String.join(", ", assumed)
                        + ". Give the real values in the editor's Impeller tab."));
    }

    /** Curves of tips that are filed by one amount, changed to another. */
    public Performance changed(Performance curves, double from, double to) {
        double speed = curves.speed().orElseThrow();
        Outlet before = filed(from);
        Outlet after = filed(to);
        double perSwirl = stages * outlet.tipSpeed(speed) / Physics.G;
        DoubleUnaryOperator more =
                flow -> perSwirl * (after.swirl(speed, flow / eyes) - before.swirl(speed, flow / eyes));
        Curve head = curves.head();
        double nominal = Leakage.nominalFlow(curves);
        double hydraulic =
                Math.max(0.5, Math.min(0.95, head.at(nominal) / (perSwirl * before.swirl(speed, nominal / eyes))));
        Performance.Builder changed = curves.withoutCurves()
                .origin(Origin.ESTIMATED)
                .curve(
                        Quantity.HEAD,
                        new Curve(
                                head.minFlow(),
                                head.maxFlow(),
                                flow -> head.at(flow) + hydraulic * more.applyAsDouble(flow)));
        curves.curve(Quantity.POWER)
                .ifPresent(power -> changed.curve(
                        Quantity.POWER,
                        new Curve(
                                power.minFlow(),
                                power.maxFlow(),
                                flow -> power.at(flow)
                                        + curves.density() * Physics.G * flow * more.applyAsDouble(flow))));
        curves.curve(Quantity.NPSHR).ifPresent(npsh -> changed.curve(Quantity.NPSHR, npsh));
        return changed.build();
    }

    static void apply(MachineData pump, Trail trail, double wanted, UnitSystem units) {
        double had = trail.includes().filed();
        Performance curves = trail.curves();
        if (had == wanted) {
            trail.say(wanted > 0 ? phrase(wanted, units) : "");
            return;
        }
        if (!isPossible(curves)) {
            trail.add(Finding.warning("The under-filing of " + pump.name()
                    + " is not counted. It needs curves with a diameter and a speed."));
            return;
        }
        Underfiling filing = new Underfiling(pump, curves, trail.includes().stages(), units);
        if (Math.max(had, wanted) > filing.most() + 1e-9) {
            trail.refuse("The blades of " + pump.name() + " are "
                    + (pump.dimension(Dimension.BLADE_THICKNESS).isPresent() ? "" : "assumed to be ")
                    + units.format(Measure.LENGTH, filing.outlet.thickness()) + " thick, so no more than "
                    + units.format(Measure.LENGTH, filing.most()) + " can be filed off.");
            return;
        }
        Performance changed = filing.changed(curves, had, wanted);
        double flow = Leakage.nominalFlow(curves);
        double gain = changed.head().at(flow) / curves.head().at(flow) - 1;
        String words = (wanted > 0 ? "Tips that are " + phrase(wanted, units) : "Tips as cast") + " give "
                + units.format(Measure.FRACTION, Math.round(1000 * Math.abs(gain)) / 1000.0)
                + (gain < 0 ? " less" : " more") + " head at "
                + units.format(Measure.FLOW, flow) + ".";
        trail.step("filing", wanted > 0 ? phrase(wanted, units) : "with tips as cast", words, changed);
        trail.add(Finding.info(words + " We have no measured case to check that with: file in steps, and test."));
        filing.assumptions().ifPresent(trail::add);
        trail.add(new Step(
                "Under-filing of " + pump.name(),
                "a2 = t2 sin β2 − e; Δβ2 = asin((a2 + f)/t2) − asin(a2/t2); ΔH = ηh u2 Δc2u/g; ΔP = ρ Q u2 Δc2u",
                "β2 from " + units.format(Measure.ANGLE, filing.filed(had).angle()) + " to "
                        + units.format(Measure.ANGLE, filing.filed(wanted).angle()),
                "Our own model, with Wiesner's slip and the blockage of the thinner tips. No test has checked it."));
    }

    private static String phrase(double amount, UnitSystem units) {
        return "under-filed by " + units.format(Measure.LENGTH, amount);
    }

    private Outlet filed(double amount) {
        double pitch = Math.PI * outlet.diameter() / outlet.blades();
        double open = Math.sin(outlet.angle()) - outlet.thickness() / pitch;
        double steeper = Math.asin(Math.min(1, open + amount / pitch)) - Math.asin(open);
        return new Outlet(
                outlet.diameter(),
                outlet.width(),
                outlet.angle() + steeper,
                outlet.blades(),
                outlet.thickness() - amount,
                0,
                1);
    }

    private double taken(MachineData pump, Dimension dimension, double usual, UnitSystem units) {
        if (pump.dimension(dimension).isEmpty()) {
            assumed.add(dimension.label().toLowerCase(Locale.ROOT) + " " + units.format(dimension.measure(), usual));
        }
        return pump.dimension(dimension).orElse(usual);
    }
}
