package org.pumpbench.pump.sizing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.units.UnitSystem;

/**
 * A pump of 3 to 9 blades that can be made.
 *
 * @param design with the main dimensions as they are made
 */
public record RadialPump(RadialDesign design, MachineData pump) {
    private static final List<Dimension> MAIN = List.of(
            Dimension.OUTER_DIAMETER,
            Dimension.OUTLET_WIDTH,
            Dimension.OUTLET_ANGLE,
            Dimension.EYE_DIAMETER,
            Dimension.HUB_DIAMETER,
            Dimension.BORE_DIAMETER,
            Dimension.BLADE_THICKNESS);

    /** A closed, single-stage pump with nothing fixed, in the cheapest material that bears its speed. */
    public static RadialPump usual(Rating rating, int blades, UnitSystem units)
            throws AnalysisException, ImpellerShape.Impossible {
        return of(
                new Brief(rating, blades, 1, Brief.USUAL_INCIDENCE, Set.of(), Map.of(), VoluteDesign.USUAL),
                new Workshop(
                        Workshop.materialFor(1.1 * Math.PI * rating.outerDiameter() * rating.speed()),
                        Map.of(),
                        new StandardVolute(VoluteDesign.USUAL, rating, 0, units),
                        LossModels.standard()));
    }

    /** The shrouds and the volute are widened for the workshop's sphere, if it then passes the eye and the blades too. */
    public static RadialPump of(Brief brief, Workshop workshop) throws AnalysisException, ImpellerShape.Impossible {
        double sphere = workshop.casing().sphere();
        RadialPump usual = withRoom(brief, workshop.passing(0));
        if (sphere == 0 || usual.passes(sphere, workshop)) {
            return usual;
        }
        try {
            RadialPump wide = of(
                    usual.design().brief().fixing(brief.fixed()),
                    workshop,
                    Math.max(usual.design().outlet().width(), RoundFigures.up(Dimension.OUTLET_WIDTH, sphere)),
                    0);
            return wide.passes(sphere, workshop) ? wide : usual;
        } catch (AnalysisException | ImpellerShape.Impossible tooWide) {
            return usual;
        }
    }

    /** In a very small impeller, hub and walls may leave no room for the usual eye. It then gets the small one. */
    private static RadialPump withRoom(Brief brief, Workshop workshop)
            throws AnalysisException, ImpellerShape.Impossible {
        try {
            return of(brief, workshop, 0, 0);
        } catch (ImpellerShape.Impossible impossible) {
            if (impossible.flaws().get(0).dimension() != Dimension.FRONT_SEAL_DIAMETER) {
                throw impossible;
            }
            return of(brief.with(Brief.Option.SMALL_EYE), workshop, 0, 0);
        }
    }

    /** A width or a bore of 0 is left to the rules. */
    private static RadialPump of(Brief brief, Workshop workshop, double width, double bore)
            throws AnalysisException, ImpellerShape.Impossible {
        Rating rating = brief.rating();
        double outer = brief.fixed(Dimension.OUTER_DIAMETER).orElse(rating.outerDiameter());
        int halves = brief.stages() * (brief.has(Brief.Option.DOUBLE_SUCTION) ? 2 : 1);
        Map<Dimension, Double> given =
                workshop.metal(Math.max(bore, rating.shaft(halves)), outer, 0.016 * outer, 0.02 * outer);
        if (width > 0) {
            given.putIfAbsent(Dimension.OUTLET_WIDTH, width);
        }
        UnitSystem units = workshop.casing().units();
        MachineData exact = new RadialDesign(brief.fixing(given), workshop.model(), units)
                .shape()
                .sizes()
                .machine();
        MachineData pump = workshop.meeting(workshop.rounded(exact), true);
        ShaftDesign shaft = workshop.shaft(pump);
        double stiff = workshop.boreFor(shaft);
        if (bore == 0 && stiff > given.getOrDefault(Dimension.BORE_DIAMETER, stiff)) {
            return of(brief, workshop, width, stiff);
        }
        Sizes made = new Sizes(pump);
        MAIN.forEach(dimension -> given.put(dimension, made.of(dimension)));
        RadialDesign design = new RadialDesign(brief.fixing(given), workshop.model(), units);
        MachineData.Builder whole = Workshop.withShaft(shaft).copy();
        design.firstEye().ifPresent(eye -> {
            whole.dimension(Dimension.FIRST_EYE_DIAMETER, eye);
            whole.dimension(
                    Dimension.SUCTION_DIAMETER,
                    brief.fixed(Dimension.SUCTION_DIAMETER)
                            .orElse(RoundFigures.suction(new Sizes(FirstStage.of(whole.build())))));
        });
        return new RadialPump(design, whole.build());
    }

    private boolean passes(double sphere, Workshop workshop) throws ImpellerShape.Impossible {
        UnitSystem units = workshop.casing().units();
        return PumpPassage.of(ImpellerShape.of(pump, units), units).diameter() >= sphere * (1 - 1e-9);
    }
}
