package org.pumpbench.io.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.volute.Casing;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.geometry.volute.Water;
import org.pumpbench.pump.state.StageCuts;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The part of a pump that an export asks for. */
public final class PumpParts {

    private PumpParts() {}

    /** The impeller, or that of the first stage. */
    public static ImpellerShape impeller(Request request, ExportOptions options) throws AnalysisException {
        if (!"first-impeller".equals(options.part())) {
            return ImpellerShape.of(request);
        }
        if (!FirstStage.isOwn(request.machine())) {
            throw bad(request, " has no first stage of its own. Export its impeller.");
        }
        return ImpellerShape.of(request.withMachine(FirstStage.of(request.machine())));
    }

    /** The diameter that it is trimmed to, if that shape is asked for. */
    public static Optional<Double> trim(Request request, ExportOptions options) throws AnalysisException {
        if (options.shape() != ExportOptions.Shape.TRIMMED) {
            return Optional.empty();
        }
        Optional<Double> trim = request.machine().geometry().trimmedTo();
        if (trim.isEmpty()) {
            throw bad(request, " is not trimmed. Trim it first, or export it as it is made.");
        }
        return trim;
    }

    static Solid solid(Request request, ExportOptions options) throws AnalysisException {
        boolean cast = options.shape() == ExportOptions.Shape.CASTING;
        UnitSystem units = request.units();
        try {
            return switch (options.part()) {
                case "volute" -> new Water(Volute.of(request)).solid(cast, units);
                case "diffuser" -> new DiffuserPlate(Diffuser.of(request)).solid(cast, units);
                case "casing" -> {
                    Volute volute = Volute.of(request);
                    TestPressure pressure = TestPressure.of(request.machine(), units);
                    yield new Casing(volute, pressure.value(), units)
                            .solid(cast)
                            .with(pressure.findings());
                }
                case "core" -> new ImpellerSolid(impeller(request, options), units).core();
                default -> {
                    ImpellerSolid impeller = new ImpellerSolid(impeller(request, options), units);
                    yield cast
                            ? impeller.casting()
                            : impeller.machined(trim(request, options).orElse(Double.POSITIVE_INFINITY))
                                    .with(byHand(request));
                }
            };
        } catch (Unsound unsound) {
            throw bad(
                    request,
                    ": the " + name(options) + " is not written, since it would be no valid solid: "
                            + unsound.getMessage() + ".");
        }
    }

    /** For the title of a file. */
    static String name(ExportOptions options) {
        return options.part().replace('-', ' ')
                + (options.shape() == ExportOptions.Shape.MADE || "core".equals(options.part())
                        ? ""
                        : " (" + options.shape().id() + ")");
    }

    /** What the pump has that its solid and its drawing do not show. */
    public static List<Finding> byHand(Request request) throws AnalysisException {
        Part pump = request.machine().part();
        List<Finding> findings = new ArrayList<>();
        pump.number("underfiledBy")
                .filter(depth -> depth > 0)
                .ifPresent(depth -> findings.add(Finding.warning("The blades are shown before their under-filing by "
                        + request.format(Measure.LENGTH, depth) + ".")));
        if (!StageCuts.of(request.machine()).isEmpty()) {
            findings.add(Finding.warning(
                    "Some stages of this pump are trimmed to another diameter. This file does not show that cut."));
        }
        return findings;
    }

    private static AnalysisException bad(Request request, String rest) throws AnalysisException {
        return new AnalysisException(
                AnalysisException.Kind.BAD_INPUT, request.machine().name() + rest);
    }
}
