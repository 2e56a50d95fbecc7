package org.pumpbench.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.CurveTables;
import org.pumpbench.api.host.SideBySide;
import org.pumpbench.api.host.SideBySideCharts;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** A result as JSON. Keys carry their unit, and nothing depends on the locale or the display units. */
final class JsonResult {
    private static final int POINTS_OF_A_CURVE = 101;
    /** Hides the last bits that the way to SI and back can change, so that points come out as they were read. */
    private static final int DIGITS = 12;

    private JsonResult() {}

    static JsonObject of(Result result, List<Finding> more, boolean explain) {
        JsonObject json = new JsonObject();
        for (Value value : result.values()) {
            put(json, value.column().key(), cell(value.column(), value.content()));
        }
        for (DataTable table : result.tables()) {
            if (!table.key().isEmpty()) {
                put(json, table.key(), rows(table));
            }
        }
        if (!result.curves().isEmpty()) {
            JsonArray curves = new JsonArray();
            for (Result.MachineCurves set : result.curves()) {
                for (Quantity quantity : CurveTables.quantities(set)) {
                    curves.add(curve(
                            set.machine().name(),
                            set.performance(),
                            quantity,
                            set.performance().curve(quantity).orElseThrow().sample(POINTS_OF_A_CURVE)));
                }
            }
            json.add("curves", curves);
        }
        if (!result.shows().isEmpty() && !json.has("shows")) {
            json.addProperty("shows", result.shows());
        }
        json.add(
                "findings",
                findings(
                        Stream.concat(more.stream(), result.findings().stream()).toList()));
        if (explain) {
            json.add("steps", steps(result.steps()));
        }
        return json;
    }

    static JsonObject curve(String machine, Performance set, Quantity quantity, List<CurvePoint> points) {
        JsonObject curve = new JsonObject();
        curve.addProperty("pump", machine);
        curve.add("diameter_mm", number(Measure.LENGTH, set.diameter()));
        curve.add("speed_rpm", number(Measure.SPEED, set.speed()));
        curve.add("density_kg_m3", number(Measure.DENSITY, set.density()));
        curve.addProperty("quantity", quantity.key());
        JsonArray pairs = new JsonArray();
        for (CurvePoint point : points) {
            JsonArray pair = new JsonArray();
            pair.add(number(Measure.FLOW, point.flow()));
            pair.add(number(quantity.measure(), point.value()));
            pairs.add(pair);
        }
        curve.add("points", pairs);
        return curve;
    }

    /** The line of each member of a family in each chart. */
    static JsonArray lines(SideBySide family) {
        JsonArray rows = new JsonArray();
        for (SideBySideCharts.Line line : family.lines()) {
            JsonObject row = new JsonObject();
            row.addProperty("chart", line.chart());
            row.addProperty("label", line.label());
            row.addProperty(
                    "x",
                    UnitSystem.METRIC.unit(line.x().measure()).label(line.x().label()));
            row.addProperty(
                    "y",
                    UnitSystem.METRIC.unit(line.y().measure()).label(line.y().label()));
            JsonArray pairs = new JsonArray();
            for (int index = 0; index < line.series().size(); index++) {
                JsonArray pair = new JsonArray();
                pair.add(number(line.x().measure(), line.series().x(index)));
                pair.add(number(line.y().measure(), line.series().y(index)));
                pairs.add(pair);
            }
            row.add("points", pairs);
            rows.add(row);
        }
        return rows;
    }

    static JsonArray findings(List<Finding> findings) {
        JsonArray array = new JsonArray();
        for (Finding finding : findings) {
            JsonObject item = new JsonObject();
            item.addProperty("severity", finding.severity().name().toLowerCase(Locale.ROOT));
            item.addProperty("message", finding.message());
            array.add(item);
        }
        return array;
    }

    static JsonElement number(Measure measure, double si) {
        if (!Double.isFinite(si)) {
            return JsonNull.INSTANCE;
        }
        return new JsonPrimitive(
                new BigDecimal(Numbers.rounded(UnitSystem.METRIC.unit(measure).fromSi(si), DIGITS)));
    }

    private static JsonElement number(Measure measure, OptionalDouble si) {
        return si.isPresent() ? number(measure, si.getAsDouble()) : JsonNull.INSTANCE;
    }

    private static JsonArray steps(List<Step> steps) {
        JsonArray array = new JsonArray();
        for (Step step : steps) {
            JsonObject item = new JsonObject();
            item.addProperty("title", step.title());
            item.addProperty("formula", step.formula());
            item.addProperty("numbers", step.numbers());
            item.addProperty("source", step.source());
            array.add(item);
        }
        return array;
    }

    private static JsonArray rows(DataTable table) {
        JsonArray rows = new JsonArray();
        for (List<Optional<Object>> cells : table.rows()) {
            JsonObject row = new JsonObject();
            for (int i = 0; i < cells.size(); i++) {
                Column column = table.columns().get(i);
                put(
                        row,
                        column.key(),
                        cells.get(i).map(content -> cell(column, content)).orElse(JsonNull.INSTANCE));
            }
            rows.add(row);
        }
        return rows;
    }

    private static JsonElement cell(Column column, Object content) {
        if (column.isFlag()) {
            return new JsonPrimitive("yes".equals(content));
        }
        return content instanceof Double si
                ? number(column.measure().orElseThrow(), si)
                : new JsonPrimitive(content.toString());
    }

    private static void put(JsonObject object, String key, JsonElement value) {
        String[] path = key.split("\\.", 2);
        if (path.length == 1) {
            object.add(key, value);
            return;
        }
        if (!object.has(path[0])) {
            object.add(path[0], new JsonObject());
        }
        put(object.getAsJsonObject(path[0]), path[1], value);
    }
}
