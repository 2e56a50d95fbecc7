package org.pumpbench.io.bladegen;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The angles and the thickness of a BladeGen blade, from its curves at the hub and at the shroud. */
record BladeCurves(Section meridian, Section blade, ImportFile file) {
    /** Outlet angles that differ by more than this many degrees, or thicknesses by this share, are named. */
    private static final double SAME_ANGLE = 0.5;

    private static final double SAME_THICKNESS = 0.05;

    void addTo(Map<Dimension, Double> sizes, Side hub, Side shroud) throws AnalysisException {
        Section angles = blade.one("AngleDefinition", file);
        double[] inner = ends(on(0, angles), hub);
        double[] outer = ends(on(1, angles), shroud);
        sizes.put(Dimension.HUB_INLET_ANGLE, inner[0]);
        sizes.put(Dimension.INLET_ANGLE, outer[0]);
        sizes.put(Dimension.OUTLET_ANGLE, (inner[1] + outer[1]) / 2);
        if (Math.toDegrees(Math.abs(inner[1] - outer[1])) > SAME_ANGLE) {
            file.report(Finding.warning("the outlet angle is " + UnitSystem.METRIC.format(Measure.ANGLE, inner[1])
                    + " at the hub and " + UnitSystem.METRIC.format(Measure.ANGLE, outer[1])
                    + " at the shroud; their mean was taken."));
        }
        file.report(Finding.warning(
                "of the blade's angles, those at its edges on hub and shroud were taken. Its course between them, and so its wrap, "
                        + "is the product's own; set the wrap on the tab Impeller."));
        Section thickness = blade.one("ThicknessDefinition", file);
        thickness.require("ThicknessType", file, "Normal To Camber Line");
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (Section curve : thickness.all("ThicknessCurve")) {
            Trace.of(curve, file).points().forEach(point -> all.accept(point.y / 1000));
        }
        if (!(all.getMax() > 0)) {
            throw file.problem(thickness.line(), "this BladeGen geometry has no ThicknessCurve above zero");
        }
        sizes.put(Dimension.BLADE_THICKNESS, all.getMax());
        if (all.getMin() < (1 - SAME_THICKNESS) * all.getMax()) {
            file.report(Finding.warning("the blade is from " + UnitSystem.METRIC.number(Measure.LENGTH, all.getMin())
                    + " to " + UnitSystem.METRIC.format(Measure.LENGTH, all.getMax())
                    + " thick; the greatest thickness was taken for all of it."));
        }
    }

    /** The curve of the layer at a share of the span. */
    private Section on(int span, Section angles) throws AnalysisException {
        Set<String> layers = meridian.all("SpanLayer").stream()
                .filter(layer -> layer.get("SpanFraction").matches(span == 0 ? "0+\\.?0*" : "1\\.?0*"))
                .map(layer -> layer.get("Name"))
                .collect(Collectors.toSet());
        return angles.all("AngleCurve").stream()
                .filter(curve -> layers.contains(curve.get("Layer")))
                .findFirst()
                .orElseThrow(() -> file.problem(
                        angles.line(),
                        "this BladeGen geometry has no AngleCurve at the " + (span == 0 ? "hub" : "shroud")));
    }

    /** At the leading and the trailing edge, from the tangent. BladeGen counts β from the meridional direction: tan β = r dθ/dm. */
    private double[] ends(Section curve, Side side) throws AnalysisException {
        curve.require("VertDim", file, "Degree");
        String along = curve.require("HorizDim", file, "PercentMeridional", "Meridional", "Meridional Prime");
        boolean wrap = "ThetaCurve".equals(curve.require("DefinitionType", file, "BetaCurve", "ThetaCurve"));
        Trace trace = Trace.of(curve, file);
        double[] angles = new double[2];
        for (int end = 0; end < 2; end++) {
            double radius = side.at(end == 0 ? side.leading() : side.trailing()).y;
            double perLength = "Meridional".equals(along)
                    ? 1
                    : "PercentMeridional".equals(along) ? 100 / side.length() : 1 / radius;
            double beta = wrap
                    ? Math.atan(radius * Math.toRadians(trace.slope(end == 1)) * perLength)
                    : Math.toRadians((end == 0 ? trace.first() : trace.last()).y);
            angles[end] = Math.PI / 2 - Math.abs(beta);
        }
        return angles;
    }
}
