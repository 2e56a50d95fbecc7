package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.io.ThrustTable;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.StoredNumbers;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The table of {@code --tests}, whose columns become the inputs that list the tests of the thrust analysis. */
final class ThrustTests {
    private static final String FLAG = "--tests";
    private static final String THRUSTS = "test-thrusts";

    /** The key of each input, and the attribute of a row that it lists. */
    private static final Map<String, String> LISTS = Map.of(
            THRUSTS,
            "thrust",
            "test-at-flows",
            "flow",
            "test-holes",
            "holes",
            "test-hole-diameters",
            "holeDiameter",
            "test-seals",
            "backSeal",
            "test-speeds",
            "speed");

    private ThrustTests() {}

    /** For an analysis that has all those inputs. */
    static void declare(CommandSpec spec, List<Input<?>> inputs) {
        if (inputs.stream().filter(input -> LISTS.containsKey(input.key())).count() == LISTS.size()
                && spec.findOption(FLAG) == null) {
            spec.addOption(Options.valued(
                            "FILE",
                            "A table of measured thrusts, with the flow, the holes and the back seal of each.",
                            FLAG)
                    .build());
        }
    }

    /** Adds the lists to the flags. */
    static void read(ParseResult arguments, List<Input<?>> inputs, Map<String, String> flags, List<Finding> findings)
            throws Failure, FileProblem {
        Optional<String> file = Options.text(arguments, FLAG).filter(name -> !flags.containsKey("tests"));
        if (file.isEmpty()) {
            return;
        }
        List<Part> rows = ThrustTable.read(Path.of(file.get()), UnitSystem.METRIC, findings::add);
        for (Input<?> input :
                inputs.stream().filter(each -> LISTS.containsKey(each.key())).toList()) {
            String attribute = LISTS.get(input.key());
            Optional<Double> any =
                    rows.stream().flatMap(row -> row.number(attribute).stream()).findFirst();
            if (any.isPresent() && flags.containsKey(input.key())) {
                throw new Failure(
                        "--" + input.key() + ": " + file.get() + " has that column too. Give one of the two.");
            }
            List<String> values = new ArrayList<>();
            for (Part row : any.isPresent() ? rows : List.<Part>of()) {
                // Without holes, their size and the seal do nothing.
                boolean idle = row.number("holes").equals(Optional.of(0.0))
                        && List.of("holeDiameter", "backSeal").contains(attribute);
                values.add(StoredNumbers.write(
                        input.measure(),
                        row.number(attribute)
                                .or(() -> any.filter(other -> idle))
                                .orElseThrow(() -> new Failure(
                                        file.get() + ": test " + (values.size() + 1) + " has an empty cell for "
                                                + input.term().toLowerCase(Locale.ROOT) + "."))));
            }
            any.ifPresent(first -> flags.put(input.key(), String.join("; ", values)));
        }
    }
}
