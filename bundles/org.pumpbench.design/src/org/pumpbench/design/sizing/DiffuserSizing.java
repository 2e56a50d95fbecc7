package org.pumpbench.design.sizing;

import java.util.Optional;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserChannel;
import org.pumpbench.geometry.diffuser.Pulsation;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/**
 * Puts the diffuser for an impeller into the result.
 *
 * @param bookSwirl c2u where the textbook's rules give it, and not the loss model
 */
record DiffuserSizing(Diffuser diffuser, Rating rating, Optional<Double> bookSwirl, SizedPump sized, Request request)
        implements HousingSizing {
    private static final String SOURCE = "Published: after Gülich, seen at second hand";
    private static final String RECALLED = "Gülich's rule, quoted from memory and not checked";

    /** Below this specific speed, more stages are offered; so many that each has about the next. */
    private static final double LOW_NQ = 12;

    private static final double GOOD_NQ = 22;

    @Override
    public double swirl() {
        return bookSwirl.orElse(sized.point().swirl());
    }

    @Override
    public void add(Result.Builder result) {
        SizeLines lines = new SizeLines(
                request,
                result,
                "d2 = " + request.format(Measure.LENGTH, diffuser.of(Dimension.OUTER_DIAMETER)) + ", c2u = "
                        + request.format(Measure.VELOCITY, swirl()));
        boolean given = request.isGiven(StackInputs.VANES);
        lines.add(
                "diffuser.vanes",
                "Diffuser vanes",
                Measure.NUMBER,
                diffuser.vanes(),
                given
                        ? "As given"
                        : "8 below nq 20, else 12; moved until m = |ν3 zd − ν2 z| is never 0, and not 1 at a low order; fewer where b3 would pass 2 a3",
                given ? "Fixed by you" : SOURCE);
        add(
                lines,
                "inlet",
                "Diffuser inlet d3",
                Dimension.DIFFUSER_INLET_DIAMETER,
                "d3/d2 = 1.015 + 0.08 (ρH/10⁶ − 0.1)^0.8 below nq 40; above, 1.04 + 0.001 (nq − 40)",
                SOURCE);
        add(
                lines,
                "outlet",
                "Diffuser outlet d4",
                Dimension.DIFFUSER_OUTLET_DIAMETER,
                "For a channel of L = 4.5 a3, or up to 6 a3 where a stage follows; at most (1.15 + 0.01 nq) d2",
                SOURCE);
        add(lines, "width", "Diffuser width b3", Dimension.DIFFUSER_WIDTH, "b3 = 1.15 b2", SOURCE);
        add(
                lines,
                "throat",
                "Diffuser throat a3",
                Dimension.DIFFUSER_THROAT,
                "a3 = f (d3/2) [exp(Q/(b3 c2u r2 zd)) − 1]; f = 1.15, or up to 1.3 to keep c3q/c2 below 0.85",
                SOURCE);
        add(
                lines,
                "inlet_angle",
                "Vane angle α3",
                Dimension.DIFFUSER_INLET_ANGLE,
                "tan α3 = τ3 c3m/c3u; moved where the throat needs it",
                SOURCE);
        add(lines, "outlet_angle", "Vane angle α4", Dimension.DIFFUSER_OUTLET_ANGLE, "sin α4 = (a4 + e4)/t4", SOURCE);
        add(
                lines,
                "thickness",
                "Vane thickness",
                Dimension.DIFFUSER_VANE_THICKNESS,
                "e3 = 0.0125 d2, and no less than can be cast; e4 = 1.5 e3",
                SOURCE);
        addChannel(lines);
        addChecks(lines, result);
        result.add(diffuser.drawing(request.units()));
    }

    private void addChannel(SizeLines lines) {
        DiffuserChannel channel = diffuser.channel();
        double width = diffuser.of(Dimension.DIFFUSER_WIDTH);
        lines.add(
                "diffuser.length",
                "Channel length L",
                Measure.LENGTH,
                channel.length(),
                "Along the vane, from the throat to its end",
                "From the geometry");
        lines.add(
                "diffuser.opening",
                "Channel outlet a4",
                Measure.LENGTH,
                channel.outlet(),
                "a4 = AR a3",
                "From the geometry");
        lines.add(
                "diffuser.area_ratio",
                "Area ratio",
                Measure.NUMBER,
                channel.areaRatio(),
                "AR = 1.05 + 0.184 L/R, R = √(a3 b3/π)",
                SOURCE);
        lines.add(
                "diffuser.straight_recovery",
                "Recovery if straight",
                Measure.NUMBER,
                channel.straightRecovery(width),
                "cp = 0.36 (L/R)^0.26",
                SOURCE);
        lines.add(
                "diffuser.recovery",
                "Recovery cp",
                Measure.NUMBER,
                channel.recovery(width),
                "13 % less for each 30° that the channel turns",
                SOURCE);
        if (diffuser.returnVane().isPresent()) {
            add(
                    lines,
                    "return_vanes",
                    "Return vanes",
                    Dimension.RETURN_VANE_COUNT,
                    "As many as the diffuser has; they end at 95°",
                    RECALLED);
            add(
                    lines,
                    "return_width",
                    "Return channel width",
                    Dimension.RETURN_WIDTH,
                    "The flow leaves it at 0.875 of c1m in the next eye",
                    RECALLED);
            add(
                    lines,
                    "return_angle",
                    "Return vane angle α5",
                    Dimension.RETURN_INLET_ANGLE,
                    "It meets the flow from the diffuser, and is at least 8°",
                    RECALLED);
        }
    }

    private void add(SizeLines lines, String key, String label, Dimension dimension, String formula, String source) {
        lines.add("diffuser." + key, label, dimension, diffuser.of(dimension), formula, source);
    }

    private void addChecks(SizeLines lines, Result.Builder result) {
        double flow = rating.flow() * (diffuser.sizes().isDouble() ? 2 : 1);
        double throat = flow / diffuser.throatArea();
        double slowing = throat
                / Math.hypot(
                        swirl(),
                        sized.prediction().stage().model().channel().outlet().through(rating.impellerFlow()));
        double left = Math.pow(throat / diffuser.channel().areaRatio(), 2) / (2 * Physics.G * rating.head());
        lines.add(
                "diffuser.deceleration",
                "Deceleration c3q/c2",
                Measure.NUMBER,
                slowing,
                "c3q = Q/(zd a3 b3)",
                "Usual is 0.7 to 0.85");
        lines.add(
                "diffuser.outlet_energy",
                "Velocity head left",
                Measure.FRACTION,
                left,
                "c4²/(2gH)",
                "Usual is 2 to 4 % where a stage follows");
        if (slowing < 0.7 || slowing > 0.85) {
            result.add(Finding.warning("The diffuser's throat has " + Numbers.rounded(slowing, 2)
                    + " of the velocity at the impeller's outlet; usual is 0.7 to 0.85."));
        }
        if (diffuser.returnVane().isPresent() && (left < 0.02 || left > 0.04)) {
            result.add(Finding.warning("The flow leaves the diffuser with " + request.format(Measure.FRACTION, left)
                    + " of the head as velocity; usual is 2 to 4 %."));
        }
        diffuser.misfit(request.units()).ifPresent(flaw -> result.add(Finding.error(flaw.message())));
        diffuser.advice(request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        Pulsation pulsation = new Pulsation(diffuser.sizes().blades(), diffuser.vanes());
        if (pulsation.isCalm() && !pulsation.shaking().isEmpty()) {
            result.add(Finding.info("Blades and vanes shake the rotor a little, at a high order: "
                    + String.join("; ", pulsation.shaking()) + "."));
        }
        int stages = (int) Math.round(diffuser.sizes().machine().stages() * Math.pow(GOOD_NQ / rating.nq(), 4.0 / 3));
        if (rating.nq() < LOW_NQ && stages <= 100) {
            result.add(
                    Finding.warning("With " + stages
                            + " stages, each would have about nq 22, which is far more efficient (--stages)."),
                    Optional.of(Cure.setting("Use " + stages + " stages", SizingInputs.STAGES, stages)));
        }
    }
}
