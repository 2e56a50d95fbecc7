package org.pumpbench.api.run;

import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.api.host.Exporters;

/**
 * Makes any file that <i>File &gt; Export</i> can: the solid of an impeller, core, volute, casing or diffuser, the drawing sheets, or curves.
 * You get the content and its warnings. No file is written.
 *
 * <pre>{@code
 * Exporter.Written pattern = Exports.write("casing-step", ExportOptions.Shape.CASTING, request, Map.of());
 * }</pre>
 */
public final class Exports {
    private Exports() {}

    /**
     * Exports the request's machine. Show the findings of the result to your user, since they say what was assumed or left out.
     * A file of curves never holds duties, cases, geometry or named states, and no finding here repeats that.
     *
     * @param format as behind {@code export --format}, such as {@code step}, {@code core-stl} or {@code pdf}
     * @param shape {@code MADE} for a format that has only one shape
     * @param titleBlock texts for the drawing sheets, such as {@code customer}; the company's settings fill in the rest
     * @throws AnalysisException if the format is not installed or has no such shape, or if the machine cannot be written in it
     */
    public static Exporter.Written write(
            String format, ExportOptions.Shape shape, Request request, Map<String, String> titleBlock)
            throws AnalysisException {
        Contribution<Exporter> exporter = Exporters.find(format)
                .orElseThrow(() -> Unknown.among(
                        "formats",
                        format,
                        Exporters.all().stream().map(Contribution::id).toList()));
        ExportOptions.Shape known = Exporters.shape(exporter, shape.id())
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.BAD_INPUT,
                        exporter.name() + " has no shape " + shape.id() + ", but only " + Exporters.shapeIds(exporter)
                                + "."));
        return Exporters.write(exporter, request.withInputs(Map.of()), known, titleBlock);
    }
}
