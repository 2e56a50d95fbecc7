package org.pumpbench.pump.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The flow at one operating point as colour: on the blade, and in the meridional section. */
public record FlowPictures(ImpellerShape shape, ImpellerFlow solved, double flow, double speed, UnitSystem units) {
    private static final Drawing.Pen TEXT = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen EDGE = new Drawing.Pen("OUTLINE", Drawing.Stroke.THIN, Series.GREY);
    private static final Drawing.Pen WALL = new Drawing.Pen("OUTLINE", Drawing.Stroke.OUTLINE, Series.INK);
    private static final int SHADES = 20;
    private static final int STRIPS = 4;
    private static final int LINES = 6;
    private static final int STATIONS = 24;

    /** What the colour shows. */
    public enum Field {
        VELOCITY("Relative velocity w", Measure.VELOCITY),
        PRESSURE("Pressure over the inlet, as a head", Measure.HEAD);

        private final String words;
        private final Measure measure;

        Field(String words, Measure measure) {
            this.words = words;
            this.measure = measure;
        }

        /** Of a piece of a face. */
        public double of(BladeFlow.Panel panel, double flow, double speed) {
            return this == VELOCITY ? panel.velocity().at(flow, speed) : panel.head(flow, speed);
        }

        public Plot.Axis axis() {
            return new Plot.Axis(words, measure, this == VELOCITY);
        }
    }

    /** Values as colours. */
    private record Scale(double low, double high) {
        Drawing.Pen pen(double value) {
            return new Drawing.Pen(
                    "FIELD", Drawing.Stroke.SOLID, Series.heat((value - low) / Math.max(1e-12, high - low)));
        }
    }

    /** The plan view of the middle surface, with a band of colour on each face. A twisted blade also has both faces from the side, if that is wanted. */
    public Drawing blade(String title, Field field, boolean faces) {
        boolean sides = faces && solved.lines().size() > 1;
        DoubleSummaryStatistics values = (sides ? solved.lines() : List.of(solved.middle()))
                .stream()
                        .flatMap(line -> Stream.concat(line.suction().stream(), line.pressure().stream()))
                        .filter(panel -> panel.along() > 0.02)
                        .mapToDouble(panel -> field.of(panel, flow, speed))
                        .summaryStatistics();
        Scale scale = new Scale(values.getMin(), values.getMax());
        double outer = shape.sizes().radius(Dimension.OUTER_DIAMETER);
        Drawing.Builder drawing = Drawing.builder(title).circle(EDGE, new Drawing.Spot(0, 0), outer);
        for (int blade = 0; blade < shape.sizes().blades(); blade++) {
            addBlade(drawing, 2 * Math.PI * blade / shape.sizes().blades(), field, scale, 0.05 * outer);
        }
        if (sides) {
            addFace(drawing, "Suction face", BladeFlow::suction, 0.2 * outer, field, scale);
            addFace(drawing, "Pressure face", BladeFlow::pressure, -0.9 * outer, field, scale);
        }
        return legend(drawing, -0.7 * outer, -1.12 * outer, 1.4 * outer, scale, field.words, field.measure);
    }

    /** The potential flow without blades, with the lines that divide it into quarters. */
    public Drawing meridian(CurvedShape curved) {
        Contour contour = curved.contour();
        MeridianFlow meridian = new MeridianFlow(contour);
        double[] values = IntStream.range(0, LINES * STATIONS)
                .mapToDouble(
                        cell -> flow * meridian.velocity((cell % LINES + 0.5) / LINES, (cell / LINES + 0.5) / STATIONS))
                .toArray();
        Scale scale = new Scale(
                DoubleStream.of(values).min().orElseThrow(),
                DoubleStream.of(values).max().orElseThrow());
        Drawing.Builder drawing = Drawing.builder("Meridian");
        for (int cell = 0; cell < values.length; cell++) {
            int line = cell % LINES;
            int station = cell / LINES;
            drawing.outline(
                    scale.pen(values[cell]),
                    Stream.of(new int[] {0, 0}, new int[] {1, 0}, new int[] {1, 1}, new int[] {0, 1})
                            .map(corner -> spot(contour.at(
                                    (double) (line + corner[0]) / LINES, (double) (station + corner[1]) / STATIONS)))
                            .toList());
        }
        for (int quarter = 0; quarter <= 4; quarter++) {
            MeridianFlow.Surface surface = meridian.surface(quarter / 4.0);
            drawing.add(new Drawing.Line(
                    quarter % 4 == 0 ? WALL : TEXT,
                    IntStream.range(0, surface.places().length)
                            .filter(index -> surface.stations()[index] >= 0 && surface.stations()[index] <= 1)
                            .mapToObj(index -> spot(surface.places()[index]))
                            .toList(),
                    false));
        }
        drawing.add(new Drawing.Line(
                WALL,
                IntStream.rangeClosed(0, LINES)
                        .mapToObj(line -> spot(curved.edge((double) line / LINES)))
                        .toList(),
                false));
        double outer = shape.sizes().radius(Dimension.OUTER_DIAMETER);
        return legend(
                drawing,
                -shape.sizes().eye() / 2 - 0.4 * outer,
                0,
                0.8 * outer,
                scale,
                "Meridional velocity cm, without blades",
                Measure.VELOCITY);
    }

