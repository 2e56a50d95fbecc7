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
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.geometry.volute.VoluteDrawing;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.SizedCurves;
import org.pumpbench.pump.sizing.Estimate;
import org.pumpbench.pump.sizing.VoluteDesign;
import org.pumpbench.units.Measure;

/** Puts the volute for an impeller into the result. */
final class VoluteSizing {
    private static final String SOURCE = "Published: after Gülich";
    private final Request request;
    private final Volute volute;
    private final Volute suiting;
    private final double flow;
    private final double swirl;

    /** @param swirl c2u */
    VoluteSizing(Sizes impeller, Rating rating, double swirl, Request request)
            throws AnalysisException, ImpellerShape.Impossible {
        this.request = request;
        this.swirl = swirl;
        flow = rating.flow() * (impeller.isDouble() ? 2 : 1);
        VoluteDesign design = SizingInputs.volute(request);
        volute = design.around(impeller, rating, swirl, request.units());
        suiting = Volute.NEEDED.stream().anyMatch(design.fixed()::containsKey)
                        || design.fixed().containsKey(Dimension.DISCHARGE_DIAMETER)
                ? suiting(design, impeller, rating)
                : volute;
    }

    /** The volute that the rules give. Where they give none that can be made, the fixed one stands for it. */
    private Volute suiting(VoluteDesign design, Sizes impeller, Rating rating) {
        try {
            return design.free().around(impeller, rating, swirl, request.units());
        } catch (ImpellerShape.Impossible onlyAsFixed) {
            return volute;
        }
    }

    /** The whole pump with its curves. */
    SizedPump withCurves(Estimate rules, Optional<Double> npsh) throws AnalysisException {
        return new SizedPump(
                SizedCurves.add(pump(), suiting.sizes().machine(), rules, npsh, request.units()), rules, request);
    }

    /** With the volute's dimensions. */
    private MachineData pump() {
        return volute.sizes().machine();
    }

    /** @param passage the sphere that passes the impeller */
    void add(Result.Builder result, double passage) {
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
                "∫ b/r dr = Q/(c2u r2), over a trapezoid",
                SOURCE + "; constant angular momentum");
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
                "Lc = 4 R3, R3 = √(A3/π)",
                SOURCE);
        lines.add(
                "volute.discharge",
                "Discharge",
                Dimension.DISCHARGE_DIAMETER,
                volute.of(Dimension.DISCHARGE_DIAMETER),
                "The half angle is 0.85 × 16.5° √(R3/Lc)",
                SOURCE);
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
        volute.advice(request.units()).forEach(flaw -> result.add(Finding.warning(flaw.message())));
        if (volute.passage() < passage) {
            result.add(Finding.warning("The volute passes only " + request.format(Measure.LENGTH, volute.passage())
                    + ", which is less than the impeller. Fix a larger throat."));
        }
    }
}
