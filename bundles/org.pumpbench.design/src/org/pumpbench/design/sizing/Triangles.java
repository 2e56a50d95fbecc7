package org.pumpbench.design.sizing;

import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The velocity triangles at the design point, with no swirl before the blades and no allowance for their thickness. */
record Triangles(Triangle inlet, Triangle outlet, Request request) {
    private static final double MUCH_INCIDENCE = Math.toRadians(8);

    /** u, cm, cu and β. */
    record Triangle(double speed, double through, double swirl, double bladeAngle) {}

    /** The two texts say where the inlet's velocities and the hydraulic efficiency come from. */
    void add(Result.Builder result, String ofInlet, String ofEfficiency) {
        double inletSpeed = inlet.speed();
        double inletThrough = inlet.through();
        double outletSpeed = outlet.speed();
        double outletThrough = outlet.through();
        double swirl = outlet.swirl();
        double flowAngle = Math.atan2(inletThrough, inletSpeed);
        double incidence = inlet.bladeAngle() - flowAngle;
        result.add(Value.number("incidence", "Incidence at the inlet", Measure.ANGLE, incidence)
                        .basis("β1 less the angle of the flow before the blades; one-dimensional, and so only a guide")
                        .explainedBy("Incidence"))
                .add(new Step(
                        "Incidence",
                        "i = β1 − atan(c1m/u1), " + ofInlet,
                        "%s − %s = %s".formatted(angle(inlet.bladeAngle()), angle(flowAngle), angle(incidence)),
                        "Assumed: no swirl before the blades, and an even flow."))
                .add(new Step(
                        "Swirl at the outlet",
                        "c2u = gH/(ηh u2), " + ofEfficiency,
                        "u2 = " + speed(outletSpeed) + ": c2u = " + speed(swirl),
                        "Euler's equation, with an assumed hydraulic efficiency."))
                .add(DataTable.builder(
                                "velocity_triangles",
                                "Velocity triangles",
                                List.of(
                                        Column.text("at", "At"),
                                        Column.number("u", "u", Measure.VELOCITY),
                                        Column.number("cm", "cm", Measure.VELOCITY),
                                        Column.number("cu", "cu", Measure.VELOCITY),
                                        Column.number("w", "w", Measure.VELOCITY),
                                        Column.number("flow_angle", "Flow angle", Measure.ANGLE),
                                        Column.number("blade_angle", "Blade angle", Measure.ANGLE)))
                        .formula("u = π d n; cm = Q/A; w = √(cm² + (u − cu)²); tan β = cm/(u − cu)")
                        .row(
                                "inlet",
                                inletSpeed,
                                inletThrough,
                                0,
                                Math.hypot(inletSpeed, inletThrough),
                                flowAngle,
                                inlet.bladeAngle())
                        .row(
                                "outlet",
                                outletSpeed,
                                outletThrough,
                                swirl,
                                Math.hypot(outletSpeed - swirl, outletThrough),
                                Math.atan2(outletThrough, outletSpeed - swirl),
                                outlet.bladeAngle())
                        .build());
        if (Math.abs(incidence) > MUCH_INCIDENCE) {
            result.add(Finding.info("The flow meets the blades at " + angle(flowAngle) + ", an incidence of "
                    + angle(incidence) + ". Consider a " + (incidence < 0 ? "steeper" : "flatter") + " β1."));
        }
        Drawing.Builder drawing = Drawing.builder("Triangles");
        draw(drawing, "1", 0, new Drawing.Spot(0, inletThrough / inletSpeed), inletSpeed, inlet.bladeAngle());
        draw(
                drawing,
                "2",
                -0.62,
                new Drawing.Spot(swirl / outletSpeed, outletThrough / outletSpeed),
                outletSpeed,
                outlet.bladeAngle());
        result.add(drawing.build());
    }

    /** Each triangle is drawn with its own u as the unit. */
    private void draw(
            Drawing.Builder drawing,
            String index,
            double level,
            Drawing.Spot absolute,
            double bladeSpeed,
            double bladeAngle) {
        Drawing.Spot start = new Drawing.Spot(0, level);
        Drawing.Spot end = new Drawing.Spot(1, level);
        Drawing.Spot top = start.plus(absolute);
        Drawing.Spot blade = end.plus(Drawing.Spot.polar(0.55, Math.PI - bladeAngle));
        List<Drawing.Pen> pens = IntStream.of(Series.INK, 0, 1)
                .mapToObj(colour -> new Drawing.Pen("TRIANGLES", Drawing.Stroke.OUTLINE, colour))
                .toList();
        Drawing.Pen dashed = new Drawing.Pen("TRIANGLES", Drawing.Stroke.DASHED, 2);
        drawing.arrow(pens.get(0), start, end, 0.03)
                .arrow(pens.get(1), start, top, 0.03)
                .arrow(pens.get(2), end, top, 0.03)
                .line(dashed, end, blade)
                .label(
                        pens.get(0),
                        new Drawing.Spot(0.5, level - 0.07),
                        Drawing.Anchor.MIDDLE,
                        ("1".equals(index) ? "Inlet: u" : "Outlet: u") + index + " " + speed(bladeSpeed))
                .label(
                        pens.get(1),
                        new Drawing.Spot(
                                absolute.x() / 2 + (absolute.x() > 0 ? -0.02 : 0.02), level + absolute.y() / 2),
                        absolute.x() > 0 ? Drawing.Anchor.END : Drawing.Anchor.START,
                        "c" + index + " " + speed(bladeSpeed * Math.hypot(absolute.x(), absolute.y())))
                .label(
                        pens.get(2),
                        top.plus(new Drawing.Spot(0, 0.01)),
                        absolute.x() > 0 ? Drawing.Anchor.MIDDLE : Drawing.Anchor.START,
                        "w" + index + " " + speed(bladeSpeed * Math.hypot(1 - absolute.x(), absolute.y())) + " at "
                                + angle(Math.atan2(absolute.y(), 1 - absolute.x())))
                .label(
                        dashed,
                        blade.plus(new Drawing.Spot(-0.01, -0.03)),
                        Drawing.Anchor.END,
                        "Blade " + angle(bladeAngle));
    }

    private String speed(double value) {
        return request.units()
                .withUnit(
                        Measure.VELOCITY,
                        Numbers.rounded(request.units().unit(Measure.VELOCITY).fromSi(value), 3));
    }

    private static String angle(double value) {
        return Numbers.fixed(Math.toDegrees(value), 1) + "°";
    }
}
