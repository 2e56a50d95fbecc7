package org.pumpbench.api;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A picture to scale, such as an impeller or a velocity triangle. y points up, and a part's coordinates are in m. Immutable. */
public final class Drawing {
    private final String title;
    private final List<Item> items;
    private final List<View> views;

    /** How a line is drawn. Later releases may add some. */
    public enum Stroke {
        /** A visible edge. */
        OUTLINE,
        /** A thin line, for dimensions. */
        THIN,
        /** A dashed line, for what is hidden or only planned. */
        DASHED,
        /** A centre line, for an axis or a pitch circle. */
        CENTRE,
        /** An outline whose inside is tinted, for cut material. */
        FILLED,
        /** An outline that is filled in full colour, for the cells of a field. */
        SOLID
    }

    /**
     * The layer, the kind of line and the colour with which an item is drawn.
     *
     * @param layer the name of the CAD layer, in capitals
     * @param colour as in {@link Series#coloured}
     */
    public record Pen(String layer, Stroke stroke, int colour) {}

    /** A point in a drawing; y points up. In the drawing of a part, x and y are in m. */
    public record Spot(double x, double y) {
        /** Creates a point. A coordinate that is not finite causes an {@link IllegalArgumentException}. */
        public Spot {
            if (!Double.isFinite(x + y)) {
                throw new IllegalArgumentException("A drawing needs finite coordinates, not " + x + ", " + y);
            }
        }

        /** The point at a radius from the origin, and at an angle in rad counter-clockwise from the x axis. */
        public static Spot polar(double radius, double angle) {
            return new Spot(radius * Math.cos(angle), radius * Math.sin(angle));
        }

        /** This point, moved by the x and y of the shift. */
        public Spot plus(Spot shift) {
            return new Spot(x + shift.x, y + shift.y);
        }
    }

    /** Where a text stands: starting at, centred on, or ending at its place; or centred and reading upwards. */
    public enum Anchor {
        START,
        MIDDLE,
        END,
        UPRIGHT
    }

    /** One thing that is drawn. */
    public sealed interface Item permits Line, Circle, Label {
        /** The pen with which this item is drawn. */
        Pen pen();
    }

    /** A line of straight pieces from point to point. A closed line returns to its first point. */
    public record Line(Pen pen, List<Spot> points, boolean closed) implements Item {
        /** Creates a line, with its own copy of the list of points. */
        public Line {
            points = List.copyOf(points);
        }
    }

    /** A circle. */
    public record Circle(Pen pen, Spot centre, double radius) implements Item {}

    /** One line of text, whose foot is at the point {@code at}. On a screen the size of the text does not follow the zoom. */
    public record Label(Pen pen, Spot at, Anchor anchor, String text) implements Item {}

    /** One of several views in a drawing, such as a section. Where drawings are laid over each other, their views meet at the datum points. */
    public record View(Spot datum, List<Item> items) {
        /** Creates a view, with its own copy of the list of items. */
        public View {
            items = List.copyOf(items);
        }
    }

    private Drawing(Builder builder) {
        title = builder.title;
        items = List.copyOf(builder.items);
        List<View> parts = new ArrayList<>();
        builder.datums.forEach((first, datum) -> parts.add(new View(
                datum,
                items.subList(first, Objects.requireNonNullElse(builder.datums.higherKey(first), items.size())))));
        views = List.copyOf(parts);
    }

    /** The views of this drawing, which together hold all its items. */
    public List<View> views() {
        return views;
    }

    /** Starts a drawing. The title is a few words for the drawing's tab. */
    public static Builder builder(String title) {
        return new Builder(title);
    }

    /** The drawing's title: a few words for its tab. */
    public String title() {
        return title;
    }

    /** All items of this drawing, in the order in which they are drawn: from the back to the front. */
    public List<Item> items() {
        return items;
    }

    /** The lower left and the upper right corner of the box around this drawing, with room for text of this height in the drawing's units. */
    public List<Spot> corners(double textHeight) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (Item item : items) {
            for (Spot spot : reach(item, textHeight)) {
                x.accept(spot.x);
                y.accept(spot.y);
            }
        }
        return x.getCount() == 0
                ? List.of(new Spot(0, 0), new Spot(1, 1))
                : List.of(new Spot(x.getMin(), y.getMin()), new Spot(x.getMax(), y.getMax()));
    }

    private static List<Spot> reach(Item item, double height) {
        if (item instanceof Circle circle) {
            return List.of(
                    circle.centre.plus(new Spot(-circle.radius, -circle.radius)),
                    circle.centre.plus(new Spot(circle.radius, circle.radius)));
        }
        if (item instanceof Label label) {
            double width = 0.56 * height * label.text.length();
            double left = -width * label.anchor.ordinal() / 2;
            return label.anchor == Anchor.UPRIGHT
                    ? List.of(label.at.plus(new Spot(-height, -width / 2)), label.at.plus(new Spot(0, width / 2)))
                    : List.of(label.at.plus(new Spot(left, 0)), label.at.plus(new Spot(left + width, height)));
        }
        return ((Line) item).points;
    }

    /** Collects the items of a {@link Drawing}. */
    public static final class Builder {
        private static final double BARB = 0.3;

        private final String title;
        private final List<Item> items = new ArrayList<>();

        private final NavigableMap<Integer, Spot> datums = new TreeMap<>(Map.of(0, new Spot(0, 0)));

        private Builder(String title) {
            this.title = title;
        }

        /** Starts a further {@link View}, which takes the items that follow. */
        public Builder view(Spot datum) {
            datums.put(items.size(), datum);
            return this;
        }

        /** Adds any item. */
        public Builder add(Item item) {
            items.add(item);
            return this;
        }

        /** Adds an open line. */
        public Builder line(Pen pen, Spot... points) {
            return add(new Line(pen, List.of(points), false));
        }

        /** Adds a closed outline. */
        public Builder outline(Pen pen, List<Spot> points) {
            return add(new Line(pen, points, true));
        }

        /** Adds a circle. */
        public Builder circle(Pen pen, Spot centre, double radius) {
            return add(new Circle(pen, centre, radius));
        }

        /** Adds a text. */
        public Builder label(Pen pen, Spot at, Anchor anchor, String text) {
            return add(new Label(pen, at, anchor, text));
        }

        /** Adds an arrow whose tip is at {@code to}. {@code head} is the length of the arrowhead, in the drawing's units. */
        public Builder arrow(Pen pen, Spot from, Spot to, double head) {
            double back = Math.atan2(from.y - to.y, from.x - to.x);
            return line(pen, from, to)
                    .line(pen, to.plus(Spot.polar(head, back - BARB)), to, to.plus(Spot.polar(head, back + BARB)));
        }

        /** The finished drawing. */
        public Drawing build() {
            return new Drawing(this);
        }
    }
}
