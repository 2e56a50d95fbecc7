package org.pumpbench.pump.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.Wall;
import org.pumpbench.geometry.solid.Place;

/**
 * The flow without swirl through a curved channel, from its stream function: ∇·(∇ψ/r) = 0, with ψ = 0 on the hub and 1 on the
 * shroud. The channel gets a straight inlet and a radial outlet of two widths each. It is solved by bilinear finite elements.
 */
public final class MeridianFlow {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private final int beyond;
    private final int stations;
    private final int across;
    private final Place[] hub;
    private final Place[] shroud;
    private final double[][] stream;
    private final double[] falls;

    /**
     * One stream surface, at each station.
     *
     * @param widths the width that the channel would have if all its flow were as fast as here
     * @param lines where it lies among the lines of even flow, on which the blade is laid out
     */
    public record Surface(double[] stations, Place[] places, double[] widths, double[] lines) {}

    /** The potential flow, on the usual grid. */
    public MeridianFlow(Contour contour) {
        this(contour, 1, FlowSpread.POTENTIAL, 0);
    }

    /** @param edge the station of the leading edge */
    MeridianFlow(Contour contour, int fineness, FlowSpread spread, double edge) {
        beyond = 6 * fineness;
        stations = 32 * fineness;
        across = 10 * fineness;
        hub = new Place[stations + 2 * beyond + 1];
        shroud = new Place[hub.length];
        double inlet = 2 * contour.hub().at(0).distance(contour.shroud().at(0));
        double outlet = 2 * contour.hub().at(1).distance(contour.shroud().at(1));
        Arrays.setAll(hub, index -> onWall(contour.hub(), index, inlet, outlet));
        Arrays.setAll(shroud, index -> onWall(contour.shroud(), index, inlet, outlet));
        stream = new double[hub.length][across + 1];
        for (double[] row : stream) {
            Arrays.setAll(row, line -> (double) line / across);
        }
        if (spread != FlowSpread.EVEN) {
            solve();
        }
        falls = new double[] {fall(0), fall(1)};
        for (int index = 0; index < hub.length && spread == FlowSpread.EVENED; index++) {
            double kept = Math.pow(
                    Math.cos(Math.PI
                            / 2
                            * Math.max(0, Math.min(1, ((double) (index - beyond) / stations - edge) / (1 - edge)))),
                    2);
            for (int line = 0; line <= across; line++) {
                stream[index][line] = kept * stream[index][line] + (1 - kept) * line / across;
            }
        }
    }

    /** cm for a flow of 1 m³/s, at a station of the contour on a line of even flow. */
    public double velocity(double line, double station) {
        int index = Math.min(beyond + stations - 1, beyond + (int) (station * stations));
        double part = station * stations - (index - beyond);
        return (1 - part) * velocity(index, line) + part * velocity(index + 1, line);
    }

    /** That which has a share of the flow between itself and the hub. */
    public Surface surface(double share) {
        double[] lines = IntStream.range(0, hub.length)
                .mapToDouble(index -> lineOf(stream[index], share))
                .toArray();
        Place[] places = new Place[hub.length];
        Arrays.setAll(places, index -> place(index, lines[index]));
        return new Surface(
                IntStream.range(0, hub.length)
                        .mapToDouble(index -> (double) (index - beyond) / stations)
                        .toArray(),
                places,
                IntStream.range(0, hub.length)
                        .mapToDouble(index ->
                                area(index, places[Math.max(0, index - 1)], places[Math.min(hub.length - 1, index + 1)])
                                        / (2 * Math.PI * places[index].r() * gradient(stream[index], lines[index])))
                        .toArray(),
                lines);
    }

    /** The squares of the greatest fall of cm along the hub and along the shroud, added, for a flow of 1 m³/s. A tight bend or a pinch makes it large. */
    double slowing() {
        return falls[0] * falls[0] + falls[1] * falls[1];
    }

    private double fall(double line) {
        double highest = 0;
        double fall = 0;
        for (int index = 1; index <= beyond + stations; index++) {
            double velocity = velocity(index, line);
            highest = Math.max(highest, velocity);
            fall = Math.max(fall, highest - velocity);
        }
        return fall;
    }

    private double velocity(int index, double line) {
        return gradient(stream[index], line) / area(index, place(index - 1, line), place(index + 1, line));
    }

    /** Of a station, across the direction from one place to another. */
    private double area(int index, Place from, Place to) {
        Place inner = hub[index];
        Place outer = shroud[index];
        return Math.PI
                * (inner.r() + outer.r())
                * Math.abs(
                        (outer.z() - inner.z()) * (to.r() - from.r()) - (outer.r() - inner.r()) * (to.z() - from.z()))
                / from.distance(to);
    }

