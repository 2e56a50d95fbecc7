package org.pumpbench.api.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
     *
     * @param format as behind {@code export --format}, such as {@code step}, {@code core-stl} or {@code pdf}
     * @param shape {@code MADE} for a format that has no other shapes
     * @param titleBlock texts for the drawing sheets, such as {@code customer}; the company's settings fill in the rest
     * @throws AnalysisException if the format is not installed or has no such shape, or if the machine cannot be written in it
     */
    public static Exporter.Written write(
            String format, ExportOptions.Shape shape, Request request, Map<String, String> titleBlock)
            throws AnalysisException {
        List<Contribution<Exporter>> all = Exporters.all();
        Contribution<Exporter> exporter = all.stream()
                .filter(each -> each.id().equals(format))
                .findFirst()
                .orElseThrow(() -> Unknown.among(
                        "formats", format, all.stream().map(Contribution::id).toList()));
        List<ExportOptions.Shape> shapes = Exporters.shapes(exporter);
        if (!shapes.contains(shape)) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    exporter.name() + " has no shape " + shape.id() + ", but only "
                            + shapes.stream().map(ExportOptions.Shape::id).collect(Collectors.joining(", ")) + ".");
        }
        return Exporters.write(exporter, request.withInputs(Map.of()), shape, titleBlock);
    }
}
