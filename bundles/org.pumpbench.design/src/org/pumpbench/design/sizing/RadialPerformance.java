package org.pumpbench.design.sizing;

import org.pumpbench.api.Finding;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Stage;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Puts what a sized pump will do into the result. */
record RadialPerformance(RadialDesign design, SizedPump sized, SizeLines lines) {
    private static final String MODEL = "By the loss model, for this geometry";

    private static final double DISAGREE = 0.03;

    void add() {
        Rating rating = design.rating();
        boolean calibrated = design.isCalibrated();
        double usual = design.efficiency(rating);
        String scatter = "8 of 10 real pumps of this duty: "
                + Math.round(100 * Math.max(0, 1 - (1 - usual) * Calibration.LOSS.high(calibrated))) + " to "
                + Math.round(100 - 100 * (1 - usual) * Calibration.LOSS.low(calibrated)) + " %";
        String formula = "η = 1 − 0.095 Q^(−0.1 m) − 0.3 [0.35 − log(nq/23)]² Q^−0.05";
        String source = calibrated ? MODEL : "Published: after Gülich";
        sized.at(Quantity.EFFICIENCY)
                .ifPresent(efficiency -> lines.add(
                        Value.number("efficiency", "Efficiency", Measure.FRACTION, efficiency)
                                .headline(),
                        calibrated ? "η = ρgQH/P" : formula,
                        calibrated ? MODEL : scatter));
        sized.at(Quantity.POWER)
                .ifPresent(power -> lines.add(
                        "power",
                        "Shaft power",
                        Measure.POWER,
                        power,
                        calibrated ? "The blades' power, disk friction, bearings and seal" : "P = ρgQH/η",
                        "For water at 20 °C"));
        sized.at(Quantity.HEAD)
                .ifPresent(head -> lines.add(
                        "head",
                        "Head at the design flow",
                        Measure.HEAD,
                        head,
                        calibrated ? "H = u2 c2u/g − Σ losses for each stage" : "H = ηh u2 c2u/g for each stage",
                        source));
        lines.add(
                "shutoff_head",
                "Shut-off head",
                Measure.HEAD,
                sized.curves().head().at(0),
                "H0 = ψ0 u2²/(2g), "
                        + (calibrated ? "with ψ0 from the eye, the width and the slip" : "ψ0 = 1.25 exp(−0.3 nq/100)"),
                source);
        if (calibrated) {
            lines.add(
                    "usual_efficiency",
                    "Usual efficiency",
                    Measure.FRACTION,
                    usual,
                    formula + ", with its loss calibrated to real pumps",
                    scatter);
        } else {
            addPredicted();
        }
        lines.add(
                "hydraulic_efficiency",
                "Hydraulic efficiency",
                Measure.FRACTION,
                design.brief().isByTheBook()
                        ? HydraulicEfficiency.expected(rating)
                        : sized.point().head() / sized.point().theory(),
                design.brief().isByTheBook()
                        ? "ηh = 1 − 0.055 Q^(−0.08 m) − 0.2 [0.26 − log(nq/25)]² Q^−0.1"
                        : "ηh = H/Hth",
                design.brief().isByTheBook() ? "Published: after Gülich" : MODEL);
        addSuction(rating, calibrated);
    }

    /** The saved curves are then the textbook's, and the loss model stands beside them. */
    private void addPredicted() {
        Stage stage = sized.prediction().stage();
        double flow = design.rating().flow();
        double head = design.stages() * stage.head(flow);
        lines.add(
                "predicted_head",
                "Head by the loss model",
                Measure.HEAD,
                head,
                "H = u2 c2u/g − Σ losses for each stage",
                MODEL);
        lines.add(
                "predicted_efficiency",
                "Efficiency by the loss model",
                Measure.FRACTION,
                stage.efficiency(flow),
                "η = ρgQH/P",
                MODEL);
        if (Math.abs(head / design.estimate().head() - 1) > DISAGREE) {
            lines.result()
                    .add(Finding.warning("The curves are the textbook's. The loss model gives "
                            + lines.request().format(Measure.HEAD, head)
                            + " for this geometry, and so doubts that the duty is met."));
        }
    }

    private void addSuction(Rating rating, boolean calibrated) {
        double npsh = sized.at(Quantity.NPSHR).orElse(design.npsh());
        double safe = design.safeNpsh() * npsh / design.npsh();
        lines.add(
                Value.number("npshr", "NPSHr", Measure.HEAD, npsh).headline(),
                "N = [1.1 c1m² + λw (c1m² + u1²)]/(2g), λw = 0.3 (c1m/u1)^0.57, times "
                        + Numbers.rounded(npsh / rating.bareNpsh(design.eye(), design.hub()), 3),
                "Expected at 3 % head drop; the textbook's value, raised to that of real pumps");
        lines.add(
                "npsh_safe",
                "NPSH that the plant should offer",
                Measure.HEAD,
                safe,
                calibrated ? "The 90th percentile of real over predicted" : "NPSHr + 1.5 m",
                "Covers about 9 of 10 real pumps");
        lines.result()
                .add(Finding.info("The plant should offer an NPSH of "
                        + lines.request().format(Measure.HEAD, safe) + ". The curves are an estimate."));
    }
}
