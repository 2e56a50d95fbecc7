package org.pumpbench.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;

/**
 * Where and how a command prints.
 *
 * @param explain whether the steps of the calculation are wanted
 */
record Output(PrintWriter out, boolean json, boolean explain) {
    /** @param more findings from outside the analysis, such as those about the file */
    void print(Result result, List<Finding> more) {
        if (json) {
            print(JsonResult.of(result, more, explain));
        } else {
            new TextResult(out).print(result, more, explain);
        }
    }

    void print(JsonObject object) {
        out.println(object);
    }
}
