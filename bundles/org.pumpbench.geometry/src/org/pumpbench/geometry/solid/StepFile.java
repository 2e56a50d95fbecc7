package org.pumpbench.geometry.solid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.units.Numbers;

/** A solid as one part in a STEP file (ISO 10303-21, AP214), in mm. */
public final class StepFile {
    /** A curve that strays less than this from a line or a circle is written as one, m. */
    private static final double EXACT = 2e-8;

    private static final int STEPS_OF_A_HALF = 24;

    /** See {@link #lifted}, m. */
    private static final double LIFT = 5e-6;

    private static final int STEPS_OF_THE_LIFT = 3;

    private final double scale;
    private final StringBuilder data = new StringBuilder();
    private final Map<Vertex, String> corners = new LinkedHashMap<>();
    private final Map<Edge, String> edges = new HashMap<>();
    private final Map<List<Object>, String> halves = new HashMap<>();
    private final Map<Edge, Lathe> walls = new HashMap<>();
    private int entities;

    private StepFile(double scale) {
        this.scale = scale;
    }

    /** The text of the file, which is ASCII. All lengths are larger by the scale. */
    public static String of(String name, Body body, double scale) {
        StepFile file = new StepFile(scale);
        String title = quoted(name);
        file.addProduct(title, "(" + file.solid(body) + ")");
        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((" + title + "),'2;1');\nFILE_NAME(" + title
                + ",'',(''),(''),'PumpBench','PumpBench','');\n"
                + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n" + file.data
                + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    private void addProduct(String title, String solids) {
        String length = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
        String units = String.join(
                ",",
                length,
                add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))"),
                add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())"));
        String accuracy = add(
                "UNCERTAINTY_MEASURE_WITH_UNIT", "LENGTH_MEASURE(0.001)", length, "'distance_accuracy_value'", "''");
        String space = add("(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + accuracy
                + ")) GLOBAL_UNIT_ASSIGNED_CONTEXT((" + units + ")) REPRESENTATION_CONTEXT('',''))");
        String context = add("APPLICATION_CONTEXT", "'automotive design'");
        add("APPLICATION_PROTOCOL_DEFINITION", "'international standard'", "'automotive_design'", "2000", context);
        String product =
                add("PRODUCT", title, title, "''", "(" + named("PRODUCT_CONTEXT", context, "'mechanical'") + ")");
        add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", "(" + product + ")");
        String definition = add(
                "PRODUCT_DEFINITION",
                "'design'",
                "''",
                named("PRODUCT_DEFINITION_FORMATION", "''", product),
                add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", context, "'design'"));
        add(
                "SHAPE_DEFINITION_REPRESENTATION",
                named("PRODUCT_DEFINITION_SHAPE", "''", definition),
                add("ADVANCED_BREP_SHAPE_REPRESENTATION", title, solids, space));
    }

    private String solid(Body body) {
        for (Face face : body.faces()) {
            if (face.surface() instanceof Lathe wall
                    && !wall.stretchOf(face.figure()).isLevel()) {
                face.loops().forEach(loop -> loop.forEach(step -> walls.put(step.edge(), wall)));
            }
        }
        return named(
                "MANIFOLD_SOLID_BREP",
                named("CLOSED_SHELL", list(body.faces().stream().map(this::face))));
    }

    private String face(Face face) {
        String bounds = list(IntStream.range(0, face.loops().size())
                .mapToObj(index -> named(
                        index == 0 ? "FACE_OUTER_BOUND" : "FACE_BOUND",
                        named("EDGE_LOOP", list(face.loops().get(index).stream().map(this::oriented))),
                        ".T.")));
        return named("ADVANCED_FACE", bounds, surface(face));
    }

    /** Its surface, and whether the normal of that points out of the body. */
    private String surface(Face face) {
        boolean asMapped = face.sign() > 0;
        if (face.surface() instanceof Flat flat) {
            return named("PLANE", frame(flat.frame())) + "," + truth(asMapped);
        }
        if (!(face.surface() instanceof Lathe lathe)) {
            return patch(((Patch) face.surface()).rows()) + "," + truth(asMapped);
        }
        Frame axis = lathe.frame();
        Stretch stretch = lathe.stretchOf(face.figure());
        Place from = stretch.at(0);
        Place to = stretch.at(1);
        Frame level = axis.movedTo(axis.at(new Place(0, from.z()), 0));
        if (stretch.isLevel()) {
            return named("PLANE", frame(level)) + "," + truth(asMapped);
        }
        if (stretch.isUpright()) {
            return named("CYLINDRICAL_SURFACE", frame(level), mm(from.r())) + ","
                    + truth(asMapped != to.z() > from.z());
        }
        if (stretch.straight()) {
            Frame widening = new Frame(level.origin(), axis.axis().times(Math.signum(to.z() - from.z())), axis.zero());
            double angle = Math.atan2(to.r() - from.r(), Math.abs(to.z() - from.z()));
            return named("CONICAL_SURFACE", frame(widening), mm(from.r()), Numbers.fixed(angle, 14)) + ","
                    + truth(asMapped != to.z() > from.z());
        }
        // Open CASCADE loses pieces of a coaxial cut through a surface of revolution, so each half is written as a
        // B-spline.
        double start = face.figure().getInteriorPoint().getY() > 0 ? 0 : Math.PI;
        return halves.computeIfAbsent(
                        List.of(stretch, start),
                        key -> patch(stretch.places().stream()
                                .map(place -> Curve.sample(
                                        share -> axis.at(place, start + Math.PI * share), 0, 1, STEPS_OF_A_HALF))
                                .toList()))
                + "," + truth(asMapped);
    }

    private String patch(List<List<Vertex>> rows) {
        // CAD finds where a cut leaves a face more surely if the surface goes on beyond the edge.
        Spline first = Spline.prolonged(rows.size());
        Spline second = Spline.prolonged(rows.get(0).size());
        List<List<Vertex>> halfway = rows.stream().map(second::poles).toList();
        List<List<Vertex>> columns = IntStream.range(0, rows.get(0).size())
                .mapToObj(column ->
                        first.poles(halfway.stream().map(row -> row.get(column)).toList()))
                .toList();
        String poles = list(IntStream.range(0, rows.size())
                .mapToObj(row -> list(columns.stream().map(column -> point(column.get(row))))));
        return named(
                "B_SPLINE_SURFACE_WITH_KNOTS",
                first.degree() + "," + second.degree(),
                poles,
                ".UNSPECIFIED.,.F.,.F.,.F.",
                repeats(first),
                repeats(second),
                knots(first),
                knots(second),
                ".UNSPECIFIED.");
    }

    private String oriented(Face.Step step) {
        Edge edge = step.edge();
        String id = edges.computeIfAbsent(
                edge, key -> named("EDGE_CURVE", corner(edge.from()), corner(edge.to()), curve(edge), ".T."));
        return named("ORIENTED_EDGE", "*,*", id, truth(step.forwards()));
    }

    private String curve(Edge edge) {
        List<Vertex> points = edge.samples();
        Vertex start = points.get(0);
        Vertex far = points.get(points.size() - 1).minus(start);
        if (points.stream()
                .allMatch(point -> point.minus(start).cross(far.unit()).length() < EXACT)) {
            return named("LINE", point(start), named("VECTOR", direction(far.unit()), "1."));
        }
        Vertex near = points.get(points.size() / 2).minus(start);
        Vertex normal = near.cross(far);
        Vertex radius = far.times(near.dot(near))
                .minus(near.times(far.dot(far)))
                .cross(normal)
                .times(-0.5 / normal.dot(normal));
        Frame circle = new Frame(start.minus(radius), normal.unit(), radius.unit());
        boolean round = points.stream()
                .map(circle::local)
                .allMatch(point -> Math.hypot(point.radius() - radius.length(), point.z()) < EXACT);
        return round ? named("CIRCLE", frame(circle), mm(radius.length())) : spline(lifted(points, edge));
    }

    /**
     * Between its points, a spline leaves a curved wall by a hair. Open CASCADE takes an edge's tolerance from a few samples, which can
     * all miss that gap, and a cut through the edge then fails. It always samples the start, so the start is lifted by more than the usual gap.
     */
    private List<Vertex> lifted(List<Vertex> points, Edge edge) {
        Lathe wall = walls.get(edge);
        return wall == null
                ? points
                : IntStream.range(0, points.size())
                        .mapToObj(index -> {
                            double share = Math.min(2, 1 - (index - edge.firstSample()) / STEPS_OF_THE_LIFT);
                            Vertex point = points.get(index);
                            return share <= 0
                                    ? point
                                    : point.plus(wall.normal(point).times(share * LIFT));
                        })
                        .toList();
    }

    private String spline(List<Vertex> points) {
        Spline spline = Spline.through(points.size());
        return named(
                "B_SPLINE_CURVE_WITH_KNOTS",
                String.valueOf(spline.degree()),
                list(spline.poles(points).stream().map(this::point)),
                ".UNSPECIFIED.,.F.,.F.",
                repeats(spline),
                knots(spline),
                ".UNSPECIFIED.");
    }

    private String corner(Vertex place) {
        return corners.computeIfAbsent(place, absent -> named("VERTEX_POINT", point(place)));
    }

    private String frame(Frame frame) {
        return named("AXIS2_PLACEMENT_3D", point(frame.origin()), direction(frame.axis()), direction(frame.zero()));
    }

    private String point(Vertex place) {
        entities++;
        data.append('#')
                .append(entities)
                .append("=CARTESIAN_POINT('',(")
                .append(mm(place.x()))
                .append(',')
                .append(mm(place.y()))
                .append(',')
                .append(mm(place.z()))
                .append("));\n");
        return "#" + entities;
    }

    private String direction(Vertex way) {
        return named("DIRECTION", list(Stream.of(way.x(), way.y(), way.z()).map(part -> Numbers.fixed(part, 12))));
    }

    private static String repeats(Spline spline) {
        int last = spline.knots().length - 1;
        return list(IntStream.rangeClosed(0, last)
                .mapToObj(index -> String.valueOf(index % last == 0 ? spline.degree() + 1 : 1)));
    }

    private static String knots(Spline spline) {
        return list(DoubleStream.of(spline.knots()).mapToObj(knot -> Numbers.fixed(knot, 12)));
    }

    /** With seven decimals. A file has a hundred thousand of them, so they are made from whole numbers. */
    private String mm(double length) {
        long whole = Math.round(Math.abs(1e10 * scale * length));
        return (length < 0 && whole > 0 ? "-" : "") + whole / 10_000_000 + "."
                + Long.toString(10_000_000 + whole % 10_000_000).substring(1);
    }

    private static String truth(boolean value) {
        return value ? ".T." : ".F.";
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(",", "(", ")"));
    }
    /** All but plain letters is written by its code, so that a user's text stays text. */
    private static String quoted(String text) {
        return text.chars()
                .mapToObj(letter -> letter >= ' ' && letter < 127 && letter != '\'' && letter != '\\'
                        ? Character.toString(letter)
                        : "\\X2\\%04X\\X0\\".formatted(letter))
                .collect(Collectors.joining("", "'", "'"));
    }
    /** An entity whose first attribute is a name, which is left empty. */
    private String named(String type, String... attributes) {
        return add(type, "''", String.join(",", attributes));
    }

    private String add(String type, String... attributes) {
        entities++;
        data.append('#')
                .append(entities)
                .append('=')
                .append(type)
                .append(attributes.length == 0 ? "" : list(Stream.of(attributes)))
                .append(";\n");
        return "#" + entities;
    }
}
