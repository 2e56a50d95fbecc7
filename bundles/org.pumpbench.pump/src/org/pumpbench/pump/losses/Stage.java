package org.pumpbench.pump.losses;

import org.pumpbench.pump.formulas.Rating;

/** The curves of one eye and one stage: the sum of the losses, with what it misses at low flow put in. */
public final class Stage {
    private static final double RECIRCULATION = 0.18;
    private final MeanLine model;
    private final Correction correction;
    private final Rating rating;
    private final double shutOff;
    private final double exponent;
    private final double constant;
    private final double matchedPower;

    public Stage(MeanLine model, Correction correction, int eyes) {
        this.model = model;
        this.correction = correction;
        MeanLine.Point matched = model.matched();
        rating = new Rating(matched.flow(), correction.head() * matched.head(), model.speed());
        shutOff = model.shutOffHead(rating.shutOffCoefficient(eyes));
        exponent = correction.head()
                * (model.at(0.99 * rating.flow()).head()
                        - model.at(1.01 * rating.flow()).head())
                / 0.02
                / (shutOff - rating.head());
        double blades = correction.head() * matched.power();
        // A correction may take away all of these losses, and no more.
        constant = Math.max(
                0,
                model.diskFriction()
                        + model.mechanical(blades + model.diskFriction(), rating.flow())
                        + correction.power() * blades);
        matchedPower = blades + constant;
    }

    /** With the correction for its own matched point. */
    static Stage corrected(MeanLine model, int eyes) {
        MeanLine.Point matched = model.matched();
        Correction correction = Correction.NONE;
        for (int round = 0; round < 3; round++) {
            correction =
                    Correction.at(new Rating(matched.flow(), correction.head() * matched.head(), model.speed()), eyes);
        }
        return new Stage(model, correction, eyes);
    }

    public MeanLine model() {
        return model;
    }

    public Correction correction() {
        return correction;
    }
    /** The matched point. */
    public Rating rating() {
        return rating;
    }
    /** The power that does not go through the blades. */
    public double constantPower() {
        return constant;
    }
    /** Whether the head rises to the usual one at shut-off. If not, the plain sum of the losses stands. */
    public boolean rises() {
        return shutOff > rating.head() && exponent > 0;
    }

    /** Where the slope is too small for the rise, the head is a straight line up to shut-off. */
    public double head(double flow) {
        return flow < rating.flow() && rises()
                ? shutOff - (shutOff - rating.head()) * Math.pow(flow / rating.flow(), Math.max(1, exponent))
                : correction.head() * model.at(flow).head();
    }

    public double power(double flow) {
        return correction.head() * model.at(flow).power()
                + constant
                + RECIRCULATION * matchedPower * Math.pow(Math.max(0, 1 - flow / rating.flow()), 2);
    }
}
