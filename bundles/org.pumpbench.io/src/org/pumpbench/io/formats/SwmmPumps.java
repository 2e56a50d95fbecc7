package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Sheet;

/** The pumps of a SWMM network. Their curves give the head first, and then the flow. */
final class SwmmPumps {
    private static final Map<String, String> FLOW_UNITS =
            Map.of("CFS", "cfs", "GPM", "gpm", "MGD", "MGD", "CMS", "m3/s", "LPS", "L/s", "MLD", "ML/d");
    private static final Set<String> IN_FEET = Set.of("CFS", "GPM", "MGD");

    private SwmmPumps() {}

    static List<Sheet> read(Network network, ImportFile file) throws AnalysisException {
        Optional<Sheet.Row> option = network.option("FLOW_UNITS");
        String units = option.map(row -> row.cell(1).toUpperCase(Locale.ROOT)).orElse("CFS");
        if (!FLOW_UNITS.containsKey(units)) {
            throw file.problem(
                    option.orElseThrow().line(),
                    "the flow units \"" + units + "\" are none of SWMM's "
                            + String.join(", ", new TreeSet<>(FLOW_UNITS.keySet())));
        }
        if (option.isEmpty()) {
            file.report(
                    Finding.warning("the SWMM network has no FLOW_UNITS, so it is in cfs and ft, as SWMM reads it."));
        }
        List<Sheet.Row> rows = new ArrayList<>(List.of(Sheet.Row.typed(
                0,
                List.of(
                        "Pump",
                        "Fit",
                        "Flow (" + FLOW_UNITS.get(units) + ")",
                        "Head (" + (IN_FEET.contains(units) ? "ft" : "m") + ")"))));
        List<String> left = new ArrayList<>();
        for (Sheet.Row pump : network.rows("PUMPS")) {
            String id = pump.cell(3);
            List<Sheet.Row> lines = network.rows("CURVES").stream()
                    .filter(row -> row.cell(0).equalsIgnoreCase(id))
                    .toList();
            if (id.isEmpty() || "*".equals(id)) {
                left.add("pump " + pump.cell(0) + " is an ideal one, without a curve");
            } else if (lines.isEmpty()) {
                throw file.problem(pump.line(), "there is no curve \"" + id + "\" under [CURVES]");
            } else if (lines.get(0).cell(1).matches("(?i)pump[35]")) {
                add(pump.cell(0), lines, rows, file);
            } else {
                left.add("the curve \"" + id + "\" of pump " + pump.cell(0) + " is of the type "
                        + lines.get(0).cell(1)
                        + (lines.get(0).cell(1).matches("(?i)pump[124]")
                                ? ", which gives the flow against the wet well's volume or depth, and"
                                : ", which")
                        + " is no head curve");
            }
        }
        if (rows.size() == 1) {
            throw file.problem(
                    0,
                    "this SWMM network has no pump with a curve of the type Pump3 or Pump5"
                            + (left.isEmpty() ? "" : ": " + String.join("; ", left)));
        }
        left.forEach(reason -> file.report(Finding.warning(reason + ", so the pump was left out.")));
        return List.of(new Sheet("", rows));
    }

    /** A line may have several points, or only the type. */
    private static void add(String pump, List<Sheet.Row> lines, List<Sheet.Row> rows, ImportFile file)
            throws AnalysisException {
        for (Sheet.Row line : lines) {
            for (int at = line.cell(1).matches("(?i)pump\\d") ? 2 : 1;
                    at < line.cells().size();
                    at += 2) {
                rows.add(Sheet.Row.exact(
                        line.line(),
                        List.of(
                                pump,
                                "segments",
                                Network.number(line, at + 1, line.cell(0), file),
                                Network.number(line, at, line.cell(0), file))));
            }
        }
    }
}
