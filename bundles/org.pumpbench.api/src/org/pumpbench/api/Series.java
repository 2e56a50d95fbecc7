package org.pumpbench.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;

/** A line, some points or a band in a {@link Plot}. Coordinates are SI and finite. Immutable. */
public final class Series {
    /** The colour for what is only context. */
    public static final int GREY = -1;
    /** The colour of text: black, or white on a dark theme. */
    public static final int INK = -2;

    private static final int POINTS_OF_A_CURVE = 81;

    private final Style style;
    private final double[] xs;
    private final double[] ys;
    private final String name;
    private final String tag;
    private final int colour;
    private boolean main;
    private List<String> machines = List.of();

    /** How a series is drawn. Later releases may add some. */
    public enum Style {
        /** A solid line. */
        LINE,
        /** A thin line, for context such as contours. */
        THIN,
        /** A dashed line, for what is extrapolated, estimated or a limit. */
        DASHED,
        /** Small dots. */
        POINTS,
        /** A large mark, for a point that matters. */
        MARKER,
        /** A shaded area, with the points as its outline. */
        AREA
    }

    private Series(Style style, double[] xs, double[] ys, String name, String tag, int colour) {
        this.style = style;
        this.xs = xs;
        this.ys = ys;
        this.name = name;
        this.tag = tag;
        this.colour = colour;
    }

    /** A series through these points, in their order. */
    public static Series of(Style style, double[] xs, double[] ys) {
        if (xs.length != ys.length
                || !DoubleStream.concat(Arrays.stream(xs), Arrays.stream(ys)).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A series needs as many x as y, and all finite");
        }
        return new Series(style, xs.clone(), ys.clone(), "", "", 0);
    }

    /** A series through points of a curve, with the flow in m³/s as x and the value in SI as y. */
    public static Series of(Style style, List<CurvePoint> points) {
        return of(
                style,
                points.stream().mapToDouble(CurvePoint::flow).toArray(),
                points.stream().mapToDouble(CurvePoint::value).toArray());
    }

    /** A series that follows a curve from its lowest to its highest known flow. */
    public static Series of(Style style, Curve curve) {
        return of(style, curve.sample(POINTS_OF_A_CURVE));
    }

    /** The colour at a place from 0 to 1 on a scale from dark blue to yellow. Give it to {@link #coloured}. */
    public static int heat(double share) {
        return -200 + (int) Math.round(100 * Math.max(0, Math.min(1, share)));
    }

    /** A series of one marked point, with coordinates in SI. */
    public static Series marker(double x, double y) {
        return of(Style.MARKER, new double[] {x}, new double[] {y});
    }

    /** A copy of this series with a name for the legend. Series that share a name share an entry. */
    public Series named(String text) {
        return like(new Series(style, xs, ys, text, tag, colour));
    }

    /** A copy of this series with a short text that is written at its last point. */
    public Series tagged(String text) {
        return like(new Series(style, xs, ys, name, text, colour));
    }

    /** A copy of this series in a colour: an index of the palette counted from 0, {@link #GREY}, {@link #INK} or a {@link #heat} colour. */
    public Series coloured(int index) {
        return like(new Series(style, xs, ys, name, tag, index));
    }

    /** A copy of this series that is drawn in another style. */
    public Series styled(Style other) {
        return like(new Series(other, xs, ys, name, tag, colour));
    }

    /**
     * A copy of this series that is marked as the main line of its panel, which a study draws for each run with the marks of
     * the same colour. In a panel without a main line, a study takes the first line that differs between the runs.
     */
    public Series main() {
        Series marked = styled(style);
        marked.main = true;
        return marked;
    }

    /**
     * A copy of this series with the name of a machine for each point. The chart shows the name under the mouse, and a click
     * selects that machine.
     */
    public Series ofMachines(List<String> names) {
        if (names.size() != xs.length) {
            throw new IllegalArgumentException("A series needs one name for each point");
        }
        Series named = styled(style);
        named.machines = List.copyOf(names);
        return named;
    }

    /** Whether this series is marked as the {@link #main} line of its panel. */
    public boolean isMain() {
        return main;
    }

    /** The name of the machine of each point; an empty list if the points do not stand for machines. */
    public List<String> machines() {
        return machines;
    }

    /** Whether another series has the same points as this series, whatever its style, name and colour. */
    public boolean coincidesWith(Series other) {
        return Arrays.equals(xs, other.xs) && Arrays.equals(ys, other.ys);
    }

    /** How this series is drawn. */
    public Style style() {
        return style;
    }

    /** The number of points. */
    public int size() {
        return xs.length;
    }

    /** The horizontal coordinate, in SI, of the point with this index, counted from 0. */
    public double x(int index) {
        return xs[index];
    }

    /** The vertical coordinate, in SI, of the point with this index, counted from 0. */
    public double y(int index) {
        return ys[index];
    }

    /** The name of this series in the legend; empty text if it has none. */
    public String name() {
        return name;
    }

    /** The text that is written at the last point of this series; empty text if it has none. */
    public String tag() {
        return tag;
    }

    /** The colour of this series, as {@link #coloured} takes it. */
    public int colour() {
        return colour;
    }

    private Series like(Series copy) {
        copy.main = main;
        copy.machines = machines;
        return copy;
    }
}
