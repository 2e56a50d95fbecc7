package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Finding;
import org.pumpbench.io.Reading;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The pumps of {@code --sisters}, which join the model and the series of the pump. */
final class SisterFiles {
    private static final String FLAG = "--sisters";

    private SisterFiles() {}

    static void declare(CommandSpec spec) {
        spec.addOption(Options.repeated(
                        "FILE",
                        "A model or a file of curves with other pumps of the series to learn from. May be repeated.",
                        FLAG)
                .build());
    }

    static void join(ParseResult arguments, Machine pump, List<Finding> findings) throws FileProblem {
        Model model = (Model) pump.eContainer();
        List<String> files = Options.all(arguments, FLAG);
        boolean named = Models.series(pump).isPresent();
        for (String file : files) {
            Reading reading = Reading.of(Path.of(file));
            findings.addAll(reading.findings().stream()
                    .filter(finding -> !findings.contains(finding))
                    .toList());
            pump.setSeries(Models.series(pump).orElse(Reading.nameOf(Path.of(file))));
            List<String> left = new ArrayList<>();
            for (Machine sister : Models.machines(reading.model())) {
                boolean foreign = named && Models.series(sister).isPresent() && !Models.areSisters(pump, sister);
                Optional<Machine> twin = Models.machines(model).stream()
                        .filter(own -> own.getName().equalsIgnoreCase(sister.getName()))
                        .findFirst();
                if (foreign || twin.filter(own -> !Models.areSisters(pump, own)).isPresent()) {
                    left.add(sister.getName());
                } else if (twin.isEmpty()) {
                    sister.setSeries(pump.getSeries());
                    sister.getCases().clear();
                    Models.add(model, sister);
                }
            }
            if (!left.isEmpty()) {
                findings.add(Finding.info(
                        FLAG + ": of " + file + ", these are left out as the pump itself, or as of another series: "
                                + String.join(", ", left) + "."));
            }
            if (Models.sisters(pump).isEmpty()) {
                findings.add(Finding.warning(FLAG + " is not used: " + file + " has no other pump of the series."));
            }
        }
        if (!files.isEmpty()) {
            References.repair(model);
        }
    }
}
