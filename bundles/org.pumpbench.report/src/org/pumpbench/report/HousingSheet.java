package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The drawing sheet of a volute with its sections, or of a diffuser. */
final class HousingSheet {
    private static final Drawing.Pen MARK = new Drawing.Pen("SECTION_MARKS", Drawing.Stroke.THIN, Series.INK);

    private HousingSheet() {}

    static Sheet of(Housing housing, boolean letter) {
        Drawing drawing = housing.drawing(UnitSystem.METRIC);
        Drawing.Builder lines = Drawing.builder("");
        List<String> notes = new ArrayList<>(List.of("The plan is seen from the inlet."));
        double bottom = drawing.items().stream()
                .filter(Drawing.Line.class::isInstance)
                .map(Drawing.Line.class::cast)
                .flatMap(line -> line.points().stream())
                .mapToDouble(Drawing.Spot::y)
                .min()
                .orElseThrow();
        for (Drawing.Item item : drawing.items()) {
            // The notes under the picture join those of the sheet, and the radii of the sections are in its table.
            if (item instanceof Drawing.Label label && label.at().y() < bottom) {
                notes.add(label.text() + ".");
            } else if (!(item instanceof Drawing.Label label && label.text().contains("°: R"))) {
                lines.add(item);
            }
        }
        if (housing instanceof Volute volute) {
            markSections(volute, lines);
        }
        List<Drawing.Spot> corners = lines.build().corners(0);
        Drawing.Spot size = new Drawing.Spot(
                corners.get(1).x() - corners.get(0).x(),
                corners.get(1).y() - corners.get(0).y());
        double table = housing instanceof Volute ? 7 * Sheets.COLUMN : 0;
        Sheet sheet = Sheet.fitting(drawing.title(), letter, size, new Drawing.Spot(table + 0.02, 0.012));
        sheet.place(
                lines.build().items(),
                new Drawing.Spot(
                        (sheet.low().x()
                                        + sheet.high().x()
                                        - table
                                        - sheet.scale()
                                                * (corners.get(0).x()
                                                        + corners.get(1).x()))
                                / 2,
                        (sheet.low().y()
                                        + sheet.high().y()
                                        - sheet.scale()
                                                * (corners.get(0).y()
                                                        + corners.get(1).y()))
                                / 2));
        if (housing instanceof Volute volute) {
            List<List<String>> rows = new ArrayList<>(List.of(
                    List.of("Angle", "Roof", "Shoulder", "Width at", "Area"),
                    List.of("°", "R", "R", "shoulder", "mm²")));
            volute.stations()
                    .forEach(station -> rows.add(List.of(
                            Sheets.degrees(station.angle()),
                            Sheets.mm(station.roof()),
                            Sheets.mm(station.shoulder()),
                            Sheets.mm(station.width()),
                            Numbers.fixed(1e6 * station.area(), 0))));
            sheet.table(
                    "Sections, clockwise from the cutwater",
                    new Drawing.Spot(
                            sheet.high().x() - table + 0.005, sheet.high().y()),
                    1.3 * Sheets.COLUMN,
                    rows);
            notes.add(
                    "A section has straight sides up to its shoulder, and a round roof. The innermost one is the first in the table.");
            notes.add(
                    "The last area is larger than the throat, by the front of the cutwater. Give the cutwater a half-round nose.");
            notes.add("This is the water passage, at its finished size.");
        }
        sheet.notes(notes);
        return sheet;
    }

    /** Where in the plan each section of the table is taken. */
    private static void markSections(Volute volute, Drawing.Builder plan) {
        List<Volute.Station> stations = volute.stations();
        double beyond = 0.1 * stations.get(stations.size() - 1).roof();
        for (Volute.Station station : stations) {
            plan.line(MARK, spot(volute, station, volute.floor()), spot(volute, station, station.roof() + 0.3 * beyond))
                    .label(
                            MARK,
                            spot(volute, station, station.roof() + beyond),
                            Drawing.Anchor.MIDDLE,
                            Sheets.degrees(station.angle()).replace(".0", "") + "°");
        }
    }

    private static Drawing.Spot spot(Volute volute, Volute.Station station, double radius) {
        Vertex place = volute.at(station.angle(), radius, 0);
        return new Drawing.Spot(place.x(), place.y());
    }
}
