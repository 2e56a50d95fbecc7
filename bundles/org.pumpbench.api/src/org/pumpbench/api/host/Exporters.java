package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.model.pump.Casing;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The exporters that the installed plug-ins contribute. */
public final class Exporters {
    /** The id of the extension point. */
    public static final String POINT = "org.pumpbench.api.exporters";

    private static final List<Contribution<Exporter>> ALL = Contribution.at(POINT, Exporter.class);

    private Exporters() {}

    /** The parts of a pump that are written for CAD. The first is the usual one. */
    public static final List<String> PARTS =
            List.of("impeller", "core", "first-impeller", "volute", "casing", "diffuser");

    /** The owner of the data in which a model keeps its title block. */
    public static final String TITLE_BLOCK = "org.pumpbench.report";

    /** All of them. */
    public static List<Contribution<Exporter>> all() {
        return ALL;
    }

    /** The one with an id. */
    public static Optional<Contribution<Exporter>> find(String id) {
        return ALL.stream().filter(each -> each.id().equals(id)).findFirst();
    }

    /** Whether it writes a part of a pump, rather than curves. */
    public static boolean isForImpeller(Contribution<Exporter> exporter) {
        return !part(exporter).isEmpty();
    }

    /** What it writes of a pump's geometry: one of the {@link #PARTS}, or empty text. */
    public static String part(Contribution<Exporter> exporter) {
        String content = exporter.attribute("content", "");
        return PARTS.contains(content) ? content : "";
    }

    /** Whether a machine can have the part that it writes. */
    public static boolean suits(Contribution<Exporter> exporter, Machine machine) {
        return switch (part(exporter)) {
            case "volute", "casing" -> machine.getCasing() != Casing.DIFFUSER;
            case "diffuser" -> machine.getCasing() == Casing.DIFFUSER;
            case "first-impeller" -> hasFirstImpeller(machine);
            default -> true;
        };
    }

    private static boolean hasFirstImpeller(Machine machine) {
        return machine instanceof Pump pump
                && Dimensions.get(pump, Dimension.FIRST_EYE_DIAMETER).isPresent();
    }

    /** The shapes that it can write. The first is the usual one. */
    public static List<ExportOptions.Shape> shapes(Contribution<Exporter> exporter) {
        List<ExportOptions.Shape> shapes = Stream.of(
                        exporter.attribute("shapes", "").split("\\s*,\\s*"))
                .flatMap(word -> Stream.of(ExportOptions.Shape.values())
                        .filter(shape -> shape.id().equals(word)))
                .toList();
        return shapes.isEmpty() ? List.of(ExportOptions.Shape.MADE) : shapes;
    }

    /** The one of its {@link #shapes} that has an id. A core has one shape only, which "made" must not refuse. */
    public static Optional<ExportOptions.Shape> shape(Contribution<Exporter> exporter, String id) {
        List<ExportOptions.Shape> shapes = shapes(exporter);
        return shapes.stream()
                .filter(shape -> shape.id().equals(id)
                        || shapes.size() == 1 && ExportOptions.Shape.MADE.id().equals(id))
                .findFirst();
    }

    /** The ids of its shapes, for a message. */
    public static String shapeIds(Contribution<Exporter> exporter) {
        return shapes(exporter).stream().map(ExportOptions.Shape::id).collect(Collectors.joining(", "));
    }

    /** The ending of its files, without the dot. */
    public static String extension(Contribution<Exporter> exporter) {
        return exporter.attribute("extension", exporter.id()).toLowerCase(Locale.ROOT);
    }

    /** The one for a file name. Where an ending serves both impellers and curves, the preferred kind is taken. */
    public static Optional<Contribution<Exporter>> forFile(String name, boolean preferImpeller) {
        return ALL.stream()
                .filter(exporter -> name.toLowerCase(Locale.ROOT).endsWith("." + extension(exporter)))
                .min(Comparator.comparing(exporter ->
                        PARTS.indexOf(part(exporter)) > 0 ? 2 : isForImpeller(exporter) == preferImpeller ? 0 : 1));
    }

