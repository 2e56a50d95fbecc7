package org.pumpbench.pump.losses;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.SealRing;

/** What the loss model needs of one half of an impeller. It holds for every speed. */
public final class Channel {
    private final ImpellerShape shape;
    private final ImpellerFlow flow;
    private final Outlet outlet;
    private final Passages passages;
    private final SealRing seal;

    private Channel(ImpellerShape shape, ImpellerFlow flow) {
        this.shape = shape;
        this.flow = flow;
        Sizes sizes = shape.sizes();
        outlet = new Outlet(
                sizes.of(Dimension.OUTER_DIAMETER),
                sizes.of(Dimension.OUTLET_WIDTH),
                sizes.of(Dimension.OUTLET_ANGLE),
                sizes.blades(),
                sizes.of(Dimension.BLADE_THICKNESS),
                flow.mean(line -> 2 * line.place(0).r()),
                1);
        passages = new Passages(flow, sizes.blades(), sizes.of(Dimension.ROUGHNESS));
        seal = SealRing.front(sizes);
    }

    public static Channel of(ImpellerShape shape) throws ImpellerShape.Impossible {
        return new Channel(shape, ImpellerFlow.of(shape));
    }

    public ImpellerShape shape() {
        return shape;
    }

    public ImpellerFlow flow() {
        return flow;
    }

    /** Its dimensions. The slip is not that of its formula, but {@link #slip}. */
    public Outlet outlet() {
        return outlet;
    }

    /** c2u/u2 without any flow, in a liquid without friction. */
    public double slip() {
        return flow.swirl().perTurn() / Math.pow(outlet.diameter() / 2, 2);
    }

    /** c2u of a flow through the blades, in a liquid without friction, and at least a tenth of u2. */
    public double swirl(double through, double speed) {
        return Math.max(0.1 * outlet.tipSpeed(speed), flow.swirl().at(through, speed) / (outlet.diameter() / 2));
    }

    /** The front ring. */
    public SealRing seal() {
        return seal;
    }

    int eyes() {
        return shape.sizes().machine().isDoubleSuction() ? 2 : 1;
    }

    /** 1 for one or two blades, and next to nothing for six. */
    double fewness() {
        return Math.pow(2.0 / Math.max(2, outlet.blades()), 3);
    }

    Passages passages() {
        return passages;
    }
}
