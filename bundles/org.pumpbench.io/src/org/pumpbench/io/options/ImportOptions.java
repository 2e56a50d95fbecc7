package org.pumpbench.io.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.api.Sheet;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** What the user has said about how a file is to be read. The flags and the wizard both fill it. */
public final class ImportOptions {
    /** Which column holds what. */
    public static final Input<String> COLUMNS = Input.text("columns", "Columns")
            .help(
                    "What the columns hold, in order, such as \"flow (gpm), head (ft), -, diameter\". A dash leaves one out, and an empty entry leaves it as it is. For sheets: \"Sheet: …; Other: …\".");

    /** The units of all columns of a kind. */
    public static final Input<String> UNITS =
            Input.text("units", "Units").help("Units in place of the file's, such as \"flow=gpm, head=m, power=PS\".");

    /** Which sheets are read. */
    public static final Input<String> SHEETS =
            Input.text("sheets", "Sheets").help("The sheets to read, separated by semicolons.");

    /** The decimal mark. */
    public static final Input<String> DECIMAL = choice(
                    "decimal", "Decimal mark", "point", "Decimal point", "comma", "Decimal comma")
            .help("The decimal mark, where the file does not show it.");

    /** The encoding. */
    public static final Input<String> ENCODING =
            Input.text("encoding", "Encoding").help("Such as windows-1251, where the file is not Unicode.");

    /** Pump or fan. */
    public static final Input<String> KIND = Input.choice(
                    "as",
                    "Read as",
                    List.of(
                            new Input.Choice("pump", "A pump"),
                            new Input.Choice("fan", "A fan"),
                            new Input.Choice("bench", "Bench readings")))
            .help("What a file with pressures describes.");

    /** The number of stages. */
    public static final Input<Integer> STAGES = Input.integer("file-stages", "Stages")
            .range(1, 999)
            .help("The number of stages of the file's pumps. Values per stage are multiplied by it.");

    /** The density that the curves hold for. */
    public static final Input<Double> DENSITY = Input.number("file-density", "Density", Measure.DENSITY)
            .positive()
            .help("The density that the file's pressures, powers and mass flows hold for.")
            .plausible(Usual.DENSITY);

    /** What a speed in Hz means. */
    public static final Input<String> HERTZ = Input.choice(
                    "hertz",
                    "Hz of",
                    List.of(
                            new Input.Choice("shaft", "The shaft"),
                            new Input.Choice("2-pole", "The supply, 2 poles"),
                            new Input.Choice("4-pole", "The supply, 4 poles"),
                            new Input.Choice("6-pole", "The supply, 6 poles")))
            .help("Whether a speed in Hz is the shaft's, or the supply's of a motor with so many poles.");

    /** Which column of a profile holds the flow. */
    public static final Input<Integer> FLOW_COLUMN = Input.integer("flow-column", "Column of the flow")
            .range(1, 9999)
            .help("In a profile or a log: the number of the column that holds the flow, whatever its heading.");

    /** The unit of a profile's flow. */
    public static final Input<String> FLOW_UNIT = Input.text("flow-unit", "Unit of the flow")
            .help("In a profile or a log: the unit of its flow, such as L/s.");

    /** The greatest reading that is no fault. */
    public static final Input<Double> MOST_READING = Input.number("most-reading", "Greatest reading", Measure.FLOW)
            .positive()
            .ifAbsent("judged from the log")
            .help("In a log: a greater flow is a failed reading.")
            .plausible(Usual.FLOW);

    /** The order of day and month. */
    public static final Input<String> DATE_ORDER = choice(
                    "date-order", "Dates", "dmy", "Day first", "mdy", "Month first")
            .help("In a log: whether the day or the month comes first.");

    /** The longest step that is no gap. */
    public static final Input<Double> GAP = Input.number("gap", "Longest step", Measure.DURATION)
            .positive()
            .ifAbsent("five usual steps")
            .help("In a log: a longer step is a gap.")
            .plausible(Plausible.ANY);

    /** Those for files of curves. */
    public static final List<Input<?>> FOR_CURVES =
            List.of(COLUMNS, UNITS, SHEETS, DECIMAL, ENCODING, KIND, STAGES, DENSITY, HERTZ);

    /** Those for load profiles. */
    public static final List<Input<?>> FOR_PROFILES = List.of(DATE_ORDER, GAP, FLOW_COLUMN, FLOW_UNIT, MOST_READING);

    /** Nothing is said. */
    public static final ImportOptions NONE = new ImportOptions(Map.of(), Map.of());

    private static final String ONE_TEST = "one-test";

    private final Request given;
    private final Map<String, List<String>> columns;

    /**
     * @param inputs text by the keys of the inputs above
     * @param columns the entries of {@link #COLUMNS} by the name of their sheet, as the wizard has them
     */
    public ImportOptions(Map<String, String> inputs, Map<String, List<String>> columns) {
        this.given = Request.of(List.of(), inputs);
        this.columns = new HashMap<>(columns);
        for (String part : inputs.getOrDefault(COLUMNS.key(), "").split(";")) {
            int colon = part.indexOf(':');
            if (!part.isBlank()) {
                this.columns.put(
                        part.substring(0, Math.max(0, colon)).strip(),
                        Stream.of(part.substring(colon + 1).split(",", -1))
                                .map(String::strip)
                                .toList());
            }
        }
    }

    /** The same for a file that is known to be a bench record. */
    public ImportOptions ofABench() {
        Map<String, String> inputs = new HashMap<>(given.aside().given());
        inputs.putIfAbsent(KIND.key(), "bench");
        inputs.put(ONE_TEST, "");
        return new ImportOptions(inputs, columns);
    }

    /** Whether one test is wanted, of all that the file may have. */
    public boolean isOneTest() {
        return given.aside().given().containsKey(ONE_TEST);
    }

    /** A value, if it was given. */
    public <T> Optional<T> find(Input<T> input) throws FileProblem {
        try {
            return given.find(input);
        } catch (AnalysisException bad) {
            throw new FileProblem("--" + input.key() + ": " + bad.getMessage());
        }
    }

    /** The entries for the columns of a sheet; none if it has no assignment. */
    public List<String> columns(String sheet) {
        return columns.getOrDefault(sheet, columns.getOrDefault("", List.of()));
    }

    /** The sheets that are to be read. A name that the file lacks is refused. */
    public List<Sheet> pick(String file, List<Sheet> all) throws FileProblem {
        List<String> names = all.stream().map(Sheet::name).toList();
        List<String> wanted = find(SHEETS).stream()
                .flatMap(list -> Stream.of(list.split(";")))
                .map(String::strip)
                .toList();
        Optional<String> absent = Stream.concat(wanted.stream(), columns.keySet().stream())
                .filter(name -> !name.isEmpty() && !names.contains(name))
                .findFirst();
        if (absent.isPresent()) {
            throw new FileProblem(
                    file,
                    0,
                    "there is no sheet \"" + absent.get() + "\""
                            + (all.size() > 1 ? ", only " + String.join(", ", names) : ""));
        }
        return all.stream()
                .filter(sheet -> wanted.isEmpty() || wanted.contains(sheet.name()))
                .toList();
    }

    private static Input<String> choice(
            String key, String label, String first, String firstLabel, String second, String secondLabel) {
        return Input.choice(
                key, label, List.of(new Input.Choice(first, firstLabel), new Input.Choice(second, secondLabel)));
    }
}