    private double lineOf(double[] row, double share) {
        int line = 0;
        while (line < across - 1 && row[line + 1] < share) {
            line++;
        }
        return (line + (share - row[line]) / (row[line + 1] - row[line])) / across;
    }

    private double gradient(double[] row, double line) {
        int below = Math.min(across - 1, (int) (line * across));
        double part = line * across - below;
        return (1 - part) * gradientAt(row, below) + part * gradientAt(row, below + 1);
    }

    /** At a wall it is continued from the two nearest cells, in a way that stays above zero. */
    private double gradientAt(double[] row, int node) {
        if (node > 0 && node < across) {
            return (row[node + 1] - row[node - 1]) * across / 2;
        }
        int inwards = node == 0 ? 1 : -1;
        double nearest = Math.abs(row[node + inwards] - row[node]);
        return across * nearest * Math.sqrt(nearest / Math.abs(row[node + 2 * inwards] - row[node + inwards]));
    }

    /** The steps grow away from the channel. A hub that starts on the axis is kept a little off it. */
    private Place onWall(Wall wall, int index, double inlet, double outlet) {
        Place within = wall.at(Math.max(0, Math.min(1, (double) (index - beyond) / stations)));
        return new Place(
                Math.max(0.02 * inlet, within.r()) + outlet * stretched(index - beyond - stations),
                within.z() + inlet * stretched(beyond - index));
    }

    private double stretched(int steps) {
        double share = Math.max(0, (double) steps / beyond);
        return share * (0.3 + 0.7 * share);
    }

    private Place place(int index, double line) {
        return Contour.between(hub[index], shroud[index], line);
    }

    private void solve() {
        int inner = across - 1;
        Banded system = new Banded(hub.length * inner, inner + 1);
        Place[][] nodes = new Place[hub.length][across + 1];
        for (int index = 0; index < hub.length; index++) {
            for (int line = 0; line <= across; line++) {
                nodes[index][line] = place(index, (double) line / across);
            }
        }
        for (int index = 0; index < hub.length - 1; index++) {
            for (int line = 0; line < across; line++) {
                add(
                        system,
                        index,
                        line,
                        stiffness(
                                nodes[index][line],
                                nodes[index][line + 1],
                                nodes[index + 1][line],
                                nodes[index + 1][line + 1]));
            }
        }
        double[] solution = system.solve();
        for (int index = 0; index < hub.length; index++) {
            System.arraycopy(solution, index * inner, stream[index], 1, inner);
        }
    }

    /** The corners of a cell are numbered across first. Those on the walls are known. */
    private void add(Banded system, int index, int line, double[] cell) {
        for (int one = 0; one < 4; one++) {
            int ownLine = line + one % 2;
            int row = (index + one / 2) * (across - 1) + ownLine - 1;
            for (int other = 0; other < 4 && ownLine > 0 && ownLine < across; other++) {
                int otherLine = line + other % 2;
                if (otherLine == across) {
                    system.load(row, -cell[4 * one + other]);
                } else if (otherLine > 0) {
                    system.add(row, (index + other / 2) * (across - 1) + otherLine - 1, cell[4 * one + other]);
                }
            }
        }
    }

    private static double[] stiffness(Place... corners) {
        double[] cell = new double[16];
        double radius = (corners[0].r() + corners[1].r() + corners[2].r() + corners[3].r()) / 4;
        for (int point = 0; point < 4; point++) {
            double u = 0.5 + (point % 2 == 0 ? -GAUSS : GAUSS);
            double v = 0.5 + (point < 2 ? -GAUSS : GAUSS);
            double[] byU = {v - 1, 1 - v, -v, v};
            double[] byV = {u - 1, -u, 1 - u, u};
            double ru = 0;
            double zu = 0;
            double rv = 0;
            double zv = 0;
            for (int corner = 0; corner < 4; corner++) {
                ru += byU[corner] * corners[corner].r();
                zu += byU[corner] * corners[corner].z();
                rv += byV[corner] * corners[corner].r();
                zv += byV[corner] * corners[corner].z();
            }
            double weight = 0.25 / (radius * Math.abs(ru * zv - rv * zu));
            for (int entry = 0; entry < 16; entry++) {
                int one = entry / 4;
                int other = entry % 4;
                cell[entry] += weight
                        * ((rv * rv + zv * zv) * byU[one] * byU[other]
                                + (ru * ru + zu * zu) * byV[one] * byV[other]
                                - (ru * rv + zu * zv) * (byU[one] * byV[other] + byV[one] * byU[other]));
            }
        }
        return cell;
    }
}
