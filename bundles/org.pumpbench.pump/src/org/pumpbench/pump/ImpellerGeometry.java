package org.pumpbench.pump;

import java.util.List;
import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.pump.flow.FlowSpread;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.units.UnitSystem;

/**
 * The shape of a pump's impeller, as the editor and the exports have it, and the flow round its blades. Immutable. All numbers are SI.
 * z runs along the shaft towards the inlet, from the inside of the back shroud at the outlet.
 */
public final class ImpellerGeometry {
    private final ImpellerShape shape;
    private final UnitSystem units;

    /** A point in space, m. */
    public record Point(double x, double y, double z) {}

    /** A triangle of the surface, anticlockwise seen from outside. */
    public record Triangle(Point a, Point b, Point c) {}

    /**
     * The relative velocities on both sides of a blade, at one place.
     *
     * @param flowShare the stream surface, from 0 at the hub to 1 at the front shroud
     * @param along the share of the blade's length, from its nose
     * @param suction on the suction side, m/s
     * @param pressure on the pressure side, m/s
     */
    public record Velocities(
            double flowShare, double along, double radius, double z, double suction, double pressure) {}

    private ImpellerGeometry(ImpellerShape shape, UnitSystem units) {
        this.shape = shape;
        this.units = units;
    }

    /**
     * The impeller of a pump. The units are those of messages and drawings.
     *
     * @throws AnalysisException if a needed dimension is missing, or the dimensions make no impeller
     */
    public static ImpellerGeometry of(MachineData pump, UnitSystem units) throws AnalysisException {
        return new ImpellerGeometry(
                ImpellerShape.of(Request.of(List.of(pump), Map.of()).inUnits(units)), units);
    }

    /** A dimension of the impeller: the one that the model gives, or else the one that is assumed. It is 0 for a part that is not there. */
    public double dimension(Dimension dimension) {
        return dimension == Dimension.WRAP_ANGLE
                ? shape.wrap()
                : dimension == Dimension.FILLET_RADIUS
                        ? shape.fillet()
                        : shape.sizes().of(dimension);
    }

    /** The mass of the machined impeller as it is trimmed, kg. */
    public double mass() {
        return Mass.asTrimmed(shape).mass();
    }

    /** The moment of inertia of the machined impeller about the shaft, as it is trimmed, kg m². */
    public double inertia() {
        return Mass.asTrimmed(shape).inertia();
    }

    /** The diameter of the largest sphere that passes the impeller, m. */
    public double freePassage() {
        return FreePassage.diameterOf(shape);
    }

    /** The section and the plan with their dimensions, to add to a result. */
    public Drawing drawing() {
        return new ImpellerDrawing(shape, units).build();
    }

    /**
     * A point on the skin of the first blade, without its fillets and before any trim.
     *
     * @param around −2 at the tail of the suction side, −1 to 1 round the nose, and 2 at the tail of the pressure side
     * @param span 0 at the hub, and 1 at the front shroud
     */
    public Point blade(double around, double span) {
        return point(shape.skin(around).apply(span));
    }

    /**
     * The closed surface of the machined impeller as it is trimmed, with its fillets, as in an STL file.
     *
     * @throws AnalysisException if the dimensions make no valid solid
     */
    public List<Triangle> surface() throws AnalysisException {
        try {
            return new ImpellerSolid(shape, units)
                    .machined(diameter()).mesh().facets().stream()
                            .map(facet -> new Triangle(point(facet.a()), point(facet.b()), point(facet.c())))
                            .toList();
        } catch (Unsound unsound) {
            throw AnalysisException.noSolution("The impeller is no valid solid: " + unsound.getMessage() + ".");
        }
    }

    /**
     * The flow without friction round a blade of the impeller as it is trimmed, as the view Flow has it: on each stream surface, from 5 to 95 % of the blade.
     *
     * @param flow through the blades of one eye, with the leakage, m³/s
     * @param speed in 1/s
     * @throws AnalysisException if the flow cannot be solved for this shape
     */
    public List<Velocities> velocities(double flow, double speed) throws AnalysisException {
        try {
            return ImpellerFlow.of(shape, 1, FlowSpread.EVENED, diameter()).lines().stream()
                    .flatMap(line -> line.stations().stream()
                            .map(station -> new Velocities(
                                    line.flowShare(),
                                    station.along(),
                                    line.place(station.along()).r(),
                                    line.place(station.along()).z(),
                                    station.suction().at(flow, speed),
                                    station.pressure().at(flow, speed))))
                    .toList();
        } catch (ImpellerShape.Impossible impossible) {
            throw AnalysisException.noSolution(String.valueOf(impossible.getMessage()));
        }
    }

    private double diameter() {
        return shape.sizes().machine().geometry().trimmedTo().orElse(Double.POSITIVE_INFINITY);
    }

    private static Point point(Vertex vertex) {
        return new Point(vertex.x(), vertex.y(), vertex.z());
    }
}
