package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.formulas.SideRoom;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.pump.loads.Balance;
import org.pumpbench.pump.loads.MeasuredThrust;
import org.pumpbench.pump.loads.NominalPoint;
import org.pumpbench.pump.loads.ThrustFit;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Makes the thrust without relief, and its balance, from the inputs and the model. */
final class ThrustSetup {
    /** The usual sizing of an eye: De = 4.4 ∛(Q/n), with n in rpm. */
    private static final double EYE = 4.4;

    private static final double USUAL_RESIDUAL = 0.27;

    private ThrustSetup() {}

    static AxialThrust unrelieved(NominalPoint pump, Sources sources) throws AnalysisException {
        Request request = sources.request();
        double outer = pump.diameter();
        boolean open = isSemiOpen(sources, outer);
        Optional<Double> collar = SealRing.onTheCollar(sources.machine());
        Optional<Double> knownSeal = open
                ? Optional.empty()
                : request.find(ThrustInputs.FRONT_SEAL)
                        .or(() -> sources.machine().dimension(Dimension.FRONT_SEAL_DIAMETER));
        double eye = sources.take(
                ThrustInputs.EYE,
                Dimension.EYE_DIAMETER,
                Math.min(
                        knownSeal.map(seal -> 0.85 * seal).orElse(0.7 * outer),
                        EYE * Math.cbrt(pump.flow() / (60 * pump.speed()))));
        sources.requireBelow(ThrustInputs.EYE, eye, outer, "the outer diameter");
        double frontSeal = open
                ? eye
                : collar.isPresent()
                        ? sources.take(ThrustInputs.FRONT_SEAL, collar, 0)
                        : sources.take(
                                ThrustInputs.FRONT_SEAL,
                                Dimension.FRONT_SEAL_DIAMETER,
                                Math.min((eye + outer) / 2, eye + 0.07 * outer));
        double sleeve = sources.take(ThrustInputs.SLEEVE, Dimension.SLEEVE_DIAMETER, 0.35 * eye);
        sources.requireBelow(ThrustInputs.FRONT_SEAL, frontSeal, outer, "the outer diameter");
        sources.requireBelow(ThrustInputs.SLEEVE, sleeve, frontSeal, open ? "the eye" : "the front seal");
        sources.requireBelow(ThrustInputs.EYE, eye, frontSeal * (1 + 1e-9), "the front seal");
        double efficiency = pump.curves()
                .bestEfficiency()
                .map(best -> HydraulicEfficiency.fromOverall(best.efficiency()))
                .orElse(HydraulicEfficiency.USUAL);
        if (request.isGiven(ThrustInputs.TEST_FLOWS) && !request.isGiven(ThrustInputs.OUTLET_HEADS)) {
            request.get(ThrustInputs.UNRELIEVED);
        }
        if (request.isGiven(ThrustInputs.OUTLET_HEADS)) {
            request.ignore(ThrustInputs.HYDRAULIC_EFFICIENCY, "your outlet heads take its place");
        }
        return new AxialThrust(
                pump,
                frontSeal,
                sleeve,
                eye,
                throatNumber(pump, sources),
                sources.take(ThrustInputs.HYDRAULIC_EFFICIENCY, Optional.empty(), efficiency),
                sources.curve(ThrustInputs.TEST_FLOWS, ThrustInputs.OUTLET_HEADS, FitMethod.SPLINE),
                sources.curve(ThrustInputs.TEST_FLOWS, ThrustInputs.UNRELIEVED, FitMethod.SPLINE),
                open);
    }

    /** @param suction the gauge pressure at the inlet */
    static Balance balance(AxialThrust plain, double suction, List<MeasuredThrust> tests, Sources sources)
            throws AnalysisException {
        Request request = sources.request();
        // A shaft between bearings has both ends in the air.
        double shaftEnd = plain.pump().stages() > 1 ? 0 : -suction * AxialThrust.area(plain.sleeve()) + 0.0;
        List<Input<?>> ways = Stream.<Input<?>>of(
                        ThrustInputs.RESIDUAL, ThrustInputs.TABLE_NS, ThrustInputs.TEST_THRUSTS)
                .filter(request::isGiven)
                .toList();
        if (ways.size() > 1) {
            throw AnalysisException.badInput(
                    ways.get(0), "Give only one of the residual share, your table and measured thrusts.");
        }
        if (!tests.isEmpty() && (ways.isEmpty() || ways.get(0) == ThrustInputs.TEST_THRUSTS)) {
            return fromTests(new Balance(plain, USUAL_RESIDUAL, 1, shaftEnd, ""), tests, sources);
        } else if (!tests.isEmpty()) {
            sources.add(Finding.warning(
                    "The residual share that you give is used. The pump's measured thrusts are only drawn."));
        }
        if (request.isGiven(ThrustInputs.TABLE_NS)) {
            request.get(ThrustInputs.TABLE_RESIDUAL);
        }
        Optional<Curve> table = sources.curve(ThrustInputs.TABLE_NS, ThrustInputs.TABLE_RESIDUAL, FitMethod.SEGMENTS);
        if (table.isEmpty()) {
            return new Balance(
                    plain,
                    sources.take(ThrustInputs.RESIDUAL, Optional.empty(), USUAL_RESIDUAL),
                    1,
                    shaftEnd,
                    request.isGiven(ThrustInputs.RESIDUAL) ? "Given" : "Assumed; pumps have 0.10 to 0.30");
        }
        double ns = plain.pump().ns();
        double within = Math.max(table.get().minFlow(), Math.min(table.get().maxFlow(), ns));
        if (within != ns) {
            sources.add(Finding.warning("ns " + Numbers.rounded(ns, 3) + " is outside your table, so its share at ns "
                    + Numbers.rounded(within, 3) + " is used. Extend the table."));
        }
        return new Balance(
                plain,
                sources.note(ThrustInputs.RESIDUAL, table.get().at(within), "your table"),
                1,
                shaftEnd,
                "From your table");
    }

