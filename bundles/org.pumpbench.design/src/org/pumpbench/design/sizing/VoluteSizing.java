package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.geometry.volute.VoluteDrawing;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.units.Measure;

/** Puts the volute for an impeller into the result. */
final class VoluteSizing implements HousingSizing {
    private static final String SOURCE = "Published: after Gülich";
    private final Request request;
    private final Volute volute;

    private final double flow;
    private final double swirl;

    private final SizedPump sized;
    private final boolean byTheBook;

    /** @param bookSwirl c2u where the throat is to follow the textbook's rule, and not the loss model */
    VoluteSizing(Volute volute, Rating rating, Optional<Double> bookSwirl, LossModel model, Request request)
            throws AnalysisException {
        this.request = request;
        this.volute = volute;
        byTheBook = bookSwirl.isPresent();
        flow = rating.flow() * (volute.sizes().isDouble() ? 2 : 1);
        sized = SizedPump.of(volute, model, request);
        swirl = bookSwirl.orElse(sized.point().swirl());
    }

    @Override
    public SizedPump sized() {
        return sized;
    }

    @Override
    public double swirl() {
        return swirl;
    }

    /** With the volute's dimensions. */
    private MachineData pump() {
        return volute.sizes().machine();
    }

    @Override
    public void add(Result.Builder result) {
        double outer = volute.of(Dimension.OUTER_DIAMETER);
        String given =
                "d2 = " + request.format(Measure.LENGTH, outer) + ", c2u = " + request.format(Measure.VELOCITY, swirl);
        SizeLines lines = new SizeLines(request, result, given);
        lines.add(
                "volute.cutwater",
                "Cutwater dz",
                Dimension.CUTWATER_DIAMETER,
                volute.of(Dimension.CUTWATER_DIAMETER),
                "dz/d2 = 1.03 + 0.1 nq/40 + 0.07 ρH/10⁶",
                SOURCE);
        lines.add(
                "volute.width",
                "Volute width b3",
                Dimension.VOLUTE_WIDTH,
                volute.of(Dimension.VOLUTE_WIDTH),
                "b3/b2 falls from 2 at nq 15 to 1.2 at nq 55",
                "A rule of thumb");
        lines.add(
                "volute.throat_area",
                "Throat area",
                Dimension.THROAT_AREA,
                volute.of(Dimension.THROAT_AREA),
                byTheBook ? "∫ b/r dr = Q/(c2u r2), over a trapezoid" : "dη/dQ = 0 at the design flow",
                byTheBook
                        ? SOURCE + "; constant angular momentum"
                        : "It puts the best efficiency on the duty, by the loss model");
        lines.add(
                "volute.throat_velocity",
                "Throat velocity",
                Measure.VELOCITY,
                flow / volute.of(Dimension.THROAT_AREA),
                "c3 = Q/A3",
                "From the throat");
        lines.add(
                "volute.cutwater_angle",
                "Flow angle at the cutwater",
                Measure.ANGLE,
                Math.atan2(flow, Math.PI * volute.of(Dimension.VOLUTE_WIDTH) * outer * swirl),
                "tan α3 = Q/(π b3 d2 c2u)",
                SOURCE);
        lines.add(
                "volute.cone_length",
                "Cone length",
                Dimension.CONE_LENGTH,
                volute.of(Dimension.CONE_LENGTH),
                "Lc = 4 R3, R3 = √(A3/π); longer where the nozzle would make it stall",
                SOURCE);
        lines.add(
                "volute.discharge",
                "Discharge",
                Dimension.DISCHARGE_DIAMETER,
                volute.of(Dimension.DISCHARGE_DIAMETER),
                "The half angle is 0.85 × 16.5° √(R3/Lc)",
                byTheBook ? SOURCE : "The standard size near that, and no larger than the suction nozzle");
        if (!byTheBook) {
            lines.add(
                    "volute.suction",
                    "Suction nozzle",
                    Dimension.SUCTION_DIAMETER,
                    volute.of(Dimension.SUCTION_DIAMETER),
                    "The next standard size from the eye on",
                    "Nominal sizes (DN)");
        }
        addSections(result);
    }

    private void addSections(Result.Builder result) {
        DataTable.Builder table = DataTable.builder(
                        "volute_sections",
                        "Sections of the volute",
                        List.of(
                                Column.number("angle", "From the cutwater", Measure.ANGLE),
                                Column.number("area", "Area", Measure.AREA)))
                .formula(
                        pump().geometry().casing().hasConstantVelocity()
                                ? "A = A3 φ/φ3"
                                : "∫ b/r dr = (φ/φ3) J3, over a trapezoid");
        IntStream.rangeClosed(1, 8)
                .forEach(eighth -> table.row(volute.cutwaters().get(1) * eighth / 8, volute.area(eighth / 8.0)));
        result.add(table.build()).add(new VoluteDrawing(volute, request.units()).build());
        volute.misfit(request.units()).ifPresent(flaw -> result.add(Finding.error(flaw.message())));
        volute.advice(request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
    }
}
