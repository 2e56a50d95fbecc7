package org.pumpbench.pump.losses;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.spi.LossFormula;

/**
 * The constants that give curves from a geometry, and what is known of their error.
 *
 * @param id empty text for the standard model
 * @param band within which nine of ten points lie for the known pumps, as a share of the best point's head
 */
public record LossModel(
        String id, Constants constants, double band, Known known, Optional<Contribution<LossFormula>> formula) {
    /** The attribute of a pump that names its model. */
    public static final String ATTRIBUTE = "lossModel";

    /** The standard model with other constants. */
    public static LossModel with(Constants constants) {
        return new LossModel("", constants, LossModels.STANDARD_BAND, Known.STANDARD, Optional.empty());
    }

    /** What people call it. */
    public String name() {
        return id.isEmpty()
                ? "the standard loss model"
                : "the loss model " + formula.map(Contribution::name).orElse(id);
    }

    /** Works with the stage of an impeller in its housing. A fault of a plug-in's formula becomes a message that names it. */
    public <R> R use(Channel channel, Housing housing, double speed, Function<Stage, R> work) throws AnalysisException {
        Collector collector = Collector.of(housing);
        Contribution.Use<Optional<LossFormula>, R> use = own -> work.apply(
                Stage.of(new MeanLine(channel, collector, speed, constants, own))
                        .orElseThrow(
                                () -> AnalysisException.noSolution(
                                        channel.shape().sizes().machine().name()
                                                + ": the losses take all the head of this geometry. Check the widths, the angles, the seal gap and the throat.")));
        return formula.isPresent()
                ? formula.get().use(own -> use.apply(Optional.of(own)))
                : use.apply(Optional.empty());
    }

    /** c2u at a design point by its constants, which needs no housing. It is at least a tenth of u2. */
    public double swirl(Channel channel, Rating at) {
        return Math.max(
                0.1 * channel.outlet().tipSpeed(at.speed()),
                MeanLine.swirlAtRest(channel, constants, at.speed())
                        + MeanLine.swirlPerFlow(channel, constants) * at.impellerFlow());
    }

    /** Far from a maker's own pumps, the band is that of the standard model. */
    Trust trust(Map<Trait, Double> pump) {
        return Trust.of(band, known, pump)
                .better(Trust.of(Math.max(band, LossModels.STANDARD_BAND), Known.STANDARD, pump));
    }

    /** How many steps a pump lies outside both the pumps of the fit and those of the standard model. */
    Map<Trait, Double> beyond(Map<Trait, Double> pump) {
        Map<Trait, Double> own = known.beyond(pump);
        Map<Trait, Double> standard = Known.STANDARD.beyond(pump);
        own.replaceAll((trait, steps) -> Math.min(steps, standard.getOrDefault(trait, 0.0)));
        return own;
    }
}
