package org.pumpbench.pump.losses;

/** The constants of the loss model. Each has the value that theory or the textbook gives it, from which a fit starts. */
public enum Constant {
    /** On the swirl that the turning blades give without any flow. */
    WORK(1, 0.02, 0.03),
    /** On the fall of the swirl with the flow, which boundary layers make steeper. */
    BLOCKAGE(1, 0.1, 0.12),

    /** On the friction and the incidence in the impeller. */
    IMPELLER(1, 0.12, 0.35),
    /** The share of the velocity head that is lost of the greatest fall of w along a face. */
    SLOWING(0.3, 0.05, 0.1),
    /** The share that is lost of the difference of w between the faces. Two-blade pumps tell it best. */
    MIXING(0.2, 0.15, 0.1),
    /** On those in the casing. */
    CASING(1, 0.12, 0.3),
    /** The share of the velocity head that is lost where the throat is faster than the flow that comes to it. */
    OVERRUN(0.5, 0.6, 0.3),
    /** On the disk friction. */
    DISK(1, 0.2, 0.3),
    /** On the losses of bearings and shaft seal. */
    MECHANICAL(1, 0.5, 0.5),
    /** Small pumps are rougher and less exact: their losses go with d2 to minus this power. */
    SIZE(0, 0.3, 0),
    /** The power of the recirculation at shut-off, as a share of that at the matched flow. */
    RECIRCULATION(0.18, 0.05, 0.08),
    /** 2gH/u2² at shut-off. */
    SHUT_OFF(1.4, 0.3, 0.05),
    /** How fast that falls with the inlet over the outer diameter. */
    SHUT_OFF_EYE(0.5, 0.5, 0),
    /** Its exponent of b2/d2. */
    SHUT_OFF_WIDTH(0.05, 0.02, 0),
    /** Its exponent of the slip factor. */
    SHUT_OFF_SLIP(0.5, 0.1, 0),
    /** The swirl that two blades give beyond that of a flow without friction, as a share of u2. It does not follow their shape. */
    FEW_WORK(0, 0.2, 0.04),
    /** What that falls by, as a multiple of c2m. */
    FEW_BLOCKAGE(0, 2, 0),

    /** What their recirculation adds to the shut-off head, as a share. */
    FEW_RISE(0, 0.2, 0.05),
    /** On the swirl of a pump with two eyes. */
    DOUBLE_WORK(1, 0.05, 0),
    /** On its losses. */
    DOUBLE_LOSS(1, 0.3, 0),
    /** On its shut-off head. */
    DOUBLE_RISE(1, 0.15, 0);

    private final double start;
    private final double spread;
    private final double makersSpread;

    Constant(double start, double spread, double makersSpread) {
        this.start = start;
        this.spread = spread;
        this.makersSpread = makersSpread;
    }

    /** Before any fit. */
    public double start() {
        return start;
    }

    /** How far it may well be from that. */
    public double spread() {
        return spread;
    }

    /** How far one maker's may be from the standard model's. It is 0 for those that a few pumps cannot tell. */
    public double makersSpread() {
        return makersSpread;
    }
}
