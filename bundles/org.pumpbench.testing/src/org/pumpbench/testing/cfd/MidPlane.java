package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Pictures of pressure and velocity on the middle plane, from the legacy VTK file that a run leaves. */
final class MidPlane {
    private static final int SHADES = 24;
    private final List<List<Drawing.Spot>> cells;

    private MidPlane(Surface plane) {
        cells = plane.faces().stream()
                .map(face -> face.corners().stream()
                        .map(corner -> new Drawing.Spot(corner.x(), corner.y()))
                        .toList())
                .toList();
    }

    /** None until the run has ended. */
    static List<Drawing> of(Solution run, double density, UnitSystem units) throws IOException {
        Path file = run.folder().resolve("postProcessing/plane/" + run.iterations() + "/middle.vtk");
        if (!Files.exists(file)) {
            return List.of();
        }
        Surface surface = Surface.read(file);
        MidPlane plane = new MidPlane(surface);
        String where = " at " + units.format(Measure.FLOW, run.job().flow());
        double[] pressures = surface.faces().stream()
                .mapToDouble(face -> density * (face.pressure() - run.inletPressure()))
                .toArray();
        double[] speeds = surface.faces().stream()
                .mapToDouble(face -> face.velocity().length())
                .toArray();
        try {
            return List.of(
                    plane.draw(
                            "Pressure", "Static, above the inlet" + where, pressures, Measure.LIQUID_PRESSURE, units),
                    plane.draw("Velocity", "Absolute" + where, speeds, Measure.VELOCITY, units));
        } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
            throw new IOException(file + " is cut off or damaged", damaged);
        }
    }

    /** The scale leaves out the hundredth of the cells at each end. */
    private Drawing draw(String title, String caption, double[] values, Measure measure, UnitSystem units) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        double low = sorted[sorted.length / 100];
        double high = Math.max(low + 1e-9, sorted[sorted.length - 1 - sorted.length / 100]);
        Drawing.Builder drawing = Drawing.builder(title);
        IntStream.range(0, values.length)
                .forEach(cell -> drawing.outline(pen((values[cell] - low) / (high - low)), cells.get(cell)));
        List<Drawing.Spot> corners = drawing.build().corners(0);
        double left = corners.get(0).x();
        double width = corners.get(1).x() - left;
        double top = corners.get(0).y() - 0.05 * width;
        for (int shade = 0; shade < SHADES; shade++) {
            double from = left + width * shade / SHADES;
            double to = from + width / SHADES;
            drawing.outline(
                    pen(shade / (SHADES - 1.0)),
                    List.of(
                            new Drawing.Spot(from, top),
                            new Drawing.Spot(to, top),
                            new Drawing.Spot(to, top - 0.05 * width),
                            new Drawing.Spot(from, top - 0.05 * width)));
        }
        Drawing.Pen text = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);
        return drawing.label(
                        text,
                        new Drawing.Spot(left - 0.02 * width, top - 0.06 * width),
                        Drawing.Anchor.END,
                        units.number(measure, low))
                .label(
                        text,
                        new Drawing.Spot(left + 1.02 * width, top - 0.06 * width),
                        Drawing.Anchor.START,
                        units.format(measure, high))
                .label(text, new Drawing.Spot(left + width / 2, top - 0.2 * width), Drawing.Anchor.MIDDLE, caption)
                .build();
    }

    private static Drawing.Pen pen(double share) {
        return new Drawing.Pen("FIELD", Drawing.Stroke.SOLID, Series.heat(share));
    }
}
