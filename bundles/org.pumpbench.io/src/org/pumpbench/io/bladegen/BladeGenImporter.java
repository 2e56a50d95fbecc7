package org.pumpbench.io.bladegen;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.units.Numbers;

/** The impeller of a BladeGen file, as a table of the product's dimensions. What those cannot hold is said. */
public final class BladeGenImporter implements Importer {
    private static final Set<String> KNOWN = Stream.of(
                    "NumMainBlades",
                    "GeometryUnits",
                    "Mode",
                    "DataFromLeToTe",
                    "BetaAxialDef",
                    "ThicknessIsDimension",
                    "LeftHandedCoordSystem",
                    "RightHandedCoordSystem")
            .map(Section::plain)
            .collect(Collectors.toSet());

    /** An outlet whose ends differ in radius by more than this share is not radial. */
    private static final double RADIAL = 0.02;

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        Section whole = Section.of(file);
        Map<Dimension, Double> sizes = new EnumMap<>(Dimension.class);
        sizes.put(Dimension.BLADE_COUNT, bladeCount(whole, file));
        Section meridian = whole.one("Meridional", file);
        Trace leading = Trace.of(meridian.one("LeadingEdgeCurve", file), file);
        Trace trailing = Trace.of(meridian.one("TrailingEdgeCurve", file), file);
        Side hub = Side.of(Trace.of(meridian.one("HubCurve", file), file), leading.first(), trailing.first());
        Side shroud = Side.of(Trace.of(meridian.one("ShroudCurve", file), file), leading.last(), trailing.last());
        if (Math.abs(trailing.first().y / trailing.last().y - 1) > RADIAL
                || hub.length() <= 0
                || shroud.length() <= 0
                || trailing.last().y <= leading.last().y) {
            throw file.problem(
                    meridian.line(),
                    "the blades of this BladeGen geometry do not end at one radius beyond the eye; only radial impellers are read");
        }
        addChannel(hub, shroud, sizes, file);
        List<Section> blades = whole.all("Blade");
        Section main = blades.stream()
                .filter(blade -> blade.get("PitchFraction").matches("0*\\.?0*"))
                .findFirst()
                .orElseThrow(() -> file.problem(0, "this BladeGen geometry has no Blade with PitchFraction=0"));
        if (blades.size() > 1) {
            file.report(Finding.warning(
                    "the splitter blades were left out, since an impeller here has one kind of blade."));
        }
        new BladeCurves(meridian, main, file).addTo(sizes, hub, shroud);
        return List.of(ImpellerTable.of(sizes));
    }

    private static double bladeCount(Section whole, ImportFile file) throws AnalysisException {
        Section model = whole.one("Model", file);
        model.require("GeometryUnits", file, "MM");
        model.require("Mode", file, "Angle/Thickness");
        for (String flag : List.of("DataFromLeToTe", "BetaAxialDef", "ThicknessIsDimension")) {
            model.require(flag, file, "T");
        }
        List<String> unknown = model.settings().keySet().stream()
                .filter(key -> !KNOWN.contains(key))
                .toList();
        if (!unknown.isEmpty()) {
            file.report(Finding.warning("BladeGen's settings " + String.join(", ", unknown)
                    + " are not known here, and were not applied. Check the dimensions."));
        }
        String count = whole.all("Defaults").stream()
                .map(defaults -> defaults.get(model.get("NumMainBlades")))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(model.get("NumMainBlades"));
        if (!count.matches("[1-9]\\d?(\\.0*)?")) {
            throw file.problem(
                    model.line(), "NumMainBlades of this BladeGen geometry is \"" + count + "\", and no whole number");
        }
        return Double.parseDouble(count);
    }

    private static void addChannel(Side hub, Side shroud, Map<Dimension, Double> sizes, ImportFile file) {
        Coordinate back = hub.at(hub.trailing());
        Coordinate front = shroud.at(shroud.trailing());
        double eye = Math.abs(hub.eye().x - back.x) > Math.abs(shroud.eye().x - back.x) ? hub.eye().x : shroud.eye().x;
        Side.Likeness inner = hub.likeness(eye);
        Side.Likeness outer = shroud.likeness(eye);
        sizes.putAll(Map.of(
                Dimension.OUTER_DIAMETER, (back.y + front.y) / 1000,
                Dimension.OUTLET_WIDTH, Math.abs(back.x - front.x) / 1000,
                Dimension.EYE_DIAMETER, 2 * shroud.eye().y / 1000,
                Dimension.HUB_DIAMETER, 2 * hub.eye().y / 1000,
                Dimension.AXIAL_LENGTH, Math.abs(front.x - eye) / 1000));
        sizes.putAll(Map.of(
                Dimension.HUB_AXIAL_SHARE,
                inner.axialShare(),
                Dimension.HUB_RADIAL_SHARE,
                inner.radialShare(),
                Dimension.HUB_EDGE_SHARE,
                inner.edgeShare(),
                Dimension.SHROUD_AXIAL_SHARE,
                outer.axialShare(),
                Dimension.SHROUD_RADIAL_SHARE,
                outer.radialShare(),
                Dimension.SHROUD_EDGE_SHARE,
                outer.edgeShare()));
        file.report(Finding.warning("the contours were redrawn as one smooth curve each. They lie within "
                + Numbers.rounded(inner.miss(), 2) + " mm of BladeGen's hub, and within "
                + Numbers.rounded(outer.miss(), 2) + " mm of its shroud."));
    }
}
