package org.pumpbench.io.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;

/** A WebPlotDigitizer project, of version 3 or later. DWSIM's curves have the same ending. */
public final class DigitizerImporter implements Importer {
    private static final Pattern LINE = Pattern.compile("line (\\d+)");

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        List<String> names = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        try {
            JsonObject project = JsonParser.parseString(file.text()).getAsJsonObject();
            if (DwsimCurves.isOne(project)) {
                return DwsimCurves.read(project, file);
            }
            JsonElement sets =
                    project.has("wpd") ? project.getAsJsonObject("wpd").get("dataSeries") : project.get("datasetColl");
            if (sets == null) {
                throw file.problem(
                        0,
                        "this is no WebPlotDigitizer project, since it has no data sets, and it has no curves of DWSIM. Put its points into a table of flow and head");
            }
            for (JsonElement set : sets.getAsJsonArray()) {
                add(set.getAsJsonObject(), names, rows, file);
            }
        } catch (JsonParseException
                | IllegalStateException
                | ClassCastException
                | UnsupportedOperationException
                | NumberFormatException damaged) {
            int line = LINE.matcher(String.valueOf(damaged.getMessage()))
                    .results()
                    .mapToInt(match -> Integer.parseInt(match.group(1)))
                    .findFirst()
                    .orElse(0);
            throw file.problem(
                    line,
                    "the file is damaged, nested too deeply, or is no WebPlotDigitizer project and no DWSIM file");
        }
        if (names.isEmpty()) {
            throw file.problem(0, "no data set has a point");
        }
        return List.of(new Sheet(
                "",
                Stream.concat(
                                Stream.of(DataSets.header(0, names, file)),
                                rows.stream().map(cells -> Sheet.Row.exact(0, cells)))
                        .toList()));
    }

    private static void add(JsonObject set, List<String> names, List<List<Object>> rows, ImportFile file)
            throws AnalysisException {
        String name = set.has("name") ? set.get("name").getAsString() : "";
        JsonArray points = set.has("data") ? set.getAsJsonArray("data") : new JsonArray();
        for (int index = 0; index < points.size(); index++) {
            JsonArray value = points.get(index).getAsJsonObject().getAsJsonArray("value");
            if (value == null || value.size() < 2) {
                throw file.problem(
                        0,
                        "the data set \"" + name + "\" has pixels but no values; calibrate its axes and save it again");
            }
            if (index == rows.size()) {
                rows.add(new ArrayList<>());
            }
            List<Object> row = rows.get(index);
            row.addAll(Collections.nCopies(2 * names.size() - row.size(), ""));
            row.addAll(List.of(value.get(0).getAsDouble(), value.get(1).getAsDouble()));
        }
        if (!points.isEmpty()) {
            names.add(name);
        }
    }
}
