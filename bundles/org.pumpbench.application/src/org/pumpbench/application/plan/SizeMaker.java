package org.pumpbench.application.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.application.selection.Footprint;
import org.pumpbench.application.selection.RangeMember;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.rerating.Rerating;
import org.pumpbench.pump.rerating.Wanted;
import org.pumpbench.pump.sizing.RadialPump;
import org.pumpbench.pump.sizing.SizedCurves;
import org.pumpbench.units.Numbers;

/** Makes the pump for a place: a tested hydraulic is scaled where one is near, and otherwise a six-blade pump is sized. */
final class SizeMaker {
    /** Six-blade pumps are sized between these specific speeds. */
    static final double LEAST_NQ = 8;

    static final double MOST_NQ = 100;

    /** A hydraulic is near if its specific speed is within this factor, and it need not be scaled by more than the next. */
    private static final double NEAR_NQ = 1.07;

    private static final double MOST_SCALE = 2;
    private static final int BLADES = 6;
    private static final int MOST_KEPT = 200;

    /** The search takes the shape of a sized pump's footprint from pumps whose specific speeds are this factor apart. */
    private static final double PATTERN_STEP = 1.35;

    /** A drag changes one size, and the others need not be sized again. */
    private static final Map<Place, MachineData> SIZED = new ConcurrentHashMap<>();

    private final Request request;
    private final List<Size> hydraulics;
    private final Map<Long, Optional<Size>> patterns = new ConcurrentHashMap<>();

    /** @param hydraulics pumps with real curves and a best point */
    SizeMaker(Request request, List<Size> hydraulics) {
        this.request = request;
        this.hydraulics = hydraulics;
    }

    /** The pump itself, or why there is none. */
    Size make(Place place) throws AnalysisException {
        request.checkCancelled();
        Optional<Size> near = hydraulicFor(place);
        if (near.isEmpty()) {
            return size(sized(place), "Sized", place);
        }
        double scale = Math.round(1000 * scale(near.get().best(), place)) / 1000.0;
        MachineData source = near.get().member().pump();
        MachineData scaled = new Rerating(
                        source.copy().change(part -> part.without("trimmedTo")).build(),
                        Wanted.similar(scale, place.speed()),
                        request.units())
                .pump();
        return size(
                scaled.copy()
                        .change(part -> part.withChildren("fluid", List.of()))
                        .build(),
                "Scaled from " + source.name(),
                place);
    }

    /** The place to which {@link #make} would take a wish: a scaled hydraulic keeps its specific speed. */
    Place settled(Place wish) {
        return hydraulicFor(wish)
                .map(near -> {
                    Place own = near.best();
                    double scale = scale(own, wish);
                    double ratio = wish.speed() / own.speed();
                    return new Place(
                            own.flow() * ratio * Math.pow(scale, 3),
                            own.head() * Math.pow(ratio * scale, 2),
                            wish.speed());
                })
                .orElse(wish);
    }

    /** About the footprint that {@link #make} would give, at almost no cost. */
    Optional<Footprint> foresee(Place place) {
        Optional<Size> near = hydraulicFor(place);
        double nq = place.rating().nq();
        if (near.isEmpty() && (nq < LEAST_NQ || nq > MOST_NQ)) {
            return Optional.empty();
        }
        return near.or(() -> patterns.computeIfAbsent(Math.round(Math.log(nq) / Math.log(PATTERN_STEP)), this::pattern))
                .map(like -> like.footprint()
                        .moved(
                                like.asked().orElseGet(like::best).spot(),
                                settled(place).spot()));
    }

    boolean isScaled(Place place) {
        return hydraulicFor(place).isPresent();
    }

    /** A pump of 100 m³/h at 2900 rpm. */
    private Optional<Size> pattern(long step) {
        Rating rating = new Rating(100 / 3600.0, 30, 2900 / 60.0)
                .atNq(Math.max(LEAST_NQ, Math.min(MOST_NQ, Math.pow(PATTERN_STEP, step))));
        Place place = new Place(rating.flow(), rating.head(), rating.speed());
        try {
            return Optional.of(size(sized(place), "", place));
        } catch (AnalysisException noSuchPump) {
            return Optional.empty();
        }
    }

    private Optional<Size> hydraulicFor(Place place) {
        double nq = place.rating().nq();
        ToDoubleFunction<Size> apart =
                size -> Math.abs(Math.log(size.best().rating().nq() / nq));
        return hydraulics.stream()
                .filter(size -> apart.applyAsDouble(size) <= Math.log(NEAR_NQ)
                        && Math.abs(Math.log(scale(size.best(), place))) <= Math.log(MOST_SCALE))
                .min(Comparator.comparingDouble(size ->
                        apart.applyAsDouble(size) + Math.abs(Math.log(scale(size.best(), place))) / 10));
    }

    /** The one that brings a best point nearest to a place, on logarithmic axes. */
    private static double scale(Place own, Place place) {
        double ratio = place.speed() / own.speed();
        return Math.exp((3 * Math.log(place.flow() / own.flow() / ratio)
                        + 2 * Math.log(place.head() / own.head() / ratio / ratio))
                / 13);
    }

    private Size size(MachineData pump, String from, Place place) throws AnalysisException {
        RangeMember member = RangeMember.of(pump, PlanInputs.WATER, request).get(0);
        return new Size(
                member,
                Footprint.of(member)
                        .orElseThrow(() ->
                                AnalysisException.noSolution(pump.name() + " gives no head in its preferred region.")),
                from,
                Optional.of(place));
    }

    /** It is named after its discharge nozzle and its impeller, as catalogues do. */
    private MachineData sized(Place place) throws AnalysisException {
        MachineData known = SIZED.get(place);
        if (known != null) {
            return known;
        }
        Rating rating = place.rating();
        if (rating.nq() < 0.95 * LEAST_NQ || rating.nq() > 1.05 * MOST_NQ) {
            throw AnalysisException.noSolution(
                    "Its specific speed is " + Numbers.rounded(rating.nq(), 3) + ", and sizes are made from 8 to 100.");
        }
        try {
            MachineData pump = RadialPump.usual(rating, BLADES, request.units()).pump();
            MachineData made = SizedCurves.add(
                    pump.copy()
                            .name(Math.round(1000
                                            * pump.dimension(Dimension.DISCHARGE_DIAMETER)
                                                    .orElseThrow()) + "-"
                                    + Math.round(1000
                                            * pump.dimension(Dimension.OUTER_DIAMETER)
                                                    .orElseThrow()))
                            .build(),
                    PredictedPump.of(pump, rating.speed(), request.units()).curves());
            if (SIZED.size() > MOST_KEPT) {
                SIZED.clear();
            }
            SIZED.put(place, made);
            return made;
        } catch (ImpellerShape.Impossible impossible) {
            throw AnalysisException.noSolution(String.valueOf(impossible.getMessage()));
        }
    }
}
