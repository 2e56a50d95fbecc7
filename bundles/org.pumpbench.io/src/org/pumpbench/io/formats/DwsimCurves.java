package org.pumpbench.io.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Sheet;

/** The curves of a pump as DWSIM saves them in JSON: for each, its type, its two units and two lists. */
final class DwsimCurves {
    /** By DWSIM's numbers of the types. */
    private static final List<String> QUANTITIES = List.of("Head", "Shaft power", "NPSHr", "Efficiency");

    private static final List<String> KEYS = List.of("HEAD", "POWER", "NPSH", "EFF");

    private DwsimCurves() {}

    static boolean isOne(JsonObject json) {
        return json.asMap().values().stream().anyMatch(DwsimCurves::isCurve);
    }

    static List<Sheet> read(JsonObject json, ImportFile file) throws AnalysisException {
        List<String> header = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Map.Entry<String, JsonElement> entry : json.entrySet()) {
            int type = KEYS.indexOf(entry.getKey().toUpperCase(Locale.ROOT));
            Map<String, JsonElement> curve = isCurve(entry.getValue()) ? fields(entry.getValue()) : Map.of();
            String name = "DWSIM's curve \"" + entry.getKey() + "\"";
            if (type < 0 || !curve.keySet().containsAll(List.of("x", "y", "yunit"))) {
                file.report(Finding.warning(
                        "\"" + entry.getKey() + "\" is no curve of DWSIM that is known here, and was left out."));
                continue;
            }
            JsonArray flows = curve.get("x").getAsJsonArray();
            JsonArray values = curve.get("y").getAsJsonArray();
            if (flows.size() != values.size()) {
                throw file.problem(0, name + " has " + flows.size() + " flows, but " + values.size() + " values");
            } else if (curve.containsKey("enabled") && !curve.get("enabled").getAsBoolean() && !flows.isEmpty()) {
                file.report(Finding.warning(name + " is switched off, and was left out."));
            } else if (!flows.isEmpty()) {
                for (int index = 0; index < flows.size(); index++) {
                    if (index == rows.size()) {
                        rows.add(new ArrayList<>());
                    }
                    List<Object> row = rows.get(index);
                    row.addAll(Collections.nCopies(header.size() - row.size(), ""));
                    row.addAll(List.of(
                            flows.get(index).getAsDouble(), values.get(index).getAsDouble()));
                }
                // "@ P,T" says that the flow is the actual one, as all flows are here.
                header.add("Flow (" + curve.get("xunit").getAsString().replaceFirst("\\s*@\\s*P\\s*,\\s*T", "") + ")");
                header.add(QUANTITIES.get(type) + " (" + curve.get("yunit").getAsString() + ")");
            }
        }
        if (header.isEmpty()) {
            throw file.problem(0, "these are curves of DWSIM, but none that is switched on has a point");
        }
        return List.of(new Sheet(
                "",
                Stream.concat(
                                Stream.of(Sheet.Row.typed(0, header)),
                                rows.stream().map(cells -> Sheet.Row.exact(0, cells)))
                        .toList()));
    }

    private static boolean isCurve(JsonElement element) {
        return element.isJsonObject() && fields(element).containsKey("xunit");
    }

    private static Map<String, JsonElement> fields(JsonElement curve) {
        Map<String, JsonElement> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        fields.putAll(curve.getAsJsonObject().asMap());
        return fields;
    }
}
