package org.pumpbench.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Importer;
import org.pumpbench.io.formats.DigitizerImporter;
import org.pumpbench.io.formats.EpanetImporter;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** Reads synthetic files without the product around them. */
final class Samples {
    static final List<Contribution<Importer>> IMPORTERS = List.of(
            Contribution.<Importer>of("inp", "EPANET", EpanetImporter::new).with("extensions", "inp"),
            Contribution.<Importer>of("json", "Digitizer", DigitizerImporter::new)
                    .with("extensions", "json"));

    private Samples() {}

    static Reading read(Path folder, String name, byte[] bytes, String... options) throws IOException, FileProblem {
        return Reading.of(Files.write(folder.resolve(name), bytes), options(options), IMPORTERS);
    }

    /** A tilde stands for the end of a line. */
    static Reading read(Path folder, String name, String text, String... options) throws IOException, FileProblem {
        return read(folder, name, text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), options);
    }

    static ImportOptions options(String... pairs) {
        return new ImportOptions(
                IntStream.range(0, pairs.length / 2)
                        .boxed()
                        .collect(Collectors.toMap(index -> pairs[2 * index], index -> pairs[2 * index + 1])),
                Map.of());
    }

    /** Each curve as "diameter quantity: flow value, …", in metric units and to five digits. */
    static String summary(Model model) {
        return Models.machines(model).stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .flatMap(set -> set.getCurves().stream()
                        .map(curve -> (set.getDiameter() == null ? "" : number(Measure.LENGTH, set.getDiameter()) + " ")
                                + curve.getQuantity() + ": "
                                + Curves.points(curve).stream()
                                        .map(point -> number(Measure.FLOW, point.flow()) + " "
                                                + number(Curves.quantity(curve).measure(), point.value()))
                                        .collect(Collectors.joining(", "))))
                .collect(Collectors.joining("; "));
    }

    private static String number(Measure measure, double si) {
        return Numbers.rounded(UnitSystem.METRIC.unit(measure).fromSi(si), 5);
    }
}
