package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.Blade;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.Foundry;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.geometry.impeller.Streamline;
import org.pumpbench.geometry.impeller.TwistedBlade;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.io.cad.PumpParts;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The set of drawing sheets for a part: the impeller, the coordinates of its blades, and the volute or the diffuser. */
final class Sheets {
    static final double COLUMN = 0.015;

    private static final int STATIONS = 12;

    private final TitleBlock block;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    Sheets(Request request, ExportOptions options) throws AnalysisException {
        block = new TitleBlock(options.titleBlock()).over(Company.current());
        findings.addAll(block.findings());
        MachineData pump = request.machine();
        String material = Material.nameOf(pump).orElse("Not given");
        String mass = "";
        if (options.part().endsWith("impeller")) {
            ImpellerShape shape = PumpParts.impeller(request, options);
            Optional<Double> trim = PumpParts.trim(request, options);
            sheets.add(new ImpellerSheet(
                            shape,
                            "impeller".equals(options.part()) ? "Impeller" : "Impeller of the first stage",
                            trim,
                            block.isLetter())
                    .sheet());
            sheets.add(blades(shape));
            boolean known =
                    Material.of(pump).filter(kind -> kind != Material.OWN).isPresent()
                            || shape.sizes().has(Dimension.METAL_DENSITY);
            mass = UnitSystem.METRIC.format(
                            Measure.MASS,
                            Mass.of(shape, trim.orElse(Double.POSITIVE_INFINITY))
                                    .mass())
                    + (trim.isPresent() ? ", trimmed" : "")
                    + (known ? "" : ", if it is grey iron");
            findings.addAll(PumpParts.byHand(request));
            findings.addAll(Foundry.warnings(shape, request.units()));
        }
        int ofImpeller = sheets.size();
        if ("volute".equals(options.part()) || "diffuser".equals(options.part())) {
            sheets.add(housing("volute".equals(options.part()) ? Volute.of(request) : Diffuser.of(request)));
        } else if ("impeller".equals(options.part())) {
            try {
                Housings.begun(pump, request.units()).map(this::housing).ifPresent(sheets::add);
            } catch (ImpellerShape.Impossible impossible) {
                findings.add(Finding.warning(
                        "The sheet of the " + Housings.name(pump) + " is left out. " + impossible.getMessage()));
            }
        }
        for (int index = 0; index < sheets.size(); index++) {
            sheets.get(index)
                    .sign(block, pump.name(), material, index < ofImpeller ? mass : "", index + 1, sheets.size());
        }
        findings.addAll(sheets.get(0).findings());
    }

    List<Sheet> all() {
        return sheets;
    }

