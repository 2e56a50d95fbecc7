package org.pumpbench.io.formats;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pumpbench.api.Importer;
import org.pumpbench.io.bladegen.BladeGenImporter;

/** Tells by its first bytes what a file is, whatever its name says. */
public final class FileKinds {
    private static final int HEAD = 4096;
    private static final String TRACE = "Trace its curves in the workbench, with File > Digitise";
    private static final String CAD =
            "Shapes are read from BladeGen's .bgi only; type the dimensions on the editor's tab Impeller";

    private static final Map<Pattern, String> FOREIGN = new LinkedHashMap<>();

    static {
        FOREIGN.put(start("%PDF-"), "a PDF. " + TRACE);
        FOREIGN.put(start("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*"), "a picture. " + TRACE);
        FOREIGN.put(
                start("\\s*ISO-10303-21|solid\\b.*\\bfacet normal|\\s*0\\s+SECTION\\s|AC10\\d\\d"),
                "a CAD file. " + CAD);
        FOREIGN.put(start(".{0,200}<pumpbench\\s"), "a PumpBench model. Give it the ending .pump");
        FOREIGN.put(
                start("(?i).{0,8}<(!doctype html|html|table|\\?xml.*<workbook)"),
                "a web page or an XML spreadsheet. Open it in a spreadsheet, and save it as xlsx or CSV");
        FOREIGN.put(start(".{0,3}<\\?xml"), "XML of another program. Export its curves from there as CSV");
        FOREIGN.put(start("\\x1f\\x8b|7z\\xbc|Rar!"), "an archive. Unpack it");
        FOREIGN.put(start("\\{\\\\rtf|PK\\x03\\x04.*word/"), "a text document. Copy its table into a spreadsheet");
        FOREIGN.put(
                start("version https://git-lfs"), "only Git's pointer to a large file. Fetch that with git lfs pull");
    }

    private FileKinds() {}

    /** The product's own importer for a content, where that tells. */
    public static Optional<Supplier<Importer>> importer(byte[] bytes) {
        String head = head(bytes);
        if (head.startsWith("PK\u0003")) {
            return Optional.of(() -> OdsImporter.isOne(bytes) ? new OdsImporter() : new XlsxImporter());
        } else if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return Optional.of(() -> new XlsImporter());
        } else if (Pattern.compile("(?m)^\\s*Begin (Model|Meridional|Defaults)\\s*$")
                .matcher(head)
                .find()) {
            return Optional.of(BladeGenImporter::new);
        } else if (Pattern.compile("(?im)^\\s*\\[(TITLE|JUNCTIONS|OPTIONS|PUMPS)]\\s*$")
                .matcher(head)
                .find()) {
            return Optional.of(EpanetImporter::new);
        }
        return Pattern.compile("(?m)^\\s*(within [\\w.]+;|extends [\\w.]+\\()")
                        .matcher(head)
                        .find()
                ? Optional.of(ModelicaImporter::new)
                : Optional.empty();
    }

    /** What a file that has no table seems to be, with the cure. */
    public static Optional<String> refusal(byte[] bytes) {
        String head = head(bytes);
        return FOREIGN.entrySet().stream()
                .filter(kind -> kind.getKey().matcher(head).lookingAt())
                .map(kind -> "this seems to be " + kind.getValue())
                .findFirst();
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    }

    private static Pattern start(String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL);
    }
}
