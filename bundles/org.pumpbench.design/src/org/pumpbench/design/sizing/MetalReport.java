package org.pumpbench.design.sizing;

import java.util.Locale;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.units.Measure;

/** Puts the material and the parts on the shaft of a sized pump into the result. */
record MetalReport(Sizes sizes, SizeLines lines) {
    private static final String OURS = "Our rule";

    void add() throws AnalysisException {
        Request request = lines.request();
        Result.Builder result = lines.result();
        double tipSpeed = Math.PI
                * sizes.of(Dimension.OUTER_DIAMETER)
                * sizes.machine().speed().orElseThrow();
        double most = sizes.of(Dimension.GREATEST_TIP_SPEED);
        String name = SizingRequest.companys(request)
                .map(Company.Material::name)
                .orElse(sizes.material().label());
        result.add(Value.text("material", "Material", name)
                .basis(
                        request.isGiven(SizingInputs.MATERIAL)
                                ? "Your choice"
                                : "Assumed: the cheapest that bears the tip speed"));
        lines.add(
                "tip_speed",
                "Tip speed u2",
                Measure.VELOCITY,
                tipSpeed,
                "u2 = π d2 n",
                "This material bears " + request.format(Measure.VELOCITY, most));
        if (tipSpeed > most) {
            result.add(Finding.warning("The tip speed of " + request.format(Measure.VELOCITY, tipSpeed)
                    + " is above the " + request.format(Measure.VELOCITY, most) + " that "
                    + name.toLowerCase(Locale.ROOT) + " bears. Choose a stronger material, or add stages."));
        }
        if (sizes.of(Dimension.BLADE_THICKNESS) < sizes.of(Dimension.LEAST_WALL)) {
            result.add(Finding.warning(
                    "The blades are thinner than the " + request.format(Measure.LENGTH, sizes.of(Dimension.LEAST_WALL))
                            + " that " + name.toLowerCase(Locale.ROOT) + " can be cast in."));
        }
        lines.add(
                "shroud_thickness",
                "Shroud thickness",
                Dimension.SHROUD_THICKNESS,
                sizes.wall(),
                "About 0.02 d2, and at least the least wall of the material",
                OURS);
        addShaft();
    }

    private void addShaft() {
        lines.add(
                "rotor.shaft",
                "Shaft at the bearings",
                Dimension.SHAFT_DIAMETER,
                sizes.of(Dimension.SHAFT_DIAMETER),
                ShaftDesign.isOverhung(sizes.machine())
                        ? "The thinnest that keeps both deflections and the critical speed"
                        : "That of the bore, since it runs through the eyes",
                "As in the view Shaft");
        if (sizes.has(Dimension.SLEEVE_DIAMETER)) {
            lines.add(
                    "rotor.sleeve",
                    "Sleeve",
                    Dimension.SLEEVE_DIAMETER,
                    sizes.of(Dimension.SLEEVE_DIAMETER),
                    "5 or 10 mm more than the shaft, and no less than the hub",
                    OURS);
        }
        lines.add(
                "rotor.key_length",
                "Key length",
                Dimension.KEY_LENGTH,
                sizes.of(Dimension.KEY_LENGTH),
                "lk = 2T/(d (h − t1) p), with the pressure p that the material allows",
                "DIN 6885");
        sizes.overTheKey().ifPresent(metal -> {
            lines.add(
                    "rotor.over_key",
                    "Metal over the key",
                    Measure.LENGTH,
                    metal,
                    "From the corners of the keyway to the outside of the hub",
                    "From the geometry");
            if (metal < sizes.of(Dimension.LEAST_WALL)) {
                lines.result()
                        .add(Finding.warning(
                                "The hub leaves only " + lines.request().format(Measure.LENGTH, metal)
                                        + " of metal over the key. Free the hub, or fix a larger one."));
            }
        });
    }
}
