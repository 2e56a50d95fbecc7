package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pumpbench.geometry.solid.Curve;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.hydraulics.Solvers;

/**
 * The skin of the first blade with its fillets, as sections from hub to shroud. They run from the end of the suction side round the nose
 * to the end of the pressure side, and both ends lie on the impeller's rim.
 */
final class BladeSkin {
    private static final int STEPS_OF_THE_NOSE = 10;
    private static final int STEPS_OF_A_TWISTED_FLANK = 6;

    private final ImpellerShape shape;
    private final Fillet atHub;
    private final Fillet atShroud;
    private final double outer;
    private final int steps;

    /** Of the suction side, the nose and the pressure side: one line for each point of a section. */
    private final List<List<DoubleFunction<Vertex>>> parts = new ArrayList<>();

    private boolean reachesRim = true;

    /** Each later attempt has more sections. */
    BladeSkin(ImpellerShape shape, Fillet atHub, Fillet atShroud, double outer, int attempt) {
        this.shape = shape;
        this.atHub = atHub;
        this.atShroud = atShroud;
        this.outer = outer;
        steps = 26 + (int) Math.toDegrees(shape.wrap()) / 10 + 14 * attempt;
        parts.add(side(-1));
        parts.add(lines(share -> 2 * share - 1, STEPS_OF_THE_NOSE));
        parts.add(side(1));
    }

    /** False if the rim cuts its leading edge. */
    boolean reachesRim() {
        return reachesRim;
    }

