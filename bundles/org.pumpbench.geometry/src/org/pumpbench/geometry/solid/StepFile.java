package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.units.Numbers;

/** Bodies as one part in a STEP file (ISO 10303-21, AP214), in mm. */
public final class StepFile {
    /** Corners that are closer than this are one, m. */
    private static final double SAME = 2e-7;

    private static final Vertex UP = new Vertex(0, 0, 1);
    private static final Vertex ORIGIN = new Vertex(0, 0, 0);
    private final StringBuilder data = new StringBuilder();
    private final Map<Vertex, String> corners = new LinkedHashMap<>();
    private final List<Written> edges = new ArrayList<>();
    private int entities;
    /** An edge that the face on its other side will find again. */
    private record Written(String from, String to, Vertex middle, String id) {}

    private StepFile() {}
    /** The text of the file, which is ASCII. */
    public static String of(String name, List<Body> bodies) {
        StepFile file = new StepFile();
        String title = quoted(name);
        file.addProduct(title, list(bodies.stream().map(file::solid).toList().stream()));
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
        corners.clear();
        edges.clear();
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
        return named("ADVANCED_FACE", bounds, surface(face.surface()), truth(face.outward()));
    }

    private String surface(Face.Surface surface) {
        if (surface instanceof Face.Plane plane) {
            return named("PLANE", frame(plane.point(), plane.normal()));
        }
        if (surface instanceof Face.Cylinder cylinder) {
            return named("CYLINDRICAL_SURFACE", frame(cylinder.centre(), UP), mm(cylinder.radius()));
        }
        if (surface instanceof Face.Revolved revolved) {
            return named(
                    "SURFACE_OF_REVOLUTION",
                    spline(revolved.profile()),
                    named("AXIS1_PLACEMENT", point(ORIGIN), direction(UP)));
        }
        List<List<Vertex>> rows = ((Face.Patch) surface).rows();
        Spline first = Spline.through(rows.size());
        Spline second = Spline.through(rows.get(0).size());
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

    private String oriented(Edge edge) {
        String from = corner(edge.from());
        String to = corner(edge.to());
        Vertex middle = edge instanceof Edge.Arc arc
                ? Vertex.polar(arc.radius(), (arc.start() + arc.end()) / 2, arc.z())
                : edge.points().stream()
                        .reduce(ORIGIN, Vertex::plus)
                        .times(1.0 / edge.points().size());
        Optional<Written> known = edges.stream()
                .filter(other -> other.from().equals(to)
                        && other.to().equals(from)
                        && other.middle().minus(middle).length() < SAME)
                .findFirst();
        if (known.isPresent()) {
            return named("ORIENTED_EDGE", "*,*", known.get().id(), ".F.");
        }
        String id = named(
                "EDGE_CURVE", from, to, curve(edge), truth(!(edge instanceof Edge.Arc arc) || arc.end() > arc.start()));
        edges.add(new Written(from, to, middle, id));
        return named("ORIENTED_EDGE", "*,*", id, ".T.");
    }

    private String curve(Edge edge) {
        if (edge instanceof Edge.Arc arc) {
            return named("CIRCLE", frame(ORIGIN.at(arc.z()), UP), mm(arc.radius()));
        }
        return edge.points().size() > 2
                ? spline(edge.points())
                : named(
                        "LINE",
                        point(edge.from()),
                        named("VECTOR", direction(edge.to().minus(edge.from()).unit()), "1."));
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
        Vertex same = corners.keySet().stream()
                .filter(known -> known.minus(place).length() < SAME)
                .findFirst()
                .orElse(place);
        return corners.computeIfAbsent(same, absent -> named("VERTEX_POINT", point(place)));
    }

    private String frame(Vertex origin, Vertex axis) {
        return named(
                "AXIS2_PLACEMENT_3D",
                point(origin),
                direction(axis),
                direction(axis.z() == 0 ? UP : new Vertex(1, 0, 0)));
    }

    private String point(Vertex place) {
        return named("CARTESIAN_POINT", "(" + mm(place.x()) + "," + mm(place.y()) + "," + mm(place.z()) + ")");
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

    private static String mm(double length) {
        return Numbers.fixed(1000 * length, 7);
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