    private void addBlade(Drawing.Builder drawing, double turn, Field field, Scale scale, double band) {
        BladeFlow middle = solved.middle();
        List<Drawing.Spot> outline = new ArrayList<>();
        for (List<BladeFlow.Panel> face : List.of(middle.suction(), middle.pressure())) {
            List<Drawing.Spot> skin = face.stream()
                    .map(panel -> Drawing.Spot.polar(panel.place().r(), turn + panel.wrap()))
                    .toList();
            double side = outline.isEmpty() ? band : -band;
            for (int index = 0; index + 2 < skin.size(); index += 2) {
                drawing.outline(
                        scale.pen(field.of(face.get(index + 1), flow, speed)),
                        List.of(
                                skin.get(index),
                                skin.get(index + 2),
                                beside(skin, index + 2, side),
                                beside(skin, index, side)));
            }
            Collections.reverse(outline);
            outline.addAll(skin);
        }
        drawing.outline(TEXT, outline);
    }

    private static Drawing.Spot beside(List<Drawing.Spot> skin, int index, double distance) {
        Drawing.Spot before = skin.get(Math.max(0, index - 1));
        Drawing.Spot after = skin.get(Math.min(skin.size() - 1, index + 1));
        return skin.get(index)
                .plus(Drawing.Spot.polar(
                        distance, Math.atan2(after.y() - before.y(), after.x() - before.x()) + Math.PI / 2));
    }

    /** Between the three surfaces, places and values run straight. */
    private void addFace(
            Drawing.Builder drawing,
            String name,
            Function<BladeFlow, List<BladeFlow.Panel>> face,
            double floor,
            Field field,
            Scale scale) {
        double outer = shape.sizes().radius(Dimension.OUTER_DIAMETER);
        double size = 0.8;
        double right = 1.25 * outer + size * shape.sizes().eye();
        for (int line = 0; line < 2; line++) {
            List<BladeFlow.Panel> inner = face.apply(solved.lines().get(line));
            List<BladeFlow.Panel> next = face.apply(solved.lines().get(line + 1));
            BiFunction<Integer, Integer, Drawing.Spot> corner = (index, strip) -> {
                Place place = inner.get(index).place().towards(next.get(index).place(), (double) strip / STRIPS);
                return new Drawing.Spot(right - size * place.z(), floor + size * place.r());
            };
            for (int index = 0; index + 2 < inner.size(); index += 2) {
                for (int strip = 0; strip < STRIPS; strip++) {
                    double part = (strip + 0.5) / STRIPS;
                    drawing.outline(
                            scale.pen((1 - part) * field.of(inner.get(index + 1), flow, speed)
                                    + part * field.of(next.get(index + 1), flow, speed)),
                            List.of(
                                    corner.apply(index, strip),
                                    corner.apply(index + 2, strip),
                                    corner.apply(index + 2, strip + 1),
                                    corner.apply(index, strip + 1)));
                }
            }
        }
        drawing.label(
                TEXT,
                new Drawing.Spot(right - size * shape.sizes().eye() / 2, floor - 0.04 * outer),
                Drawing.Anchor.MIDDLE,
                name);
    }

    private Drawing legend(
            Drawing.Builder drawing,
            double left,
            double top,
            double width,
            Scale scale,
            String caption,
            Measure measure) {
        for (int shade = 0; shade < SHADES; shade++) {
            double from = left + width * shade / SHADES;
            double to = from + width / SHADES;
            drawing.outline(
                    scale.pen(scale.low + (scale.high - scale.low) * shade / (SHADES - 1)),
                    List.of(
                            new Drawing.Spot(from, top),
                            new Drawing.Spot(to, top),
                            new Drawing.Spot(to, top - 0.06 * width),
                            new Drawing.Spot(from, top - 0.06 * width)));
        }
        DoubleFunction<String> number =
                value -> Numbers.rounded(units.unit(measure).fromSi(value), 2);
        return drawing.label(
                        TEXT,
                        new Drawing.Spot(left - 0.02 * width, top - 0.08 * width),
                        Drawing.Anchor.END,
                        number.apply(scale.low))
                .label(
                        TEXT,
                        new Drawing.Spot(left + 1.02 * width, top - 0.08 * width),
                        Drawing.Anchor.START,
                        units.withUnit(measure, number.apply(scale.high)))
                .label(TEXT, new Drawing.Spot(left + width / 2, top - 0.22 * width), Drawing.Anchor.MIDDLE, caption)
                .build();
    }

    private static Drawing.Spot spot(Place place) {
        return new Drawing.Spot(-place.z(), place.r());
    }
}
