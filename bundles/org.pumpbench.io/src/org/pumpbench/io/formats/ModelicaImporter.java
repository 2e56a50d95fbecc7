package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;

/** The records of pumps and fans of the IBPSA and Buildings libraries for Modelica. Their lists are in m³/s, Pa and W. */
public final class ModelicaImporter implements Importer {
    private static final Pattern NOT_CODE = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|//.*|/\\*(?s:.*?)\\*/");
    private static final Pattern RECORD = Pattern.compile("\\b(?:record|model)\\s+(\\w+)");
    private static final Pattern CURVE = Pattern.compile("\\b(pressure|power|\\w*[eE]fficiency)\\s*\\(");
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern LIST =
            Pattern.compile("(?:(" + NUMBER + ")\\.?\\*)?\\{([^{}]*)}((?:\\.?[*/]" + NUMBER + ")*)");
    private static final Pattern FACTOR = Pattern.compile("([*/])(" + NUMBER + ")");

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        // Comments and strings give way to spaces, so that every line keeps its number.
        String code =
                NOT_CODE.matcher(file.text()).replaceAll(found -> found.group().replaceAll(".", " "));
        List<MatchResult> records = RECORD.matcher(code).results().toList();
        List<Sheet.Row> rows = new ArrayList<>(List.of(Sheet.Row.typed(
                0, List.of("Pump", "Machine kind", "Speed (rpm)", "Quantity", "Flow (m3/s)", "Value"))));
        for (int index = 0; index < records.size(); index++) {
            int end = index + 1 < records.size() ? records.get(index + 1).start() : code.length();
            new Mover(file, code, records.get(index), end).addTo(rows);
        }
        if (rows.size() == 1) {
            throw file.problem(0, "this Modelica file has no record with pressure(V_flow={…}, dp={…})");
        }
        return List.of(new Sheet("", rows));
    }

    /** One machine, from its heading to a place in the code. */
    private record Mover(ImportFile file, String code, MatchResult heading, int end) {
        void addTo(List<Sheet.Row> rows) throws AnalysisException {
            String name = heading.group(1);
            String where = code.substring(0, code.indexOf(';') + 1) + name;
            String kind = where.contains("Fan") ? "fan" : where.contains("Pump") ? "pump" : "";
            Object speed = setting("speed_rpm_nominal")
                    .filter(text -> text.matches(NUMBER))
                    .<Object>map(Double::valueOf)
                    .orElse("");
            Optional<String> hydraulic = setting("powerOrEfficiencyIsHydraulic");
            for (MatchResult curve :
                    CURVE.matcher(code).region(heading.end(), end).results().toList()) {
                String what = curve.group(1);
                int line = (int) code.substring(0, curve.end()).lines().count();
                Map<String, String> arguments = arguments(curve.end());
                boolean ofTheShaft = "hydraulicEfficiency".equals(what)
                        || what.matches("power|efficiency") && hydraulic.equals(Optional.of("true"));
                if (!"pressure".equals(what) && !ofTheShaft) {
                    file.report(
                            Finding.warning(
                                    "the " + what + " of " + name + " was left out: "
                                            + (hydraulic.isPresent() || !what.matches("power|efficiency")
                                                    ? "it is electrical, and so not the machine's own."
                                                    : "nothing says whether it is electrical. If it is that of the shaft, add powerOrEfficiencyIsHydraulic=true.")));
                    continue;
                }
                List<Double> flows = list(arguments, "V_flow", line);
                List<Double> values =
                        list(arguments, "pressure".equals(what) ? "dp" : "power".equals(what) ? "P" : "eta", line);
                if (flows.size() != values.size()) {
                    throw file.problem(
                            line,
                            "the " + what + " of " + name + " has " + flows.size() + " flows, but " + values.size()
                                    + " values");
                }
                String quantity = "pressure".equals(what)
                        ? "Pressure (Pa)"
                        : "power".equals(what) ? "Shaft power (W)" : "Efficiency (fraction)";
                for (int point = 0; point < flows.size(); point++) {
                    rows.add(Sheet.Row.exact(
                            line, List.of(name, kind, speed, quantity, flows.get(point), values.get(point))));
                }
            }
        }

        private Optional<String> setting(String key) {
            return Pattern.compile("\\b" + key + "\\s*=\\s*([^\\s,)]+)")
                    .matcher(code)
                    .region(heading.end(), end)
                    .results()
                    .map(found -> found.group(1))
                    .findFirst();
        }

        /** Those up to the bracket that closes, by name, without spaces and without modifiers such as (displayUnit=…). */
        private Map<String, String> arguments(int from) {
            Map<String, String> arguments = new HashMap<>();
            int depth = 0;
            int start = from;
            for (int at = from; at < end && depth >= 0; at++) {
                char letter = code.charAt(at);
                depth += letter == '(' || letter == '{' ? 1 : letter == ')' || letter == '}' ? -1 : 0;
                if (depth < 0 || depth == 0 && letter == ',') {
                    String[] sides = code.substring(start, at)
                            .replaceFirst("^\\s*(?:final\\s+)?(\\w+)\\s*\\([^)]*\\)", "$1")
                            .replaceFirst("^\\s*final\\s", "")
                            .replaceAll("\\s", "")
                            .split("=", 2);
                    arguments.put(sides[0], sides[sides.length - 1]);
                    start = at + 1;
                }
            }
            return arguments;
        }

        private List<Double> list(Map<String, String> arguments, String key, int line) throws AnalysisException {
            Matcher list = LIST.matcher(arguments.getOrDefault(key, ""));
            if (!list.matches()
                    || !Stream.of(list.group(2).split(",", -1))
                            .allMatch(item -> item.matches(NUMBER + "(?:[*/]" + NUMBER + ")*"))) {
                throw file.problem(
                        line,
                        key + " of " + heading.group(1)
                                + " is no list of numbers. Names and formulas of Modelica are not worked out; write the numbers in their place");
            }
            return Stream.of(list.group(2).split(","))
                    .map(item ->
                            product("*" + Objects.requireNonNullElse(list.group(1), "1") + "*" + item + list.group(3)))
                    .toList();
        }

        private static double product(String factors) {
            return FACTOR.matcher(factors)
                    .results()
                    .mapToDouble(factor ->
                            Math.pow(Double.parseDouble(factor.group(2)), "*".equals(factor.group(1)) ? 1 : -1))
                    .reduce(1, (one, other) -> one * other);
        }
    }
}
