package org.pumpbench.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;

/**
 * Where and how a command prints.
 *
 * @param explain whether the steps of the calculation are wanted
 * @param progress is told which share of long work is done
 * @param printing is told when a JSON object is printed
 */
record Output(PrintWriter out, boolean json, boolean explain, Ticker progress, Runnable printing) {
    /** @param more findings from outside the analysis, such as those about the file */
    void print(Result result, List<Finding> more) {
        progress.close();
        if (json) {
            print(JsonResult.of(result, more, explain));
        } else {
            new TextResult(out).print(result, more, explain);
        }
    }

    void print(JsonObject object) {
        printing.run();
        progress.close();
        try {
            write(object, new JsonWriter(out));
        } catch (IOException never) {
            // A PrintWriter keeps its errors until it is asked.
            throw new UncheckedIOException(never);
        }
        out.println();
    }

    /** Piece by piece, since the text of a whole catalogue would take as much memory as its model. */
    private static void write(JsonObject object, JsonWriter json) throws IOException {
        json.beginObject();
        for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
            json.name(entry.getKey());
            if (entry.getValue().isJsonArray()) {
                json.beginArray();
                for (JsonElement item : entry.getValue().getAsJsonArray()) {
                    json.jsonValue(item.toString());
                }
                json.endArray();
            } else {
                json.jsonValue(entry.getValue().toString());
            }
        }
        json.endObject();
    }
}
