package org.pumpbench.geometry.diffuser;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Foundry;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Turning;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The casting of a diffuser: a plate behind the impeller, with the diffuser's vanes on its front and the return vanes on its back. */
public record DiffuserPlate(Diffuser diffuser) {
    /** The gap between the impeller and the plate, as a share of D2. */
    private static final double GAP = 0.02;

    /** From one impeller of a stack to the next. Without a diffuser, the way back takes a tenth of D2. */
    public static double pitch(Sizes sizes) {
        return sizes.machine().hasDiffuser() && sizes.has(Dimension.DIFFUSER_WIDTH)
                ? sizes.front()
                        - face(sizes)
                        + sizes.wall()
                        + sizes.machine().dimension(Dimension.RETURN_WIDTH).orElse(sizes.of(Dimension.DIFFUSER_WIDTH))
                : sizes.front() - sizes.back() + 0.1 * sizes.of(Dimension.OUTER_DIAMETER);
    }

    /** The z of the plate's face behind the impeller. */
    private static double face(Sizes sizes) {
        double behind = sizes.has(Dimension.BACK_SEAL_DIAMETER)
                ? sizes.ringEnd()
                : -sizes.wall() - sizes.of(Dimension.BACK_VANES_HEIGHT);
        return (sizes.isDouble()
                        ? sizes.middle() - sizes.of(Dimension.DIFFUSER_WIDTH) / 2
                        : Math.min(behind, sizes.middle() - sizes.of(Dimension.DIFFUSER_WIDTH) / 2))
                - GAP * sizes.of(Dimension.OUTER_DIAMETER);
    }

    /** The z of the wall that the diffuser's vanes stand on. */
    double floor() {
        return diffuser.sizes().middle() - diffuser.of(Dimension.DIFFUSER_WIDTH) / 2;
    }

    /** The z of the plate's back. */
    double back() {
        return face(diffuser.sizes()) - diffuser.sizes().wall();
    }

    /** Its bore is the bush round the hub. An impeller with two eyes has only a ring. */
    Outline outline(double allowance) {
        Sizes sizes = diffuser.sizes();
        double inlet = sizes.radius(Dimension.DIFFUSER_INLET_DIAMETER) - Diffuser.thickness(sizes) / 4;
        double rim = sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER) + Diffuser.thickness(sizes) + allowance;
        inlet = Math.max(inlet, 1.002 * sizes.radius(Dimension.OUTER_DIAMETER));
        Outline ring = new Outline(rim, back()).to(rim, floor()).to(inlet, floor());
        double bore = 1.01
                        * Math.max(
                                0.05 * sizes.of(Dimension.OUTER_DIAMETER),
                                Math.max(sizes.boss() / 2, sizes.radius(Dimension.HUB_DIAMETER)))
                - allowance;
        return (sizes.isDouble()
                        ? ring.to(inlet, back())
                        : ring.to(inlet, face(sizes)).to(bore, face(sizes)).to(bore, back()))
                .closed();
    }

    /** The plate with its vanes: machined, or as a pattern with shrinkage and allowances. */
    public Solid solid(boolean cast, UnitSystem units) throws Unsound {
        Sizes sizes = diffuser.sizes();
        double allowance = cast ? sizes.of(Dimension.MACHINING_ALLOWANCE) : 0;
        double rim = sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER);
        double top = floor() + diffuser.of(Dimension.DIFFUSER_WIDTH) + allowance;
        Body body = Solid.first(3, attempt -> {
            Shell shell = new Shell(sizes.of(Dimension.OUTER_DIAMETER), attempt);
            Turning shaft = shell.about(Frame.SHAFT);
            shaft.add(outline(allowance), 1);
            diffuser.channel()
                    .vane()
                    .addTo(
                            shell,
                            diffuser.vanes(),
                            shaft.level(floor(), 0, rim),
                            floor(),
                            shaft.level(top, 0, rim),
                            top);
            diffuser.returnVane().ifPresent(vane -> {
                double end = back() - diffuser.of(Dimension.RETURN_WIDTH) - allowance;
                vane.addTo(
                        shell,
                        (int) diffuser.of(Dimension.RETURN_VANE_COUNT),
                        shaft.level(end, 0, rim),
                        end,
                        shaft.level(back(), 0, rim),
                        back());
            });
            return shell.sew();
        });
        List<Finding> findings =
                new ArrayList<>(List.of(Finding.info("The vanes of the diffuser have no fillets. Add them in CAD.")));
        if (cast) {
            findings.add(Foundry.shrinkage(sizes, units));
            findings.add(Finding.info("An allowance of " + units.format(Measure.LENGTH, allowance)
                    + " is added to the rim, the bore and the edges of the vanes."));
            Foundry.thin("The vanes are", Diffuser.thickness(sizes), sizes, units)
                    .ifPresent(findings::add);
            Foundry.narrow("between the vanes", diffuser.passage(), sizes, units)
                    .ifPresent(findings::add);
        }
        return new Solid(body, cast ? 1 + sizes.of(Dimension.SHRINKAGE_SHARE) : 1, findings);
    }

    /** Its half section, with the vanes turned into the plane. */
    void draw(Drawing.Builder drawing, Section section, int side, boolean withReturn) {
        Sizes sizes = diffuser.sizes();
        Drawing.Pen vanes = new Drawing.Pen("VANES", Drawing.Stroke.FILLED, 2);
        drawing.outline(
                new Drawing.Pen("PLATE", Drawing.Stroke.FILLED, Series.GREY),
                outline(0).places().stream()
                        .map(place -> section.at(place.z(), side * place.r()))
                        .toList());
        double rim = sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER);
        drawing.outline(
                vanes,
                box(
                        section,
                        floor(),
                        floor() + diffuser.of(Dimension.DIFFUSER_WIDTH),
                        side * sizes.radius(Dimension.DIFFUSER_INLET_DIAMETER),
                        side * rim));
        diffuser.returnVane()
                .filter(vane -> withReturn)
                .ifPresent(vane -> drawing.outline(
                        vanes,
                        box(
                                section,
                                back() - diffuser.of(Dimension.RETURN_WIDTH),
                                back(),
                                side * sizes.radius(Dimension.EYE_DIAMETER),
                                side * rim)));
    }

    static List<Drawing.Spot> box(Section section, double from, double to, double inner, double outer) {
        return List.of(section.at(from, inner), section.at(to, inner), section.at(to, outer), section.at(from, outer));
    }
}