    /** Its faces: a row for each band from hub to shroud, and in a row from the suction side to the pressure side. */
    List<List<Patch>> patches() {
        int last = parts.get(0).size() - 1;
        List<Integer> bands = IntStream.of(
                        0,
                        atHub.radius() > 0 ? Fillet.STEPS : 0,
                        atShroud.radius() > 0 ? last - Fillet.STEPS : last,
                        last)
                .distinct()
                .boxed()
                .toList();
        List<List<List<Vertex>>> pieces = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            List<Double> stops = stops(parts.get(part).get(last));
            for (int stop = 1; stop < stops.size(); stop++) {
                double length = stops.get(stop) - stops.get(stop - 1);
                pieces.add(sections(part, stops.get(stop - 1), stops.get(stop), Math.max(4, (int)
                        Math.ceil(length * stepsOf(part)))));
            }
        }
        return IntStream.range(1, bands.size())
                .mapToObj(band -> pieces.stream()
                        .map(piece -> new Patch(piece.stream()
                                .map(section -> section.subList(bands.get(band - 1), bands.get(band) + 1))
                                .toList()))
                        .toList())
                .toList();
    }

    /** The volume of the blade and its polar moment, as the sum of the columns that stand on its skin, its foot, its top and its tail. */
    double[] moments() {
        List<List<Vertex>> all = new ArrayList<>(sections(0, 0, 1, steps));
        all.addAll(sections(1, 0, 1, STEPS_OF_THE_NOSE));
        all.addAll(sections(2, 0, 1, steps));
        double[] sums = new double[2];
        int last = all.get(0).size() - 1;
        for (int index = 1; index < all.size(); index++) {
            List<Vertex> before = all.get(index - 1);
            List<Vertex> after = all.get(index);
            for (int at = 1; at <= last; at++) {
                addColumn(
                        List.of(before.get(at - 1), after.get(at - 1), after.get(at), before.get(at)),
                        UnaryOperator.identity(),
                        sums);
            }
            if (2 * index < all.size()) {
                List<Vertex> facing = all.get(all.size() - index);
                List<Vertex> next = all.get(all.size() - 1 - index);
                addColumn(
                        List.of(before.get(0), facing.get(0), next.get(0), after.get(0)), atHub.wall()::nearest, sums);
                addColumn(
                        List.of(before.get(last), after.get(last), next.get(last), facing.get(last)),
                        atShroud.wall()::nearest,
                        sums);
            }
        }
        List<Vertex> start = all.get(0);
        List<Vertex> end = all.get(all.size() - 1);
        for (int at = 1; at <= last; at++) {
            addColumn(
                    List.of(end.get(at - 1), start.get(at - 1), start.get(at), end.get(at)),
                    UnaryOperator.identity(),
                    sums);
            // The tail bulges beyond its chord by a segment of the rim.
            double chord =
                    (start.get(at - 1).distance(end.get(at - 1)) + start.get(at).distance(end.get(at))) / 2;
            double bulge = Math.pow(chord, 3)
                    / (12 * outer)
                    * (start.get(at).z() - start.get(at - 1).z());
            sums[0] += bulge;
            sums[1] += bulge * outer * outer;
        }
        return sums;
    }

    private static void addColumn(List<Vertex> corners, UnaryOperator<Vertex> onto, double[] sums) {
        Vertex first = corners.get(0);
        Vertex middle =
                first.towards(corners.get(2), 0.5).towards(corners.get(1).towards(corners.get(3), 0.5), 0.5);
        // A face on a curved wall bulges by two thirds of what its middle does.
        double height = (middle.z() + 2 * onto.apply(middle).z()) / 3;
        double column = height
                * corners.get(2)
                        .minus(first)
                        .cross(corners.get(3).minus(corners.get(1)))
                        .z()
                / 2;
        sums[0] += column;
        sums[1] += column * (middle.x() * middle.x() + middle.y() * middle.y());
    }

    private int stepsOf(int part) {
        return part == 1 ? STEPS_OF_THE_NOSE : steps;
    }

    /** A straight front shroud has a corner, at which the faces of the blade are divided. */
    private List<Double> stops(DoubleFunction<Vertex> top) {
        Sizes sizes = shape.sizes();
        List<Double> stops = new ArrayList<>(List.of(0.0));
        if (!sizes.isCurved() && sizes.width(0) != sizes.width(outer)) {
            double near = 1e-3 * outer;
            Solvers.roots(share -> top.apply(share).radius() - sizes.kneeRadius(), 0, 1).stream()
                    .filter(share -> Math.min(
                                    top.apply(share).distance(top.apply(0)),
                                    top.apply(share).distance(top.apply(1)))
                            > near)
                    .forEach(stops::add);
        }
        stops.add(1.0);
        return stops;
    }

    private List<List<Vertex>> sections(int part, double from, double to, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(step -> parts.get(part).stream()
                        .map(line -> line.apply(from + (to - from) * step / count))
                        .toList())
                .toList();
    }

    /** Each line is drawn beyond the rim, and then cut off there. The sections are closer near the nose. */
    private List<DoubleFunction<Vertex>> side(int side) {
        double reach = 0.5;
        while (reach < 4 && section(side * (1 + reach)).stream().anyMatch(point -> point.radius() < 1.001 * outer)) {
            reach *= reach < 0.9 ? 1.42 : 1.06;
        }
        double whole = reach;
        return lines(share -> side * (1 + whole * share * (0.3 + 0.7 * share)), steps).stream()
                .<DoubleFunction<Vertex>>map(line -> {
                    boolean crosses = line.apply(0).radius() < 0.99 * outer
                            && line.apply(1).radius() > outer;
                    reachesRim &= crosses;
                    double end =
                            crosses ? Solvers.root(share -> line.apply(share).radius() - outer, 0, 1) : 0;
                    return share -> line.apply(end * (side > 0 ? share : 1 - share));
                })
                .toList();
    }

    private List<DoubleFunction<Vertex>> lines(DoubleUnaryOperator around, int count) {
        List<List<Vertex>> sections = IntStream.rangeClosed(0, count)
                .mapToObj(step -> section(around.applyAsDouble((double) step / count)))
                .toList();
        int last = sections.get(0).size() - 1;
        return IntStream.rangeClosed(0, last)
                .<DoubleFunction<Vertex>>mapToObj(at -> {
                    Curve line = Curve.through(
                            sections.stream().map(section -> section.get(at)).toList());
                    Lathe wall = (at == 0 ? atHub : atShroud).wall();
                    return at % last == 0 ? share -> wall.nearest(line.at(share)) : line::at;
                })
                .toList();
    }

    private List<Vertex> section(double around) {
        DoubleFunction<Vertex> line = shape.skin(around);
        DoubleFunction<Vertex> before = shape.skin(neighbour(around, -1));
        DoubleFunction<Vertex> after = shape.skin(neighbour(around, 1));
        Fillet.Arc low = atHub.at(before, line, after);
        Fillet.Arc high = atShroud.at(before, line, after);
        List<Vertex> points = new ArrayList<>(low.points());
        int flank = shape.sizes().isCurved() ? STEPS_OF_A_TWISTED_FLANK : 1;
        for (int step = 1; step < flank; step++) {
            points.add(line.apply(low.span() + (high.span() - low.span()) * step / flank));
        }
        for (int at = high.points().size() - 1; at >= 0; at--) {
            points.add(high.points().get(at));
        }
        return points;
    }

    /** A small step round the blade, which stops where the nose meets a side. */
    private static double neighbour(double around, int way) {
        double beyond = Math.abs(around + 1e-9 * way) - 1;
        return around + way * (beyond < 0 ? 0.02 : around * way > 0 ? 0.008 : Math.min(0.008, beyond));
    }
}
