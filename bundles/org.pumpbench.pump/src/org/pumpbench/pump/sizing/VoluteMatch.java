package org.pumpbench.pump.sizing;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Channel;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.units.UnitSystem;

/** Finds the volute with which an impeller has its best efficiency at a duty, by the loss model. */
public final class VoluteMatch {
    /** The throat stays within this factor of the one that keeps the angular momentum. */
    private static final double MOST_FACTOR = 2.2;

    private final Channel channel;
    private final Rating rating;

    private final UnitSystem units;
    private final VoluteDesign design;
    private final double swirl;

    /** @param design what is fixed of the volute */
    public VoluteMatch(ImpellerShape shape, Rating rating, VoluteDesign design, UnitSystem units)
            throws ImpellerShape.Impossible {
        channel = Channel.of(shape);
        this.rating = rating;
        this.design = design;

        this.units = units;
        swirl = channel.swirl(rating.impellerFlow(), rating.speed());
    }

    /** With the throat that is fixed, or else with the one that puts the best point on the duty. */
    public Volute volute(LossModel model) throws AnalysisException, ImpellerShape.Impossible {
        if (design.fixed().containsKey(Dimension.THROAT_AREA)) {
            return widened(0);
        }
        double limit = Math.log(MOST_FACTOR);
        return widened(Secant.solve(
                log -> model.use(channel, widened(log), rating.speed(), stage -> stage.efficiencySlope(rating.flow())),
                0,
                0.1,
                -limit,
                limit));
    }

    public Channel channel() {
        return channel;
    }

    /** The head of a stage at the duty's flow, in that volute. */
    double head(LossModel model) throws AnalysisException, ImpellerShape.Impossible {
        return model.use(channel, volute(model), rating.speed(), stage -> stage.head(rating.flow()));
    }

    private Volute widened(double log) throws ImpellerShape.Impossible {
        return design.around(channel.shape().sizes(), rating, swirl / Math.exp(log), units);
    }
}
