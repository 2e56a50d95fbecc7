package org.pumpbench.pump.losses;

import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Trapezoid;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;

/**
 * A volute, with Gülich's losses.
 *
 * @param wetted the area of the roof and the sides, over that of the throat
 */
record VoluteCollector(double cutwater, double width, double throat, double radius, double wetted, double behindThroat)
        implements Collector {
    private static final int STEPS = 8;

    static VoluteCollector of(Volute volute) {
        int eyes = volute.sizes().machine().isDoubleSuction() ? 2 : 1;
        Trapezoid sections = Volute.trapezoid(volute.sizes());
        double throat = volute.of(Dimension.THROAT_AREA);
        double flare = sections.flare();
        double wetted = IntStream.range(0, STEPS)
                .mapToDouble(step -> sections.height(volute.area((step + 0.5) / STEPS)))
                .map(height -> 2
                        * Math.PI
                        / STEPS
                        * ((sections.radius() + height) * (sections.width() + 2 * height * flare)
                                + 2 * (sections.radius() + height / 2) * height * Math.hypot(1, flare)))
                .sum();
        double bore = Math.sqrt(throat / Math.PI);
        double ideal = 1 - Math.pow(2 * bore / volute.of(Dimension.DISCHARGE_DIAMETER), 4);
        double recovery = Math.min(0.36 * Math.pow(volute.of(Dimension.CONE_LENGTH) / bore, 0.26), 0.9 * ideal);
        // The bypass of a double volute adds about half as much wall again.
        return new VoluteCollector(
                volute.of(Dimension.CUTWATER_DIAMETER),
                sections.width() / eyes,
                throat / eyes,
                volute.area(1) / sections.capacity(sections.height(volute.area(1))),
                (volute.of(Dimension.VOLUTE_COUNT) == 2 ? 1.5 : 1) * wetted / throat,
                Math.max(0, ideal - recovery));
    }

    /** The pump with what its volute lacks. */
    static MachineData completed(MachineData pump, Outlet outlet, Rating rating, double swirl) {
        int eyes = pump.isDoubleSuction() ? 2 : 1;
        MachineData.Builder whole = pump.copy()
                .dimension(
                        Dimension.CUTWATER_DIAMETER,
                        pump.dimension(Dimension.CUTWATER_DIAMETER)
                                .orElse(outlet.diameter() * rating.relativeCutwater()))
                .dimension(
                        Dimension.VOLUTE_WIDTH,
                        pump.dimension(Dimension.VOLUTE_WIDTH)
                                .orElse(Math.max(new Sizes(pump).outlet(), eyes * outlet.width())
                                        * rating.relativeVoluteWidth()));
        Trapezoid sections = Volute.trapezoid(new Sizes(whole.build()));
        return whole.dimension(
                        Dimension.THROAT_AREA,
                        pump.dimension(Dimension.THROAT_AREA)
                                .orElse(sections.area(
                                        sections.heightFor(2 * eyes * rating.flow() / (swirl * outlet.diameter())))))
                .build();
    }

    @Override
    public double entry(double flow) {
        double radial = flow / (Math.PI * cutwater * width);
        return radial * radial;
    }

    @Override
    public double mismatch(double flow, double arriving, double absolute, double overrun) {
        double slowed = arriving - flow / throat;
        return (slowed > 0 ? 1 : overrun) * slowed * slowed;
    }

    @Override
    public double friction(double flow, double absolute, double roughness) {
        double velocity = flow / throat;
        return (Friction.coefficient(velocity, Math.PI * cutwater, roughness) + 0.0015) * wetted * velocity * velocity;
    }

    @Override
    public double shutOff() {
        return 1;
    }
}
