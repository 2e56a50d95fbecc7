package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Cure;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.CurvedViews;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The result of a {@link RadialDesign}. */
final class RadialReport {
    private static final String BOOK = "Published: after Gülich";
    private final RadialDesign design;
    private final Housing whole;
    private final Request request;
    private final Rating rating;
    private final Outlet outlet;
    private final boolean byTheBook;
    private final Result.Builder result = Result.builder();
    private final SizeLines lines;

    /** @param whole the pump in its housing */
    RadialReport(RadialDesign design, Housing whole, Request request) {
        this.whole = whole;
        this.design = design;
        this.request = request;
        rating = design.rating();
        outlet = design.outlet();
        byTheBook = design.brief().isByTheBook();
        lines = new SizeLines(
                request,
                result,
                "nq = %s, Q = %s and H = %s for an eye and a stage"
                        .formatted(
                                Numbers.rounded(rating.nq(), 4),
                                request.format(Measure.FLOW, rating.flow()),
                                request.format(Measure.HEAD, rating.head())));
    }

    Result build() throws AnalysisException, ImpellerShape.Impossible {
        List.of(
                        SizingInputs.D2_RULE,
                        SizingInputs.D0_RULE,
                        SizingInputs.EFFICIENCY_RULE,
                        SizingInputs.WIDTH_RATIO,
                        SizingInputs.INLET,
                        SizingInputs.INLET_WIDTH)
                .forEach(input -> request.ignore(input, "it is for two blades"));
        CurvedShape shape = (CurvedShape) ImpellerShape.of(whole.sizes().machine(), request.units());
        Optional<Double> bookSwirl = byTheBook ? Optional.of(design.swirl()) : Optional.empty();
        HousingSizing volute = whole instanceof Diffuser diffuser
                ? new DiffuserSizing(
                        diffuser, rating, bookSwirl, SizedPump.of(diffuser, design.model(), request), request)
                : new VoluteSizing((Volute) whole, rating, bookSwirl, design.model(), request);
        SizedPump sized =
                design.isCalibrated() ? volute.sized() : volute.sized().byTheBook(design.estimate(), design.npsh());
        double swirl = volute.swirl();
        addDiameters();
        addInlet(shape);
        addBlades(shape, sized, swirl);
        new RadialPerformance(design, sized, lines).add();
        addWarnings(swirl);
        ImpellerShape saved = sized.shape();
        if (byTheBook) {
            leaveAsTheBookHasIt();
        } else {
            new MetalReport(saved.sizes(), lines).add();
        }
        new PassageAdvice(PumpPassage.of(saved, request.units()), request, result)
                .add(wanted -> "Use fewer blades. Or, in");
        Advice.on(shape, request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        result.add(new ImpellerDrawing(saved, request.units()).build());
        volute.add(result);
        new Triangles(
                        new Triangles.Triangle(
                                Math.PI * design.eye() * rating.speed(),
                                inflow(),
                                0,
                                shape.sizes().of(Dimension.INLET_ANGLE)),
                        new Triangles.Triangle(
                                outlet.tipSpeed(rating.speed()),
                                outlet.through(rating.impellerFlow()),
                                swirl,
                                outlet.angle()),
                        request)
                .add(
                        result,
                        "c1m = QL/A1, u1 = π d0 n",
                        byTheBook ? "c2u with slip and blockage" : "c2u by the loss model");
        sized.add(result, Optional.of(sized.prediction().curves()).filter(any -> !design.isCalibrated()), "Loss model");
        return result.add(new CoefficientChart(design).plot()).build();
    }

    private void leaveAsTheBookHasIt() {
        Stream.concat(
                        Stream.of(SizingInputs.MATERIAL, SizingInputs.SUCTION_NOZZLE, SizingInputs.POINTS),
                        SizingInputs.FIGURES.stream())
                .forEach(input -> request.ignore(input, "the textbook's rules give their figures as they are"));
        result.add(
                Finding.warning(
                        "These are the textbook's figures, to compare with a calculation by hand. They are not rounded, and hub, walls and nozzles are not fit to be made."),
                Optional.of(new Cure(
                        "Size it to be made",
                        Map.of(SizingInputs.RULES.key(), "", SizingInputs.SLIP.key(), ""),
                        Optional.empty())));
    }

    private void addDiameters() {
        lines.add(
                Value.number("nq", "nq", Measure.NUMBER, rating.nq())
                        .term("Specific speed nq")
                        .headline(),
                "nq = n √Q/H^0.75, in rpm, m³/s and m",
                "For an eye and a stage");
        if (request.units() == UnitSystem.US) {
            lines.add(
                    "us_ns",
                    "US specific speed Ns",
                    Measure.NUMBER,
                    Physics.usSpecificSpeed(rating.nq()),
                    "Ns = n √Q/H^0.75, in rpm, gpm and ft",
                    "For an eye and a stage");
        }
        boolean solved = Math.abs(outlet.diameter() / design.usualOuter(rating) - 1) > 1e-6;
        lines.add(
                length("d2", "Outer d2", outlet.diameter())
                        .term("Impeller diameter d2")
                        .headline(),
                Dimension.OUTER_DIAMETER,
                solved
                        ? byTheBook
                                ? "u2 c2u/g = H/ηh, solved for d2"
                                : "The round figure with which the head of the loss model reaches the duty's"
                        : "d2 = √(2gH/ψ)/(π n), ψ = 1.21 exp(−0.77 nq/100)" + corrected(Calibration.OUTER),
                (solved ? "Solved for the head at this β2. " : "")
                        + scatter(Calibration.OUTER, design.usualOuter(rating)));
        lines.add(
                length("b2", "Width b2", outlet.width()).term("Outlet width b2").headline(),
                Dimension.OUTLET_WIDTH,
                "b2/d2 = 0.017 + 0.262 x − 0.08 x² + 0.0093 x³, x = nq/100" + corrected(Calibration.WIDTH),
                (design.eyes() == 2 ? "Of one half. " : "") + scatter(Calibration.WIDTH, design.usualWidth(rating)));
        design.firstEye()
                .ifPresent(eye -> lines.add(
                        "first_eye",
                        "Eye of the first stage",
                        Dimension.FIRST_EYE_DIAMETER,
                        eye,
                        "The usual eye for a low NPSH; the other stages have the one of the least w1",
                        "A rule quoted from memory"));
        boolean usual = !design.hasSmallEye();
        lines.add(
                length("d0", "Eye d0", design.eye()).term("Eye diameter d0").headline(),
                Dimension.EYE_DIAMETER,
                usual
                        ? "d0² = dn² + 10.6 (QL/n)^(2/3) (1.3/0.2)^(1/3)" + corrected(Calibration.EYE)
                        : "d0 = f √(dn² + 2 (4 QL/(π ω))^(2/3)), f from 1.15 to 1.05",
                (usual ? "" : "For the least w1. ") + scatter(Calibration.EYE, design.usualEye(rating, design.hub())));
    }

    private void addInlet(CurvedShape shape) {
        lines.add(
                "shaft",
                "Shaft",
                Dimension.BORE_DIAMETER,
                design.shaft(),
                "dw = (16 T/(π × 25 MPa))^(1/3), T = 1.2 P/ω",
                byTheBook
                        ? "For torque alone; the bore is the next whole millimetre"
                        : "The seat of the impeller: the next standard size");
        lines.add(
                "hub",
                "Hub",
                Dimension.HUB_DIAMETER,
                design.hub(),
                design.eyes() == 2 || !byTheBook
                        ? "Around the bore and its keyway, with a wall that can be cast"
                        : "dn = 1.3 dw",
                "Our rule");
        lines.add("d1", "Mean inlet d1", Measure.LENGTH, outlet.meanInlet(), "d1 = √((d0² + dn²)/2)", "From the eye");
        lines.add(
                "b1",
                "Inlet width b1",
                Measure.LENGTH,
                (design.eye() - design.hub()) / 2,
                "b1 = (d0 − dn)/2",
                "From the eye");
        lines.add(
                "axial_length",
                "Axial length",
                Dimension.AXIAL_LENGTH,
                shape.sizes().of(Dimension.AXIAL_LENGTH),
                "(d2 − d0)(nq/74)^1.07, and at least 0.8 b1",
                BOOK);
        lines.add(
                "head_coefficient",
                "Head coefficient ψ",
                Measure.NUMBER,
                2 * Physics.G * rating.head() / Math.pow(outlet.tipSpeed(rating.speed()), 2),
                "ψ = 2gH/u2²",
                "From d2");
    }

    private void addBlades(CurvedShape shape, SizedPump sized, double swirl) throws ImpellerShape.Impossible {
        double mean = design.inletAngle(outlet.meanInlet(), inflow());
        lines.add(
                "beta1",
                "Inlet angle β1",
                Dimension.INLET_ANGLE,
                shape.sizes().of(Dimension.INLET_ANGLE),
                "β1 = atan(τ1 c1m/u1) + i, τ1 = 1/(1 − z e/(π d sin β1))",
                "At the shroud. " + BOOK);
        lines.add("beta1_mean", "β1 at the mean inlet", Measure.ANGLE, mean, "The same at d1", BOOK);
        lines.add(
                Value.number("beta2", "Outlet β2", Measure.ANGLE, outlet.angle()),
                Dimension.OUTLET_ANGLE,
                byTheBook
                        ? "u2 (γ u2 − τ2 c2m/tan β2)/g = H/ηh, solved from 15 to 35°"
                        : "From 25° towards the angle that gives the head with the usual d2",
                byTheBook ? "One-dimensional, with slip and blockage" : "By the loss model");
        lines.add(
                "slip",
                "Slip factor γ",
                Measure.NUMBER,
                byTheBook
                        ? outlet.slip()
                        : sized.prediction().stage().model().channel().slip(),
                byTheBook
                        ? "γ = " + (outlet.slipScale() < 1 ? "0.98 " : "") + "(1 − √(sin β2)/z^0.7) kw"
                        : "γ = c2u/u2 without any flow",
                byTheBook ? "Published: Wiesner, Gülich" : "From the flow between the blades");
        lines.add(
                "blockage",
                "Blockage τ2",
                Measure.NUMBER,
                outlet.blockage(),
                "τ2 = 1/(1 − z e/(π d2 sin β2))",
                "From the blades");
        lines.add(
                "thickness",
                "Blade thickness",
                Dimension.BLADE_THICKNESS,
                outlet.thickness(),
                "e = 0.016 d2, and at least " + (byTheBook ? "3 mm" : "the least wall of the material"),
                BOOK);
        lines.add(
                "wrap",
                "Wrap",
                Dimension.WRAP_ANGLE,
                shape.wrap(),
                "The mean of ∫ dm/(r tan β) over the streamlines",
                "With β straight from β1 to β2");
        lines.add(
                "pfleiderer_blades",
                "Blades by Pfleiderer",
                Measure.NUMBER,
                6.5
                        * (outlet.diameter() + outlet.meanInlet())
                        / (outlet.diameter() - outlet.meanInlet())
                        * Math.sin((mean + outlet.angle()) / 2),
                "z = 6.5 (d2 + d1)/(d2 − d1) sin((β1 + β2)/2)",
                "A cross-check");
        lines.add(
                "deceleration",
                "Deceleration w2/w1",
                Measure.NUMBER,
                deceleration(swirl),
                "From the triangles at d2 and at the eye",
                "Should be 0.7 or more");
        addStreamlines(shape);
    }

    private void addStreamlines(CurvedShape shape) {
        DataTable.Builder table = DataTable.builder(
                        "streamlines",
                        "The blade on each streamline",
                        List.of(
                                Column.text("line", "Line"),
                                Column.number("edge_radius", "Edge radius", Measure.LENGTH),
                                Column.number("length", "Length M", Measure.LENGTH),
                                Column.number("beta1", "β1", Measure.ANGLE),
                                Column.number("bulge", "Δ", Measure.ANGLE)))
                .formula("β = β1 + (β2 − β1) s + Δ [4 s (1 − s)]², with Δ solved for the common wrap");
        shape.blade()
                .lines()
                .forEach(line -> table.row(
                        CurvedViews.name(line), line.place(0).r(), line.length(), line.angle(0), line.bulge()));
        result.add(table.build());
    }

    private void addWarnings(double swirl) throws AnalysisException {
        String nq = "nq is " + Numbers.rounded(rating.nq(), 3);
        warn(rating.nq() < 10, nq + ", below the method's range of 10 to 60. Raise the speed, or add stages.");
        warn(
                rating.nq() > 60,
                nq
                        + ", above the method's range of 10 to 60; the outlet should be slanted. Lower the speed, or use double suction.");
        warn(
                !design.isCalibrated() && rating.flow() < Rating.LEAST_FLOW,
                "The textbook's efficiency holds from " + request.format(Measure.FLOW, Rating.LEAST_FLOW)
                        + ", and is taken there. The calibrated rules reach smaller pumps.");
        warn(
                design.isCalibrated()
                        && (rating.flow() < Calibration.LEAST_FLOW || rating.flow() > Calibration.MOST_FLOW),
                "The calibration covers " + request.units().number(Measure.FLOW, Calibration.LEAST_FLOW) + " to "
                        + request.format(Measure.FLOW, Calibration.MOST_FLOW)
                        + " for an eye, and is held at its edge. Compare the textbook's rules.");
        warn(outlet.blades() >= 8, "With 8 or more blades the curve may droop towards shut-off. Usual are 5 to 7.");
        warn(
                outlet.blades() < 5 && rating.head() > 100,
                "Fewer than 5 blades at over " + request.format(Measure.HEAD, 100)
                        + " a stage make strong pulsation. Use 5 to 7.");
        warn(
                outlet.width() >= (design.eye() - design.hub()) / 2,
                "The outlet is wider than the inlet b1, so that the flow may separate. Narrow it.");
        warn(
                deceleration(swirl) < 0.7,
                "The relative velocity at the outlet is only " + Numbers.rounded(deceleration(swirl), 2)
                        + " times that at the eye. Below 0.7, the flow may separate from the blades. Use a smaller eye, or a flatter β2.");
        warn(
                "semi-open".equals(request.get(SizingInputs.SHROUDS)),
                "Head and efficiency are those of a closed impeller. A semi-open one loses some, by its gap to the casing.");
        if (design.stages() > 1 && !(whole instanceof Diffuser)) {
            result.add(
                    Finding.info(
                            "The efficiency is that of one stage with a volute. The way from stage to stage is designed only with a diffuser (--casing diffuser)."));
        }
    }

    private void warn(boolean applies, String message) {
        if (applies) {
            result.add(Finding.warning(message));
        }
    }

    private double inflow() {
        return rating.inflow(design.eye(), design.hub());
    }

    private double deceleration(double swirl) {
        return Math.hypot(outlet.through(rating.impellerFlow()), outlet.tipSpeed(rating.speed()) - swirl)
                / Math.hypot(inflow(), Math.PI * design.eye() * rating.speed());
    }

    private String corrected(Calibration of) {
        return design.isCalibrated() ? "; times " + Numbers.rounded(of.factor(rating), 3) + " by the calibration" : "";
    }

    private String scatter(Calibration of, double usual) {
        return "8 of 10 real impellers: "
                + request.units().number(Measure.LENGTH, usual * of.low(design.isCalibrated())) + " to "
                + request.format(Measure.LENGTH, usual * of.high(design.isCalibrated()));
    }

    private static Value length(String key, String label, double value) {
        return Value.number(key, label, Measure.LENGTH, value);
    }
}
