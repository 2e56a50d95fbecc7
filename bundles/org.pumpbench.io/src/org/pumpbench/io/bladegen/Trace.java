package org.pumpbench.io.bladegen;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.interpolation.NevilleInterpolator;
import org.hipparchus.analysis.interpolation.UnivariateInterpolator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;

/** A curve of a BladeGen file as close points, with its segments end to end. */
record Trace(List<Coordinate> points) {
    private static final int STEPS = 24;

    static Trace of(Section curve, ImportFile file) throws AnalysisException {
        CoordinateList points = new CoordinateList();
        for (Section segment : curve.all("Segment")) {
            boolean spline = "Spline".equals(segment.require("CurveType", file, "Linear", "Spline"));
            Coordinate[] given = new CoordinateList(
                            segment.one("Data", file).points().stream()
                                    .map(point -> new Coordinate(point[0], point[1]))
                                    .toArray(Coordinate[]::new),
                            false)
                    .toCoordinateArray();
            points.add(spline && given.length > 2 ? smooth(given) : given, false);
        }
        if (points.size() < 2) {
            throw file.problem(curve.line(), curve.name() + " of this BladeGen geometry needs two points or more");
        }
        return new Trace(List.of(points.toCoordinateArray()));
    }

    Coordinate first() {
        return points.get(0);
    }

    Coordinate last() {
        return points.get(points.size() - 1);
    }

    LineString line() {
        return new GeometryFactory().createLineString(points.toArray(Coordinate[]::new));
    }

    /** The rise of y with x at its start or its end. */
    double slope(boolean atEnd) {
        int from = atEnd ? points.size() - 2 : 0;
        return (points.get(from + 1).y - points.get(from).y) / (points.get(from + 1).x - points.get(from).x);
    }

    /** Through the points, by the length of the chords between them. The ends keep their curvature, which a natural spline's would not. */
    private static Coordinate[] smooth(Coordinate[] given) {
        double[] along = new double[given.length];
        for (int index = 1; index < given.length; index++) {
            along[index] = along[index - 1] + given[index].distance(given[index - 1]);
        }
        UnivariateInterpolator method = given.length < 5 ? new NevilleInterpolator() : new AkimaSplineInterpolator();
        UnivariateFunction x = method.interpolate(
                along, Stream.of(given).mapToDouble(point -> point.x).toArray());
        UnivariateFunction y = method.interpolate(
                along, Stream.of(given).mapToDouble(point -> point.y).toArray());
        int count = STEPS * (given.length - 1);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(step -> (double) step / count * along[given.length - 1])
                .mapToObj(at -> new Coordinate(x.value(at), y.value(at)))
                .toArray(Coordinate[]::new);
    }
}