    /** What a reader of the file of an impeller would otherwise take for granted. */
    private static List<Finding> cautions(Request request, ExportOptions options) {
        List<Finding> findings = new ArrayList<>();
        for (MachineData pump : request.machines()) {
            if (options.part().endsWith("impeller") && options.shape() == ExportOptions.Shape.MADE) {
                pump.geometry()
                        .trimmedTo()
                        .ifPresent(trim -> findings.add(Finding.warning("The impeller of " + pump.name()
                                + " is exported as it is made, before its trim to "
                                + request.format(Measure.LENGTH, trim) + ".")));
            }
            if ("impeller".equals(options.part())
                    && pump.dimension(Dimension.FIRST_EYE_DIAMETER).isPresent()) {
                findings.add(
                        Finding.info(
                                "This is the impeller of the later stages. The first has a wider eye, and is exported as the first impeller."));
            }
        }
        return findings;
    }

    /** What these machines have that a file of curves does not. */
    private static List<Finding> omissions(Contribution<Exporter> exporter, List<Machine> machines) {
        List<Finding> findings = new ArrayList<>();
        if (!isForImpeller(exporter)
                && exporter.isBuiltIn()
                && machines.stream()
                        .anyMatch(machine -> machine.eContents().stream().anyMatch(part -> !(part instanceof CurveSet))
                                || machine instanceof Pump pump && pump.getTrimmedTo() != null)) {
            findings.add(
                    Finding.info(
                            "The file holds the curves of each machine as it is, and those of its other diameters. Duties, cases and geometry are only in the model."));
        }
        if (!isForImpeller(exporter)) {
            States.names(machines)
                    .forEach(state -> findings.add(
                            Finding.info("The curves of \"" + state + "\" are not exported with the others.")));
        }
        return findings;
    }

    /** The file for some machines, which must have no errors, in the exporter's usual shape. */
    public static Exporter.Written export(Contribution<Exporter> exporter, List<Machine> machines, UnitSystem units)
            throws AnalysisException {
        return export(exporter, machines, shapes(exporter).get(0), units);
    }

    /** The same in one of its {@link #shapes}. */
    public static Exporter.Written export(
            Contribution<Exporter> exporter, List<Machine> machines, ExportOptions.Shape shape, UnitSystem units)
            throws AnalysisException {
        List<MachineData> snapshots = new ArrayList<>();
        for (Machine machine : machines) {
            // Only a trim learns from the sisters, and to find them all would make a large catalogue slow.
            boolean mayBeCut =
                    machine instanceof Pump pump && (pump.getTrimmedTo() != null || pump.getImpeller() != null);
            snapshots.add(
                    mayBeCut ? Snapshots.whole(List.of(machine), units).get(0) : Snapshots.inSystem(machine, units));
        }
        Exporter.Written written = write(
                exporter,
                Request.of(snapshots, Map.of()).inUnits(units),
                shape,
                !machines.isEmpty() && machines.get(0).eContainer() instanceof Model model
                        ? titleBlock(model)
                        : Map.of());
        return after(omissions(exporter, machines), written);
    }

    /** The same for snapshots. */
    public static Exporter.Written write(
            Contribution<Exporter> exporter, Request request, ExportOptions.Shape shape, Map<String, String> titleBlock)
            throws AnalysisException {
        ExportOptions options = new ExportOptions(part(exporter), shape, titleBlock);
        return after(cautions(request, options), exporter.use(each -> each.write(request, options)));
    }

    private static Exporter.Written after(List<Finding> first, Exporter.Written written) {
        return new Exporter.Written(
                written.content(),
                Stream.concat(first.stream(), written.findings().stream()).toList());
    }

    /** The values of the title block that a model keeps. */
    public static Map<String, String> titleBlock(Model model) {
        Map<String, String> values = new TreeMap<>();
        model.getData().stream()
                .filter(data -> TITLE_BLOCK.equals(data.getPlugin()))
                .forEach(data -> values.put(data.getKey(), Objects.requireNonNullElse(data.getValue(), "")));
        return values;
    }
}