    TitleBlock block() {
        return block;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Both sides of one blade, for the pattern maker. */
    private Sheet blades(ImpellerShape shape) {
        Sheet sheet = new Sheet("Coordinates of a blade", block.isLetter(), false, 1);
        List<String> notes = new ArrayList<>(List.of(
                "R is the radius. θ runs anticlockwise from the leading edge, seen from the inlet.",
                "z runs towards the inlet, from the inside of the back shroud at the outlet.",
                "β is the blade angle, from the circumference. The pressure side is the one that pushes the liquid.",
                "Sizes are those of the finished blade, without fillets. For the pattern, multiply R and z by "
                        + Numbers.fixed(1 + shape.sizes().of(Dimension.SHRINKAGE_SHARE), 3) + ",",
                "and let the blade run on by the allowance of "
                        + ImpellerSheet.mm(shape.sizes().of(Dimension.MACHINING_ALLOWANCE)) + " in R."));
        if (shape instanceof CurvedShape curved) {
            List<Streamline> lines = curved.blade().lines();
            for (int index = 0; index < lines.size(); index++) {
                String where = index == 0 ? ", on the hub" : index == lines.size() - 1 ? ", on the front shroud" : "";
                Drawing.Spot corner = new Drawing.Spot(
                        sheet.low().x() + (index % 3) * 8.5 * COLUMN,
                        sheet.high().y() - (index / 3) * (STATIONS + 6) * Sheet.LINE);
                sheet.table("Line " + (index + 1) + where, corner, COLUMN, twisted(curved.blade(), lines.get(index)));
            }
            sheet.table(
                    "Contours of the channel, from the eye",
                    new Drawing.Spot(sheet.low().x() + 17 * COLUMN, sheet.high().y() - (STATIONS + 6) * Sheet.LINE),
                    1.5 * COLUMN,
                    contours(curved.contour()));
            notes.add(
                    "Point 0 is the tip of the nose. Equal numbers on neighbouring lines lie on one line across the blade.");
        } else {
            sheet.table(
                    "The blade is straight along the shaft, from z = 0 to its width",
                    new Drawing.Spot(sheet.low().x(), sheet.high().y()),
                    1.5 * COLUMN,
                    plain((PlainShape) shape));
            notes.add("The nose is a half circle about point 0. The tail is turned to the outer diameter.");
        }
        sheet.notes(notes);
        return sheet;
    }

    private static List<List<String>> twisted(TwistedBlade blade, Streamline line) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("", "Pressure", "", "", "Suction", "", "", ""),
                List.of("Point", "R", "θ °", "z", "R", "θ °", "z", "β °")));
        for (int point = 0; point <= STATIONS + 1; point++) {
            // The points are closer near the nose.
            double share = Math.pow(Math.max(0, point - 1.0) / STATIONS, 1.4);
            List<String> row = new ArrayList<>(List.of(String.valueOf(point)));
            for (int side : new int[] {1, -1}) {
                Vertex place = blade.at(line, share, point == 0 ? 0 : side);
                row.addAll(List.of(mm(place.radius()), wrap(place.x(), place.y(), line.wrap(share)), mm(place.z())));
            }
            row.add(degrees(line.angle(share)));
            rows.add(row);
        }
        return rows;
    }

    private static List<List<String>> contours(Contour contour) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Hub", "", "Front shroud", ""), List.of("R", "z", "R", "z")));
        for (int point = 0; point <= STATIONS + 1; point++) {
            Place hub = contour.hub().at(point / (STATIONS + 1.0));
            Place shroud = contour.shroud().at(point / (STATIONS + 1.0));
            rows.add(List.of(mm(hub.r()), mm(hub.z()), mm(shroud.r()), mm(shroud.z())));
        }
        return rows;
    }

    private static List<List<String>> plain(PlainShape shape) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("", "Middle", "", "Pressure", "", "Suction", "", "", "", ""),
                List.of("Point", "R", "θ °", "R", "θ °", "R", "θ °", "β °", "Thickness", "Width")));
        List<Blade.Station> stations = shape.blade().stations();
        for (int index = 0; index < stations.size(); index += 4) {
            Blade.Station station = stations.get(index);
            List<String> row = new ArrayList<>(List.of(String.valueOf(index / 4)));
            Stream.of(station.middle(), station.pressureSide(), station.suctionSide())
                    .forEach(spot -> row.addAll(
                            List.of(mm(Math.hypot(spot.x(), spot.y())), wrap(spot.x(), spot.y(), station.wrap()))));
            row.addAll(List.of(
                    degrees(station.angle()),
                    mm(station.thickness()),
                    mm(shape.sizes().width(station.radius()))));
            rows.add(row);
        }
        return rows;
    }

    private Sheet housing(Housing housing) {
        return HousingSheet.of(housing, block.isLetter());
    }

    /** The angle of a place about the axis, within half a turn of another. */
    private static String wrap(double x, double y, double near) {
        return Numbers.fixed(Math.toDegrees(near + Math.IEEEremainder(Math.atan2(y, x) - near, 2 * Math.PI)), 2);
    }

    static String degrees(double angle) {
        return Numbers.fixed(Math.toDegrees(angle), 1);
    }

    static String mm(double length) {
        return Numbers.fixed(1000 * length, 2);
    }
}
