package org.pumpbench.pump.losses;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.DiffuserDesign;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.units.UnitSystem;

/** What the mean-line model needs of a volute or a diffuser, for the flow of one eye. Each loss is 2g times its head. */
sealed interface Collector permits VoluteCollector, DiffuserCollector {
    static Collector of(Housing housing) {
        return housing instanceof Diffuser diffuser
                ? DiffuserCollector.of(diffuser)
                : VoluteCollector.of((Volute) housing);
    }

    /** The pump with what its housing lacks, as sizing would choose it for the best point of one eye. */
    static Housing completed(MachineData pump, Channel channel, double speed, double flow, UnitSystem units)
            throws ImpellerShape.Impossible {
        if (pump.hasDiffuser() && Housings.lacking(pump).isEmpty()) {
            return Diffuser.of(pump, units);
        }
        Outlet outlet = channel.outlet();
        double swirl = channel.swirl(flow, speed);
        Rating rating = new Rating(flow, HydraulicEfficiency.USUAL * outlet.tipSpeed(speed) * swirl / Physics.G, speed);
        if (!pump.hasDiffuser()) {
            return Volute.of(VoluteCollector.completed(pump, outlet, rating, swirl), units);
        }
        Map<Dimension, Double> given = new EnumMap<>(Dimension.class);
        Stream.of(Dimension.values())
                .forEach(dimension -> pump.dimension(dimension).ifPresent(value -> given.put(dimension, value)));
        return DiffuserDesign.exact(rating, given, units).around(new Sizes(pump), swirl);
    }

    /** b3. */
    double width();

    /** Its area. */
    double throat();

    /** The radius at which the throat's velocity has the angular momentum of the flow, where the two match. */
    double radius();

    /** Of the flow's way from the impeller into it. */
    double entry(double flow);

    /**
     * Of a throat that is slower or faster than the flow that comes to it.
     *
     * @param arriving what is left of c2u at the {@link #radius}
     * @param absolute c2
     * @param overrun the share that is lost where the throat is the faster
     */
    double mismatch(double flow, double arriving, double absolute, double overrun);

    /** On the walls up to the throat. */
    double friction(double flow, double absolute, double roughness);

    /** The share of the throat's velocity head that is lost behind it. */
    double behindThroat();

    /** The head at shut-off, over that in a volute. */
    double shutOff();
}
