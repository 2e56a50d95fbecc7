package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.hydraulics.CurvePoint;

/** The points of one curve as they were read, in SI, and how sure their unit is. */
final class RawCurve {
    private final Heading heading;
    private final int line;
    private final List<CurvePoint> points = new ArrayList<>();
    private String fit = "";
    private String massColumn = "";

    RawCurve(Heading heading, int line) {
        this.heading = heading;
        this.line = line;
    }

    Heading heading() {
        return heading;
    }

    /** That of its first point. */
    int line() {
        return line;
    }

    List<CurvePoint> points() {
        return points;
    }

    /** The fit that the file asks for, or empty text. */
    String fit() {
        return fit;
    }

    void askFor(String wanted) {
        fit = wanted;
    }

    /** Notes that its flows are kg/s until the density is known. */
    void byMassOf(String column) {
        massColumn = column;
    }

    /** Makes flows of mass those of volume, and returns their column if they were. */
    Optional<String> toVolume(double density) {
        Optional<String> column = Optional.of(massColumn).filter(name -> !name.isEmpty());
        column.ifPresent(name -> points.replaceAll(point -> new CurvePoint(point.flow() / density, point.value())));
        massColumn = "";
        return column;
    }

    void scale(double factor) {
        points.replaceAll(point -> new CurvePoint(point.flow(), factor * point.value()));
    }

    double highest() {
        return points.stream().mapToDouble(CurvePoint::value).max().orElse(0);
    }
}
