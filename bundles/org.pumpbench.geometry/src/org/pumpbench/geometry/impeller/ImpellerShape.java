package org.pumpbench.geometry.impeller;

import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Holes;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.UnitSystem;

/** A radial impeller that can be made. */
public abstract sealed class ImpellerShape permits PlainShape, CurvedShape {
    private static final int PHASES = 36;
    private final Sizes sizes;
    /** Why some dimensions make no impeller, or no volute. */
    public static final class Impossible extends Exception {
        private final transient List<Flaw> flaws;

        /** For one flaw or more. */
        public Impossible(List<Flaw> flaws) {
            super(flaws.get(0).message());
            this.flaws = List.copyOf(flaws);
        }

        /** One or more. */
        public List<Flaw> flaws() {
            return flaws;
        }
    }

    ImpellerShape(Sizes sizes) {
        this.sizes = sizes;
    }
    /** The shape of a machine's impeller. The units are for the messages. */
    public static ImpellerShape of(MachineData machine, UnitSystem units) throws Impossible {
        Sizes sizes = new Sizes(machine);
        List<Flaw> flaws = sizes.missing().isEmpty()
                ? SizeChecks.of(sizes, units)
                : sizes.missing().stream()
                        .map(needed -> new Flaw(needed, needed.label() + " is needed for the impeller's shape."))
                        .toList();
        if (!flaws.isEmpty()) {
            throw new Impossible(flaws);
        }
        return sizes.isCurved() ? CurvedShape.of(sizes, units) : PlainShape.of(sizes, units);
    }
    /** The same for an exporter or an analysis. */
    public static ImpellerShape of(Request request) throws AnalysisException {
        try {
            return of(request.machine(), request.units());
        } catch (Impossible impossible) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, request.machine().name() + ": " + impossible.getMessage());
        }
    }

    /** The wrap that the angles of a blade give by themselves. The sizes need not have been checked. */
    public static double naturalWrap(Sizes sizes) {
        return sizes.isCurved()
                ? TwistedBlade.usualWrap(TwistedBlade.plainLines(sizes, Contour.of(sizes)))
                : CamberLine.plain(
                                sizes.radius(Dimension.INLET_DIAMETER),
                                sizes.radius(Dimension.OUTER_DIAMETER),
                                sizes.of(Dimension.INLET_ANGLE),
                                sizes.of(Dimension.OUTLET_ANGLE),
                                Bend.of(sizes))
                        .wrap();
    }

    /** The dimensions. */
    public Sizes sizes() {
        return sizes;
    }

    /** The outlines of all blades in the plan view, where they stand on the back shroud. */
    public abstract List<List<Drawing.Spot>> bladeOutlines();
    /** The angle that a blade spans about the axis. */
    public abstract double wrap();
    /** What is left of it within a radius, on the line that keeps least. */
    public abstract double wrapWithin(double radius);
    /** Of the first blade in the plan view. */
    abstract List<Drawing.Spot> camber();

    /** The blade angles along all its lines. */
    public abstract DoubleSummaryStatistics angles();
    /** From each angle on the pitch circle of the holes to the nearest blade. */
    abstract DoubleUnaryOperator clearance();

    abstract Block bladeBody(double sunk);

    /**
     * A line on the skin of the first blade, from 0 at the hub to 1 at the shroud, without fillets.
     *
     * @param around from −2 at the end of the suction side, over the nose from −1 to 1, to 2 at the end of the pressure side, and on beyond both ends
     */
    public abstract DoubleFunction<Vertex> skin(double around);

    /** Between two blades, across the flow. */
    abstract double narrowestGap();

    /** The radius of the fillets: the given one or the usual one, but no more than there is room for. */
    public double fillet() {
        double room =
                Math.max(0, Math.min(narrowestGap(), Math.min(sizes.width(0), sizes.of(Dimension.OUTLET_WIDTH)))) / 4;
        double wanted = sizes.machine()
                .dimension(Dimension.FILLET_RADIUS)
                .orElse(Math.ceil(1500 * sizes.of(Dimension.BLADE_THICKNESS) - 1e-6) / 2000);
        double radius = wanted <= room ? wanted : Math.floor(2000 * room) / 2000;
        return radius < SizeChecks.SLIVER * sizes.of(Dimension.OUTER_DIAMETER) ? 0 : radius;
    }

    /** How far the relief holes keep from the blades, which is negative if a blade covers one. */
    double roomAtHoles() {
        return distinctAngles(holes()).map(clearance()).min().orElseThrow()
                - sizes.radius(Dimension.RELIEF_HOLES_DIAMETER);
    }

    /** The centres of the relief holes, turned so that they keep as clear of the blades as they can. */
    public List<Drawing.Spot> holeCentres() {
        Holes holes = holes();
        return IntStream.range(0, holes.count())
                .mapToObj(hole -> Drawing.Spot.polar(holes.pitch(), holes.angle(hole)))
                .toList();
    }
    /** Whether a blade covers part of a relief hole. */
    public boolean coversHoles() {
        if (sizes.holes() == 0) {
            return false;
        }
        DoubleUnaryOperator clearance = clearance();
        double radius = sizes.radius(Dimension.RELIEF_HOLES_DIAMETER);
        return phases().noneMatch(
                        holes -> distinctAngles(holes).allMatch(angle -> clearance.applyAsDouble(angle) >= radius));
    }
    /** The sections of its shrouds, with the hub, for the simulation. */
    public List<List<Place>> shrouds() {
        Profiles profiles = new Profiles(sizes);
        return Stream.concat(Stream.of(profiles.back()), profiles.front().stream())
                .map(Outline::places)
                .toList();
    }
    /** Its blades alone and without fillets, which reach so far into the shrouds, for the simulation. */
    public List<Block> bladeBodies(double sunk) {
        Block blade = bladeBody(sunk);
        return (sizes.isDouble() ? Stream.of(blade, blade.mirrored(sizes.middle())) : Stream.of(blade))
                .flatMap(first -> IntStream.range(0, sizes.blades())
                        .mapToObj(index -> first.turned(2 * Math.PI * index / sizes.blades())))
                .toList();
    }

    Holes holes() {
        if (sizes.holes() == 0) {
            return Holes.NONE;
        }
        DoubleUnaryOperator clearance = clearance();
        return phases().map(holes -> Map.entry(
                        holes, distinctAngles(holes).map(clearance).min().orElseThrow()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** The ways to turn the holes against the blades. */
    private Stream<Holes> phases() {
        return IntStream.range(0, PHASES)
                .mapToObj(phase -> new Holes(
                        sizes.holes(),
                        sizes.radius(Dimension.RELIEF_HOLES_DIAMETER),
                        sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER),
                        2 * Math.PI * phase / PHASES / sizes.holes()));
    }

    /** Of the first holes, after which the pattern of holes and blades repeats. */
    private DoubleStream distinctAngles(Holes holes) {
        int repeats = BigInteger.valueOf(holes.count())
                .gcd(BigInteger.valueOf(sizes.blades()))
                .intValue();
        return IntStream.range(0, holes.count() / repeats).mapToDouble(holes::angle);
    }

    static Impossible impossible(Dimension dimension, String message) {
        return new Impossible(List.of(new Flaw(dimension, message)));
    }
}