    private static boolean isSemiOpen(Sources sources, double outer) throws AnalysisException {
        Sizes sizes = Sizes.withOuter(sources.machine(), outer);
        Optional<String> given = sources.request().find(ThrustInputs.SHROUDS);
        boolean open =
                given.map("semi-open"::equals).orElse(sizes.has(Dimension.FRONT_SHROUD_DIAMETER) && sizes.isOpen());
        if (open) {
            sources.request().ignore(ThrustInputs.FRONT_SEAL, "a semi-open impeller has none");
            sources.add(
                    Finding.warning(
                            "The impeller is semi-open. Its front is taken to have half the outlet's pressure (Stepanoff), and the tests of relief holes were of closed impellers. Measure the thrust before you rely on it."));
        } else if (given.isEmpty()
                && Math.min(sizes.of(Dimension.FRONT_SHROUD_DIAMETER), sizes.of(Dimension.BACK_SHROUD_DIAMETER))
                        < Math.min(outer, sizes.of(Dimension.OUTER_DIAMETER))) {
            sources.add(
                    Finding.warning(
                            "A shroud ends before the blade tips, and is taken as whole. A short front shroud raises the thrust, and a short back shroud lowers it."));
        }
        return open;
    }

    private static double throatNumber(NominalPoint pump, Sources sources) throws AnalysisException {
        Optional<Double> throat = sources.request()
                .find(ThrustInputs.THROAT)
                .or(() -> Housings.throatArea(sources.machine())
                        .filter(area -> !sources.request().isGiven(ThrustInputs.K)));
        if (throat.isEmpty()) {
            return sources.take(ThrustInputs.K, Optional.empty(), SideRoom.USUAL_THROAT_NUMBER);
        }
        double number = pump.flow() / throat.get() / Math.sqrt(2 * Physics.G * pump.stageHead(pump.flow()));
        if (number >= 1 || sources.request().isGiven(ThrustInputs.K)) {
            throw AnalysisException.badInput(
                    ThrustInputs.THROAT,
                    number >= 1
                            ? "So small a throat would take more than the whole head: K comes to "
                                    + Numbers.rounded(number, 3) + "."
                            : "Give the throat area or K, not both.");
        }
        return sources.note(ThrustInputs.K, number, "throat area");
    }

    private static Balance fromTests(Balance usual, List<MeasuredThrust> tests, Sources sources)
            throws AnalysisException {
        ThrustFit fit = new ThrustFit(usual, tests);
        double factor = fit.balance().sealFactor();
        double residual = fit.balance().residual();
        if (!(factor > 0) || !Double.isFinite(factor + residual)) {
            throw AnalysisException.badInput(
                    ThrustInputs.TEST_THRUSTS,
                    "The thrust must fall as the back seal grows. Check the order and the signs; positive is towards the inlet.");
        }
        if (residual < Balance.LEAST_RESIDUAL || residual > Balance.MOST_RESIDUAL || factor < 0.5 || factor > 2) {
            sources.add(Finding.warning(
                    "Your tests give a residual share of %s, against the usual 0.10 to 0.30, and %s times the expected effect of the seal. They are used; check them."
                            .formatted(Numbers.rounded(residual, 2), Numbers.rounded(factor, 2))));
        }
        if (fit.scatter() > 0) {
            sources.add(Finding.info("Tests of the same flow and design differ by up to "
                    + sources.request().format(Measure.FORCE, 2 * fit.scatter())
                    + ". Their mean is used, and the band holds them all."));
        }
        sources.note(ThrustInputs.RESIDUAL, residual, "your tests");
        return fit.balance();
    }
}
